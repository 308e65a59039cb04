"""Scenes and readers for the figure tests."""

import re
from xml.etree import ElementTree

from probgen.content import Amount
from probgen.figures.scene import Datum, Scene
from probgen.notation import format_number, symbol
from probgen.units import unit

SVG = "{http://www.w3.org/2000/svg}"


def scene(solved=False, options=None, **symbols):
    """Each symbol is (number or list of numbers, unit), or None if its value is hidden."""
    data = {}
    for name, known in symbols.items():
        numbers, shown = (known[0], unit(known[1])) if known else ([], unit(""))
        is_list = bool(known) and isinstance(numbers, list)
        numbers = numbers if isinstance(numbers, list) else [numbers]
        amounts = tuple(Amount(format_number(number), shown.printed) for number in numbers)
        data[name] = Datum(symbol(name), shown.printed, tuple(map(shown.to_si, numbers)), amounts, is_list)
    return Scene(data, solved, options or {})


def labels(figure):
    """Each label's text, without spaces."""
    groups = ElementTree.fromstring(figure.data).iter(f"{SVG}g")
    return ["".join(group.itertext()).replace(" ", "") for group in groups]


def arrow_tips(figure):
    """In the order drawn, in millimetres with y upwards."""
    heads = (
        path for path in ElementTree.fromstring(figure.data) if path.get("fill") == "#000" and path.get("d")
    )
    starts = (re.match(r"M([\d.]+) ([\d.]+)", head.get("d")).groups() for head in heads)
    return [(float(x) / 10, -float(y) / 10) for x, y in starts]
