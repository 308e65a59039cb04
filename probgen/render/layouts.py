"""The Jinja layouts and style sheets in `assets/`."""

from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from probgen.content import Line, Table
from probgen.render.strings import WORDS, marks_number, marks_phrase

ASSETS = Path(__file__).parent / "assets"


@cache
def asset(name: str) -> Markup:
    """A style sheet or script of our own, to go into a page as it is."""
    return Markup((ASSETS / name).read_text(encoding="utf-8"))


@cache
def environment() -> Environment:
    """Layouts get `words`, `asset()`, and the filters `marks` (a Text: "2 marks") and `marks_number`."""
    layouts = Environment(
        loader=FileSystemLoader(ASSETS, encoding="utf-8"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    layouts.globals.update(words=WORDS, asset=asset)
    layouts.filters.update(marks=marks_phrase, marks_number=marks_number)
    layouts.tests.update(table=lambda item: isinstance(item, Table), line=lambda item: isinstance(item, Line))
    return layouts
