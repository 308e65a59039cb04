"""`probgen solve`."""

from collections.abc import Mapping
from typing import Annotated, Any

import typer

from probgen.cli import console
from probgen.cli.options import JsonOption, LanguageOption, TemplateArgument, assignments, each_language


def solve(
    template: TemplateArgument,
    data: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="NAME=VALUE...", help="Such as D=500mm. A bare number is in the template's unit."
        ),
    ] = None,
    find: Annotated[
        list[str] | None,
        typer.Option(
            metavar="NAME", help="A symbol to find; may be repeated. [default: the template's asks]"
        ),
    ] = None,
    lang: LanguageOption = "en",
    as_json: JsonOption = False,
) -> None:
    """Work a problem with your own data, in any direction."""
    given = assignments(data or [])
    wanted = [name for names in find or [] for name in names.replace(",", " ").split()]

    from probgen.cli import plain
    from probgen.problems.loading import load

    variant = load(template).solve(given, wanted)
    if as_json:
        console.say_json(
            {
                "template": variant.template.id,
                "given": _quantities(variant.given),
                "answers": _quantities(variant.answers),
                "warnings": [vars(warning) for warning in variant.warnings],
            }
        )
        return
    console.say("\n\n".join("\n".join(plain.working(variant, language)) for language in each_language(lang)))
    plain.warn_of(variant, lang)


def _quantities(quantities: Mapping[str, Any]) -> dict[str, Any]:
    import numpy as np

    return {
        name: {"value": np.asarray(quantity.magnitude).tolist(), "unit": f"{quantity.units:~C}"}
        for name, quantity in quantities.items()
    }
