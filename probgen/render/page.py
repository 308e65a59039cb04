"""A laid-out document, ready to become HTML or PDF."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup

from probgen.content import Text
from probgen.render import bidi
from probgen.render.fonts import embedded_css
from probgen.render.formulas import GlyphSheet
from probgen.render.layouts import asset, environment
from probgen.render.markup import DIRECTION
from probgen.render.sheet import Mode, PageWriter, Sheet, languages
from probgen.render.strings import WORDS

PAPER_STYLES = ("content.css", "page.css")


@dataclass(frozen=True)
class Section:
    """Pages numbered from 1. `owner` stands at the foot of each, so that loose sheets can be sorted."""

    context: Mapping[str, Any]
    owner: str = ""


@dataclass(frozen=True)
class Page:
    layout: str
    title: Text
    mode: Mode
    sections: tuple[Section, ...]

    def html(self) -> str:
        """One file that needs no network and no other file."""
        glyphs = GlyphSheet()
        writer = PageWriter(languages(self.mode)[0], glyphs)
        body = Markup("").join(self.body(section, writer) for section in self.sections)
        owner = self.sections[0].owner if len(self.sections) == 1 else ""
        styles = [embedded_css(body), *map(asset, (*PAPER_STYLES, "screen.css"))]
        return self.document(glyphs.definitions() + body, owner, Markup("".join(styles)))

    def body(self, section: Section, writer: PageWriter) -> Markup:
        sheet = Sheet(tuple(writer.to(language) for language in languages(self.mode)))
        return Markup(environment().get_template(self.layout).render(section.context, sheet=sheet))

    def document(self, body: Markup, owner: str, styles: Markup) -> str:
        writer = PageWriter(languages(self.mode)[0])
        title = " ".join(bidi.without_controls(self.title[writer.language]).split())
        layout = environment().get_template("document.html")
        return layout.render(writer=writer, title=title, body=body, styles=styles + self._foot(owner))

    def _foot(self, owner: str) -> Markup:
        """Written out for each document, because browsers print margin boxes but know no `string-set`."""
        counts = {
            language: f'"{WORDS["page"][language]} " counter(page) " {WORDS["of"][language]} " counter(pages)'
            for language in languages(self.mode)
        }
        label = languages(self.mode)[-1]
        named = f'"{WORDS["id"][label]}: \u2066" {_css_string(owner)} "\u2069"' if owner else ""
        boxes = {
            "left": (counts.get("en"), "ltr"),
            "center": (named, DIRECTION[label]),
            "right": (counts.get("ar"), "rtl"),
        }
        rules = "".join(
            f"@bottom-{side}{{content:{content};direction:{direction}}}"
            for side, (content, direction) in boxes.items()
            if content
        )
        return Markup(f"@page{{{rules}}}")


def _css_string(text: str) -> str:
    escaped = re.sub(r"[^\w \-]", lambda found: f"\\{ord(found[0]):06x} ", bidi.without_controls(text))
    return f'"{escaped}"'
