"""A typed unit, read word by word. Nothing typed ever reaches Pint's parser."""

import math
import re
from dataclasses import dataclass
from functools import cache, lru_cache

from probgen.marking import spellings
from probgen.marking.numerals import ARABIC, LETTER, rewrites, rewritten
from probgen.marking.scales import ONE, Scale, scale_named
from probgen.units import MAX_POWER

MAX_TOKENS = 16
MAX_MEANINGS = 32
LONGEST_PHRASE = 4

FOLDING = rewrites(("[أإآٱ]", "ا"), ("[ىیئ]", "ي"), ("ة", "ه"), ("ک", "ك"), ("(^|-)ال(?=..)", r"\1"))
UNIT_REWRITES = rewrites(
    ("[Hh]2[Oo0]", " water"),
    (r"^\^(?:0|o|/circ)|^o(?=$|[CF]$)", "°"),
    (r"(Pa|pa|bar|psi) ?\([ag]\)$|(Pa)[ag]$", r"\1\2"),
    ("([mم]) ([23])(?= ?/)", r"\1\2"),
    (f"^([23])([{ARABIC}]+)", r"\2^\1"),
    (r"(^|\()1 ?/", r"\1/"),
    (f"([{LETTER})])(-?[0-9])", r"\1^\2"),
    (r"^(?:[Kk][Gg]|كغم?|كجم) ?/ ?(?:[Cc][Mm]|سم)\^2$", "kgf/cm^2"),
    (r"^(?:[Tt](?:on|onne)?s?|طن) ?/ ?[mم]\^2$", "tf/m^2"),
    ("^د ?[/.] ?(?:د|دقيق[ةه])$|^[Rr]/[Mm]$", "rpm"),
    ("(^| )بال(?=ثاني|دقيق|ساع|يوم)", "/"),
    (f"(.) ?\\(([{LETTER}]+)\\)$", r"\1 \2"),
)
WORD = f"[{LETTER}]+|[%‰°'\"√]"
TOKEN = re.compile(f"{WORD}|\\^ ?[-+]?[0-9]+(?:[.,/][0-9]+)?|[^-*·. ]")
IS_WORD = re.compile(f"^(?:{WORD})$")

Meaning = tuple[str, ...]


class NotAUnit(Exception):
    """The text is no unit. `word` is the unknown word to blame, if there is one."""

    def __init__(self, word: str = "") -> None:
        self.word = word


@dataclass(frozen=True)
class Vocabulary:
    """Meanings by folded spelling. `exact` has the spellings whose letter case matters, such as `mW`."""

    exact: dict[str, list[Meaning]]
    folded: dict[str, list[Meaning]]
    subdivisions: dict[str, list[Meaning]]
    operators: dict[str, str]


def fold(word: str) -> str:
    """`word` without the differences that people ignore: letter case, hamzas, the Arabic article."""
    return rewritten(word.lower(), FOLDING)


@cache
def vocabulary() -> Vocabulary:
    known = Vocabulary({}, {}, {}, {})
    for word, meaning in spellings.unit_spellings():
        known.exact.setdefault(word, []).append(meaning)
        if meaning not in known.folded.setdefault(fold(word), []):
            known.folded[fold(word)].append(meaning)
    for word, own in list(known.exact.items()):
        if own == known.folded[fold(word)][: len(own)]:
            del known.exact[word]
    for name, words in spellings.SUBDIVISIONS.items():
        for word in words.split():
            known.subdivisions.setdefault(fold(word), []).append((name,))
    for operator, words in spellings.OPERATORS.items():
        known.operators.update({fold(word): operator for word in words.split()})
    return known


Token = str | list[Meaning]


def _phrase(raw: list[str], among_terms: bool) -> tuple[Token, int]:
    """The longest known phrase that `raw` starts with, and how many tokens it takes."""
    known = vocabulary()
    for length in range(min(LONGEST_PHRASE, len(raw)), 0, -1):
        phrase = "-".join(raw[:length])
        key = fold(phrase)
        meanings = known.exact.get(phrase, []) + known.folded.get(key, [])
        if among_terms:
            meanings += known.subdivisions.get(key, [])
        if meanings:
            return meanings, length
        if key in known.operators:
            return known.operators[key], length
    raise NotAUnit(raw[0])


def _tokens(text: str, among_terms: bool) -> list[Token]:
    raw = TOKEN.findall(rewritten(text, UNIT_REWRITES))
    if len(raw) > MAX_TOKENS or any(len(t) == 1 and t not in "/()" and not IS_WORD.match(t) for t in raw):
        raise NotAUnit
    tokens: list[Token] = []
    while raw:
        token: Token = raw[0].replace("^", "<")
        length = 1
        if IS_WORD.match(raw[0]):
            token, length = _phrase(raw, among_terms)
        if token:
            tokens.append(token)
        raw = raw[length:]
    return tokens


def _power(tokens: list[Token], mark: str) -> float:
    """Take a power with this mark off the front of `tokens`; 1 if there is none."""
    if not tokens or not isinstance(tokens[0], str) or not tokens[0].startswith(mark):
        return 1.0
    top, _, bottom = str(tokens.pop(0))[1:].replace(",", ".").partition("/")
    power = float(top) / (float(bottom or 1) or math.inf)
    if not 0 < abs(power) <= MAX_POWER:
        raise NotAUnit
    return power


def _factor(tokens: list[Token]) -> list[Scale]:
    before = _power(tokens, ">")
    token = tokens.pop(0) if tokens else ""
    if token == "(":
        choices = [(ONE, scale) for scale in _product(tokens)]
        if not tokens:
            raise NotAUnit
        tokens.pop(0)
    elif isinstance(token, str):
        raise NotAUnit
    else:
        choices = [(scale_named(m[0]) if len(m) > 1 else ONE, scale_named(m[-1])) for m in token]
    power = before * _power(tokens, "<")
    return [first.times(last, power) for first, last in choices]


def _product(tokens: list[Token]) -> list[Scale]:
    """Factors up to a closing bracket. All that follows a slash divides, as in `kg/m s`."""
    scales, sign = [ONE], 1
    while True:
        if tokens and tokens[0] == "/":
            tokens.pop(0)
            sign = -1
        factors = _factor(tokens)
        scales = [scale.times(factor, sign) for scale in scales for factor in factors][:MAX_MEANINGS]
        if not tokens or tokens[0] == ")":
            return scales


@lru_cache(maxsize=4096)
def meanings(text: str, among_terms: bool = False) -> tuple[Scale, ...]:
    """What a tidied unit can mean, likeliest first: `Nm` is a newton metre and `nm` may be one."""
    tokens = _tokens(text, among_terms)
    try:
        scales = _product(tokens)
    except (OverflowError, ValueError):
        raise NotAUnit from None
    if tokens or not all(0 < scale.factor < math.inf for scale in scales):
        raise NotAUnit
    return tuple(scales)
