"""What a label says, set as runs of upright and italic type with known widths."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from PIL import ImageFont

from probgen.errors import InputError
from probgen.figures.scene import Scene
from probgen.notation import Symbol

FONTS = Path(__file__).parent / "fonts"
SIZE = 3.3
SCRIPT = 0.74
ASCENT, DESCENT = 0.8, 0.24
_SUBSCRIPT_DROP, _SUPERSCRIPT_RISE = 0.2, 0.34
_LINE_PITCH = 1.28

_PRINTABLE = re.compile(r"[ -~¡-¬®-ÿΑ-Ωα-ω–—‰′″⁰⁴-⁹⁻−]*")
_ITEM = re.compile(r"(?:\$[^$]*\$|[^,;])+|;")
_CHOICE = re.compile(r"\$([^$]*)\$|([^|\s\[]+)(?:\[(\d+)\])?")
_MATH = re.compile(r"([_^])(?:\{([^}]*)\}|(\w))|\{([^}]*)\}|([A-Za-zα-ω]+)|(.)")

Fragment = tuple[str, bool, float]  # text, italic, rise in ems


class Run(NamedTuple):
    """Text in one face. `x` and the baseline `y` are measured from the label's bottom left corner."""

    text: str
    italic: bool
    size: float
    x: float
    y: float
    width: float


@dataclass(frozen=True, eq=False)
class Lettering:
    runs: tuple[Run, ...]
    width: float
    height: float


@cache
def _font(italic: bool) -> ImageFont.FreeTypeFont:
    with (FONTS / f"STIXTwoText-{'Italic' if italic else 'Regular'}.ttf").open("rb") as file:
        return ImageFont.truetype(file, 1000, layout_engine=ImageFont.Layout.BASIC)


@cache
def _advance(char: str, italic: bool) -> float:
    return _font(italic).getlength(char) / 1000


@lru_cache(maxsize=4096)
def _width(text: str, italic: bool, size: float) -> float:
    return size * sum(_advance(char, italic) for char in text)


def _is_variable(text: str) -> bool:
    return re.fullmatch(r"[A-Za-zα-ω]′*", text) is not None


def _subscript(text: str) -> list[Fragment]:
    return [(part, _is_variable(part), -_SUBSCRIPT_DROP) for part in re.split(r"([A-Za-zα-ω]+)", text)]


@lru_cache(maxsize=1024)
def _symbol(symbol: Symbol) -> tuple[Fragment, ...]:
    base = symbol.base.removeprefix("Δ")
    delta = symbol.base[: len(symbol.base) - len(base)]
    return (delta, False, 0), (base, _is_variable(base), 0), *_subscript(symbol.sub)


@lru_cache(maxsize=1024)
def _math(text: str) -> list[Fragment]:
    fragments: list[Fragment] = []
    for script, braced, single, upright, letters, other in _MATH.findall(text):
        if script == "_":
            fragments += _subscript(braced or single)
        elif script:
            fragments.append((braced or single, False, _SUPERSCRIPT_RISE))
        else:
            fragments.append((upright or letters or other.replace("-", "−"), bool(letters), 0))
    return fragments


@lru_cache(maxsize=1024)
def _choices(text: str) -> list[tuple[str, str, str]]:
    return _CHOICE.findall(text.strip().removeprefix("~"))


def _item(text: str, scene: Scene) -> list[Fragment]:
    for literal, name, index in _choices(text):
        if literal:
            return _math(literal)
        if datum := scene.find(name):
            amounts, symbol = datum.amounts, datum.symbol
            if datum.is_list and index:
                amounts = amounts[int(index) : int(index) + 1]
                own = amounts[0].symbol if amounts else None
                symbol = own if own and own != symbol else symbol.indexed(str(int(index) + 1))
            known = amounts and (index or not datum.is_list) and not text.lstrip().startswith("~")
            return [*_symbol(symbol), (f" = {amounts[0].size}" if known else "", False, 0)]
    return []


def _joined(fragments: list[Fragment]) -> tuple[Fragment, ...]:
    """Neighbours in one face as one fragment, since WeasyPrint pays for each."""
    joined: list[Fragment] = []
    for text, italic, rise in fragments:
        if joined and joined[-1][1:] == (italic, rise):
            joined[-1] = (joined[-1][0] + text, italic, rise)
        elif text:
            joined.append((text, italic, rise))
    return tuple(joined)


@lru_cache(maxsize=4096)
def _set(lines: tuple[tuple[Fragment, ...], ...], size: float) -> Lettering:
    runs, width = [], 0.0
    depth = max(DESCENT, _SUBSCRIPT_DROP + SCRIPT * DESCENT if any(f[2] < 0 for f in lines[-1]) else 0)
    for row, line in enumerate(reversed(lines)):
        x, baseline = 0.0, size * (depth + row * _LINE_PITCH)
        for text, italic, rise in line:
            if not _PRINTABLE.fullmatch(text):
                raise InputError(
                    f"'{text.strip()[:40]}' cannot be drawn: a figure holds Latin and Greek symbols and "
                    "numbers only. Put words in the caption."
                )
            own = size * SCRIPT if rise else size
            # SVG drops the spaces at the ends of a text, so they become distance.
            if ink := " ".join(text.split()):
                indent = _width(text[: len(text) - len(text.lstrip())], italic, own)
                runs.append(
                    Run(ink, italic, own, x + indent, baseline + rise * size, _width(ink, italic, own))
                )
            x += _width(text, italic, own) + (0.04 * own if italic else 0)
        width = max(width, x)
    return Lettering(tuple(runs), width, max((run.y + ASCENT * run.size for run in runs), default=0))


def letter(label: str, scene: Scene, size: float = SIZE) -> Lettering | None:
    """Set a label such as `L, D; h_f|$Δh$`; None if the template has none of its symbols."""
    lines: list[list[Fragment]] = [[]]
    for item in _ITEM.findall(label):
        if item == ";":
            lines.append([])
        elif fragments := _item(item, scene):
            lines[-1] += [(", " if lines[-1] else "", False, 0), *fragments]
    filled = tuple(_joined(line) for line in lines if line)
    return _set(filled, size) if filled else None


def literal(symbol: Symbol, unit: str = "") -> str:
    """The label that prints a symbol with no value, as on an axis."""
    base = symbol.base if _is_variable(symbol.base.removeprefix("Δ")) else f"{{{symbol.base}}}"
    return (
        "$" + base + (f"_{{{symbol.sub}}}" if symbol.sub else "") + (f"{{ ({unit})}}" if unit else "") + "$"
    )
