"""A page writer that swaps what it can for drawings. Sizes here match `content.css` and `page.css`."""

import html
import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from hashlib import blake2s
from itertools import groupby
from typing import cast

from markupsafe import Markup

from probgen.content import Figure, Formula, Line, Piece
from probgen.notation import Symbol
from probgen.render.direct.drawing import Drawing, Image, frame, lettered, of_formula, overlaid, side_by_side
from probgen.render.direct.layout import laid_out
from probgen.render.direct.recording import RECORDING_PAGE, Gap, Recording, record
from probgen.render.direct.sketches import of_sketch
from probgen.render.direct.typefaces import Style
from probgen.render.formulas import as_plain, drawn
from probgen.render.key_tables import Entry
from probgen.render.markup import data_uri
from probgen.render.sheet import TEXT_WIDTH_MM, PageWriter
from probgen.render.typesetting import UNITS_PER_EM

_LINE_WIDTH = 45_000
_RULE, _GAP, _PADDING = 66, 280, 400
_BOX_WIDTH, _BOX_ASCENT, _BOX_DEPTH = 14_000, 1250, 750
_ANSWER_ASCENT, _ANSWER_DEPTH = 1020, 420
_KEY_WIDTH, _KEY_PITCH = 47_300, 1250
_SCRIPT_SCALE = 0.72
_SCRIPT_RISE = {"sub": -200, "sup": 400}
_TAG = re.compile(r"<(/?)(i|sub|sup)>")
_ATTACHED = re.compile(r'(?<=[^\W\d])(?=<img class="q")|(?<=:q">)(?=\w)')
_WORD_JOINER = "\u2060"
_QUANTITY = re.compile(r'(?<=<img class="q" src=")drawing:\w+:q(?=")')
_MAX_RECORDINGS = 1000

_recordings: dict[str, Recording | None] = {}


@dataclass(frozen=True)
class Gallery:
    """The drawings of one document. `images` must be handed to WeasyPrint as its image cache."""

    images: dict[str, Image | Recording] = field(default_factory=dict)

    def address(self, drawing: Drawing, kind: str = "") -> str:
        """The same for the same drawing, so that equal HTML means an equal picture."""
        content = f"{drawing.width} {drawing.ascent} {drawing.depth} {drawing.operators}"
        address = f"drawing:{blake2s(content.encode('ascii'), digest_size=12).hexdigest()}:{kind}"
        self.images[address] = Image(drawing)
        return address

    def element(self, drawing: Drawing, kind: str) -> Markup:
        return Markup(f'<img class="{kind}" src="{self.address(drawing, kind)}">')

    def formula(self, formula: Formula, display: bool) -> Markup:
        drawing = _formula(formula, display)
        if drawing is None:
            return as_plain(formula, display)
        lowered = f"vertical-align:{-drawing.depth / UNITS_PER_EM:.3f}em"
        return Markup(f'<img class="math" src="{self.address(drawing)}" style="{lowered}">')

    def figure(self, figure: Figure) -> str:
        drawing = of_sketch(figure)
        return self.address(drawing) if drawing else data_uri(figure)


@dataclass(frozen=True)
class DirectWriter(PageWriter):
    gallery: Gallery = field(default_factory=Gallery)

    def line(self, line: Line) -> Markup:
        chunks = [_formula(formula, True) for formula in line.formulas]
        for index, result in enumerate(line.results, start=1):
            is_answer = line.is_answer and index == len(line.results)
            chunks.append(_result("= " if chunks else "", self.notation(result), is_answer))
        drawings = [chunk for chunk in chunks if chunk]
        if not drawings or len(drawings) < len(chunks):
            return super().line(line)
        return Markup("").join(
            self.gallery.element(row, "row") for row in _rows(drawings, self.language == "ar")
        )

    def answer_box(self, symbol: Symbol, unit: str) -> Markup:
        start, end = _marked_up(f"{self.notation(symbol)} ="), _marked_up(self.unit(unit))
        if not start or not end or start.width + end.width > _BOX_WIDTH / 2:
            return super().answer_box(symbol, unit)
        box = frame(_BOX_WIDTH, _BOX_ASCENT, _BOX_DEPTH, _RULE)
        words = [start.moved(_PADDING), end.moved(_BOX_WIDTH - _PADDING - end.width)]
        return self.gallery.element(overlaid([box, *words]), "block")

    def key_cells(self, entries: Sequence[Entry]) -> Markup:
        """Neighbouring entries with ranges share one cell and one drawing."""
        pitch, cells = _KEY_WIDTH / len(entries), []
        for has_range, group in groupby(entries, lambda entry: bool(entry.accepted)):
            alike = list(group)
            if not has_range:
                cells.append(super().key_cells(alike))
                continue
            from_left = alike[::-1] if self.language == "ar" else alike
            row = self.gallery.element(side_by_side(_key_entry(entry, pitch) for entry in from_left), "block")
            cells.append(Markup(f'<td class="drawn" colspan="{len(alike)}">{row}</td>'))
        return Markup("").join(cells)

    def repeated(self, block: Markup, classes: str = "", width: float = TEXT_WIDTH_MM) -> Markup:
        if not block.strip():
            return block
        fillings: list[Image] = []

        def gap(address: re.Match[str]) -> str:
            drawing = (image := cast(Image, self.gallery.images[address[0]])).drawing
            name = f"gap:{len(fillings)}:{drawing.width:.0f}:{drawing.ascent:.0f}"
            self.gallery.images[name] = Gap(drawing, len(fillings))
            fillings.append(image)
            return name

        page = RECORDING_PAGE.format(width=width)
        source = f"<html {self.attributes}><style>{page}</style><body>{_QUANTITY.sub(gap, block)}"
        if source not in _recordings:
            if len(_recordings) >= _MAX_RECORDINGS:
                del _recordings[next(iter(_recordings))]
            _recordings[source] = record(laid_out(source, self.gallery.images))
        if not (recording := _recordings[source]):
            return super().repeated(block, classes)
        address = f"recording:{len(self.gallery.images)}"
        self.gallery.images[address] = replace(recording, fillings=tuple(fillings))
        return Markup(f'<img class="block {classes}" src="{address}">')

    def _quantity(self, inner: str) -> str:
        drawing = _marked_up(inner)
        if not drawing or not drawing.width:
            return super()._quantity(inner)
        # With no depth the image stands on the baseline, and its descenders hang below like any letter's.
        return self.gallery.element(replace(drawing, depth=0), "q")

    def _paragraphs(self, pieces: Sequence[Piece]) -> list[str]:
        """A line may break beside any image, which would part a prefix such as و from its quantity."""
        return [_ATTACHED.sub(_WORD_JOINER, paragraph) for paragraph in super()._paragraphs(pieces)]


@lru_cache(maxsize=1024)
def _formula(formula: Formula, display: bool) -> Drawing | None:
    box = drawn(formula, display)
    return of_formula(box) if box else None


@lru_cache(maxsize=2048)
def _marked_up(inner: str, upright: Style = "regular") -> Drawing | None:
    """Text with italics, subscripts and superscripts. None if it holds anything else."""
    parts = _TAG.split(inner)
    runs: list[Drawing] = []
    inside: set[str] = set()
    for text, closes, tag in zip(parts[::3], [*parts[1::3], ""], [*parts[2::3], ""], strict=True):
        run = None if "<" in text else lettered(html.unescape(text), "italic" if "i" in inside else upright)
        if run is None:
            return None
        rise = sum(_SCRIPT_RISE.get(name, 0) for name in inside)
        if text or len(parts) == 1:
            runs.append(run.moved(0, rise, _SCRIPT_SCALE) if rise else run)
        inside = inside - {tag} if closes else inside | {tag}
    return side_by_side(runs) if runs else None


def _result(sign: str, inner: str, is_answer: bool) -> Drawing | None:
    before, shown = lettered(sign), _marked_up(inner, "bold" if is_answer else "regular")
    if not before or not shown:
        return None
    if is_answer:
        box = frame(shown.width + 2 * _PADDING, _ANSWER_ASCENT, _ANSWER_DEPTH, _RULE)
        shown = overlaid([shown.moved(_PADDING), box])
    return side_by_side([before, shown])


def _key_entry(entry: Entry, width: float) -> Drawing:
    lines = []
    for rise, line in ((0, lettered(entry.value, "bold")), (-_KEY_PITCH, lettered(entry.accepted))):
        assert line, "the text font has every character of a number"
        scale = min(1, (width - 2 * _PADDING) / line.width)
        lines.append(line.moved((width - line.width * scale) / 2, rise, scale))
    return replace(overlaid(lines), width=width)


def _rows(chunks: Sequence[Drawing], centred: bool) -> list[Drawing]:
    """Full-width rows. A chunk that overruns starts the next, indented; one too long for that is shrunk."""
    rows: list[Drawing] = []
    for chunk in chunks:
        if rows and rows[-1].width + _GAP + chunk.width <= _LINE_WIDTH:
            rows[-1] = side_by_side([rows[-1], chunk], _GAP)
        else:
            indent = UNITS_PER_EM if rows else 0
            rows.append(chunk.moved(indent, 0, min(1, (_LINE_WIDTH - indent) / chunk.width)))
    left = (_LINE_WIDTH - max(row.width for row in rows)) / 2 if centred else 0
    return [replace(row.moved(left), width=_LINE_WIDTH) for row in rows]
