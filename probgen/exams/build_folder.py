"""The output folder. A build is written aside and moved in at the end, so a failure changes nothing."""

import os
import secrets
import shutil
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from probgen.errors import OutputError
from probgen.exams.filenames import file_stems
from probgen.exams.key import KEY_FILE
from probgen.files import write_error

WORKSHEETS, SOLUTIONS, SELF_CHECK = STUDENT_FOLDERS = ("worksheets", "solutions", "self-check")
FORMATS = ("pdf", "html")
JOINED_FILE = "worksheets.pdf"
CSV_FILE = "key.csv"
GRID_FILE = "answers.xlsx"

_DRAFT_PREFIX = ".probgen-draft-"


def printed_files(folder: Path, ids: Iterable[str]) -> list[Path]:
    """The files here that a build for these students writes, and could write again from its key."""
    names = [JOINED_FILE, CSV_FILE, *(f"key.{kind}" for kind in FORMATS)]
    for stem in file_stems(ids).values():
        names += [f"{part}/{stem}.{kind}" for part in (WORKSHEETS, SOLUTIONS) for kind in FORMATS]
        names.append(f"{SELF_CHECK}/{stem}.html")
    return [folder / name for name in names if os.path.lexists(folder / name)]


def free_name(folder: Path, pattern: str, is_usable: Callable[[Path], bool] = lambda _: False) -> Path:
    """The first of `pattern` with 1, 2, ... in it that does not exist, or that exists and is usable."""
    paths = (folder / pattern.format(number) for number in count(1))
    return next(path for path in paths if not os.path.lexists(path) or is_usable(path))


@contextmanager
def writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise write_error(path, error) from None


def require_writable(paths: Iterable[Path]) -> None:
    """Find a PDF that a viewer holds open before minutes of work, not after."""
    for path in paths:
        with writing(path), suppress(FileNotFoundError):
            path.open("r+b").close()


@contextmanager
def drafting(folder: Path) -> Iterator[Path]:
    """An empty hidden folder inside `folder`, which is gone afterwards."""
    draft = folder / f"{_DRAFT_PREFIX}{secrets.token_hex(4)}"
    with writing(folder):
        if folder.exists() and not folder.is_dir():
            raise OutputError(f"{folder}: this is a file. The output of a build is a folder.")
        is_new = not folder.exists()
        draft.mkdir(parents=True)
    try:
        yield draft
    finally:
        shutil.rmtree(draft, ignore_errors=True)
        if is_new:
            with suppress(OSError):
                folder.rmdir()


def publish(draft: Path, folder: Path, stale: Iterable[Path]) -> None:
    """Move the draft's files into `folder` and remove the stale ones: all of this, or none.

    The old pages leave before the key changes and the new ones come after, so that even a power cut leaves
    no page beside a key with other numbers.
    """
    key, aside = folder / KEY_FILE, draft / "replaced"
    arriving = {folder / path.relative_to(draft): path for path in draft.rglob("*") if path.is_file()}
    new_key = arriving.pop(key)
    leaving = sorted(path for path in {*stale, *arriving} if os.path.lexists(path))
    require_writable(leaving)
    undo: list[tuple[Path, Path]] = []

    def move(source: Path, target: Path, shown: Path) -> None:
        undo.append((target, source))
        with writing(shown):
            target.parent.mkdir(exist_ok=True)
            source.replace(target)

    try:
        for number, path in enumerate(leaving):
            move(path, aside / str(number), path)
        with writing(key):
            aside.mkdir(exist_ok=True)
            had_key = key.exists() and shutil.copyfile(key, aside / KEY_FILE)
            undo.append((aside / KEY_FILE, key) if had_key else (key, new_key))
            new_key.replace(key)
        for target, source in arriving.items():
            move(source, target, target)
    except BaseException:
        for source, target in reversed(undo):
            with suppress(OSError):
                source.replace(target)
        raise
    finally:
        for name in STUDENT_FOLDERS:
            with suppress(OSError):
                (folder / name).rmdir()
    for abandoned in folder.glob(f"{_DRAFT_PREFIX}*"):
        shutil.rmtree(abandoned, ignore_errors=True)
