"""WeasyPrint, set up once for the process."""

import atexit
from collections.abc import Mapping
from functools import cache
from typing import Any

from weasyprint import CSS, HTML
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher

from probgen.render.direct import lines
from probgen.render.fonts import embedded_css
from probgen.render.layouts import asset
from probgen.render.page import PAPER_STYLES

# Nothing in a page, or in a picture in it, may reach a file or a network.
_FETCHER = URLFetcher(allowed_protocols={"data"}, allow_redirects=False)


@cache
def fonts_and_styles() -> tuple[Any, Any]:
    lines.install()
    fonts = FontConfiguration()
    atexit.register(_remove_unpacked, fonts)
    rules = "".join([embedded_css(), *map(asset, PAPER_STYLES)])
    return fonts, CSS(string=rules, font_config=fonts, url_fetcher=_FETCHER)


def _remove_unpacked(fonts: Any) -> None:
    """Left to WeasyPrint, this comes so late in shutdown that it prints a traceback and leaves its folder."""
    fonts.__del__()
    fonts._folder = None


def laid_out(html: str, images: Mapping[str, Any]) -> Any:
    """A WeasyPrint document. `images` answer for their addresses before the fetcher is asked."""
    fonts, styles = fonts_and_styles()
    source = HTML(string=html, url_fetcher=_FETCHER)
    return source.render(stylesheets=[styles], font_config=fonts, cache=dict(images))
