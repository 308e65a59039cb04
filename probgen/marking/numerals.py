"""Numbers as people type them.

The practice page runs these tables too, so the patterns keep to what Python and older browsers
read alike: no lookbehind, no named groups, and explicit classes in place of `\\d`, `\\w` and `\\s`.
"""

import re
import unicodedata
from collections.abc import Iterable

MAX_LENGTH = 200

Rewrites = tuple[tuple[re.Pattern[str], str], ...]


def rewrites(*rules: tuple[str, str]) -> Rewrites:
    return tuple((re.compile(pattern), replacement) for pattern, replacement in rules)


def rewritten(text: str, rules: Iterable[tuple[re.Pattern[str], str]]) -> str:
    for pattern, replacement in rules:
        text = pattern.sub(replacement, text)
    return text


ARABIC = "\u0621-\u064a\u0671-\u06d3"
LETTER = f"A-Za-z\u0370-\u03ff{ARABIC}"
_RAISED = "⁰¹²³⁴-⁹"
_INVISIBLE = "\u00ad\u061c\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff"
_VOWELS_AND_TATWEEL = "\u064b-\u065f\u0670\u0640"

# Unicode's compatibility form would turn 10² into 102, 1½ into 11/2 and º into o.
BEFORE_NORMALISING = rewrites(
    (f"[{_INVISIBLE}]", ""),
    ("^ *ـ+(?= *[0-9٠-٩۰-۹])", "-"),
    (f"\\^?([-⁺⁻]?[{_RAISED}]+)[.·˙]([{_RAISED}]+)", r"\1.\2"),
    (f"\\^?([-⁺⁻]?[{_RAISED}]+(?:\\.[{_RAISED}]+)?)", r"^\1"),
    ("([¼-¾⅐-⅞])", r" \1"),
    ("[º˚]", "°"),
    ("´", "'"),
)
_ALIKE = {
    "-": "−‐‑‒–—―",
    ".": "٫",
    ",": "،",
    "%": "٪",
    "‰": "؉",
    "/": "⁄∕÷\\",
    "'": "′‘’`",
    '"': "“”",
    "·": "⋅∙•",
    "*": "×✕∗٭",
    "=": "≈≃≅~∼→⇒⟹",
    "(": "[{",
    ")": "]}",
    " ": "\t\n\r\v\f\x85\u1680\u2028\u2029",
}
CHARACTERS = {char: plain for plain, chars in _ALIKE.items() for char in chars}
CHARACTERS |= {chr(ord(zero) + digit): str(digit) for zero in "٠۰" for digit in range(10)}
_TRANSLATION = str.maketrans(CHARACTERS)
AFTER_NORMALISING = rewrites((f"[{_VOWELS_AND_TATWEEL}]", ""), ("''", '"'), (" +", " "), ("^ | $", ""))

_SPACED = "[1-9][0-9]{0,2}(?: [0-9]{3})+(?![0-9])(?:[.,][0-9]+)?|0[.,](?:[0-9]{3} )+[0-9]{1,3}(?![0-9/])"
NUMERAL = f"(?:{_SPACED}|[0-9]+(?:[.,][0-9]+)*|[.,][0-9]+)(?:e[-+]?[0-9]+)?"

# Each way to read the digits before any exponent: the pattern, its thousands mark and its decimal mark.
# A lone point is always decimal, or every slip between N and kN would pass as 1.431 for 1431.
GROUPINGS = tuple(
    (re.compile(pattern), thousands, decimal)
    for pattern, thousands, decimal in (
        (r"^[0-9 ]*(?:\.[0-9 ]+)?$", " ", "."),
        (r"^[0-9 ]*,[0-9 ]+$", " ", ","),
        (r"^[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]+)?$", ",", "."),
        (r"^[1-9][0-9]{0,2}\.[0-9]{3}(?:(?:\.[0-9]{3})+|(?:\.[0-9]{3})*,[0-9]+)$", ".", ","),
    )
)


def tidy(text: str) -> str:
    """`text` with Western digits, one form of each sign, single spaces and nothing invisible."""
    normal = unicodedata.normalize("NFKC", rewritten(text, BEFORE_NORMALISING))
    return rewritten(normal.translate(_TRANSLATION), AFTER_NORMALISING)


def values(numeral: str) -> list[float]:
    """What a `NUMERAL` can mean: two numbers for `1,250`, none for `1,2,3`."""
    digits, _, exponent = numeral.partition("e")
    return [
        float(f"{digits.replace(thousands, '').replace(decimal, '.')}e{exponent or 0}")
        for pattern, thousands, decimal in GROUPINGS
        if pattern.match(digits)
    ]
