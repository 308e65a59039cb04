"""The ways of putting a formula into HTML. Each takes the formula and whether it stands on its own line."""

import html
import re
from collections.abc import Callable
from functools import lru_cache
from xml.etree import ElementTree

from markupsafe import Markup, escape

from probgen.content import Formula
from probgen.render.bidi import has_arabic
from probgen.render.typesetting import UNITS_PER_EM, Glyph, Typeset, typeset

FormulaStyle = Callable[[Formula, bool], Markup]

_MATHML_ATTRIBUTES = re.compile(
    "mathvariant|stretchy|fence|form|width|[lr]space|(min|max)size|accent|linethickness|displaystyle|scriptlevel"
)


def drawn(formula: Formula, display: bool) -> Typeset | None:
    """The math font has no Arabic, so a formula with an Arabic symbol is not drawn."""
    return None if has_arabic(formula.latex) else typeset(formula.latex, display)


def is_tall(formula: Formula) -> bool:
    """Whether the formula needs full size even within a sentence, where fractions are set small."""
    return r"\frac" in formula.latex and ("=" in formula.latex or formula.latex.count(r"\frac") > 1)


def as_latex(formula: Formula, display: bool) -> Markup:
    """For an LMS, which typesets `\\( ... \\)` itself."""
    size = r"\displaystyle " if display else ""
    return escape(rf"\({size}{formula.latex}\)")


def as_plain(formula: Formula, display: bool) -> Markup:
    return escape(formula.plain)


@lru_cache(maxsize=2048)
def as_mathml(formula: Formula, display: bool) -> Markup:
    from latex2mathml.converter import convert_to_element

    try:
        root = convert_to_element(formula.latex)
    except Exception:  # The converter's errors share no narrower base.
        return as_plain(formula, display)
    for element in root.iter():
        element.text = html.unescape(element.text or "")
        element.attrib = {key: value for key, value in element.items() if _MATHML_ATTRIBUTES.fullmatch(key)}
    root.attrib = {"xmlns": "http://www.w3.org/1998/Math/MathML", "dir": "ltr"}
    root.set("displaystyle", "true" if display else "false")
    return Markup(ElementTree.tostring(root, encoding="unicode", short_empty_elements=False))


def as_svg(formula: Formula, display: bool) -> Markup:
    """A drawing that needs nothing else on the page. `GlyphSheet` is far smaller for many formulas."""
    return _svg(formula, display, lambda glyph: f'<path d="{glyph.outline}"{_place(glyph)}/>')


class GlyphSheet:
    """SVG formulas that share their outlines. The page must hold `definitions()`, taken after the last."""

    def __init__(self) -> None:
        self._outlines: dict[str, str] = {}

    def __call__(self, formula: Formula, display: bool) -> Markup:
        return _svg(formula, display, self._use)

    def _use(self, glyph: Glyph) -> str:
        self._outlines[glyph.name] = glyph.outline
        return f'<use href="#{glyph.name}"{_place(glyph)}/>'

    def definitions(self) -> Markup:
        paths = "".join(f'<path id="{name}" d="{outline}"/>' for name, outline in self._outlines.items())
        hidden = 'width="0" height="0" style="position:absolute" aria-hidden="true"'
        return Markup(f"<svg {hidden}><defs>{paths}</defs></svg>" if paths else "")


def _place(glyph: Glyph) -> str:
    scale = "" if glyph.x_scale == glyph.y_scale == 1 else f" scale({glyph.x_scale:g} {glyph.y_scale:g})"
    return f' transform="translate({glyph.x:.0f} {glyph.y:.0f}){scale}"'


def _svg(formula: Formula, display: bool, shape: Callable[[Glyph], str]) -> Markup:
    box = drawn(formula, display)
    if box is None:
        return as_plain(formula, display)
    rules = "".join(
        f'<rect x="{x:.0f}" y="{y:.0f}" width="{width:.0f}" height="{height:.0f}"/>'
        for x, y, width, height in box.rules
    )
    return Markup(
        f'<svg class="math" role="img" aria-label="{escape(formula.plain)}" fill="currentColor" '
        f'viewBox="{box.left:.0f} {-box.ascent:.0f} {box.width:.0f} {box.height:.0f}" '
        f'width="{box.width / UNITS_PER_EM:.3f}em" height="{box.height / UNITS_PER_EM:.3f}em" '
        f'style="vertical-align:{-box.depth / UNITS_PER_EM:.3f}em">'
        f'<g transform="scale(1 -1)">{"".join(map(shape, box.glyphs))}{rules}</g></svg>'
    )
