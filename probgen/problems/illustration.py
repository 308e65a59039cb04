"""A template's figure: an image, or a sketch that is told only what its reader may know."""

from dataclasses import replace
from functools import lru_cache

from probgen.content import LANGUAGES, Figure, Text
from probgen.errors import InputError, suggestion
from probgen.figures.scene import Datum, Scene
from probgen.figures.sketches import module_of
from probgen.problems.definition import Definition
from probgen.problems.sheet import Sheet, told


def check_figure(definition: Definition) -> None:
    spec = definition.spec.figure
    with definition.document.at("figure"):
        if spec and spec.sketch and not module_of(spec.sketch):
            from probgen.figures.registry import names

            if spec.sketch not in names():
                raise InputError(f"unknown figure '{spec.sketch}'.{suggestion(spec.sketch, names())}")
        for name in (*spec.renamed.values(), *spec.shows) if spec else ():
            if name not in definition.variables:
                raise InputError(
                    f"'{name}' is not a symbol of this template.{suggestion(name, definition.variables)}"
                )


@lru_cache(maxsize=64)
def _visible(definition: Definition, asks: tuple[str, ...]) -> set[str]:
    """What the sheet prints, the constants, and lists or other names that merely repeat them."""
    printed = set.intersection(*(told(definition, asks, language) for language in LANGUAGES))
    visible = {*printed, *definition.spec.given, *definition.constants}
    for block in definition.plan:
        if not block.trials and block.inputs <= visible and block.unknowns[0] not in definition.asks:
            expression = block.chain[0].branches[0]
            if all(node.op in ("list", "name", "number") for node in expression.walk()):
                visible.add(block.unknowns[0])
    return visible


def illustrate(sheet: Sheet, image: Figure | None, asks: tuple[str, ...], solved: bool) -> Figure | None:
    from probgen.figures.registry import draw

    definition, spec = sheet.definition, sheet.definition.spec.figure
    if spec is None:
        return None
    if image is None:
        visible, data = _visible(definition, asks), {}
        for name, variable in definition.variables.items():
            if name not in definition.spec.draw:
                shown = name in sheet.numbers.values and (solved or name in visible)
                data[name] = Datum(
                    variable.symbol,
                    variable.unit.printed if variable.unit else "",
                    tuple(sheet.numbers.values[name].ravel().tolist()) if shown else (),
                    sheet.amounts(name) if shown else (),
                    sheet.numbers.is_list(name),
                )
        data |= {own: data[name] for own, name in spec.renamed.items() if name in data}
        with definition.document.at("figure"):
            image = draw(spec.sketch, Scene(data, solved, spec.options))
    holds_facts = bool(spec.image or spec.shows) or image.essential
    essential = holds_facts if spec.essential is None else spec.essential
    words = spec.caption.words
    caption = Text(*(f"{words[each]} {image.caption[each]}".strip() for each in ("en", "ar")))
    return replace(image, caption=caption if image.caption else words, essential=essential)
