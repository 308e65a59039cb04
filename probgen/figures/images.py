"""Lecturers' own pictures and logos, made safe to put on a page.

Every picture is decoded and written afresh, so only its pixels reach a page. An SVG is drawn to pixels too:
that leaves it no script, and joins its Arabic, which WeasyPrint would print reversed.
"""

import io
import json
import subprocess
import sys
import warnings

from PIL import Image, ImageFile, ImageOps

from probgen.content import Figure
from probgen.errors import InputError
from probgen.figures.raster import MM_PER_INCH, resvg_arguments
from probgen.figures.uploaded_svg import checked_svg
from probgen.files import MEGABYTE

MAX_BYTES = 10 * MEGABYTE
MAX_PIXELS = 50_000_000
MAX_SECONDS = 15
MAX_WIDTH_MM, MAX_HEIGHT_MM = 150.0, 100.0
_SCREEN_DPI, _PRINT_DPI, _SHARPEST_DPI = 96, 300, 1200
_DRAW = "import json, sys, resvg_py; sys.stdout.buffer.write(resvg_py.svg_to_bytes(**json.load(sys.stdin)))"
_SIGNATURES = (b"\x89PNG\r\n\x1a\n", b"\xff\xd8\xff")


def _printed_size(width: float, height: float, dpi: float) -> tuple[float, float]:
    scale = min(MM_PER_INCH / dpi, MAX_WIDTH_MM / width, MAX_HEIGHT_MM / height)
    return width * scale, height * scale


def _pixels(size: tuple[float, float]) -> tuple[int, int]:
    width, height = (max(1, round(mm * _PRINT_DPI / MM_PER_INCH)) for mm in size)
    return width, height


def _figure(image: Image.Image, kind: str, size: tuple[float, float]) -> Figure:
    file, dpi = io.BytesIO(), image.width * MM_PER_INCH / size[0]
    image.info.clear()
    image.save(file, kind, dpi=(dpi, dpi), quality=90)
    return Figure(file.getvalue(), f"image/{kind.lower()}", round(size[0], 2), round(size[1], 2))


def _on_white(image: Image.Image) -> Image.Image:
    if image.mode.startswith("I"):
        return image.point(lambda level: level / 256).convert("L")
    if not image.has_transparency_data:
        return image.convert("L" if image.mode in ("1", "L") else "RGB")
    return Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA")).convert("RGB")


def _open(data: bytes) -> Image.Image:
    too_large = InputError(
        f"the picture has more than {MAX_PIXELS // 10**6} million pixels. Save it smaller."
    )
    # Importing WeasyPrint makes Pillow accept half a picture, for the whole process.
    was_lenient, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
    try:
        with warnings.catch_warnings(action="ignore"):
            image = Image.open(io.BytesIO(data), formats=("PNG", "JPEG"))
            if image.width * image.height > MAX_PIXELS:
                raise too_large
            image.load()
            ImageOps.exif_transpose(image, in_place=True)
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, ValueError, SyntaxError, EOFError):
        raise InputError("the picture is damaged, or is not a PNG or JPEG. Save it again.") from None
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = was_lenient
    return image


def _from_pixels(data: bytes) -> Figure:
    image = _open(data)
    stated = float(image.info.get("dpi", (0,))[0])
    size = _printed_size(*image.size, stated if _SCREEN_DPI < stated <= 1.1 * _SHARPEST_DPI else _SCREEN_DPI)
    plain = _on_white(image)
    plain.thumbnail(_pixels((MAX_WIDTH_MM, MAX_HEIGHT_MM)))
    return _figure(plain, "PNG" if image.format == "PNG" else "JPEG", size)


def _drawn_apart(svg: str, width: int) -> Image.Image:
    """In a process that can be stopped: a few filters or patterns can keep a renderer busy for hours."""
    arguments = json.dumps(resvg_arguments(svg, width, any_font=True)).encode("ascii")
    # -P: a stranger's folder must not supply the modules.
    command = [sys.executable, "-P", "-c", _DRAW]
    try:
        drawn = subprocess.run(command, input=arguments, capture_output=True, timeout=MAX_SECONDS, check=True)
    except subprocess.TimeoutExpired:
        raise InputError(f"it takes more than {MAX_SECONDS} seconds") from None
    except (subprocess.CalledProcessError, OSError):
        raise InputError("the renderer failed on it") from None
    return _open(drawn.stdout).convert("RGB")


def _from_svg(data: bytes, name: str) -> Figure:
    svg = checked_svg(data, name)
    try:
        for picture in svg.pictures:
            _open(picture)
        size = _printed_size(svg.width, svg.height, _SCREEN_DPI)
        # Small drawings, such as logos, may be printed larger than they say.
        fitted = _printed_size(*size, MM_PER_INCH * _PRINT_DPI / _SHARPEST_DPI)
        image = _drawn_apart(svg.text, _pixels(fitted)[0])
    except InputError as error:
        raise InputError(
            f"{name}: this SVG cannot be drawn ({str(error).rstrip('.')}). Save it as PNG instead."
        ) from None
    return _figure(image, "PNG", size)


def load_image(data: bytes, name: str) -> Figure:
    """A PNG, JPEG or SVG, told by its content, as a PNG or JPEG that fits the page."""
    if len(data) > MAX_BYTES:
        raise InputError(f"{name}: the picture is larger than the limit of {MAX_BYTES // MEGABYTE} MB.")
    if not data.startswith(_SIGNATURES):
        return _from_svg(data, name)
    try:
        return _from_pixels(data)
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
