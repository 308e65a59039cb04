import math
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.practice.student import answer, answers, reveal_until

ARABIC_DIGITS = str.maketrans("0123456789", "٠١٢٣٤٥٦٧٨٩")
FIVE = ("head-loss", "capacity", "minor-losses", "parallel-pipes", "energy-line")


@pytest.fixture(scope="module")
def address(bank, run):
    run("practice", bank, "--variants", 3, "--lang", "en", "-o", bank.with_suffix(".html"))
    return bank.with_suffix(".html").as_uri()


@pytest.fixture
def opened(page, address):
    page.goto(address)
    return page


def test_right_answers_earn_marks(opened):
    area, volume = answers(opened)
    expect(answer(opened, 0, area)).to_have_text(f"✓ Correct. Read as {area} m²")
    expect(answer(opened, 1, f"{volume}000 لتر".translate(ARABIC_DIGITS))).to_contain_text(f"{volume} m³")
    expect(opened.locator("#score")).to_have_text("Marks: 4 of 5")
    expect(opened.locator("option").first).to_contain_text("✓")


def test_a_wrong_unit_and_a_known_mistake(opened):
    area, volume = answers(opened)
    expect(answer(opened, 0, f"{area} m")).to_contain_text("✗ Wrong unit")
    expect(answer(opened, 1, volume * math.pi / 4)).to_contain_text("The tank is not round")
    expect(opened.locator("#score")).to_have_text("Marks: 0 of 5")


def test_editing_withdraws_the_verdict(opened):
    verdict = answer(opened, 0, answers(opened)[0])
    opened.keyboard.type("0")
    expect(verdict).to_be_empty()


def test_text_stays_text(opened):
    expect(answer(opened, 0, "<b>1</b>")).to_contain_text("Could not be read")
    expect(opened.locator("h1")).to_have_text("Tanks </script><b>&")


def test_new_numbers_clear_the_fields_and_keep_the_marks(opened):
    before = answers(opened)
    answer(opened, 0, before[0])
    opened.get_by_role("button", name="New numbers").click()
    assert answers(opened) != before
    expect(opened.get_by_role("textbox").first).to_have_value("")
    expect(answer(opened, 0, answers(opened)[0])).to_contain_text("Correct")
    expect(opened.locator("#score")).to_have_text("Marks: 1 of 5")


def test_the_language_switch_keeps_input_verdicts_and_steps(opened):
    answer(opened, 0, answers(opened)[0] * math.pi / 4)
    opened.get_by_role("textbox").nth(1).fill("-12.")
    opened.locator(".reveal").click()
    opened.get_by_role("button", name="العربية").click()
    expect(opened.locator("html")).to_have_attribute("dir", "rtl")
    expect(opened.locator(".verdict").first).to_contain_text("الخزان ليس دائرياً")
    expect(opened.get_by_role("textbox", name="الحجم")).to_have_value("-12.")
    expect(opened.get_by_role("textbox").first).to_have_css("direction", "ltr")
    expect(opened.locator(".steps li")).to_have_count(1)


def test_a_reload_resumes(opened):
    opened.get_by_label("Problem", exact=True).select_option(index=1)
    opened.locator(".renew").click()
    area, _ = answers(opened)
    answer(opened, 0, area)
    opened.locator("#language").click()
    opened.reload()
    assert answers(opened)[0] == area
    expect(opened.locator("h2")).to_contain_text("المسألة 2")
    expect(opened.locator(".verdict")).to_contain_text("جواب صحيح")


def test_a_shown_part_earns_nothing_even_when_its_numbers_return(opened):
    area, volume = answers(opened)
    reveal_until(opened, "A")
    expect(answer(opened, 0, area)).to_contain_text("earns no marks")
    for _ in range(2):
        opened.locator(".renew").click()
        reveal_until(opened, "A")
    opened.reload()
    opened.locator(".renew").click()
    assert answers(opened) == (area, volume)
    expect(answer(opened, 0, area)).to_contain_text("earns no marks")
    expect(opened.locator("#score")).to_have_text("Marks: 0 of 5")


def test_blocked_storage(page, address):
    page.add_init_script("Object.defineProperty(window, 'localStorage', {get() { throw new Error(); }})")
    page.goto(address)
    expect(answer(page, 0, answers(page)[0])).to_contain_text("Correct")
    expect(page.locator("#notice")).to_contain_text("will not keep")


@pytest.mark.parametrize("damage", ["'{'", "'null'", "JSON.stringify([1, DATA.id, 'x', 9, [[9, 0, 77], 5]])"])
def test_damaged_storage(opened, damage):
    opened.evaluate(f"localStorage.setItem('probgen:' + DATA.id, {damage})")
    opened.reload()
    expect(opened.locator("#score")).to_have_text("Marks: 0 of 5")


def test_the_keyboard_alone(opened):
    for _ in range(3):
        opened.keyboard.press("Tab")
    expect(opened.get_by_role("textbox", name="the area")).to_be_focused()
    opened.keyboard.type(f"{answers(opened)[0]}\n")
    expect(opened.get_by_role("status").first).to_contain_text("Correct")
    for key in ("Tab", "Tab", "Tab", "Tab", "Enter"):
        opened.keyboard.press(key)
    expect(opened.locator(".steps li")).to_be_focused()


def test_a_list_and_a_choice(page, run, tmp_path):
    run("practice", Path(__file__).parents[1] / "marking" / "branches.yaml", "-o", tmp_path / "page.html")
    page.goto((tmp_path / "page.html").as_uri())
    page.get_by_role("textbox").first.fill("2")
    answer(page, 1, "5")
    page.get_by_role("radio", name="كبير").check()
    page.keyboard.press("Enter")
    page.reload()
    verdicts = page.locator(".verdict").evaluate_all("(all) => all.map((box) => box.dataset.verdict)")
    assert verdicts == ["correct", "wrong", "blank", None, "correct"]
    expect(page.get_by_role("radio", name="كبير")).to_be_checked()
    expect(page.locator("#score")).to_have_text("الدرجة: 2 من 5")
    expect(page.locator(".renew")).to_have_count(0)


def test_five_problems_are_small_offline_and_fit_a_phone(page, run, tmp_path, capsys):
    (tmp_path / "five.yaml").write_text(f"problems: [{', '.join(f'pipes/{name}' for name in FIVE)}]", "utf-8")
    file = tmp_path / "five.html"
    run("practice", tmp_path / "five.yaml", "--variants", 20, "-o", file)
    assert "not for exams" in capsys.readouterr().out
    assert file.stat().st_size < 2_000_000
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    page.goto(file.as_uri())
    for _ in FIVE:
        page.locator(".renew").click()
        page.evaluate("for (const b = document.querySelector('.reveal'); !b.hidden; ) b.click()")
        assert page.evaluate("Promise.all([...document.images].map((i) => i.decode()))")
        assert page.evaluate("document.documentElement.scrollWidth") <= 360
        page.locator("#next-problem").click()
    assert [url for url in requests if not url.startswith("data:")] == [file.as_uri()]


def test_the_self_check_page_is_the_students_own_sheet(page, bank, run, tmp_path):
    (tmp_path / "class.csv").write_text("student,name\n007,<i>سلمى</i>\n8,Omar\n", "utf-8")
    out = tmp_path / "out"
    options = ("--format", "html", "--lang", "en", "--seed", "hush-hush", "--self-check", "--jobs", 1)
    run("build", bank, "--roster", tmp_path / "class.csv", *options, "-o", out)
    file = out / "self-check" / "007.html"
    assert "hush-hush" not in file.read_text("utf-8")
    page.goto(file.as_uri())
    expect(page.locator("header")).to_contain_text("<i>سلمى</i>")
    expect(page.locator(".reveal, .renew")).to_have_count(0)
    assert page.evaluate("DATA.problems.flat().flatMap((variant) => variant.steps)") == []
    expect(answer(page, 2, answers(page, 1)[0])).to_contain_text("Correct")
    statement = page.locator("section p").first.inner_text()
    page.goto((out / "worksheets" / "007.html").as_uri())
    expect(page.locator("body")).to_contain_text(statement)


def test_a_name_that_is_no_page_is_refused(bank, run, capsys):
    before = bank.read_bytes()
    run("practice", bank, "-o", bank, status=2)
    assert ".html" in capsys.readouterr().err
    assert bank.read_bytes() == before


def test_a_long_formula_can_be_scrolled_to_its_end_in_arabic(page, bank, run, tmp_path):
    tank = (bank.parent / "tank.yaml").read_text("utf-8")
    (tmp_path / "t.yaml").write_text(
        tank.replace("A*h", f"A*sqrt(({' + '.join(['h**2'] * 16)})/16)"), "utf-8"
    )
    run("practice", tmp_path / "t.yaml", "--variants", 1, "--lang", "ar", "-o", tmp_path / "t.html")
    page.goto((tmp_path / "t.html").as_uri())
    reveal_until(page, "V")
    overhangs = """() => [...document.querySelectorAll('.wide math')].map((formula) => {
      const box = formula.closest('.wide');
      box.scrollLeft = 1e4;
      return [box.scrollLeft, formula.getBoundingClientRect().right - box.getBoundingClientRect().right];
    })"""
    scrolled, hidden = zip(*page.evaluate(overhangs), strict=True)
    assert max(scrolled) > 0 and max(hidden) <= 1
