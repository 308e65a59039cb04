"""WeasyPrint's line breaking, mended in one case and remembered from one student's page to the next."""

from copy import copy
from typing import Any

from weasyprint.layout import inline, preferred
from weasyprint.text.line_break import split_first_line

# All that our style sheets vary and that changes how text is measured.
_STYLE = (
    "font_family",
    "font_size",
    "font_weight",
    "font_style",
    "lang",
    "direction",
    "white_space",
    "overflow_wrap",
)
_MAX_LINES = 20_000

_lines: dict[tuple[Any, ...], Any] = {}


def _mended(text: str, style: Any, context: Any, width: float | None, *rest: Any, **named: Any) -> Any:
    """Where words fit on a line but the space after them does not, WeasyPrint breaks after the first word."""

    def split(words: str, room: float | None) -> Any:
        return split_first_line(words, style, context, room, *rest, **named)

    line = split(text, width)
    broke_at_once = text.endswith(" ") and line[2] == text.encode().find(b" ") + 1
    return split(text, None) if broke_at_once and split(text.rstrip(" "), width)[2] is None else line


def _first_line(text: str, style: Any, context: Any, width: float | None, *rest: Any, **named: Any) -> Any:
    words = (text, *(style[name] for name in _STYLE), *rest)

    def remembered(room: float | None) -> Any:
        key = (words, room, *named.items())
        if key not in _lines:
            if len(_lines) >= _MAX_LINES:
                _lines.clear()
            _lines[key] = _mended(text, style, context, room, *rest, **named)
        return _lines[key]

    line = remembered(None)
    if width is not None and line[3] > width:
        line = remembered(width)
    return copy(line[0]), *line[1:]


def install() -> None:
    inline.split_first_line = preferred.split_first_line = _first_line
