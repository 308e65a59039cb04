"""Loading a template by its id, from a file, or from a key's snapshot."""

import base64
import binascii
import os
from collections.abc import Callable
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from probgen.errors import InputError, suggestion
from probgen.files import MEGABYTE, inside, read_bytes, read_text
from probgen.hydraulics.library import Library
from probgen.problems.definition import Definition
from probgen.problems.illustration import check_figure
from probgen.problems.sheet import check_tables
from probgen.problems.shipped import template_files
from probgen.problems.states import Snapshot
from probgen.problems.template import SNAPSHOT_FORMAT, Template
from probgen.yamlfile import MAX_BYTES, Document, parse_yaml

MAX_IMAGE_BYTES = 10 * MEGABYTE


def _build(
    template_id: str, source: str, name: str, library: Library, read_image: Callable[[str], bytes]
) -> Template:
    definition = Definition(parse_yaml(source, name), library)
    check_tables(definition)
    check_figure(definition)
    sources: dict[str, Any] = {"source": source, "laws": library.used_laws, "tables": library.used_tables}
    image = None
    if (figure := definition.spec.figure) and figure.image:
        from probgen.figures.images import load_image

        with definition.document.at("figure"):
            data = read_image(figure.image)
            image = load_image(data, figure.image)
        sources["image"] = base64.b64encode(data).decode("ascii")
    return Template(
        template_id, definition, sources, image, {n: ask.marks for n, ask in definition.asks.items()}
    )


def _from_file(template_id: str, path: Path, name: str) -> Template:
    def read_image(relative: str) -> bytes:
        return read_bytes(inside(path.parent, relative), MAX_IMAGE_BYTES)

    library = Library(topic=template_id.rpartition("/")[0])
    return _build(template_id, read_text(path, MAX_BYTES), name, library, read_image)


@cache
def _shipped(template_id: str) -> Template:
    return _from_file(template_id, template_files()[template_id], template_id)


def load(template: str | os.PathLike[str]) -> Template:
    """A shipped template by its id, or a template file. A file's id is its name, wherever it lies."""
    if not isinstance(template, str | os.PathLike):
        raise InputError(f"a template is named by its id or its path, not by {template!r:.40}.")
    shipped, spelt = template_files(), os.fspath(template)
    if spelt.replace("\\", "/") in shipped:
        return _shipped(spelt.replace("\\", "/"))
    path = Path(spelt)
    if not os.path.exists(path) and path.suffix.lower() not in (".yaml", ".yml"):  # noqa: PTH110 (never raises)
        near = next((f" Did you mean '{name}'?" for name in shipped if name.endswith(f"/{spelt}")), "")
        advice = near or suggestion(spelt, shipped) or " See `probgen list`."
        raise InputError(f"'{spelt}' is neither a shipped template nor a file.{advice}")
    own_id = f"{path.absolute().parent.name}/{path.stem}"
    is_shipped = own_id in shipped and path.resolve() == shipped[own_id]
    return _from_file(own_id if is_shipped else path.stem, path, str(path))


def from_snapshot(snapshot: Any, name: str) -> Template:
    """`name` says, in errors, where the snapshot is stored."""
    stored = Document(name, snapshot).parse(Snapshot)
    if stored.format != SNAPSHOT_FORMAT:
        raise InputError(f"{name}: this was stored by a newer probgen. Upgrade to read it.")

    def read_image(_: str) -> bytes:
        try:
            return base64.b64decode(stored.image)
        except (binascii.Error, ValueError):
            raise InputError("the stored image is damaged.") from None

    template = _build(stored.id, stored.source, name, Library(stored.laws, stored.tables), read_image)
    if strangers := (dict(stored.parts).keys() - set(template.asks)) | (
        stored.fixed.keys() - set(template.givens)
    ):
        raise InputError(f"{name}: the stored template has no '{min(strangers)}'.")
    return replace(template, part_marks=dict(stored.parts), fixed=stored.fixed)
