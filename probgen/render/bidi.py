"""Finding the stretches of free text that run against its direction.

WeasyPrint ignores `dir="auto"` and Unicode isolates, so each such stretch needs an element of its own.
"""

import re
from collections.abc import Iterator
from functools import lru_cache

from probgen.content import Language

# A letter that no text uses, which holds the place of a quantity while runs are found.
STAND_IN = "\u01bf"

_ARABIC = "\u0600-\u065f\u066e-\u06ef\u06fa-\u06ff\u0750-\u077f\u08a0-\u08ff\ufb50-\ufdff\ufe70-\ufefc"
_LATIN = "A-Za-z\u00b5\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u024f\u0370-\u052f\u1e00-\u1eff"
_ARABIC_LETTER = re.compile(f"[{_ARABIC}]")
_LATIN_LETTER = re.compile(f"[{_LATIN}]")
_NEEDS_WRAPPING = re.compile(f"[{_LATIN}0-9<>≤≥]")
_NOT_ARABIC = re.compile(f"[^{_ARABIC}\n]+")
_NOT_LATIN = re.compile(f"[^{_LATIN}\n]+")
# Punctuation between a number and what follows, or before a number, belongs to the Arabic sentence.
_CLAUSE_END = re.compile(rf"(?<=[\d{STAND_IN}])[.:;!?]\s|[.:;!?]\s(?=[\d{STAND_IN}−-])|\s[—|•]\s")
_NUMBER_BEFORE_ASIDE = re.compile(rf" (?:\d+|{STAND_IN}) (?=\([^()]*\)\W*$)")
_LTR_CORE = re.compile(r"(?:[-−+±~≈<>≤≥√∑∫∂∆#$°]|[<>≤≥≈±] |\.(?=\d))*[\w(\[{|](?:.*[\w)\]}%‰°′″'*|∞])?")
_RTL_CORE = re.compile(rf"[{_ARABIC}(\[](?:.*[{_ARABIC}\u0660-\u0669)\]])?")
_PREFIX = re.compile(r"(?:^|\s)[وفبل]$|ـ$")
_CONTROLS = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]")
_CLOSES = {")": "(", "]": "[", "}": "{", "»": "«", "”": "“"}


def has_arabic(text: str) -> bool:
    return bool(_ARABIC_LETTER.search(text))


def language_of(text: str, assumed: Language) -> Language:
    """The language whose direction suits `text`: an Arabic name stays Arabic on an English sheet."""
    if not has_arabic(text):
        return "en" if _LATIN_LETTER.search(text) else assumed
    if assumed == "ar":
        return "ar"
    return "ar" if len(_ARABIC_LETTER.findall(text)) > len(_LATIN_LETTER.findall(text)) else "en"


def without_controls(text: str) -> str:
    """Pasted direction marks would fight the markup, and other control characters are illegal in XML."""
    return _CONTROLS.sub("", text)


@lru_cache(maxsize=2048)
def runs(text: str, language: Language) -> tuple[tuple[str, bool], ...]:
    """`text` in order, as pairs of a stretch and whether it runs against the direction of `language`."""
    return tuple(_runs(text, language))


def _runs(text: str, language: Language) -> Iterator[tuple[str, bool]]:
    position = 0
    for start, end in _left_to_right(text) if language == "ar" else _right_to_left(text):
        if position < start:
            yield text[position:start], False
        yield text[start:end], True
        position = end
    if position < len(text):
        yield text[position:], False


def _left_to_right(text: str) -> Iterator[tuple[int, int]]:
    for stretch in _NOT_ARABIC.finditer(text):
        for start, end in _clauses(text, *stretch.span()):
            if start and text[start] == "-" and _is_hyphen(text[max(0, start - 2) : start]):
                start += 1
            core = _LTR_CORE.search(text, start, end)
            if core and _NEEDS_WRAPPING.search(core[0]):
                yield core.span()


def _is_hyphen(before: str) -> bool:
    """After an Arabic word a dash joins; after a one-letter prefix such as و it is a minus sign."""
    return has_arabic(before[-1]) and not _PREFIX.search(before)


def _right_to_left(text: str) -> Iterator[tuple[int, int]]:
    if not has_arabic(text):
        return
    for stretch in _NOT_LATIN.finditer(text):
        for start, end in _balanced(text, *stretch.span()):
            core = _RTL_CORE.search(text, start, end)
            if core and has_arabic(core[0]):
                yield core.span()


def _clauses(text: str, start: int, end: int) -> Iterator[tuple[int, int]]:
    for first, last in _balanced(text, start, end):
        if aside := _NUMBER_BEFORE_ASIDE.match(text, first, last):
            yield aside.span()
            first = aside.end()
        for stop in _CLAUSE_END.finditer(text, first, last):
            yield from _balanced(text, first, stop.start())
            first = stop.end()
        yield from _balanced(text, first, last)


def _balanced(text: str, start: int, end: int) -> Iterator[tuple[int, int]]:
    """The span, cut at each bracket whose partner lies outside it."""
    opened: list[int] = []
    cuts: list[int] = []
    for index in range(start, end):
        if text[index] in _CLOSES.values():
            opened.append(index)
        elif text[index] in _CLOSES:
            if opened and text[opened[-1]] == _CLOSES[text[index]]:
                opened.pop()
            else:
                cuts.append(index)
    for cut in [*sorted(cuts + opened), end]:
        if start < cut:
            yield start, cut
        start = cut + 1
