"""File names for students, legal and distinct on Windows, macOS and Linux."""

import hashlib
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable

MAX_LENGTH = 48

_DEVICE = re.compile(r"(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]) *(\.|$)", re.IGNORECASE)


def file_stems(ids: Iterable[str]) -> dict[str, str]:
    """Each id itself where that is safe; otherwise its legal letters, `~` and a digest of the id."""
    legal = {student: _legal(student) for student in ids}
    sharing = Counter(_as_disks_compare(stem) for student, stem in legal.items() if stem == student)
    return {
        student: stem
        if stem == student and sharing[_as_disks_compare(stem)] == 1
        else f"{stem}~{hashlib.sha256(student.encode('utf-8', 'replace')).hexdigest()[:10]}"
        for student, stem in legal.items()
    }


def _legal(student: str) -> str:
    stem = re.sub(r"[^\w. -]+|\.{2,}", "_", student)[:MAX_LENGTH].strip(". -")
    return f"_{stem}" if not stem or _DEVICE.match(stem) else stem


def _as_disks_compare(stem: str) -> str:
    return unicodedata.normalize("NFKD", stem).upper().casefold()
