"""Writes the manual's pages that list the shipped problems, laws and sketches. Run by `make docs`."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from pathlib import Path

import probgen
from probgen.figures.registry import descriptions
from probgen.hydraulics.library import laws, topic_titles
from probgen.hydraulics.specs import Law
from probgen.problems.shipped import templates
from probgen.units import unit

DOCS = Path(__file__).resolve().parent.parent / "docs"
GENERATED = "<!-- Written by `make docs`. Change the source, not this page. -->"


def table(header: list[str], rows: Iterable[list[str]]) -> Iterator[str]:
    for row in (header, ["---"] * len(header), *rows):
        yield "| " + " | ".join(" ".join(cell.split()).replace("|", "\\|") for cell in row) + " |"
    yield ""


def catalogue() -> Iterator[str]:
    yield f"# Catalogue of problems\n\n{len(templates())} problems. Levels run from 1 (easy) to 3."
    yield "`probgen show ID` prints one."
    yield "The texts are model-written: read a problem before you set it in an exam.\n"
    for topic, title in topic_titles().items():
        yield f"## {title.en} · {title.ar}\n"
        yield from table(
            ["Id", "Level", "Problem", "المسألة", "Parts"],
            (
                [f"`{t.id}`", str(t.level), t.title.en, t.title.ar, " ".join(f"`{ask}`" for ask in t.asks)]
                for t in sorted(map(probgen.load, templates(topic)), key=lambda t: t.level)
            ),
        )


def _law_row(name: str, law: Law) -> list[str]:
    units = ((own, unit(spec.unit or "").printed) for own, spec in law.symbols.items())
    remarks = [f"Valid for `{condition}`." for condition in law.valid]
    remarks += ["Empirical."] * law.empirical + ["Printed on the sheet."] * law.stated + [law.note.en]
    return [
        f"`{name}`",
        f"{law.en}<br>{law.ar}",
        f"`{law.equation}`",
        ", ".join(f"{own} ({printed})" for own, printed in units if printed and own not in ("g", "rho")),
        " ".join(remarks),
    ]


def law_list() -> Iterator[str]:
    yield "# Laws\n\nA template uses a law by its id."
    yield "A symbol with no unit listed is a plain number, `g` or `rho`."
    yield "[Conventions](conventions.md) gives the signs and definitions, and where we part from textbooks.\n"
    for subject, group in groupby(laws().items(), key=lambda item: item[1].subject):
        yield f"## {subject.replace('-', ' ').capitalize()}\n"
        yield from table(["Id", "Name", "Equation", "Units", "Remarks"], (_law_row(*item) for item in group))


def sketch_list() -> Iterator[str]:
    yield "# Sketches\n\n[Figures](figures.md) says how a template uses one.\n"
    yield from table(["Name", "Shows"], ([f"`{name}`", words] for name, words in descriptions().items()))


def pages() -> dict[Path, str]:
    lines = {"catalogue.md": catalogue(), "laws.md": law_list(), "sketches.md": sketch_list()}
    return {DOCS / name: "\n".join([GENERATED, *page]) for name, page in lines.items()}


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, encoding="utf-8", newline="\n")
