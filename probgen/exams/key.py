"""The key: all that a build drew, enough to grade and reprint it with no other file."""

from __future__ import annotations

import base64
import json
import os
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import fields
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from pydantic_core import from_json

from probgen import __version__
from probgen.content import Figure
from probgen.errors import InputError
from probgen.exams.key_schema import FORMAT, KeyRecord, StudentRecord
from probgen.files import MEGABYTE, read_text
from probgen.problems.bank import Bank, Slot
from probgen.problems.header import Header
from probgen.problems.paper import Paper, Student
from probgen.yamlfile import Document

if TYPE_CHECKING:
    from probgen.problems.template import Template
    from probgen.problems.variant import Variant

KEY_FILE = "key.json"
MAX_KEY_BYTES = 50 * MEGABYTE

_WORDINGS = [field.name for field in fields(Header) if field.name != "logo"]


class Key:
    """A stored build. Templates and papers are restored when first needed."""

    def __init__(self, record: KeyRecord, name: str, templates: Sequence[Template] = ()) -> None:
        self.record = record
        self.name = name
        self._document = Document(name, None)
        self._templates = dict(enumerate(templates))

    @property
    def carried(self) -> float:
        return self.record.carried

    @property
    def students(self) -> list[Student]:
        return [Student(student.id, student.name) for student in self.record.students]

    @cached_property
    def header(self) -> Header:
        stored = self.record.header
        wordings = {name: getattr(stored, name).words for name in _WORDINGS}
        return Header(**wordings, logo=self._logo(stored.logo) if stored.logo else None)

    @cached_property
    def papers(self) -> list[Paper]:
        return self.restore(self.record.students)

    @cached_property
    def bank(self) -> Bank:
        """The bank as it was at the build, from which late students can be dealt their papers."""
        slots = tuple(Slot(tuple(map(self._template, slot.pool)), slot.pick) for slot in self.record.slots)
        return Bank(self.record.bank, self.header, self.record.seed, self.carried, slots)

    def restore(self, students: Sequence[StudentRecord]) -> list[Paper]:
        """These students' papers. Unlike `papers` they are not kept, and neither is their working."""
        states: dict[int, list[dict[str, Any]]] = defaultdict(list)
        for student in students:
            for problem in student.problems:
                states[problem.template].append(problem.state)
        with self._document.at("students"):
            variants = {
                index: iter(self._template(index).restore_many(some)) for index, some in states.items()
            }
        return [
            Paper(
                Student(student.id, student.name), tuple(next(variants[p.template]) for p in student.problems)
            )
            for student in students
        ]

    def text(self) -> str:
        """The file's content: a line for each field, template and student."""

        def compact(value: Any) -> str:
            return json.dumps(value, ensure_ascii=False, allow_nan=False, separators=(",", ":"))

        def lines(value: Any) -> str:
            return (
                "[\n" + ",\n".join(map(compact, value)) + "\n]" if isinstance(value, list) else compact(value)
            )

        data = self.record.model_dump()
        return "{\n" + ",\n".join(f'"{name}": {lines(value)}' for name, value in data.items()) + "\n}\n"

    def _template(self, index: int) -> Template:
        from probgen.problems.loading import from_snapshot

        if index not in self._templates:
            with self._document.at("templates", index):
                name = self._document.where("templates", index)
                self._templates[index] = from_snapshot(self.record.templates[index], name)
        return self._templates[index]

    def _logo(self, encoded: str) -> Figure:
        from probgen.figures.images import load_image

        with self._document.at("header", "logo"):
            try:
                data = base64.b64decode(encoded, validate=True)
            except ValueError:
                raise InputError("the image is damaged.") from None
            return load_image(data, "the logo")


def make_key(bank: Bank, seed: str, language: Literal["ar", "en", "both"], papers: Sequence[Paper]) -> Key:
    """The key of papers whose variants come from this bank's templates."""
    templates = list({id(t): t for slot in bank.slots for t in slot.pool}.values())
    position = {id(template): index for index, template in enumerate(templates)}

    def problem(variant: Variant) -> dict[str, Any]:
        return {"template": position[id(variant.template)], "state": variant.state()}

    logo = bank.header.logo
    data = {
        "format": FORMAT,
        "probgen": __version__,
        "bank": bank.name,
        "seed": seed,
        "language": language,
        "carried": bank.carried,
        "header": {name: vars(getattr(bank.header, name)) for name in _WORDINGS}
        | {"logo": logo and base64.b64encode(logo.data).decode("ascii")},
        "slots": [{"pool": [position[id(t)] for t in slot.pool], "pick": slot.pick} for slot in bank.slots],
        "templates": [template.snapshot() for template in templates],
        "students": [
            {"id": paper.student.id, "name": paper.student.name, "problems": [*map(problem, paper.variants)]}
            for paper in papers
        ],
    }
    # Through JSON, so that a new key compares equal to the same key read from its file.
    # A name taken from a file in another encoding holds bytes that are not text.
    text = json.dumps(data, ensure_ascii=False).encode("utf-8", "surrogateescape").decode("utf-8", "replace")
    return Key(Document(KEY_FILE, json.loads(text)).parse(KeyRecord), KEY_FILE, templates)


def read_key(folder_or_file: str | Path) -> Key:
    path = Path(folder_or_file)
    if os.path.isdir(path):  # noqa: PTH112
        if not (path / KEY_FILE).exists():
            raise InputError(
                f"{path}: there is no {KEY_FILE} here. Name the folder that `probgen build` wrote."
            )
        path /= KEY_FILE
    try:
        data = from_json(read_text(path, MAX_KEY_BYTES), allow_inf_nan=False)
    except ValueError as error:
        raise InputError(f"{path}: this is not a key, or it is damaged ({error}).") from None
    version = data.get("format") if isinstance(data, dict) else None
    if not isinstance(version, int):
        raise InputError(f"{path}: this is not a key that `probgen build` wrote.")
    if version > FORMAT:
        raise InputError(f"{path}: this key has format {version}, from a newer probgen. Upgrade probgen.")
    return Key(Document(str(path), data).parse(KeyRecord), str(path))
