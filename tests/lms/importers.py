"""Each format read back and graded as its importer would, traps included. Nothing here uses probgen."""

import html
import io
import re
import zipfile
from base64 import b64decode
from dataclasses import dataclass, field

from lxml import etree

NUMBER = r"-?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
PLAIN_NUMBER = r"-?\d+(?:\.\d+)?"


@dataclass
class Box:
    """One answer box. Each of `ranges` is (low, high, share of the marks, feedback); the first match wins."""

    ranges: list
    marks: float | None = None

    def grade(self, number):
        matches = ((share, hint) for low, high, share, hint in self.ranges if low <= number <= high)
        return next(matches, (0, ""))

    @property
    def answer(self):
        return (self.ranges[0][0] + self.ranges[0][1]) / 2


@dataclass
class Item:
    name: str
    group: tuple
    text: str
    boxes: list
    solution: str = ""
    files: dict = field(default_factory=dict)
    idnumber: str = ""
    tags: tuple = ()

    @property
    def words(self):
        return words(self.text)


def words(markup):
    """What a browser would show, in the order of the source and without separators."""
    shown = html.unescape(re.sub(r"<[A-Za-z/][^>]*>", "", re.sub(r"</(p|td|th)>|<br ?/?>", " ", markup)))
    return " ".join(re.sub("[•\u200e\u200f\u202a-\u202c]", "", shown).split())


def _around(value, tolerance, share, hint):
    slack = 1e-14 * abs(float(value))
    return float(value) - float(tolerance) - slack, float(value) + float(tolerance) + slack, share, hint


def _category(path):
    context, top, *names = (name.replace("//", "/") for name in re.split(r"(?<!/)/(?!/)", path))
    assert (context, top) == ("$course$", "top")
    assert all(0 < len(name) <= 255 for name in names), "Moodle would abort midway"
    return tuple(re.sub(r"<\S[^>]*>?", "", name) for name in names)


def _cloze(weight, kind, body):
    assert kind == "NUMERICAL"
    ranges = []
    for option in body.split("~"):
        found = re.fullmatch(rf"(?:=|%(\d+)%)({NUMBER}):({NUMBER})(?:#(.*))?", option, re.DOTALL)
        assert found, f"Moodle would reject the file at {option!r}"
        ranges.append(_around(found[2], found[3], int(found[1] or 100) / 100, html.unescape(found[4] or "")))
    assert any(share == 1 for _, _, share, _ in ranges)
    return Box(ranges, int(weight or 1))


def moodle(data):
    items, category = [], ()
    for question in etree.fromstring(data):
        if question.get("type") == "category":
            category = _category(question.findtext("category/text"))
            continue
        assert question.get("type") == "cloze"
        files = {}
        for holder in (question.find("questiontext"), question.find("generalfeedback")):
            attached = {file.get("name"): b64decode(file.text) for file in holder.findall("file")}
            assert set(re.findall(r'src="@@PLUGINFILE@@/([^"]*)"', holder.findtext("text"))) == set(attached)
            files |= attached
        text, blank = question.findtext("questiontext/text"), r"\{(\d*):([A-Z_]+):([^}]*)\}"
        boxes = [_cloze(*found) for found in re.findall(blank, text)]
        text = re.sub(blank, "<input>", text)
        assert not re.search(r"\{#\d", text), "Moodle would take this for the place of a blank"
        name, idnumber = question.findtext("name/text"), question.findtext("idnumber")
        assert len(idnumber) <= 100 and len(name) <= 255 and "<" not in name
        tags = tuple(tag.text for tag in question.findall("tags/tag/text"))
        solution = question.findtext("generalfeedback/text")
        items.append(Item(name, category, text, boxes, solution, files, idnumber, tags))
    return items


def _hidden(text):
    for char in "\\~=#{}:n":
        text = text.replace(f"\\{char}", chr(0xF000 + ord(char)))
    return text


def _shown(text):
    for char in "\\~=#{}:":
        text = text.replace(chr(0xF000 + ord(char)), char)
    return text.replace("\uf06e", "\n")


def gift(data):
    items, category = [], ()
    for block in re.split(r"\n\s*\n", data.decode("utf-8").strip()):
        if block.startswith("$CATEGORY:"):
            category = _category(_hidden(block.removeprefix("$CATEGORY:").strip()))
            continue
        comment, source = block.split("\n")
        found = re.fullmatch(
            r"::([^:]*)::\[html\]([^{}~=#:]*)\{#([^{}~]*)####([^{}~=#:]*)\}", _hidden(source)
        )
        assert found, "a special character is not escaped"
        ranges = []
        for option in filter(None, found[3].split("=")):
            read = re.fullmatch(
                rf"(?:%(\d+)%)?({PLAIN_NUMBER}):({PLAIN_NUMBER})(?:#([^#]*))?", option.strip()
            )
            assert read, f"Moodle would take {option!r} to mean that every number is right"
            ranges.append(_around(read[2], read[3], int(read[1] or 100) / 100, _shown(read[4] or "")))
        item = Item(found[1], category, _shown(found[2]), [Box(ranges)], _shown(found[4]))
        item.idnumber = re.search(r"\[id:([^]]{1,100})\]", comment)[1]
        item.tags = tuple(re.findall(r"\[tag:([^]]+)\]", comment))
        items.append(item)
    return items


def blackboard(data):
    items = []
    for row in data.decode("utf-8").split("\r\n"):
        kind, text, answer, tolerance = row.split("\t")
        assert kind == "NUM" and len(row.splitlines()) == 1
        assert re.fullmatch(PLAIN_NUMBER, answer) and re.fullmatch(PLAIN_NUMBER, tolerance)
        label = re.match(r"\[(.*?)\]", text)[1]
        items.append(Item(label, (label,), text, [Box([_around(answer, tolerance, 1, "")])]))
    return items


def unzipped(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        assert len(set(archive.namelist())) == len(archive.namelist())
        return {name: archive.read(name) for name in archive.namelist()}


def _package(data):
    files = unzipped(data)
    resources = etree.fromstring(files["imsmanifest.xml"]).findall(".//{*}resource")
    listed = {file.get("href") for resource in resources for file in resource.findall("{*}file")}
    assert listed == set(files) - {"imsmanifest.xml"}
    return files, resources


def _of_type(resources, kind):
    return [resource for resource in resources if resource.get("type") == kind]


def canvas(data):
    files, resources = _package(data)
    images = {resource.get("href") for resource in _of_type(resources, "webcontent")}
    (quiz,) = _of_type(resources, "imsqti_xmlv1p2")
    items = []
    for item in etree.fromstring(files[quiz.find("{*}file").get("href")]).iter("{*}item"):
        group = item.getparent()
        fields = {field[0].text: field[1].text for field in item.iter("{*}qtimetadatafield")}
        assert fields["question_type"] == "numerical_question", "Canvas would make an essay"
        assert [fib.get("fibtype") for fib in item.findall(".//{*}response_str/{*}render_fib")] == ["Decimal"]
        assert group.findtext(".//{*}selection_number") == "1"
        assert group.findtext(".//{*}selection_extension/{*}points_per_item") == fields["points_possible"]
        assert [score.text for score in item.iter("{*}setvar")] == ["100"]
        # Canvas takes every range for a right answer, whatever it scores.
        bounds = zip(item.iter("{*}vargte"), item.iter("{*}varlte"), strict=True)
        box = Box([(float(low.text), float(high.text), 1, "") for low, high in bounds])
        box.marks = float(fields["points_possible"])
        text = item.findtext("{*}presentation/{*}material/{*}mattext[@texttype='text/html']")
        solution = item.findtext("{*}itemfeedback[@ident='general_fb']//{*}mattext")
        used = re.findall(r'<img src="([^"]*)"', text + solution)
        assert set(used) <= images
        shown = {name: files[name] for name in used}
        items.append(
            Item(item.get("title"), (group.get("title"),), text, [box], solution, shown, item.get("ident"))
        )
    return items


def qti21(data):
    files, resources = _package(data)
    by_file = {resource.get("href"): resource for resource in _of_type(resources, "imsqti_item_xmlv2p1")}
    (test,) = _of_type(resources, "imsqti_test_xmlv2p1")
    needed = {needs.get("identifierref") for needs in test.findall("{*}dependency")}
    assert needed == {resource.get("identifier") for resource in by_file.values()}
    items = []
    for reference in etree.fromstring(files[test.get("href")]).iter("{*}assessmentItemRef"):
        item = etree.fromstring(files[reference.get("href")])
        sections = reference.iterancestors("{*}assessmentSection")
        group = tuple((s.get("identifier"), int(s.find("{*}selection").get("select"))) for s in sections)
        used = {image.get("src") for image in item.iter("{*}img")}
        assert used <= {file.get("href") for file in by_file[reference.get("href")]}
        boxes = [
            _qti_box(item, box.get("responseIdentifier")) for box in item.iter("{*}textEntryInteraction")
        ]
        text, solution = (
            etree.tostring(item.find(part), encoding="unicode")
            for part in ("{*}itemBody", "{*}modalFeedback")
        )
        shown = {name: files[name] for name in used}
        items.append(Item(item.get("title"), group, text, boxes, solution, shown, item.get("identifier")))
    return items


def _qti_box(item, response):
    assert item.find(f"{{*}}responseDeclaration[@identifier='{response}']").get("baseType") == "float"
    assert item.find(".//{*}equal") is None
    low, high = (
        item.find(f".//{{*}}{test}/{{*}}variable[@identifier='{response}']") for test in ("gte", "lte")
    )
    (rule,) = low.iterancestors("{*}responseIf")
    assert high.getparent().getparent() is rule.find("{*}and")
    earlier, marks = rule.find("{*}setOutcomeValue[@identifier='SCORE']/{*}sum")
    assert earlier.get("identifier") == "SCORE"
    return Box([(float(low.getnext().text), float(high.getnext().text), 1, "")], float(marks.text))


IMPORTERS = {importer.__name__: importer for importer in (moodle, gift, canvas, qti21, blackboard)}
