"""LaTeX to positioned glyphs. This is the one place that calls the typesetter."""

import re
from dataclasses import dataclass
from functools import lru_cache
from xml.etree import ElementTree

import mathra

UNITS_PER_EM = 1000

_SVG = "{http://www.w3.org/2000/svg}"
_NUMBER = re.compile(r"-?\d+(?:\.\d+)?")


@dataclass(frozen=True)
class Glyph:
    """An SVG outline at a place. Lengths are thousandths of an em, and y runs up from the baseline."""

    name: str
    outline: str
    x: float = 0.0
    y: float = 0.0
    x_scale: float = 1.0
    y_scale: float = 1.0


@dataclass(frozen=True)
class Typeset:
    """`rules` are fraction and root bars as (x, y, width, height)."""

    left: float
    width: float
    ascent: float
    depth: float
    glyphs: tuple[Glyph, ...]
    rules: tuple[tuple[float, ...], ...]

    @property
    def height(self) -> float:
        return self.ascent + self.depth


@lru_cache(maxsize=2048)
def typeset(latex: str, display: bool = True) -> Typeset | None:
    """None where the formula cannot be drawn in full; its plain text must then stand in."""
    try:
        svg = mathra.tex_to_svg(latex, display=display, strict=True)
    except ValueError:
        return None
    root = ElementTree.fromstring(re.sub(r"<metadata.*</metadata>", "", svg, flags=re.DOTALL))
    outlines = {path.get("id"): path.get("d", "") for path in root.iterfind(f"{_SVG}defs/{_SVG}path")}
    glyphs, rules = [], []
    for shape in root.iterfind(f"{_SVG}g/*"):
        if shape.tag == f"{_SVG}use":
            name = shape.attrib["href"][1:]
            glyphs.append(Glyph(name.rpartition("-")[2], outlines[name], *_placement(shape)))
        elif shape.tag == f"{_SVG}rect":
            rules.append(tuple(float(shape.attrib[key]) for key in ("x", "y", "width", "height")))
        else:
            return None
    left, top, width, height = map(float, root.attrib["viewBox"].split())
    return Typeset(left, width, -top, height + top, tuple(glyphs), tuple(rules)) if width and height else None


def _placement(use: ElementTree.Element) -> tuple[float, float, float, float]:
    if "transform" not in use.attrib:
        return float(use.get("x", 0)), float(use.get("y", 0)), 1.0, 1.0
    x, y, *scales = map(float, _NUMBER.findall(use.attrib["transform"]))
    return x, y, scales[0] if scales else 1.0, scales[-1] if scales else 1.0
