"""SCORM 1.2: the practice page, reporting its score to the LMS."""

from collections.abc import Iterator
from html import escape

from probgen.content import Text
from probgen.lms.archive import zipped
from probgen.lms.packaging import DECLARATION, encoded, shortened
from probgen.lms.quiz import Log, Quiz
from probgen.problems.header import Header
from probgen.render.practice import practice_page

PAGE = "index.html"
_TITLE_LIMIT = 200


def write(quiz: Quiz, log: Log) -> Iterator[bytes]:
    problems = [problem for pool in quiz.pools for problem in pool.problems]
    if any(pool.is_choice for pool in quiz.pools):
        log.warn("a SCORM package does not pick: every problem of the bank is offered, and all count.")
    log.questions += sum(len(problem.variants) for problem in problems)
    header = Header(title=Text(quiz.title))
    page = practice_page(header, [p.variants for p in problems], problems[0].languages[0], scorm=True)
    yield zipped([("imsmanifest.xml", _manifest(quiz)), (PAGE, page.encode("utf-8"))])


def _manifest(quiz: Quiz) -> bytes:
    title = f"<title>{escape(shortened(quiz.title, _TITLE_LIMIT))}</title>"
    course, item, page = (quiz.identifier(name) for name in ("course", "item", "page"))
    return encoded(
        f'{DECLARATION}<manifest xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" '
        f'xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2" identifier="{quiz.identifier()}">\n'
        "<metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>\n"
        f'<organizations default="{course}"><organization identifier="{course}">{title}\n'
        f'<item identifier="{item}" identifierref="{page}">{title}</item>\n'
        "</organization></organizations>\n"
        f'<resources><resource identifier="{page}" type="webcontent" adlcp:scormtype="sco" href="{PAGE}">'
        f'<file href="{PAGE}"/></resource></resources>\n</manifest>\n'
    )
