"""A bank with its variants drawn: what every export format is a view of."""

from __future__ import annotations

import hashlib
import json
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from copy import copy
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from probgen.content import Language, Text

if TYPE_CHECKING:
    from probgen.problems.bank import Bank
    from probgen.problems.template import Template
    from probgen.problems.variant import Variant

# Like `map`, but free to share the tasks among processes.
Mapper = Callable[[Callable[[Any], Any], Sequence[Any]], Iterable[Any]]

_LANGUAGE_NAMES = {"ar": "Arabic", "en": "English"}


@dataclass(frozen=True)
class Problem:
    """`name` is short ASCII that is unique in the quiz. `languages` are those that the template can give."""

    name: str
    title: str
    template: Template
    languages: tuple[Language, ...]
    variants: list[Variant]

    def __reduce__(self) -> tuple[Any, ...]:
        states = [variant.state() for variant in self.variants]
        return _restored, (self.name, self.title, self.template.snapshot(), self.languages, states)

    def variant(self, index: int) -> tuple[str, Variant]:
        """A variant's number, as `01`, and a copy of it, so that its solution is not kept."""
        return f"{index + 1:0{max(2, len(str(len(self.variants))))}}", copy(self.variants[index])

    def numbered(self) -> Iterator[tuple[str, Variant]]:
        return map(self.variant, range(len(self.variants)))


def _restored(
    name: str, title: str, snapshot: Any, languages: tuple[Language, ...], states: list[dict[str, Any]]
) -> Problem:
    from probgen.problems.loading import from_snapshot

    template = from_snapshot(snapshot, name)
    return Problem(name, title, template, languages, template.restore_many(states))


@dataclass(frozen=True)
class Pool:
    """A student gets `pick` of these problems."""

    problems: tuple[Problem, ...]
    pick: int

    @property
    def is_choice(self) -> bool:
        return self.pick < len(self.problems)


@dataclass
class Log:
    """What the lecturer is told about an export."""

    questions: int = 0
    warnings: list[str] = field(default_factory=list)

    def warn(self, warning: str) -> None:
        if warning not in self.warnings:
            self.warnings.append(warning)


@dataclass(frozen=True)
class Quiz:
    """`stamp` keeps this export's identifiers apart from those of others imported into the same course."""

    title: str
    stamp: str
    pools: tuple[Pool, ...]
    mapper: Mapper = map

    def identifier(self, *parts: str) -> str:
        return "-".join((f"pg{self.stamp}", *parts))

    def without_picks(self, system: str, log: Log) -> Iterator[Problem]:
        """Every problem, for a system that cannot pick among them."""
        for pool in self.pools:
            if pool.is_choice:
                log.warn(
                    f"{system} cannot pick {pool.pick} of {len(pool.problems)} problems, so the file holds "
                    f"all from {pool.problems[0].name} to {pool.problems[-1].name}. Keep those that you want."
                )
            yield from pool.problems


def draw_quiz(bank: Bank, count: int, languages: tuple[Language, ...], seed: str, log: Log) -> Quiz:
    fixed = {slot.pool[0].id for slot in bank.slots if len(slot.pool) == 1}
    uses: Counter[str] = Counter()
    pools = []
    for slot in bank.slots:
        problems = []
        for template in slot.pool:
            if len(slot.pool) > 1 and template.id in fixed:
                continue
            variants = template.draw_distinct(seed, count, uses[template.id])
            uses[template.id] += 1
            if len(variants) < count:
                exist = "variant exists" if len(variants) == 1 else "variants exist"
                log.warn(f"{template.id}: only {len(variants)} distinct {exist}, not {count}.")
            own = tuple(dict.fromkeys(map(variants[0].statement.language, languages)))
            if own != languages:
                log.warn(f"{template.id}: its text is in {_LANGUAGE_NAMES[own[0]]} only.")
            number = f"{uses.total():02}"
            title = f"{number} {_title(template.title, own)}"
            problems.append(Problem(f"{number}-{_slug(template.id)}", title, template, own, variants))
        pools.append(Pool(tuple(problems), slot.pick))
    made_from = json.dumps([bank.name, seed, languages, list(uses)])
    stamp = hashlib.sha256(made_from.encode("ascii")).hexdigest()[:6]
    return Quiz(_title(bank.header.title, languages) or bank.name, stamp, tuple(pools))


def _title(title: Text, languages: tuple[Language, ...]) -> str:
    return " ".join(" – ".join(dict.fromkeys(title[language] for language in languages)).split())


def _slug(template_id: str) -> str:
    stem = re.split(r"[/\\]", template_id)[-1].removesuffix(".yaml")
    return re.sub(r"[^A-Za-z0-9]+", "-", stem)[:50].strip("-") or "problem"
