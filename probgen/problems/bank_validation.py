"""Validating whatever a user names: templates, banks, topics and folders."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING

from probgen.errors import InputError, ProbgenError
from probgen.problems import shipped
from probgen.problems.bank import load_bank
from probgen.problems.bank_loading import is_template, shipped_templates, unknown_name, yaml_files
from probgen.problems.paper import Student
from probgen.yamlfile import read_yaml

if TYPE_CHECKING:
    from probgen.problems.template import Template


@dataclass(frozen=True)
class Finding:
    """What validation says of one template or bank, as plain data."""

    name: str
    faults: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    summary: str = ""
    accepted: float | None = None
    distinct: int | None = None
    ranges: dict[str, tuple[str, str]] = field(default_factory=dict)


@dataclass(frozen=True)
class Target:
    """An id, a shipped bank's name or a file. A bank leaves out templates that are `covered` elsewhere."""

    name: str
    covered: frozenset[str] = frozenset()


def expand(names: Sequence[str]) -> list[Target]:
    """One target for each file; with no names, everything shipped."""
    everything = [*shipped.templates(), *shipped.bank_files()]
    found = dict.fromkeys([member for name in names for member in _members(name)] if names else everything)
    covered = frozenset(found.keys() & shipped.template_files().keys())
    return [Target(name, covered) for name in found]


def _members(name: str) -> list[str]:
    if os.path.isfile(name):  # noqa: PTH113
        return [name]
    if os.path.isdir(name) and (files := yaml_files(Path(name), "**/*")):  # noqa: PTH112
        return [str(path) for path in files]
    if name in shipped.bank_files():
        return [name]
    if ids := shipped_templates(name):
        return ids
    if os.path.isdir(name):  # noqa: PTH112
        raise InputError(f"{name}: there are no .yaml files in this folder.")
    raise unknown_name(name, Path(), list(shipped.bank_files()))


def examine(target: Target, seeds: int) -> list[Finding]:
    from probgen.problems.loading import load

    name = target.name
    try:
        if name in shipped.template_files() or (Path(name).is_file() and is_template(read_yaml(Path(name)))):
            return [_template_finding(name, load(name), seeds)]
        return _bank_findings(target, seeds)
    except ProbgenError as error:
        return [Finding(name, [str(error)])]


def _template_finding(name: str, template: Template, seeds: int) -> Finding:
    from probgen.problems.validation import validate

    try:
        report = validate(template, seeds)
    except ProbgenError as error:
        return Finding(name, [str(error)])
    finding = Finding(name, list(report.faults), list(report.warnings))
    if not report.ranges:
        return finding
    estimate = float(f"{report.distinct:.2g}")
    return replace(
        finding,
        summary=f"{100 * report.accepted:.3g} % of draws accepted, about {estimate:,.0f} variants",
        accepted=report.accepted,
        distinct=report.distinct,
        ranges={ask: (low.size, high.size) for ask, (low, high) in report.ranges.items()},
    )


def _bank_findings(target: Target, seeds: int) -> list[Finding]:
    """Each template as the bank adapts it, since a fixed given can make a `require` impossible."""
    from probgen.problems.loading import load

    bank = load_bank(target.name)
    findings = [
        _template_finding(f"{target.name} > {template.id}", template, seeds)
        for slot in bank.slots
        for template in slot.pool
        if template.id not in target.covered or template.fixed or template.asks != load(template.id).asks
    ]
    if any(finding.faults for finding in findings):
        return findings
    (paper,) = bank.papers(bank.seed or 0, [Student("1")])
    summary = f"problems on each paper: {len(paper.variants)}, marks: {paper.marks:g}"
    return [*findings, Finding(target.name, summary=summary)]
