import csv
from pathlib import Path

import pytest

from probgen.cli import main
from probgen.exams.key import make_key, read_key
from probgen.problems.bank import load_bank

PUMP = """\
title: {en: Pump, ar: مضخة}
given:
  Q: {unit: L/s, range: [80, 450], step: 1}
  D: {unit: mm, range: [300, 600], step: 5}
  H: {unit: m, range: [20, 60], step: 0.5}
  P_in: {unit: kW, range: [280, 400], step: 1}
relations:
  - v = 4*Q/(pi*D**2)
  - P = rho*g*Q*H
  - eta = P/P_in
text:
  en: A pump takes {{ P_in }} to lift {{ Q }} by {{ H }} through a pipe of {{ D }}.
  ar: تستهلك مضخة {{ P_in }} لرفع {{ Q }} مسافة {{ H }} عبر أنبوب قطره {{ D }}.
ask:
  v: {unit: m/s, en: the velocity, ar: السرعة}
  P: {unit: kW, marks: 2, en: the water power, ar: الاستطاعة المفيدة}
  eta: {unit: "%", en: the efficiency, ar: المردود}
mistakes:
  - {relation: P = rho*Q*H, en: g is missing, ar: أُغفل تسارع الجاذبية}
  - {relation: v = Q/(pi*D**2), en: The diameter was taken for the radius, ar: أُخذ القطر بدل نصف القطر}
"""
PLOT = """\
title: {en: Plot, ar: قطعة أرض}
given:
  a: {unit: m, range: [20, 900], step: 1}
  b: {unit: m, range: [20, 900], step: 1}
relations: [A = a*b, P = 2*(a + b)]
text:
  en: A plot measures {{ a }} by {{ b }}.
  ar: قطعة أرض طولها {{ a }} وعرضها {{ b }}.
ask:
  A: {unit: m**2, en: the area, ar: المساحة}
  P: {unit: m, en: the perimeter, ar: المحيط}
"""


@pytest.fixture
def printed(tmp_path, monkeypatch):
    """Leaves only `exam/key.json` of a build in the working folder, and returns the key."""
    monkeypatch.chdir(tmp_path)

    def build(students, bank="problems: [own/pump.yaml, own/plot.yaml]"):
        sources = {"own/pump.yaml": PUMP, "own/plot.yaml": PLOT, "bank.yaml": bank}
        for name in ("own", "exam"):
            Path(name).mkdir()
        for name, text in sources.items():
            Path(name).write_text(text, "utf-8")
        loaded = load_bank("bank.yaml")
        key = make_key(loaded, "1", "both", loaded.papers("1", students))
        Path("exam/key.json").write_text(key.text(), "utf-8")
        for name in sources:
            Path(name).unlink()
        return read_key("exam")

    return build


@pytest.fixture
def grade(capsys):
    """Grades a grid given as rows or as a file's bytes. Returns the output and the rows of grades.csv."""

    def run(grid, *options, status=0):
        if isinstance(grid, bytes):
            Path("grid").write_bytes(grid)
        else:
            with Path("grid").open("w", encoding="utf-8", newline="") as file:
                csv.writer(file).writerows(grid)
        with pytest.raises(SystemExit) as ending:
            main(["grade", "exam", "grid", *options])
        said = "".join(capsys.readouterr())
        assert ending.value.code == status, said
        if not Path("exam/grades.csv").exists():
            return said, {}
        with Path("exam/grades.csv").open(encoding="utf-8-sig", newline="") as file:
            return said, {row["student"]: row for row in csv.DictReader(file)}

    return run
