"""A problem that can be drawn, solved, adapted by a bank and stored in a key."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from probgen.content import LANGUAGES, Figure, Text
from probgen.errors import InputError, ProbgenError, suggestion
from probgen.graph.planning import leading_to
from probgen.problems import batch as batches
from probgen.problems import direct
from probgen.problems.batch import Batch
from probgen.problems.definition import Definition
from probgen.problems.drawing import Draw, Drawer
from probgen.problems.following import Follower
from probgen.problems.sheet import inputs, told
from probgen.problems.states import read_state
from probgen.problems.variant import Stored, Variant

SNAPSHOT_FORMAT = 1


def _shared_out(total: float, weights: Mapping[str, float]) -> dict[str, float]:
    """The total in proportion to the weights, in quarter marks where that is nearly as fair."""
    whole = sum(weights.values())
    exact = {
        name: total * weight / whole if whole else total / len(weights) for name, weight in weights.items()
    }
    if all(abs(share * 10 - round(share * 10)) < 1e-9 for share in exact.values()):
        return {name: round(share, 9) for name, share in exact.items()}
    for grain in (0.25, 0.05, 0.01):
        if (
            abs(total / grain - round(total / grain)) < 1e-9
            and min(filter(None, exact.values())) >= 3 * grain
        ):
            grains = {name: int(share / grain + 1e-9) for name, share in exact.items()}
            neediest = sorted(exact, key=lambda name: round(exact[name] / grain - grains[name], 9))[::-1]
            for name in neediest[: round(total / grain) - sum(grains.values())]:
                grains[name] += 1
            return {name: round(count * grain, 9) for name, count in grains.items()}
    return exact


@dataclass(frozen=True, eq=False, repr=False)
class Template:
    """`part_marks` lists the parts asked, in order; `fixed` the givens that a bank sets."""

    id: str
    definition: Definition
    sources: Mapping[str, Any]
    image: Figure | None
    part_marks: Mapping[str, float]
    fixed: Mapping[str, Any] = field(default_factory=dict)

    def __repr__(self) -> str:
        return f"<Template {self.id}>"

    @property
    def title(self) -> Text:
        return self.definition.spec.title.words

    @property
    def level(self) -> int:
        return self.definition.spec.level

    @property
    def marks(self) -> float:
        return round(sum(self.part_marks.values()), 9)

    @property
    def asks(self) -> tuple[str, ...]:
        return tuple(self.part_marks)

    @property
    def givens(self) -> tuple[str, ...]:
        return tuple(self.definition.spec.given)

    @cached_property
    def drawer(self) -> Drawer:
        return Drawer(self.definition, self.id, self.fixed)

    @cached_property
    def follower(self) -> Follower:
        return Follower(self.definition)

    def _variants(self, draws: Sequence[Draw], stored: Sequence[Stored] = ()) -> list[Variant]:
        variants = []
        for start in range(0, len(draws), batches.SIZE):
            batch = Batch(self.definition, draws[start : start + batches.SIZE])
            for index in range(len(batch.draws)):
                variants.append(
                    Variant(self, batch, index, self.asks, stored[start + index] if stored else None)
                )
        return variants

    def draw(self, seed: int | str = 0, student: int | str = "", use: int = 0) -> Variant:
        """The variant that depends only on these three and the template. `use` counts repeats in a bank."""
        return self.draw_many(seed, [student], use)[0]

    def draw_many(self, seed: int | str, students: Iterable[int | str], use: int = 0) -> list[Variant]:
        return self._variants(self.drawer.draw(str(seed), [str(student) for student in students], use))

    def draw_distinct(self, seed: int | str, count: int, use: int = 0) -> list[Variant]:
        """The variants of students 1, 2, 3 and on, without repeats; fewer than `count` if no more exist."""
        distinct: dict[str, Draw] = {}
        drawn = barren = 0
        while len(distinct) < count and barren < 50 + 12 * len(distinct):
            size = max(count - len(distinct), min(drawn, batches.SIZE))
            for draw in self.drawer.draw(str(seed), [str(drawn + n + 1) for n in range(size)], use):
                barren = barren + 1 if repr(draw.figures) in distinct else 0
                distinct.setdefault(repr(draw.figures), draw)
            drawn += size
        return self._variants(list(distinct.values())[:count])

    def solve(self, given: Mapping[str, Any], find: Sequence[str] = ()) -> Variant:
        """Solve for these data, which no range or `require` binds. With `find`, in any direction."""
        try:
            if not isinstance(given, Mapping):
                raise InputError('the data are a dictionary, such as {"D": "500 mm"}.')
            is_many = isinstance(find, Iterable) and not isinstance(find, str)
            sought = [str(name) for name in (find if is_many else [find] if find else [])]
            defaults = {name: figure for name, figure in self.fixed.items() if name not in sought}
            batch, answers = direct.solve(self.definition, {**defaults, **given}, sought)
        except ProbgenError as error:
            error.args = (f"{self.id}: {error}",)
            raise
        return Variant(self, batch, 0, self.asks if batch.runs_forward else answers)

    def untold(self) -> list[str]:
        """The givens that the parts asked need, and that the sheet prints in no language or in one only."""
        needed = inputs(leading_to(self.definition.plan, self.asks))
        printed = set.intersection(*(told(self.definition, self.asks, language) for language in LANGUAGES))
        return [name for name in self.givens if name in needed and name not in printed]

    def adapted(
        self,
        ask: Sequence[str] | None = None,
        marks: float | None = None,
        given: Mapping[str, Any] | None = None,
    ) -> "Template":
        """This problem with only some parts, another total of marks, or some givens fixed."""
        for names, known, kind in ((ask, self.definition.asks, "ask"), (given, self.givens, "given")):
            for name in names or ():
                if name not in known:
                    advice = suggestion(name, known) or f" It has {', '.join(known)}."
                    raise InputError(f"{self.id} has no {kind} '{name}'.{advice}")
        weights = {name: self.definition.asks[name].marks for name in ask} if ask else self.part_marks
        fixed = {
            name: direct.read_figure(self.definition, name, value) for name, value in (given or {}).items()
        }
        adapted = replace(
            self,
            part_marks=weights if marks is None else _shared_out(marks, weights),
            fixed={**self.fixed, **fixed},
        )
        if lost := [name for name in adapted.untold() if name not in self.untold()]:
            raise InputError(
                f"{self.id} states {', '.join(lost)} in a part that is left out. Ask that part too."
            )
        return adapted

    def snapshot(self) -> dict[str, Any]:
        """All that `from_snapshot` needs to rebuild this template with no other file."""
        parts = [[name, marks] for name, marks in self.part_marks.items()]
        return {
            "format": SNAPSHOT_FORMAT,
            "id": self.id,
            **self.sources,
            "parts": parts,
            "fixed": dict(self.fixed),
        }

    def restore(self, state: Mapping[str, Any]) -> Variant:
        return self.restore_many([state])[0]

    def restore_many(self, states: Iterable[Mapping[str, Any]]) -> list[Variant]:
        read = [read_state(state, self.id, self.givens, self.asks) for state in states]
        for name in self.givens:
            if len({len(f) if isinstance(f := draw.figures[name], list) else 0 for draw, _ in read}) > 1:
                raise InputError(f"the stored values of {name} in {self.id} differ in length.")
        return self._variants([draw for draw, _ in read], [stored for _, stored in read])
