import re
import unicodedata

from hypothesis import example, given, settings
from hypothesis import strategies as st

from probgen.exams.filenames import file_stems

DEVICES = {"CON", "PRN", "AUX", "NUL", *(f"{port}{n}" for port in ("COM", "LPT") for n in "0123456789¹²³")}


def test_ordinary_ids_are_their_own_names():
    ids = ["2021001", "007", "CE-12", "a.b", "طالب 5"]
    assert file_stems(ids) == {student: student for student in ids}


@settings(derandomize=True, max_examples=200, database=None)
@given(st.lists(st.text(min_size=1) | st.text("aA./\\_ ", min_size=1), unique=True))
@example(["ab1", "AB1", "Ab1", "é", "e\u0301", "ı", "i"])
@example(["2021/5", "2021_5", "2021:5", "../x", "..", "x.", "x", "x "])
@example(["CON", "nul.txt", "com1", "LPT¹", "aux .x", "م" * 300, "م" * 301])
def test_names_are_legal_and_distinct_on_windows(ids):
    stems = file_stems(ids)
    assert len({unicodedata.normalize("NFC", stem).upper() for stem in stems.values()}) == len(ids)
    assert stems == file_stems(reversed(ids))
    for stem in stems.values():
        assert not re.search(r'[<>:"/\\|?*\x00-\x1f]|^[. ]|[. ]$', stem)
        assert stem.split(".")[0].strip().upper() not in DEVICES
        assert 0 < len(stem.encode("utf-8")) < 240
