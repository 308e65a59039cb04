"""Checking that a stranger's SVG refers to nothing outside itself and is small enough to draw."""

import base64
import re
from dataclasses import dataclass
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from probgen.errors import InputError
from probgen.files import decode

MAX_ELEMENTS, MAX_DEPTH, MAX_PICTURES = 50_000, 60, 20
_NAMESPACE = "http://www.w3.org/2000/svg"
_DROPPED = {"script", "foreignObject", "metadata"}
_PIXELS_PER = {"": 1, "px": 1, "pt": 96 / 72, "pc": 16, "mm": 96 / 25.4, "cm": 96 / 2.54, "in": 96}
_EMBEDDED = re.compile(r"data:image/(?:png|jpe?g);base64,(.*)", re.DOTALL)
_REFERENCE = re.compile(r"""url\(\s*["']?#([^"')\s]+)""")


@dataclass(frozen=True)
class CheckedSvg:
    """`width` and `height` are in CSS pixels; `pictures` are the PNG and JPEG files embedded in it."""

    text: str
    width: float
    height: float
    pictures: list[bytes]


def _local(name: str) -> str:
    return name.rpartition("}")[2]


def _links(element: Element) -> list[str]:
    return [value.strip() for key, value in element.attrib.items() if _local(key) == "href"]


def _parse(data: bytes, name: str) -> Element:
    start = data[:4096].replace(b"\0", b"")
    if b"<svg" not in start and b":svg" not in start and b"<?xml" not in start:
        raise InputError(f"{name}: this is not a PNG, JPEG or SVG picture. Save it as one of those.")
    declared = re.match(rb"""<\?xml[^>]*encoding=["'](iso-8859-\d+|windows-125\d)["']""", data, re.IGNORECASE)
    try:
        text = data.decode(declared[1].decode("ascii")) if declared else decode(data, name)
        if "<!ENTITY" in text or "<!ATTLIST" in text:
            raise InputError(f"{name}: an SVG may not define XML entities. Save it as plain SVG, or as PNG.")
        root = ElementTree.fromstring(text.lstrip())
    except (ElementTree.ParseError, LookupError, ValueError) as error:
        raise InputError(f"{name}: this SVG is damaged ({error}).") from None
    if _local(root.tag) != "svg":
        raise InputError(f"{name}: this is not a PNG, JPEG or SVG picture. Save it as one of those.")
    return root


def _clean(element: Element, pictures: list[bytes], depth: int = 0) -> None:
    if depth > MAX_DEPTH:
        raise InputError(f"its groups are nested more than {MAX_DEPTH} deep")
    if "}" not in element.tag:
        element.tag = f"{{{_NAMESPACE}}}{element.tag}"
    for key in [key for key in element.attrib if _local(key) == "href" and _local(element.tag) == "a"]:
        del element.attrib[key]
    for link in _links(element):
        if embedded := _EMBEDDED.fullmatch(link):
            pictures.append(base64.b64decode(embedded[1]))
        elif not link.startswith("#") or _local(element.tag) == "image":
            raise InputError(f"it refers to '{link[:60]}', outside itself")
    element[:] = [child for child in element if _local(child.tag) not in _DROPPED]
    for child in element:
        _clean(child, pictures, depth + 1)


def _property(element: Element, name: str, inherited: str) -> str:
    styled = re.search(rf"(?:^|;)\s*{name}\s*:\s*(\w+)", element.get("style", ""))
    return styled[1] if styled else element.get(name, inherited)


def _spell_out_direction(element: Element, direction: str = "ltr", anchor: str = "start") -> None:
    """resvg ignores `direction`, which would put the words and numbers of an Arabic line out of order."""
    direction, anchor = _property(element, "direction", direction), _property(element, "text-anchor", anchor)
    if direction == "rtl" and _local(element.tag) in ("text", "tspan"):
        mirrored = {"start": "end", "end": "start"}.get(anchor, anchor)
        element.set(
            "style", f"text-anchor:{mirrored};" + element.get("style", "").replace("text-anchor", "was")
        )
        if element.text and element.text.strip():
            element.text = f"\u202b{element.text}\u202c"
    for child in element:
        _spell_out_direction(child, direction, anchor)


def _check_size(root: Element) -> None:
    """Count the elements as they would be drawn, with each reference followed."""
    by_id: dict[str, list[Element]] = {}
    for element in root.iter():
        by_id.setdefault(element.get("id", ""), []).append(element)
    waiting, drawn = [(root, 0)], 0
    while waiting:
        element, depth = waiting.pop()
        drawn += 1
        if drawn > MAX_ELEMENTS or depth > 2 * MAX_DEPTH:
            raise InputError(f"it has more than {MAX_ELEMENTS} elements, or parts that contain themselves")
        names = [link[1:] for link in _links(element)] + _REFERENCE.findall(" ".join(element.attrib.values()))
        targets = [target for name in names if name for target in by_id.get(name, ())]
        waiting += [(part, depth + 1) for part in (*element, *targets)]


def _length(text: str) -> float:
    size = re.fullmatch(r"\s*(\d*\.?\d+(?:e[+-]?\d+)?)\s*([a-z]*)\s*", text[:40])
    return float(size[1]) * _PIXELS_PER.get(size[2], 0) if size else 0


def _size(root: Element) -> tuple[float, float]:
    width, height = _length(root.get("width", "")), _length(root.get("height", ""))
    box = [_length(number) for number in root.get("viewBox", "").replace(",", " ").split()[2:]]
    if not (width and height) and len(box) == 2 and all(box):
        scale = width / box[0] or height / box[1] or 1
        width, height = box[0] * scale, box[1] * scale
    if not (1e-3 < width < 1e7 and 1e-3 < height < 1e7):
        raise InputError("it states no usable size (width and height, or viewBox)")
    return width, height


def checked_svg(data: bytes, name: str) -> CheckedSvg:
    root = _parse(data, name)
    pictures: list[bytes] = []
    try:
        _clean(root, pictures)
        _check_size(root)
        if len(pictures) > MAX_PICTURES:
            raise InputError(f"it holds more than {MAX_PICTURES} pictures")
        width, height = _size(root)
    except (InputError, ValueError) as error:
        raise InputError(f"{name}: this SVG cannot be used: {error}. Save it as PNG instead.") from None
    _spell_out_direction(root)
    root.attrib.update(width=f"{width:f}", height=f"{height:f}")
    return CheckedSvg(ElementTree.tostring(root, encoding="unicode"), width, height, pictures)
