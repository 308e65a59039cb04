"""Figures as PNG, for platforms that do not show SVG."""

import io
from typing import Any

import resvg_py
from PIL import Image

from probgen.content import Figure
from probgen.figures.lettering import FONTS
from probgen.figures.svg import MEDIA_TYPE

MM_PER_INCH = 25.4
_FAMILY = "STIX Two Text"
_GREYS = 16


def resvg_arguments(svg: str, width: int, any_font: bool = False) -> dict[str, Any]:
    """For the SVG on white so many pixels wide. `any_font` adds Arabic and the system's fonts."""
    return {
        "svg_string": svg,
        "width": width,
        "dpi": 96,
        "background": "#fff",
        "skip_system_fonts": not any_font,
        "font_files": [str(path) for path in sorted(FONTS.glob("*.ttf" if any_font else "STIX*.ttf"))],
        **dict.fromkeys(("font_family", "serif_family", "sans_serif_family", "monospace_family"), _FAMILY),
    }


def to_png(figure: Figure, dpi: int = 150) -> bytes:
    """A sketch is drawn at `dpi`, in few greys to keep exports small. A picture keeps its own pixels."""
    if figure.media_type == "image/png":
        return figure.data
    file = io.BytesIO()
    if figure.media_type == MEDIA_TYPE:
        width = round(figure.width_mm * dpi / MM_PER_INCH)
        step = 255 // (_GREYS - 1)
        drawn = resvg_py.svg_to_bytes(**resvg_arguments(figure.data.decode("utf-8"), width))
        grey = Image.open(io.BytesIO(drawn)).getchannel("R")
        image = grey.point([round(level / step) for level in range(256)])
        image.putpalette([shade * step for shade in range(_GREYS) for _ in "rgb"])
        image.save(file, "PNG", dpi=(dpi, dpi))
    else:
        Image.open(io.BytesIO(figure.data)).convert("RGB").save(file, "PNG")
    return file.getvalue()
