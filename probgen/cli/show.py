"""`probgen show`."""

from probgen.cli import console
from probgen.cli.options import LanguageOption, SeedOption, TemplateArgument, each_language
from probgen.cli.starting import uncollected


def show(template: TemplateArgument, seed: SeedOption = "0", lang: LanguageOption = "en") -> None:
    """Print one variant of a problem, with its worked solution."""
    with uncollected():
        from probgen.cli import plain
        from probgen.problems.loading import load

        loaded = load(template)
        variant = loaded.draw(seed or "")
    views = [
        [
            f"{loaded.title[language]}  ({loaded.id}, seed {seed})",
            "",
            *plain.question(variant, language),
            "",
            *plain.working(variant, language),
        ]
        for language in each_language(lang)
    ]
    console.say("\n\n".join("\n".join(lines) for lines in views))
    plain.warn_of(variant, lang)
