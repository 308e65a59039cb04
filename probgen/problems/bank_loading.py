"""From a name or a file to a bank."""

from __future__ import annotations

import os
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from probgen.content import Figure, Text
from probgen.errors import InputError, suggestion
from probgen.files import MEGABYTE, inside, read_bytes
from probgen.problems import shipped
from probgen.problems.bank import Bank, Slot, choose
from probgen.problems.bank_schema import MAX_PROBLEMS, BankSpec, EntrySpec
from probgen.problems.header import Header
from probgen.yamlfile import Document, read_yaml

if TYPE_CHECKING:
    from probgen.problems.template import Template

MAX_LOGO_BYTES = 5 * MEGABYTE
YAML_SUFFIXES = (".yaml", ".yml")

_TEMPLATE_KEYS = {"given", "relations", "text", "ask"}

# A shipped template's id, or a file.
Source = str | Path


def is_template(document: Document) -> bool:
    data = document.data
    return isinstance(data, dict) and "problems" not in data and bool(_TEMPLATE_KEYS & data.keys())


def yaml_files(folder: Path, pattern: str = "*") -> list[Path]:
    """The YAML files of a folder in a fixed order, without hidden ones."""
    return sorted(
        path
        for path in folder.glob(pattern)
        if path.suffix.lower() in YAML_SUFFIXES
        and not any(part.startswith(".") for part in path.relative_to(folder).parts)
    )


def shipped_templates(name: str) -> list[str]:
    """The ids that a shipped topic or template stands for; none for any other name."""
    spelt = name.replace("\\", "/").removesuffix("/")
    return [spelt] if spelt in shipped.template_files() else shipped.templates(spelt)


def unknown_name(name: str, folder: Path, also: list[str]) -> InputError:
    ids = shipped.templates()
    near = [*(known for known in ids if known.endswith(f"/{name}")), ""][0]
    known = [*also, *shipped.topics(), *ids, *(path.name for path in yaml_files(folder))]
    advice = f" Did you mean '{near}'?" if near else suggestion(name, known)
    kinds = "file, bank, topic or template" if also else "file, topic or template"
    return InputError(f"there is no {kinds} named '{name}'.{advice or ' See `probgen list`.'}")


def find_bank(name: str) -> Bank:
    # Unlike Path's, os.path's tests say "no" to a name that the system refuses.
    if os.path.isfile(name):  # noqa: PTH113
        return _from_file(Path(name))
    if name in shipped.bank_files():
        return _from_file(shipped.bank_files()[name])
    if ids := shipped_templates(name):
        return _from_shipped(ids, is_topic=name.strip("/\\") in shipped.topics())
    if os.path.isdir(name):  # noqa: PTH112
        raise InputError(
            f"{name}: this is a folder. Name a bank or a template file, or a key.json to reprint."
        )
    raise unknown_name(name, Path(), list(shipped.bank_files()))


def _load(source: Source) -> Template:
    from probgen.problems.loading import load

    return load(source)


def _plain_bank(name: str, title: Text, templates: list[Template]) -> Bank:
    return Bank(name, Header(title), None, 1.0, tuple(Slot((template,)) for template in templates))


def _from_shipped(ids: list[str], is_topic: bool) -> Bank:
    from probgen.hydraulics.library import topic_titles

    templates = sorted(map(_load, ids), key=lambda template: template.level)
    if not is_topic:
        return _plain_bank(ids[0].replace("/", "-"), templates[0].title, templates)
    topic = ids[0].partition("/")[0]
    return _plain_bank(topic, topic_titles().get(topic, Text(topic)), templates)


def _from_file(path: Path) -> Bank:
    document = read_yaml(path)
    if is_template(document):
        template = _load(path)
        return _plain_bank(path.stem, template.title, [template])
    return _BankFile(path, document).bank()


class _BankFile:
    def __init__(self, path: Path, document: Document) -> None:
        self.path = path
        self.document = document
        self.spec = document.parse(BankSpec)
        self.loaded: dict[Source, Template] = {}

    def bank(self) -> Bank:
        spec = self.spec
        header = Header(
            title=spec.title.words or Text(self.path.stem),
            institution=spec.institution.words,
            course=spec.course.words,
            date=spec.date.words,
            duration=spec.duration.words,
            instructions=spec.instructions.words,
            logo=self.logo(spec.logo) if spec.logo else None,
        )
        seed = None if spec.seed is None else str(spec.seed)
        return Bank(self.path.stem, header, seed, spec.carried, self.slots())

    def logo(self, name: str) -> Figure:
        from probgen.figures.images import load_image

        with self.document.at("logo"):
            return load_image(read_bytes(inside(self.path.parent, name), MAX_LOGO_BYTES), name)

    def slots(self) -> tuple[Slot, ...]:
        pools: list[list[Template]] = []
        for index, entry in enumerate(self.spec.problems):
            pools.append(self.pool(index, entry))
            if sum(map(len, pools)) > MAX_PROBLEMS:
                raise self.document.error(("problems", index), f"more than {MAX_PROBLEMS} problems.")
        entries = list(zip(self.spec.problems, pools, strict=True))
        taken = {template.id for entry, pool in entries if not entry.pick for template in pool}
        slots: list[Slot] = []
        for index, (entry, pool) in enumerate(entries):
            with self.document.at("problems", index):
                if not entry.pick:
                    slots += [Slot((self.adapter(index, entry)(template),)) for template in pool]
                    continue
                slot = _picking(entry, pool, taken, self.adapter(index, entry))
                if len(slot.pool) == 1:
                    taken.add(slot.pool[0].id)
                slots.append(slot)
                choose(slots, "", "")
        return tuple(slots)

    def pool(self, index: int, entry: EntrySpec) -> list[Template]:
        with self.document.at("problems", index, "from" if entry.sources else "template"):
            names = entry.sources or [entry.template or ""]
            sources = dict.fromkeys(source for name in names for source in self.sources(name))
            pool = [self.load(source) for source in sources if self.has_level(source, entry.level)]
        if not pool:
            levels = " or ".join(map(str, entry.level or []))
            raise self.document.error(("problems", index, "level"), f"no problem here has level {levels}.")
        return pool

    def sources(self, name: str) -> list[Source]:
        if ids := shipped_templates(name):
            return [*ids]
        folder = self.path.parent
        path = inside(folder, name)
        if os.path.isfile(path):  # noqa: PTH113
            if "problems" in (data if isinstance(data := read_yaml(path).data, dict) else {}):
                raise InputError(f"'{name}' is a bank. A bank lists templates, not other banks.")
            return [path]
        if not os.path.isdir(path):  # noqa: PTH112
            raise unknown_name(name, folder, [])
        files = [inside(folder, str(file)) for file in yaml_files(path)]
        if found := [file for file in files if is_template(read_yaml(file))]:
            return [*found]
        raise InputError(f"the folder '{name}' holds no templates.")

    def has_level(self, source: Source, levels: list[int] | None) -> bool:
        from probgen.problems.summary import summary

        return (
            levels is None
            or (summary(source) if isinstance(source, str) else self.load(source)).level in levels
        )

    def load(self, source: Source) -> Template:
        if source not in self.loaded:
            template = _load(source)
            for other, loaded in self.loaded.items():
                if loaded.id == template.id and isinstance(source, Path) and isinstance(other, Path):
                    raise InputError(f"{source} and {other} have the same name. Rename one of them.")
            self.loaded[source] = template
        return self.loaded[source]

    def adapter(self, index: int, entry: EntrySpec) -> Callable[[Template], Template]:
        return partial(self.adapt, index, entry)

    def adapt(self, index: int, entry: EntrySpec, template: Template) -> Template:
        choices = {key: value for key in ("ask", "given", "marks") if (value := getattr(entry, key))}
        if not choices:
            return template
        try:
            return template.adapted(**choices)
        except InputError:
            # Try each choice alone, so that the message has the line of the one at fault.
            for key, value in choices.items():
                with self.document.at("problems", index, key):
                    template.adapted(**{key: value})
            raise


def _picking(
    entry: EntrySpec, pool: list[Template], taken: set[str], adapt: Callable[[Template], Template]
) -> Slot:
    """The pool without the problems that every paper has already, and with equal marks."""
    free = [adapt(template) for template in pool if template.id not in taken]
    slot = Slot(tuple(free), entry.pick or 1)
    if slot.pick > len(free):
        others = " that are not on the paper already" if len(free) < len(pool) else ""
        raise InputError(f"cannot pick {slot.pick} from a pool of {len(free)}{others}.")
    # Unequal problems would give students papers out of different totals.
    marks = max(template.marks for template in free)
    return replace(slot, pool=tuple(t if t.marks == marks else t.adapted(marks=marks) for t in free))
