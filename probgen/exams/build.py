"""Building an exam for a class: deciding the papers, then writing them."""

import os
import secrets
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from probgen.errors import InputError, OutputError, ProbgenError
from probgen.exams.build_folder import drafting, free_name, printed_files, publish, require_writable
from probgen.exams.build_grid import grid_place
from probgen.exams.build_numbers import Losses, losses
from probgen.exams.build_pages import Outputs, Press
from probgen.exams.grid import empty_grid
from probgen.exams.key import KEY_FILE, MAX_KEY_BYTES, Key, make_key, read_key
from probgen.exams.key_schema import MAX_STUDENTS
from probgen.exams.workers import core_count, settle_memory, spread
from probgen.files import MEGABYTE, read_bytes, write_whole
from probgen.problems.bank import load_bank
from probgen.problems.paper import Paper, Student
from probgen.render.pdf import require_pango

DEFAULT_PARENT = Path("output")
EARLIER_KEY = "key-earlier-{}.json"

# A helper process needs a few seconds to start, which fewer students than this do not repay.
_STUDENTS_PER_PROCESS = {"pdf": 3, "html": 40}
_WAY_OUT = "Build into another folder with -o, or add --force to replace it."


@dataclass(frozen=True)
class Plan:
    """A build that is decided and not yet written."""

    folder: Path
    key: Key
    papers: list[Paper]
    earlier: Key | None
    earlier_file: bytes | None
    replaces_numbers: bool
    has_new_seed: bool

    @property
    def late_students(self) -> list[Student]:
        known = {student.id for student in self.earlier.students} if self.earlier else set()
        return [student for student in self.key.students if known and student.id not in known]


@dataclass(frozen=True)
class Written:
    """`grid` is None where the folder's own was left as it was."""

    grid: Path | None
    earlier_key: Path | None
    stale_files: int


def plan_build(
    source: str,
    *,
    students: Sequence[Student] | None = None,
    language: Literal["ar", "en", "both"] | None = None,
    seed: str | None = None,
    folder: Path | None = None,
    force: bool = False,
) -> Plan:
    """Deal the papers of a bank, or take those of a key. Nothing is written."""
    stored = read_key(source) if _is_key(source) else None
    if stored and seed not in (None, stored.record.seed):
        raise InputError("a key is reprinted with its own numbers. To change the seed, build from the bank.")
    bank = stored.bank if stored else load_bank(source)
    folder = folder or (Path(stored.name).parent if stored else DEFAULT_PARENT / bank.name)
    earlier, earlier_file = _earlier_build(folder, force)

    known_seeds = (seed, bank.seed, earlier.record.seed if earlier else None)
    chosen_seed = next((known for known in known_seeds if known is not None), secrets.token_hex(12))
    if students is None:
        students = known_class.students if (known_class := stored or earlier) else [Student("1")]
    if len(students) > MAX_STUDENTS:
        raise InputError(f"{len(students):,} students are more than the limit of {MAX_STUDENTS:,}.")
    variants = {paper.student.id: paper.variants for paper in stored.papers} if stored else {}
    undealt = [student for student in students if student.id not in variants]
    variants |= {paper.student.id: paper.variants for paper in bank.papers(chosen_seed, undealt)}
    papers = [Paper(student, variants[student.id]) for student in students]
    key = make_key(bank, chosen_seed, language or (stored.record.language if stored else "both"), papers)

    if earlier:
        replaces_numbers = _replaces_numbers(folder, earlier, key, force)
    else:
        replaces_numbers = earlier_file is not None
        if (found := printed_files(folder, (student.id for student in students))) and not force:
            require_writable(found)
            raise OutputError(
                f"{found[0]} exists, with no {KEY_FILE} to show that a build wrote it. {_WAY_OUT}"
            )
    return Plan(folder, key, papers, earlier, earlier_file, replaces_numbers, chosen_seed not in known_seeds)


def _is_key(source: str) -> bool:
    return source.lower().endswith(".json")


def _key_file(folder: Path) -> bytes | None:
    path = folder / KEY_FILE
    return read_bytes(path, MAX_KEY_BYTES) if os.path.lexists(path) else None


def _earlier_build(folder: Path, force: bool) -> tuple[Key | None, bytes | None]:
    content = _key_file(folder)
    try:
        return None if content is None else read_key(folder), content
    except InputError as error:
        if force:
            return None, content
        raise InputError(f"{error} {_WAY_OUT}") from None


def _replaces_numbers(folder: Path, earlier: Key, key: Key, force: bool) -> bool:
    try:
        lost = losses(earlier, key)
    except ProbgenError as error:
        if force:
            return True
        raise InputError(f"{error} {_WAY_OUT}") from None
    if lost and not force:
        has_late_students = not lost.dropped and len(key.students) > len(earlier.students)
        advice = f" To add students to the exam as it was printed, build {earlier.name} instead of the bank."
        raise OutputError(
            f"{folder} holds a build whose sheets may be printed already, and this one would "
            f"{_describe(lost, earlier.record.seed != key.record.seed)}. Nothing was changed. {_WAY_OUT}"
            + (advice if has_late_students else "")
        )
    return bool(lost)


def _describe(lost: Losses, has_other_seed: bool) -> str:
    def some(ids: list[str]) -> str:
        more = f" and {len(ids) - 5} more" if len(ids) > 5 else ""
        return f"student{'s' * (len(ids) > 1)} {', '.join(ids[:5])}{more}"

    effects = [f"drop {some(lost.dropped)}"] if lost.dropped else []
    if lost.changed:
        cause = "the seed is not the same" if has_other_seed else next(iter(lost.changed.values()))
        effects.append(f"change the numbers of {some(list(lost.changed))} ({cause})")
    return ", and ".join(effects)


def write_build(
    plan: Plan, outputs: Outputs, jobs: int | None = None, tick: Callable[[], None] = lambda: None
) -> Written:
    """Write every file, calling `tick` as each student is done."""
    folder, key, earlier = plan.folder, plan.key, plan.earlier
    kind = "pdf" if "pdf" in outputs.formats else "html"
    if kind == "pdf":
        require_pango()
    key_file = key.text().encode("utf-8")
    if len(key_file) > MAX_KEY_BYTES:
        raise InputError(f"the key would be larger than {MAX_KEY_BYTES // MEGABYTE} MB. Split the class.")
    present = printed_files(folder, (student.id for student in (earlier or key).students))
    # Pages of an identical key are still right, even where this build does not ask for them.
    stale = [] if earlier and earlier.record == key.record else present
    require_writable(stale or [path for path in present if path.suffix[1:] in outputs.formats])

    settle_memory()
    processes = min(jobs or core_count(), len(plan.papers) // _STUDENTS_PER_PROCESS[kind])
    with drafting(folder) as draft:
        press = Press(key, outputs, draft)
        with spread(press, range(len(plan.papers)), processes, tick) as students:
            press.write_class_key(plan.papers)
            grid = empty_grid(plan.papers)
            list(students)
        if kind == "pdf":
            press.join_worksheets()
        press.write(KEY_FILE, key_file)

        # Decided last, since the lecturer may have saved answers while the pages were made.
        if grid_path := grid_place(folder, grid, lambda: _earlier_grid(earlier), plan.replaces_numbers):
            press.write(grid_path.name, grid)
        if _key_file(folder) != plan.earlier_file:
            raise OutputError(f"{folder}: another build wrote here meanwhile. Run this command again.")
        removed = sum(not (draft / path.relative_to(folder)).exists() for path in stale)
        with _keeping_earlier_key(plan) as earlier_key:
            publish(draft, folder, stale)
    return Written(grid_path, earlier_key, removed)


@contextmanager
def _keeping_earlier_key(plan: Plan) -> Iterator[Path | None]:
    """A key that is about to be replaced is the only way to grade the sheets printed from it."""
    if not plan.replaces_numbers or plan.earlier_file is None:
        yield None
        return
    copy = free_name(plan.folder, EARLIER_KEY)
    write_whole(copy, plan.earlier_file)
    try:
        yield copy
    finally:
        if _key_file(plan.folder) == plan.earlier_file:
            copy.unlink()


def _earlier_grid(earlier: Key | None) -> bytes | None:
    try:
        return empty_grid(earlier.papers) if earlier else None
    except ProbgenError:
        return None
