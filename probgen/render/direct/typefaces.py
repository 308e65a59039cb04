"""The bundled Latin faces as WeasyPrint has loaded them, so that drawn text shares the document's fonts."""

import io
from functools import cache
from typing import Any, Literal

from fontTools.ttLib import TTFont
from weasyprint.css.properties import INITIAL_VALUES
from weasyprint.pdf.fonts import Font
from weasyprint.text.ffi import ffi, gobject, pango
from weasyprint.text.fonts import get_font_description, get_pango_font_key

from probgen.render.direct.layout import fonts_and_styles
from probgen.render.fonts import TEXT
from probgen.render.typesetting import UNITS_PER_EM

Style = Literal["regular", "italic", "bold"]


class Typeface:
    """`glyphs` gives each character's glyph number and advance, read from the very file that is embedded."""

    def __init__(self, style: Style) -> None:
        font_map = fonts_and_styles()[0].font_map
        context = ffi.gc(pango.pango_font_map_create_context(font_map), gobject.g_object_unref)
        pango.pango_context_set_language(context, pango.pango_language_from_string(b"en"))
        wanted = {
            "font_family": [TEXT],
            "font_style": "italic" if style == "italic" else "normal",
            "font_weight": 700 if style == "bold" else 400,
        }
        description = get_font_description(INITIAL_VALUES | wanted)
        self._loaded = pango.pango_font_map_load_font(font_map, context, description)
        self._key, described, size = get_pango_font_key(self._loaded)
        font = Font(self._loaded, described, size)
        file = TTFont(io.BytesIO(font.file_content), fontNumber=font.index)
        self.name: str = font.hash
        self.glyphs: dict[str, tuple[int, int]] = {
            chr(code): (file.getGlyphID(glyph), round(file["hmtx"][glyph][0] * UNITS_PER_EM / font.upem))
            for code, glyph in file.getBestCmap().items()
        }

    def embed(self, stream: Any, text: str) -> None:
        font = stream._fonts.get(self._key) or stream.add_font(self._loaded)[0]
        for char in text:
            glyph, advance = self.glyphs[char]
            font.widths.setdefault(glyph, advance)
            font.to_unicode.setdefault(glyph, char)


@cache
def typeface(style: Style) -> Typeface:
    return Typeface(style)
