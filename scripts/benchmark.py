"""Wall time and peak memory of the jobs in docs/performance.md. Run by `make bench`; needs Linux or macOS."""

import argparse
import compileall
import csv
import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from statistics import median

PROBLEMS = ("head-loss", "capacity", "minor-losses", "parallel-pipes", "energy-line")
STUDENTS, VARIANTS, GRADED = 100, 200, 1000
BARE_SAMPLE = 10
MEMORY_LIMIT_MB = 600
TENFOLD_LIMIT = 11

_YARDSTICK = "total = 0\nfor number in range(10_000_000): total += number"
_BARE_WEASYPRINT = """
import sys, weasyprint
for page in sys.argv[1:]:
    weasyprint.HTML(filename=page).write_pdf()
"""


@dataclass(frozen=True)
class Cost:
    """`megabytes` is the peak of the largest single process."""

    seconds: float
    megabytes: float


def report(job: str, cost: Cost, figure: float, target: float, unit: str) -> None:
    verdict = "ok" if figure <= target and cost.megabytes <= MEMORY_LIMIT_MB else "MISSED"
    measured = f"{figure:.3g} {unit} (target {target:g})"
    print(f"{job:<38}{cost.seconds:>8.2f} s{cost.megabytes:>6.0f} MB   {measured:<36}{verdict}", flush=True)


class Bench:
    def __init__(self, folder: Path, language: str, tenfold: bool) -> None:
        self.folder, self.language, self.tenfold = folder, language, tenfold
        bank = "title: Benchmark\nseed: 1\nproblems:\n" + "".join(f"  - pipes/{each}\n" for each in PROBLEMS)
        (folder / "bank.yaml").write_text(bank, encoding="utf-8")

    def python(self, *arguments: object) -> Cost:
        start = time.perf_counter()
        command = [sys.executable, *map(str, arguments)]
        process = subprocess.Popen(command, cwd=self.folder, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        if status:
            sys.exit(f"Failed: {' '.join(command)}")
        return Cost(time.perf_counter() - start, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3))

    def probgen(self, *arguments: object) -> Cost:
        return self.python("-m", "probgen", *arguments)

    def build(self, name: str, students: int, *options: str) -> Cost:
        size = ("--variants", students, "--lang", self.language)
        return self.probgen("build", "bank.yaml", *size, "-o", name, *options)

    def scaled(self, job: str, first: Cost, run: Callable[[], Cost]) -> None:
        if self.tenfold:
            cost = run()
            report(job, cost, cost.seconds / first.seconds, TENFOLD_LIMIT, "times as long")

    def pages(self) -> None:
        full = self.build("full", STUDENTS)
        report(f"Worksheets and solutions, {STUDENTS}", full, full.seconds / STUDENTS, 0.6, "s a student")
        kinds, sample = ("worksheets", "solutions"), range(1, BARE_SAMPLE + 1)
        pages = [f"full/{kind}/{student}.html" for student in sample for kind in kinds]
        bare = self.python("-c", _BARE_WEASYPRINT, *pages)
        share = full.seconds / STUDENTS / (bare.seconds / BARE_SAMPLE)
        report(f"Bare WeasyPrint, {BARE_SAMPLE} of them", bare, share, 0.75, "of its time")
        self.scaled("Ten times the students", full, lambda: self.build("tenfold", 10 * STUDENTS))

    def worksheets(self) -> None:
        cost = self.build("sheets", STUDENTS, "--no-solutions")
        report(f"Worksheets alone, {STUDENTS}", cost, cost.seconds / STUDENTS, 0.2, "s a student")

    def export(self) -> None:
        def run(variants: int) -> Cost:
            size = ("--variants", variants, "--lang", self.language)
            return self.probgen("export", "bank.yaml", "--to", "moodle", *size, "-o", f"{variants}.xml")

        cost = run(VARIANTS)
        report(f"Moodle XML, {VARIANTS} variants", cost, cost.seconds, 5, "s")
        self.scaled("Ten times the variants", cost, lambda: run(10 * VARIANTS))

    def grade(self) -> None:
        def run(students: int) -> Cost:
            name = f"class-{students}"
            # In a process of its own: a child's peak memory starts from its parent's.
            with ProcessPoolExecutor(1) as apart:
                apart.submit(sit_exam, self.folder, name, students, self.language).result()
            return self.probgen("grade", name, f"{name}/typed.csv")

        cost = run(GRADED)
        report(f"Grading, {GRADED} students", cost, cost.seconds, 10, "s")
        self.scaled("Ten times the students", cost, lambda: run(10 * GRADED))

    def validate(self) -> None:
        cost = self.probgen("validate")
        report("Validating all that is shipped", cost, cost.seconds, 120, "s")

    def start(self) -> None:
        for command, target in (("--help", 0.3), ("list", 1), ("show pipes/head-loss", 2)):
            costs = [self.probgen(*command.split()) for _ in range(5)]
            cost = Cost(median(each.seconds for each in costs), max(each.megabytes for each in costs))
            report(f"probgen {command}", cost, cost.seconds, target, "s")


def sit_exam(folder: Path, name: str, size: int, language: str) -> None:
    """A key without its pages, and answers that are 70 % right, 25 % wrong by up to a half and 5 % blank."""
    from probgen.exams.build import plan_build
    from probgen.problems.labels import blank_labels
    from probgen.problems.paper import Student

    build, chance, rows = folder / name, random.Random(1), []
    students = [Student(str(number + 1)) for number in range(size)]
    plan = plan_build(str(folder / "bank.yaml"), students=students, language=language, folder=build)
    for paper in plan.papers:
        rows.append({"student": paper.student.id})
        for number, variant in enumerate(paper.variants, start=1):
            for index, part in enumerate(variant.parts):
                for label, blank in zip(blank_labels(number, index, part), part.blanks, strict=True):
                    luck = chance.random()
                    value = blank.value * (1 if luck < 0.7 else chance.uniform(0.5, 1.5))
                    rows[-1][label] = f"{value:.4g}" if luck < 0.95 else ""
    build.mkdir()
    (build / "key.json").write_text(plan.key.text(), encoding="utf-8")
    with (build / "typed.csv").open("w", encoding="utf-8", newline="") as grid:
        writer = csv.DictWriter(grid, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)


def main() -> None:
    jobs = ("pages", "worksheets", "export", "grade", "validate", "start")
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=jobs, default=jobs)
    parser.add_argument("--lang", choices=("ar", "en", "both"), default="ar")
    parser.add_argument("--quick", action="store_true", help="leave out the tenfold runs")
    options = parser.parse_args()
    # As pip does for an installed package.
    compileall.compile_dir(Path(__file__).resolve().parent.parent / "probgen", quiet=1)
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), options.lang, not options.quick)
        for job in options.only:
            print(f"{'Yardstick for this machine':<38}{bench.python('-c', _YARDSTICK).seconds:>8.2f} s")
            getattr(bench, job)()


if __name__ == "__main__":
    main()
