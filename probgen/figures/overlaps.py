"""Checking a finished sketch, from its SVG alone, for labels that touch a line or each other."""

import re
from itertools import combinations
from xml.etree import ElementTree

from probgen.content import Figure
from probgen.figures.geometry import Box, bounds, boxes_meet, crosses, encloses, grown
from probgen.figures.lettering import ASCENT, DESCENT
from probgen.figures.shapes import DARK, FILLS
from probgen.figures.svg import MEDIA_TYPE

_SVG = "{http://www.w3.org/2000/svg}"


def _labels(root: ElementTree.Element) -> list[tuple[str, Box]]:
    labels = []
    for group in root.iter(f"{_SVG}g"):
        corners = []
        for run in group:
            x, y, width = (float(run.attrib[key]) for key in ("x", "y", "textLength"))
            size = float(run.get("font-size") or root.attrib["font-size"])
            corners += [(x, y - ASCENT * size), (x + width, y + DESCENT * size)]
        if corners:
            labels.append((" ".join(group.itertext()), bounds(corners)))
    return labels


def _touches(path: ElementTree.Element, boxes: list[Box]) -> set[int]:
    half, dark = float(path.get("stroke-width", 0)) / 2, path.get("fill") in [FILLS[fill] for fill in DARK]
    touched: set[int] = set()
    for piece in path.attrib["d"].split("M")[1:] if half or dark else ():
        points = [(float(x), float(y)) for x, y in re.findall(r"(-?[\d.]+) (-?[\d.]+)", piece)]
        points += points[:1] * piece.endswith("Z")
        for index, box in enumerate(boxes):
            if crosses(points, grown(box, half)) or (dark and encloses(points, box[:2])):
                touched.add(index)
    return touched


def overlaps(figure: Figure) -> list[str]:
    """A sentence for each fault. A picture that is not a sketch has none."""
    if figure.media_type != MEDIA_TYPE:
        return []
    root = ElementTree.fromstring(figure.data)
    labels = _labels(root)
    boxes = [box for _, box in labels]
    touched = {index for path in root.iter(f"{_SVG}path") for index in _touches(path, boxes)}
    _, _, width, height = map(float, root.attrib["viewBox"].split())
    return [
        *(f"the label '{labels[index][0]}' touches a line" for index in sorted(touched)),
        *(
            f"the labels '{one}' and '{other}' overlap"
            for (one, first), (other, second) in combinations(labels, 2)
            if boxes_meet(first, second)
        ),
        *(
            f"the label '{text}' leaves the picture"
            for text, box in labels
            if min(box[:2]) < 0 or box[2] > width or box[3] > height
        ),
    ]
