"""The wheel, installed outside the checkout. It borrows this environment's libraries, to need no network."""

import ast
import re
import subprocess
import sys
import sysconfig
import tomllib
import venv
import zipfile
from importlib.metadata import packages_distributions
from pathlib import Path

import pytest

CHECKOUT = Path(__file__).resolve().parents[2]


def run(*command, cwd):
    done = subprocess.run(command, cwd=cwd, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    run(sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, CHECKOUT, cwd=folder)
    return next(folder.glob("*.whl"))


def test_the_wheel_holds_every_file_that_probgen_reads(wheel):
    homes = {"probgen": "", "templates": "probgen/shipped/", "banks": "probgen/shipped/"}
    wanted = {
        prefix + path.relative_to(CHECKOUT).as_posix()
        for folder, prefix in homes.items()
        for path in (CHECKOUT / folder).rglob("*")
        if path.is_file() and "__pycache__" not in path.parts
    }
    with zipfile.ZipFile(wheel) as archive:
        assert wanted - set(archive.namelist()) == set()


def test_build_grade_export_and_practice_from_the_wheel(wheel, tmp_path, rows):
    home = tmp_path / "environment"
    venv.create(home)
    paths = sysconfig.get_paths("venv", {"base": home, "platbase": home})
    python, probgen = Path(paths["scripts"], "python"), Path(paths["scripts"], "probgen")
    run(
        sys.executable,
        "-m",
        "pip",
        "--python",
        home,
        "install",
        "--no-deps",
        "--no-index",
        wheel,
        cwd=tmp_path,
    )
    Path(paths["purelib"], "libraries.pth").write_text(sysconfig.get_path("purelib"), "utf-8")
    assert str(home) in run(python, "-c", "import probgen; print(probgen.__file__)", cwd=tmp_path)

    run(probgen, "build", "sample-exam", "--lang", "ar", cwd=tmp_path)
    folder = tmp_path / "output/sample-exam"
    assert (folder / "worksheets.pdf").read_bytes().startswith(b"%PDF")
    key = rows(folder / "key.csv")
    typed = f"student,{','.join(row['part'] for row in key)}\n1,{','.join(row['value'] for row in key)}\n"
    (tmp_path / "typed.csv").write_text(typed, "utf-8")
    run(probgen, "grade", folder, "typed.csv", cwd=tmp_path)
    assert float(rows(folder / "grades.csv")[0]["total"]) == pytest.approx(100)

    run(
        probgen, "export", "pipes/head-loss", "--to", "moodle", "--variants", "2", "-o", "q.xml", cwd=tmp_path
    )
    assert "<quiz>" in (tmp_path / "q.xml").read_text("utf-8")
    run(probgen, "practice", "pipes/head-loss", "--variants", "2", "-o", "p.html", cwd=tmp_path)
    assert "<script" in (tmp_path / "p.html").read_text("utf-8")


def test_every_imported_library_comes_with_a_declared_dependency():
    def canonical(name):
        return re.sub(r"[-_.]+", "-", re.match(r"[\w.-]+", name)[0]).lower()

    project = tomllib.loads((CHECKOUT / "pyproject.toml").read_text("utf-8"))["project"]
    # These three are inseparable from Jinja, pydantic and WeasyPrint.
    declared = {*map(canonical, project["dependencies"]), "markupsafe", "pydantic-core", "fonttools"}
    imported = set()
    for path in (CHECKOUT / "probgen").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                imported |= {alias.name.partition(".")[0] for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and not node.level:
                imported.add(node.module.partition(".")[0])
    providers = packages_distributions()
    libraries = imported - sys.stdlib_module_names - {"probgen"}
    assert {name for name in libraries if not declared & set(map(canonical, providers[name]))} == set()
