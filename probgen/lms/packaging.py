"""What the XML formats share: escaping, attached figures and the manifest of a content package."""

import hashlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from html import escape

from probgen.content import Figure
from probgen.figures import raster
from probgen.lms.quiz import Mapper

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'

_CONTROLS = bytes(code for code in range(0x20) if chr(code) not in "\t\n\r")
_ENDINGS = {"image/svg+xml": "svg", "image/png": "png", "image/jpeg": "jpg"}


def encoded(xml: str) -> bytes:
    """Without what XML forbids: controls, lone surrogates and two non-characters."""
    return (
        xml.replace("\ufffe", "").replace("\uffff", "").encode("utf-8", "ignore").translate(None, _CONTROLS)
    )


def shortened(text: str, length: int) -> str:
    return text if len(text) <= length else text[: length - 1].rstrip() + "…"


def title_attribute(title: str) -> str:
    return f'title="{escape(shortened(title, 250))}"'


@dataclass
class Pictures:
    """Gives each figure's `src`, and gathers the figures by their file names."""

    folder: str
    as_png: bool
    figures: dict[str, Figure] = field(default_factory=dict)

    def __call__(self, figure: Figure) -> str:
        ending = "png" if self.as_png else _ENDINGS[figure.media_type]
        name = f"f{hashlib.sha256(figure.data).hexdigest()[:16]}.{ending}"
        self.figures[name] = figure
        return f"{self.folder}/{name}"

    def take(self) -> list[tuple[str, Figure]]:
        """The figures met since the last call."""
        taken, self.figures = list(self.figures.items()), {}
        return taken


def png_files(figures: dict[str, Figure], mapper: Mapper) -> Iterator[tuple[str, bytes]]:
    return zip(figures, mapper(raster.to_png, list(figures.values())), strict=True)


def resource(identifier: str, kind: str, files: list[str], needs: Iterable[str] = ()) -> str:
    listed = "".join(f'<file href="{name}"/>' for name in files)
    needed = "".join(f'<dependency identifierref="{other}"/>' for other in needs)
    return (
        f'<resource identifier="{identifier}" type="{kind}" href="{files[0]}">{listed}{needed}</resource>\n'
    )


def manifest(identifier: str, schema: str, version: str, resources: Iterable[str]) -> tuple[str, bytes]:
    return "imsmanifest.xml", encoded(
        f'{DECLARATION}<manifest xmlns="http://www.imsglobal.org/xsd/imscp_v1p1" identifier="{identifier}">\n'
        f"<metadata><schema>{schema}</schema><schemaversion>{version}</schemaversion></metadata>\n"
        f"<organizations/>\n<resources>\n{''.join(resources)}</resources>\n</manifest>\n"
    )
