"""The bundled fonts, as CSS. Style sheets ask for them as `var(--font)`, or by the families in `STACK`."""

import re
from base64 import b64encode
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from probgen.errors import OutputError
from probgen.render.bidi import has_arabic

TEXT, NASKH, MATH = "Probgen Text", "Probgen Naskh", "Probgen Math"
STACK = f'"{TEXT}", "{NASKH}", "{MATH}", serif'

_FOLDER = Path(__file__).parent / "assets" / "fonts"
_NEEDS_MATH = re.compile("<math|[\u2190-\u2211\u2213-\u27ff]")


@dataclass(frozen=True)
class Face:
    family: str
    file: str
    weight: int = 400
    style: str = "normal"


FACES = (
    Face(TEXT, "STIXTwoText-Regular.woff2"),
    Face(TEXT, "STIXTwoText-Italic.woff2", style="italic"),
    Face(TEXT, "STIXTwoText-Bold.woff2", weight=700),
    Face(NASKH, "NotoNaskhArabic-Regular.woff2"),
    Face(NASKH, "NotoNaskhArabic-Bold.woff2", weight=700),
    Face(MATH, "STIXTwoMath-Regular.woff2"),
)


@cache
def _rule(face: Face) -> str:
    try:
        data = b64encode((_FOLDER / face.file).read_bytes()).decode("ascii")
    except OSError:
        raise OutputError(f"The font {_FOLDER / face.file} is missing. Install probgen again.") from None
    return (
        f'@font-face{{font-family:"{face.family}";font-weight:{face.weight};font-style:{face.style};'
        f"src:url(data:font/woff2;base64,{data})}}\n"
    )


def embedded_css(content: str | None = None) -> str:
    """Rules that hold the fonts themselves. Given a page's `content`, fonts it does not use are left out."""
    wanted = {
        TEXT: True,
        NASKH: content is None or has_arabic(content),
        MATH: content is None or bool(_NEEDS_MATH.search(content)),
    }
    rules = "".join(_rule(face) for face in FACES if wanted[face.family])
    return f'{rules}:root{{--font:{STACK}}}\nmath{{font-family:"{MATH}",math}}\n'
