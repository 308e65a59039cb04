"""The SCORM package inside the `scorm-again` runtime, which npm fetches once into pytest's cache."""

import shutil
import subprocess
import zipfile
from pathlib import Path

import pytest
from lxml import etree
from playwright.sync_api import expect

from tests.practice.student import answer, answers, reveal_until

RUNTIME = "scorm-again@3.4.3"
SCHEMA = Path(__file__).parents[3] / "shared" / "schemas" / "scorm12" / "adlcp_rootv1p2.xsd"
COURSE = "http://localhost/course/"
LAUNCH = """(saved) => {
  window.API = new Scorm12API({logLevel: 5});
  API.loadFromJSON(saved, "cmi");
  window.refused = [];
  const set = API.LMSSetValue.bind(API);
  API.LMSSetValue = (name, value) => set(name, value) === "true" ? "true" : (refused.push(name), "false");
  document.body.innerHTML = '<iframe src="index.html" width="340" height="700"></iframe>';
}"""


@pytest.fixture(scope="module")
def runtime(request, tmp_path_factory):
    cache = getattr(request.config, "cache", None)
    folder = cache.mkdir(RUNTIME) if cache else tmp_path_factory.mktemp("runtime")
    script = folder / "node_modules" / "scorm-again" / "dist" / "scorm12.min.js"
    if not script.exists() and (npm := shutil.which("npm")):
        command = [npm, "install", "--prefix", folder, "--no-save", "--ignore-scripts", "--no-audit", RUNTIME]
        subprocess.run([*command, "--fetch-retries=0", "--fetch-timeout=30000"], capture_output=True)
    if not script.exists():
        pytest.skip(f"npm could not fetch {RUNTIME}")
    return script


@pytest.fixture(scope="module")
def package(bank, run):
    run("export", bank, "--to", "scorm", "--variants", 5, "--lang", "en", "-o", bank.with_suffix(".zip"))
    with zipfile.ZipFile(bank.with_suffix(".zip")) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


@pytest.fixture
def launch(page, package, runtime):
    """Opens the package as an LMS does, from the data that it kept. Every request is answered in the test."""

    def serve(route):
        body = package.get(route.request.url.removeprefix(COURSE), b"<body>")
        route.fulfill(body=body, content_type="text/html")

    page.route("**/*", serve)

    def start(saved=None):
        page.goto(COURSE)
        page.add_script_tag(path=runtime)
        page.evaluate(LAUNCH, saved or {"core": {"student_id": "2021001"}})
        frame = page.frame_locator("iframe")
        expect(frame.locator("#score")).to_be_visible()
        return frame

    return start


def standing(page):
    assert page.evaluate("refused") == []
    return page.evaluate("[API.cmi.core.score.raw, API.cmi.core.lesson_status]")


def leave(page):
    page.evaluate("document.querySelector('iframe').src = 'about:blank'")
    page.wait_for_function("API.isTerminated()")
    saved = page.evaluate("API.renderCMIToJSONObject().cmi")
    assert saved["core"]["exit"] == "suspend"
    core = {name: saved["core"][name] for name in ("student_id", "lesson_status", "score")}
    return {"core": core, "suspend_data": saved["suspend_data"]}


def test_score_completion_and_resuming(page, launch):
    frame = launch()
    assert standing(page) == ["", "incomplete"]
    area, volume = answers(frame)
    reveal_until(frame, "A")
    answer(frame, 1, f"{volume} م³")
    assert standing(page) == ["60", "incomplete"]

    frame = launch(leave(page))
    expect(frame.get_by_role("textbox").nth(1)).to_have_value(f"{volume} م³")
    expect(answer(frame, 0, area)).to_contain_text("earns no marks")
    assert standing(page) == ["60", "incomplete"]
    frame.locator("#next-problem").click()
    answer(frame, 0, answers(frame)[0])
    assert standing(page) == ["80", "completed"]
    assert page.evaluate("localStorage.length") == 0


def test_classmates_begin_with_different_numbers(launch):
    assert answers(launch({"core": {"student_id": "1"}})) != answers(launch({"core": {"student_id": "2"}}))


def test_long_input_stays_within_the_limit_and_loses_no_marks(page, launch):
    frame = launch()
    answer(frame, 0, answers(frame)[0])
    for place in (0, 1):
        answer(frame, place, "ع" * 200)
    page.frames[1].evaluate("progress.works[1].type(0, 'ع'.repeat(700)); changed(true)")
    saved = leave(page)
    assert len(saved["suspend_data"]) <= 4096
    expect(launch(saved).locator("#score")).to_have_text("Marks: 1 of 5")


def test_outside_an_lms_the_student_is_told(page, package, tmp_path):
    (tmp_path / "index.html").write_bytes(package["index.html"])
    page.goto((tmp_path / "index.html").as_uri())
    expect(answer(page, 0, answers(page)[0])).to_contain_text("Correct")
    expect(page.locator("#notice")).to_contain_text("not being reported")


def test_the_manifest_is_valid(package):
    manifest = etree.fromstring(package["imsmanifest.xml"])
    assert set(manifest.xpath("//@href")) == set(package) - {"imsmanifest.xml"}
    if not SCHEMA.exists():
        pytest.skip("the SCORM schemas are not beside the project")
    etree.XMLSchema(etree.parse(SCHEMA)).assertValid(manifest)
