"""Commands: parse, call, print.

A command imports the engine inside its function, so that `--help` does not wait for SymPy and Pint.
"""

import atexit
import gc
import sys
from typing import Annotated

import typer

from probgen import __version__
from probgen.cli import (
    build,
    check,
    console,
    export,
    grade,
    listing,
    new,
    practice,
    schema,
    show,
    solve,
    validate,
)
from probgen.errors import ProbgenError

BAD_INPUT = 2

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)


def _print_version(asked: bool) -> None:
    if asked:
        console.say(f"probgen {__version__}")
        raise typer.Exit


@app.callback(epilog="Try: probgen build sample-exam --variants 3")
def _probgen(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Hydraulics exams in Arabic and English, with different numbers for every student."""


app.command("build")(build.build)
app.command("grade", short_help="Mark a class, and write grades, feedback and a report.")(grade.grade)
app.command("export", short_help="Write questions for Moodle, Canvas and other systems.")(export.export)
app.command("practice")(practice.practice)
app.command("list")(listing.listing)
app.command("show")(show.show)
app.command("solve")(solve.solve)
app.command("check")(check.check)
app.command("validate")(validate.validate)
app.command("new")(new.new)
app.command("schema")(schema.schema)


def main(arguments: list[str] | None = None) -> None:
    """Run one command, and exit with its status."""
    console.prepare_streams()
    # Python's last collection would spend a fifth of a short command's time on SymPy's objects.
    atexit.register(gc.freeze)
    try:
        app(arguments, prog_name="probgen")
    except ProbgenError as error:
        console.fail(str(error))
        sys.exit(BAD_INPUT)
