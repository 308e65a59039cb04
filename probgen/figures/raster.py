"""Figures as PNG, for platforms that do not show SVG."""

import io

import resvg_py
from PIL import Image

from probgen.content import Figure
from probgen.figures.lettering import FONTS
from probgen.figures.svg import MEDIA_TYPE

MM_PER_INCH = 25.4
_FAMILY = "STIX Two Text"
_GREYS = 16


def render_svg(svg: str, width: int, height: int, any_font: bool = False) -> Image.Image:
    """The SVG on white, scaled to fit so many pixels. `any_font` adds Arabic and the system's fonts."""
    png = resvg_py.svg_to_bytes(
        svg_string=svg,
        width=width,
        height=height,
        dpi=96,
        background="#fff",
        skip_system_fonts=not any_font,
        font_files=[str(path) for path in sorted(FONTS.glob("*.ttf" if any_font else "STIX*.ttf"))],
        font_family=_FAMILY,
        serif_family=_FAMILY,
        sans_serif_family=_FAMILY,
        monospace_family=_FAMILY,
    )
    return Image.open(io.BytesIO(png)).convert("RGB")


def to_png(figure: Figure, dpi: int = 150) -> bytes:
    """A sketch is drawn at `dpi`, in few greys to keep exports small. A picture keeps its own pixels."""
    if figure.media_type == "image/png":
        return figure.data
    file = io.BytesIO()
    if figure.media_type == MEDIA_TYPE:
        width, height = (max(1, round(mm * dpi / MM_PER_INCH)) for mm in (figure.width_mm, figure.height_mm))
        step = 255 // (_GREYS - 1)
        grey = render_svg(figure.data.decode("utf-8"), width, height).convert("L")
        image = grey.point([round(level / step) for level in range(256)])
        image.putpalette([shade * step for shade in range(_GREYS) for _ in "rgb"])
        image.save(file, "PNG", dpi=(dpi, dpi))
    else:
        Image.open(io.BytesIO(figure.data)).convert("RGB").save(file, "PNG")
    return file.getvalue()
