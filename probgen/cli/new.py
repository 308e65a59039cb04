"""`probgen new`."""

import os
from pathlib import Path
from typing import Annotated

import typer

from probgen.cli import console
from probgen.cli.options import KindArgument
from probgen.errors import InputError, OutputError, suggestion
from probgen.files import write_whole
from probgen.problems import shipped

STARTERS = Path(__file__).parent / "starters"


def new(
    kind: KindArgument,
    file: Annotated[Path, typer.Argument(metavar="FILE", help="The file to write, such as weir.yaml.")],
    source: Annotated[
        str | None, typer.Option("--from", metavar="ID", help="Copy this shipped template or bank instead.")
    ] = None,
) -> None:
    """Write a working template or bank to start from."""
    originals = shipped.template_files() if kind == "template" else shipped.bank_files()
    if source is not None and source not in originals:
        advice = suggestion(source, originals) or " See `probgen list`."
        raise InputError(f"there is no shipped {kind} named '{source}'.{advice}")
    if os.path.lexists(file):
        raise OutputError(f"{file}: this exists already, and was left as it is. Choose another name.")
    write_whole(file, (originals[source] if source else STARTERS / f"{kind}.yaml").read_bytes())
    quoted = f'"{file}"' if " " in str(file) else file
    console.say(f"Wrote {file}. Edit it in any text editor, then try:")
    console.say(f"  probgen validate {quoted}")
    console.say(
        f"  probgen show {quoted}" if kind == "template" else f"  probgen build {quoted} --variants 3"
    )
