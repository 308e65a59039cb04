"""Our own HTML recast for formats that have no `dir`: the XHTML of QTI 2.1, and plain text.

Unicode embeddings take the place of the attribute.
"""

import re
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from probgen.lms.packaging import encoded

_MATHML = "{http://www.w3.org/1998/Math/MathML}"
_XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
_EMBED = {"ltr": "\u202a", "rtl": "\u202b"}
_POP = "\u202c"
# Without a mark after each, two quantities with only a comma between them would swap places.
_MARK = {"ltr": "\u200e", "rtl": "\u200f"}
_PIXELS_PER_MM = 96 / 25.4
_EN_SPACE, _NO_BREAK = "\u2002", "\u00a0"
_END = "\u2029"
_BLOCKS = ("div", "p", "table", "caption", "thead", "tbody", "tr", "th", "td")


def as_xhtml(html: str) -> str:
    root = _embedded(html)
    for element in root.iter():
        direction = element.attrib.pop("dir", None)
        if element.tag.startswith(_MATHML):
            _as_mathml_2(element)
            continue
        style = element.attrib.pop("style", "")
        if element.tag == "img" and (width := re.search(r"width:([\d.]+)mm", style)):
            element.set("width", str(round(float(width[1]) * _PIXELS_PER_MM)))
        if element.tag in ("td", "th"):
            # Where the style sheet is not loaded, neighbouring figures would run together.
            _enclose(element, _EN_SPACE, _EN_SPACE)
        if direction:
            element.set("class", f"{direction} {element.get('class', '')}".strip())
        if "lang" in element.attrib:
            element.set(_XML_LANG, element.attrib.pop("lang"))
    return ElementTree.tostring(root, encoding="unicode")


def as_text(html: str) -> str:
    """One line, with bullets between paragraphs. A table's rows go in brackets, with their headings."""
    text = _text(_embedded(html))
    paragraphs = (re.sub(rf"[^\S{_NO_BREAK}]+", " ", each).strip() for each in text.split(_END))
    return " • ".join(filter(None, paragraphs))


def _embedded(html: str) -> Element:
    closed = re.sub(r"<(br|img)\b([^>]*)>", r"<\1\2/>", html)
    root = ElementTree.fromstring(encoded(f"<div>{closed}</div>"))
    _embed(root, "ltr")
    return root


def _embed(element: Element, around: str) -> None:
    if element.tag.startswith(_MATHML):
        return
    direction = element.get("dir", around)
    for child in element:
        _embed(child, direction)
    if element.tag not in _BLOCKS:
        if direction != around:
            _enclose(element, _EMBED[direction], _POP + _MARK[around])
    elif (direction == "rtl" or direction != around) and not any(child.tag in _BLOCKS for child in element):
        _enclose(element, _EMBED[direction], _POP)
        # An embedding ends with its line.
        for line_break in element.findall("br"):
            line_break.tail = _EMBED[direction] + (line_break.tail or "")
            _append(element, list(element).index(line_break), _POP)


def _enclose(element: Element, before: str, after: str) -> None:
    element.text = before + (element.text or "")
    _append(element, len(element), after)


def _append(element: Element, before_child: int, text: str) -> None:
    if before_child:
        element[before_child - 1].tail = (element[before_child - 1].tail or "") + text
    else:
        element.text = (element.text or "") + text


def _as_mathml_2(element: Element) -> None:
    element.tag = element.tag.removeprefix(_MATHML)
    if element.tag == "math":
        style = Element(f"{_MATHML}mstyle", displaystyle=element.get("displaystyle", "false"))
        style.extend(element)
        element[:], element.attrib = [style], {"xmlns": _MATHML.strip("{}")}


def _text(element: Element) -> str:
    if element.tag == "table":
        return _table_text(element)
    inner = (element.text or "") + "".join(_text(child) + (child.tail or "") for child in element)
    if element.get("class") == "q" and inner.startswith(_EMBED["ltr"]):
        # Amid Arabic, the halves of a quantity that is split land at opposite ends of two lines.
        return inner.replace(" ", _NO_BREAK)
    if element.tag in ("sub", "sup"):
        return ("_" if element.tag == "sub" else "^") + inner
    # Without a bullet, the line under a formula would read as one more factor of it.
    if element.tag in ("p", "br"):
        return inner + _END
    return f" {inner} " if element.tag in _BLOCKS else inner


def _table_text(table: Element) -> str:
    headings = [f"{_text(cell).strip()}\u200e: " for cell in table.iterfind("thead/tr/th")]
    rows = []
    for row in table.iterfind("tbody/tr"):
        cells = [_text(cell).strip() for cell in row]
        named = (heading + cell for heading, cell in zip(headings + [""] * len(cells), cells, strict=False))
        rows.append("[" + "\u200e | ".join(named) + "\u200e]")
    caption = "".join(map(_text, table.iterfind("caption")))
    return f" {caption}{_EMBED['ltr']}{' '.join(rows)}{_POP}{_END}"
