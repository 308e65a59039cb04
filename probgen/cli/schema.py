"""`probgen schema`."""

import json
from pathlib import Path
from typing import Annotated

import typer

from probgen.cli import console
from probgen.cli.options import KindArgument
from probgen.files import write_whole


def schema(
    kind: KindArgument,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write it here instead of printing.")
    ] = None,
) -> None:
    """Print a JSON Schema, which gives editors completion."""
    from probgen.problems.json_schema import json_schema

    data = json_schema(kind)
    if output is None:
        console.say_json(data)
        return
    write_whole(output, json.dumps(data, indent=2, ensure_ascii=False) + "\n")
    console.say(f"Wrote {output}. To use it, start a {kind} in the same folder with this line:")
    console.say(f"  # yaml-language-server: $schema={output.name}")
