"""What a student does on a page of the tank problems in conftest.py."""

import re


def answers(page, problem=0):
    """The area and the volume, worked out from the text on the screen."""
    text = page.locator("section").nth(problem).locator("p").first.inner_text()
    side, depth = map(int, re.findall(r"\d+", text))
    return side**2, side**2 * depth


def answer(page, place, typed):
    """Type into a field, press Enter, and return the box of its verdict."""
    field = page.get_by_role("textbox").nth(place)
    field.fill(str(typed))
    field.press("Enter")
    return page.locator(".verdict").nth(place)


def reveal_until(page, symbol):
    while not any(re.search(rf"^\s*{symbol}", text) for text in _working(page)):
        page.locator(".reveal").click()


def _working(page):
    return page.locator(".line:has(.answer)").all_text_contents()
