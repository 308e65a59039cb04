"""The plain SVG that `probgen.figures` writes, as a drawing. Any other picture is left to WeasyPrint."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from xml.etree import ElementTree

from probgen.content import Figure
from probgen.render.direct.drawing import Drawing, lettered, overlaid
from probgen.render.fonts import TEXT
from probgen.render.typesetting import UNITS_PER_EM

_SVG = "{http://www.w3.org/2000/svg}"
_NUMBER = r"-?\d{1,6}(?:\.\d{1,6})?"
_COLOUR = "#(?:[0-9a-f]{3}){1,2}"
_POINT = f"{_NUMBER} {_NUMBER}"
# Every attribute that is understood, with the values that it may have. One that may be empty is optional.
_ATTRIBUTES = {
    "svg": {
        "width": ".*",
        "height": ".*",
        "viewBox": f"0 0 {_POINT}",
        "fill": "none",
        "stroke-linejoin": "round",
        "direction": "ltr",
        "font-family": f"{TEXT},.*",
        "font-size": _NUMBER,
    },
    "g": {"fill": "#000"},
    "path": {
        "d": f"(?:M{_POINT}(?:L{_POINT})*Z?)+",
        "fill": f"(?:{_COLOUR})?",
        "stroke": f"(?:{_COLOUR})?",
        "stroke-width": f"(?:{_NUMBER})?",
        "stroke-dasharray": r"(?:\d[\d.]*(?: \d[\d.]*)*)?",
    },
    "text": {
        "x": _NUMBER,
        "y": _NUMBER,
        "font-size": f"(?:{_NUMBER})?",
        "font-style": "(?:italic)?",
        "textLength": _NUMBER,
        "lengthAdjust": "spacingAndGlyphs",
    },
}


def of_sketch(figure: Figure) -> Drawing | None:
    try:
        root = ElementTree.fromstring(figure.data)
        _, _, width, height = map(float, _attributes(root, "svg")["viewBox"].split())
        whole = overlaid(_shapes(root))
    except (ElementTree.ParseError, ValueError):
        return None
    operators = f"1 0 0 -1 0 0 cm 1 j\n{whole.operators}"
    return Drawing(width, 0, height, operators, whole.texts) if min(width, height) > 0 else None


def _attributes(element: ElementTree.Element, tag: str) -> Mapping[str, str]:
    known = _ATTRIBUTES[tag]
    is_plain = element.tag == _SVG + tag and element.attrib.keys() <= known.keys()
    if not is_plain or not all(re.fullmatch(form, element.get(name, "")) for name, form in known.items()):
        raise ValueError(element.tag)
    return element.attrib


def _shapes(root: ElementTree.Element) -> Iterator[Drawing]:
    for element in root:
        if element.tag == f"{_SVG}path":
            yield _path(_attributes(element, "path"))
        else:
            _attributes(element, "g")
            yield from (_text(run, root.attrib["font-size"]) for run in element)


def _path(path: Mapping[str, str]) -> Drawing:
    steps = re.sub(f"([ML])({_POINT})", lambda step: f"{step[2]} {step[1].lower()} ", path["d"])
    fill, stroke = path.get("fill"), path.get("stroke")
    paint = f"{_rgb(fill)} rg " if fill else ""
    if stroke:
        dashes = " ".join(f"{float(dash):.2f}" for dash in path.get("stroke-dasharray", "").split())
        paint += f"{_rgb(stroke)} RG {path.get('stroke-width') or 1} w [{dashes}] 0 d "
    finish = ("B" if stroke else "f") if fill else ("S" if stroke else "n")
    return Drawing(0, 0, 0, f"q {paint}{steps.replace('Z', 'h ')}{finish} Q")


def _rgb(colour: str) -> str:
    digits = colour[1:] if len(colour) == len("#rrggbb") else "".join(digit * 2 for digit in colour[1:])
    return " ".join(f"{level / 255:.3f}" for level in bytes.fromhex(digits))


def _text(element: ElementTree.Element, usual_size: str) -> Drawing:
    run = _attributes(element, "text")
    letters = lettered(element.text or "", "italic" if run.get("font-style") else "regular")
    if len(element) or letters is None or not letters.width:
        raise ValueError(element.text)
    across = float(run["textLength"]) / letters.width
    up = float(run.get("font-size") or usual_size) / UNITS_PER_EM
    place = f"{across:.5f} 0 0 {-up:.5f} {run['x']} {run['y']} cm"
    return replace(letters, operators=f"q {place} {letters.operators} Q")
