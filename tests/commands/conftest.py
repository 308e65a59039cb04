import csv
import shlex
from dataclasses import dataclass
from pathlib import Path

import pytest

from probgen.cli import main

RECTANGLE = """\
title: {{en: {name}, ar: مستطيل}}
level: {level}
given:
  a: {{unit: m, range: [2, 900], step: 1}}
  b: {{unit: cm, range: [100, 9000], step: 10}}
relations:
  - A = a*b
  - P = 2*(a + b)
text:
  en: A plot measures {{{{ a }}}} by {{{{ b }}}}.
  ar: قطعة أرض طولها {{{{ a }}}} وعرضها {{{{ b }}}}.
ask:
  A: {{unit: m**2, marks: {level}, en: the area, ar: المساحة}}
  P: {{unit: m, en: the perimeter, ar: المحيط}}
"""


@dataclass
class Run:
    status: int
    out: str
    err: str


@pytest.fixture
def desk(tmp_path, monkeypatch):
    """The working folder, with the templates own/p1.yaml to own/p4.yaml and a bank of the first two."""
    monkeypatch.chdir(tmp_path)
    Path("own").mkdir()
    for number, level in enumerate([1, 1, 2, 3], start=1):
        Path(f"own/p{number}.yaml").write_text(RECTANGLE.format(name=f"Plot {number}", level=level), "utf-8")
    Path("quiz.yaml").write_text("title: Quiz\nproblems:\n  - own/p1.yaml\n  - own/p2.yaml\n", "utf-8")
    return tmp_path


@pytest.fixture
def probgen(desk, capsys):
    """Runs a command line in this process, and insists on its exit status."""

    def run(line, status=0):
        with pytest.raises(SystemExit) as ending:
            main(shlex.split(line))
        result = Run(ending.value.code, *capsys.readouterr())
        assert result.status == status, result.out + result.err
        return result

    return run


@pytest.fixture
def edit(desk):
    def replace(name, old, new):
        text = Path(name).read_text("utf-8")
        assert old in text
        Path(name).write_text(text.replace(old, new), "utf-8")

    return replace


@pytest.fixture
def rows():
    def read(path):
        with Path(path).open(encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file))

    return read


@pytest.fixture
def contents():
    def read(folder):
        paths = sorted(Path(folder).rglob("*"))
        return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths if path.is_file()}

    return read
