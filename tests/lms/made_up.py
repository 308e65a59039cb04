"""Variants made by hand, so that a test can choose the very number or character that trips an importer."""

from dataclasses import dataclass
from types import SimpleNamespace

from probgen.content import Amount, Figure, Formula, Line, Prose, Step, Text
from probgen.lms.export import pieces
from probgen.lms.quiz import Log, Pool, Problem, Quiz
from probgen.marking.expected import Blank, Part, Slip, Tolerance
from probgen.notation import symbol
from probgen.units import unit
from tests.lms.importers import IMPORTERS

FORMATS = list(IMPORTERS)
SVG = (
    b'<svg xmlns="http://www.w3.org/2000/svg" width="40mm" height="20mm" viewBox="0 0 40 20">'
    b'<path d="M0 0L40 20" stroke="black"/></svg>'
)
SKETCH = Figure(SVG, "image/svg+xml", 40, 20)
LEVEL, LENGTH = Amount("−3.5", "m", symbol("z")), Amount("800", "m", symbol("L"))
STATEMENT = Prose(("A main has ", LEVEL, ", ", LENGTH, "."), ("خط رئيسي له ", LEVEL, "، ", LENGTH, "."))
WORKING = Line((Formula(r"\nu = \frac{\mu}{\rho}", "ν = μ/ρ"),), (Amount("12.5", "N"),), is_answer=True)
HINT = Text("Check the sign", "راجع الإشارة")


def blank(value, name="F", unit_text="N", relative=0.02, absolute=0.0, marks=1.0, slips=(), hint=HINT):
    known = tuple(Slip(slip, hint) for slip in slips)
    return Blank(symbol(name), unit(unit_text), value, Tolerance(relative, absolute), marks, known)


def part(*blanks, en="the force", ar="القوة", options=()):
    return Part(blanks[0].symbol.plain, Prose((en,), (ar,)), blanks, len(blanks) > 1, options)


@dataclass
class MadeUp:
    parts: tuple = (part(blank(12.5, slips=[-12.5])),)
    statement: Prose = STATEMENT
    tables: tuple = ()
    formulas: tuple = ()
    constants: tuple = ()
    steps: tuple = (Step(Text("Viscosity", "اللزوجة"), (WORKING,)),)
    warnings: tuple = ()
    sketch: Figure | None = None

    def figure(self, solved):
        return self.sketch


def problem(*variants, name="01-force", title="01 Force", languages=("ar", "en")):
    template = SimpleNamespace(id=f"jets/{name[3:]}", level=2)
    return Problem(name, title, template, languages, list(variants))


def exported(format_name, *problems, title="Quiz", pick=None):
    """The file's bytes, what an importer makes of them, and the warnings."""
    pools = [Pool(problems, pick)] if pick else [Pool((each,), 1) for each in problems]
    log = Log()
    data = b"".join(pieces(Quiz(title, "abc123", tuple(pools)), format_name, log))
    items = IMPORTERS[format_name](data)
    assert log.questions == len(items)
    return SimpleNamespace(data=data, items=items, warnings=log.warnings)


def items_of(format_name, *parts, languages=("ar", "en"), **content):
    variant = MadeUp(parts, **content) if parts else MadeUp(**content)
    return exported(format_name, problem(variant, languages=languages)).items
