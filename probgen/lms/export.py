"""Writing a bank in one of the export formats."""

import secrets
from collections.abc import Iterator
from dataclasses import dataclass, replace
from importlib import import_module
from pathlib import Path

from probgen.content import Language
from probgen.errors import InputError, OutputError
from probgen.files import write_error
from probgen.lms.quiz import Log, Mapper, Quiz, draw_quiz
from probgen.problems.bank import Bank

_USERS_OWN = (".yaml", ".yml", ".json", ".xlsx", ".csv")


@dataclass(frozen=True)
class Format:
    """A format's module has the same name, and a function `write(quiz, log)` that yields the file's bytes."""

    endings: tuple[str, ...]
    upload: str
    then: str


FORMATS = {
    "moodle": Format(
        (".xml",),
        "In Moodle, upload it under Question bank > Import, as 'Moodle XML format'.",
        "Then add to your quiz one random question from each problem's category.",
    ),
    "gift": Format(
        (".txt", ".gift"),
        "In Moodle, upload it under Question bank > Import, as 'GIFT format'.",
        "Then add to your quiz one random question from each part's category, with the marks in its name.",
    ),
    "canvas": Format(
        (".zip",),
        "In Canvas, upload it under Settings > Import Course Content, as 'QTI .zip file'.",
        "Then open the new quiz under Quizzes, preview it and publish it.",
    ),
    "qti21": Format(
        (".zip",),
        "Upload it, still zipped, where your system imports QTI 2.1 tests (in TAO: Tests > Import).",
        "The test in it gives each student one variant of each problem. For Canvas, use --to canvas.",
    ),
    "blackboard": Format(
        (".txt",),
        "In Blackboard, upload it to a question pool or a test with 'Upload questions'.",
        "Then set the points, and draw one at random from the questions that share a [label].",
    ),
    "scorm": Format(
        (".zip",),
        "Upload it, still zipped, as a SCORM package or activity in your course.",
        "It contains the answers, so use it for practice and homework, not for exams.",
    ),
}


def export_bank(
    bank: Bank,
    format_name: str,
    path: Path,
    count: int,
    languages: tuple[Language, ...],
    seed: str,
    mapper: Mapper = map,
) -> Log:
    log, endings = Log(), FORMATS[format_name].endings
    try:
        if path.is_dir():
            raise OutputError(f"{path} is a folder. Name the file to write, such as {bank.name}{endings[0]}.")
        if path.suffix.lower() in _USERS_OWN and path.exists():
            raise OutputError(
                f"{path} is not an export, so it was kept. Choose a name ending in {endings[0]}."
            )
    except OSError as error:
        raise write_error(path, error) from None
    quiz = replace(draw_quiz(bank, count, languages, seed, log), mapper=mapper)
    _write_in_pieces(path, pieces(quiz, format_name, log))
    if path.suffix.lower() not in endings:
        log.warn(f"the LMS may refuse the file unless its name ends in {endings[0]}.")
    return log


def pieces(quiz: Quiz, format_name: str, log: Log) -> Iterator[bytes]:
    yield from import_module(f"probgen.lms.{format_name}").write(quiz, log)
    if not log.questions:
        raise InputError(" ".join([*log.warnings, "Nothing is left to export. Try --to moodle or canvas."]))


def _write_in_pieces(path: Path, content: Iterator[bytes]) -> None:
    """An export may be too large to hold whole. A failure leaves the earlier file as it was."""
    draft = path.parent / f".{secrets.token_hex(6)}.part"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with draft.open("wb") as file:
                file.writelines(content)
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise write_error(path, error) from None
