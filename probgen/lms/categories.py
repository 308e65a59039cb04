"""Categories and tags in Moodle's question bank, which both Moodle XML and GIFT fill."""

import re
from collections.abc import Iterator

from probgen.lms.packaging import shortened
from probgen.lms.quiz import Log, Problem, Quiz

# Moodle stops half way through an import at a name of more than 255 characters.
MAX_NAME = 200

# Moodle deletes whatever looks like a tag from a name, and GIFT has no escapes in a category.
_STAND_INS = str.maketrans("<>\\", "＜＞＼")


def category_path(*names: str) -> str:
    levels = (shortened(name, MAX_NAME).translate(_STAND_INS).strip("/ ") or "-" for name in names)
    return "/".join(["$course$/top", *(level.replace("/", "//") for level in levels)])


def filed(quiz: Quiz, log: Log) -> Iterator[tuple[tuple[str, ...], Problem]]:
    """Each problem with the names of its category. Those that a bank picks among share a parent."""
    for pool in quiz.pools:
        parents: tuple[str, ...] = (quiz.title,)
        if pool.is_choice:
            parents += (f"{pool.problems[0].title.split()[0]} pick {pool.pick} of {len(pool.problems)}",)
            log.warn(f"the problems that the bank picks among are subcategories of '{parents[-1]}'.")
        for problem in pool.problems:
            yield (*parents, problem.title), problem


def tags(problem: Problem) -> list[str]:
    topic = re.match(r"([a-z0-9-]{1,50})/", problem.template.id)
    own = [problem.name.partition("-")[2], f"level-{problem.template.level}"]
    return [topic[1], *own] if topic else own
