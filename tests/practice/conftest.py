import shutil

import pytest
from playwright.sync_api import Error, sync_playwright

from probgen.cli import main

TANK = """\
title: {en: Filling a tank, ar: ملء خزان}
given:
  a: {unit: m, range: [3, 40], step: 1}
  h: {unit: m, range: [2, 9], step: 1}
relations:
  - A = a**2
  - V = A*h
text:
  en: A square tank is {{ a }} wide and {{ h }} deep.
  ar: خزان مربع طول ضلعه {{ a }} وعمقه {{ h }}.
ask:
  A: {unit: m**2, en: the area, ar: المساحة}
  V: {unit: m**3, marks: 3, en: the volume, ar: الحجم}
mistakes:
  - {relation: A = pi*a**2/4, en: The tank is not round, ar: الخزان ليس دائرياً}
"""
BANK = """\
title: {en: 'Tanks </script><b>&', ar: الخزانات}
problems:
  - tank.yaml
  - {template: tank.yaml, ask: [A], marks: 1}
"""


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        try:
            chromium = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        except Error:
            pytest.skip("Chromium is not installed")
        yield chromium
        chromium.close()


@pytest.fixture
def page(browser):
    """A phone's screen. The test fails on any script error."""
    context = browser.new_context(viewport={"width": 360, "height": 740})
    context.set_default_timeout(10_000)
    page, errors = context.new_page(), []
    page.on("pageerror", lambda error: errors.append(error.message))
    yield page
    context.close()
    assert not errors


@pytest.fixture(scope="module")
def run():
    def command(*words, status=0):
        with pytest.raises(SystemExit) as ending:
            main([str(word) for word in words])
        assert ending.value.code == status

    return command


@pytest.fixture(scope="module")
def bank(tmp_path_factory):
    """Two problems: A for 1 mark and V for 3, then A alone for 1."""
    folder = tmp_path_factory.mktemp("practice")
    (folder / "tank.yaml").write_text(TANK, "utf-8")
    (folder / "tanks.yaml").write_text(BANK, "utf-8")
    return folder / "tanks.yaml"
