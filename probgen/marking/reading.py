"""Typed text to numbers in the asked unit. Reading knows nothing of the right answer."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from probgen.errors import InputError
from probgen.marking.hints import Hint
from probgen.marking.numerals import ARABIC, LETTER, MAX_LENGTH, NUMERAL, rewrites, rewritten, tidy, values
from probgen.marking.scales import Scale, scale_named, targets
from probgen.marking.unitwords import NotAUnit, meanings
from probgen.notation import format_exact
from probgen.units import Unit

# Where a percentage is asked, a bare number under this may be the fraction.
FRACTION_LIMIT = 2

_SIGNED = f"[-+]? ?{NUMERAL}(?:/{NUMERAL})?-?"
_ABOUT = "[Aa]bout|[Aa]pprox(?:imately)?|حوالي|حوالى|نحو|تقريبا"
_LABEL = "[^-+0-9.,(=<>!][^=:<>;]{0,30}"
_IS = "is|equals|يساوي|تساوي|هو|هي"
_ANSWER = "[Aa]ns(?:wer)?|[Rr]esult|الجواب|ال[إا]جاب[ةه]|الناتج|النتيج[ةه]"
# Working that leads up to the result. A second answer, after a comma or an "or", is not working.
_WORKING = "(?:[^=<>!;, ]|,[0-9]| (?!or |and |[أا]?و ))+"
_MINUTES, _HOURS = "min|mins|minutes?|د|دقيق[ةه]", "h|hrs?|hours?|سا?|ساع[ةه]"

# In order, these bring every notation to one: sign, numeral with an `e` exponent, unit.
ANSWER_REWRITES = rewrites(
    (r'^["«$*] ?(.*?) ?["»$*]$', r"\1"),
    (r"^\(?[a-fأابجد]\) ?(?=.)| ?[✓✔]$", ""),
    (f"[-=]>| (?:{_IS}) |^(?:{_ANSWER})\\.?(?= ?[-0-9])", "="),
    (f"^(?:{_LABEL}[=:]|=)[= ]*", ""),
    (f" ?= ?[{LETTER}][{LETTER}0-9_]*$| ?=$", ""),
    (f"^(?:{_WORKING}=)+ ?", ""),
    (f"^(?:{_ABOUT})\\.? ?| (?:{_ABOUT})\\.?$", ""),
    (r"^(?:DN|[Dd]n|[Ø⌀øΦφ∠]) ?(?=[0-9])|^'(?=[-0-9])| ?\(-\)$|([^.,;])[.,;]$", r"\1"),
    ("^(?:سالب|ناقص|[Mm]inus|[Nn]egative) ?", "-"),
    (r"^(-?) ?\(([^()]*)\)", r"\1\2"),
    ("([0-9])[٬'](?=[0-9]{3}(?![0-9]))", r"\1 "),
    # ر and و look like the decimal marks, and ز and و are on their keys.
    ("([0-9])[٬رز](?=[0-9])", r"\1."),
    ("([0-9])و(?=[0-9])", r"\1,"),
    (r"([0-9])(?: ?\. | \.)([0-9]+)(?![0-9/^.,])", r"\1.\2"),
    ("/times|/cdot", "*"),
    (f"([0-9])\\.(?=[ eE*{LETTER}%°])", r"\1"),
    (r" ?(?:\*\*|\^|[أا]س(?= ?[-0-9])) ?", "^"),
    (r"\^\( ?([^()]*?) ?\)", r"^\1"),
    (r"([0-9])[ .]10\^", r"\1*10^"),
    (r"([0-9]) ?[*·xX] ?10(?:\^|(?=[-+] ?[0-9]))([-+]?) ?([0-9]+)", r"\1e\2\3"),
    (r"^([-+]?) ?10\^([-+]?[0-9]+)", r"\g<1>1e\2"),
    ("([0-9]) ?[eE] ?([-+]?[0-9])", r"\1e\2"),
    ("([0-9])·(?=[0-9])", r"\1."),
    (f"^([{LETTER}%‰°][^ ]*(?: [^-+0-9 ][^ ]*)*) ({_SIGNED})$", r"\2 \1"),
    (f"^([{ARABIC}%‰°/]+)({_SIGNED})$", r"\2 \1"),
    ("^([0-9.,].*?) ?-$", r"-\1"),
    (f"^({NUMERAL}) ?- ?(?=[^-0-9., ]|1/[{LETTER}])", r"-\1 "),
    ("^([0-9]+) (?:in|to) (?=[0-9])", r"\1/"),
    (f"^([0-9]+:[0-9]+:[0-9.]+) ?(?:{_HOURS})$", r"\1"),
    (f"^([0-9]+):([0-9.]+) ?(?:{_HOURS})$", r"\1 h \2"),
    (f"^([0-9]+):([0-9.]+) ?(?:{_MINUTES})$", r"\1 min \2"),
    ("([0-9] ?° ?[0-9.]+)$", r"\1'"),
    ("([0-9] ?(?:min|') ?[0-9.]+)$", r"\1 s"),
    ("([0-9] ?h ?[0-9.]+)$", r"\1 min"),
    (f"([{LETTER}°'])(?:,| and| و) ?(?=[0-9])", r"\1 "),
)
# Many textbooks write a specific speed in rpm, although it is asked as a plain number.
_AFTER_SPECIFIC_SPEED = ("rpm", "RPM", "r.p.m", "r.p.m.", "rev/min", "دورة/دقيقة", "لفة/دقيقة")
# Most of a class's answers, which need none of the rewrites.
_PLAIN = re.compile(r"-?[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]{1,2})?")
SIGN = re.compile("^([-+]?) ?(.*)$")
AMOUNT = re.compile(f"^(?:([0-9]+) (?=[0-9]{{1,2}}/[0-9]))?({NUMERAL})(?: ?/ ?({NUMERAL}))? ?(.*)$")
TERM = re.compile(f"([0-9]+(?:[.,][0-9]+)?) ?([{LETTER}]+\\.?|[°'\"]) ?")
COLONS = re.compile(r"^([0-9]+) ?: ?([0-9]+(?:\.[0-9]+)?)(?::([0-9]+(?:\.[0-9]+)?))?$")


class Candidate(NamedTuple):
    """One way to read a text. A doubtful one is shown to the lecturer."""

    value: float
    doubtful: bool = False


@dataclass(frozen=True)
class Reading:
    """The candidates, or the fault that left none. With neither, the text was blank.

    Under a unit of the wrong kind, `number` and `word` are the figure and the unit as typed.
    """

    candidates: tuple[Candidate, ...] = ()
    fault: Hint | None = None
    word: str = ""
    number: float | None = None


UNREADABLE = Reading(fault=Hint.UNREADABLE)


def shown(value: float, printed_unit: str) -> str:
    """A value as it was understood, for the student and the lecturer to see."""
    number = format_exact(float(f"{value:.6e}"))
    return number + ("" if printed_unit in ("", "°") else " ") + printed_unit


@lru_cache(maxsize=1024)
def own_spellings(asked: Unit) -> tuple[str, ...]:
    """The asked unit as the sheet prints it. It is understood even if the vocabulary lacks it."""
    printed = (asked.printed, asked.printed.replace(" (UK)", ""))
    return tuple(map(tidy, printed if asked.powers else printed + _AFTER_SPECIFIC_SPEED))


def matched(scales: tuple[Scale, ...], asked: Unit) -> tuple[Scale, Scale] | None:
    """The first of `scales` that is of the asked kind, with the scale to convert it to."""
    pair = next(((s, target) for target in targets(asked) for s in scales if s.is_like(target)), None)
    if pair and asked.is_difference:
        # A rise of 1 K is a rise of 1 °C, wherever each scale has its zero.
        return pair[0]._replace(offset=0.0), pair[1]._replace(offset=0.0)
    return pair


def wrong_unit(number: float, word: str, asked: Unit) -> Reading:
    return Reading(fault=Hint.WRONG_UNIT if asked.powers else Hint.NO_UNIT, word=word, number=number)


def of_numbers(numbers: list[float]) -> Reading:
    if not numbers or not all(map(math.isfinite, numbers)):
        return UNREADABLE
    return Reading(tuple(Candidate(number, len(numbers) > 1) for number in numbers))


def of_bare_numbers(numbers: list[float], asked: Unit) -> Reading:
    reading = of_numbers(numbers)
    if asked.printed != "%" or reading.fault:
        return reading
    fractions = (Candidate(100 * number, True) for number in numbers if 0 < abs(number) < FRACTION_LIMIT)
    return Reading((*reading.candidates, *fractions))


def _amount(text: str, sign: int, asked: Unit) -> Reading:
    amount = AMOUNT.match(text)
    if not amount:
        return UNREADABLE
    whole, top, bottom, name = amount.groups()
    divisors = [divisor for divisor in values(bottom or "1") if divisor]
    numbers = [sign * (float(whole or 0) + n / divisor) for n in values(top) for divisor in divisors]
    if not name:
        return of_bare_numbers(numbers, asked)
    if name in own_spellings(asked) or of_numbers(numbers).fault:
        return of_numbers(numbers)
    pair = matched(meanings(name), asked)
    if not pair:
        return wrong_unit(numbers[0], name, asked)
    return of_numbers([pair[0].convert(number, pair[1]) for number in numbers])


def _sum(terms: list[tuple[str, str]], sign: int, asked: Unit) -> Reading:
    """`29 min 38 s`. Each term is less than one of the unit before it; otherwise these are two answers."""
    numbers = [float(number.replace(",", ".")) for number, _ in terms]
    try:
        pairs = [matched(meanings(name, True), asked) for _, name in terms]
    except NotAUnit:
        return UNREADABLE
    sizes = [pair[0].factor / pair[1].factor for pair in pairs if pair]
    if len(sizes) < len(terms):
        return UNREADABLE if pairs[0] else wrong_unit(sign * numbers[0], terms[0][1], asked)
    for (larger, smaller), number in zip(pairwise(sizes), numbers[1:], strict=True):
        if smaller >= larger or number * smaller > larger:
            return UNREADABLE
    return of_numbers([sign * sum(number * size for number, size in zip(numbers, sizes, strict=True))])


def _colons(first: float, second: float, third: str | None, sign: int, asked: Unit) -> Reading:
    """A clock time where a time is asked, and a ratio such as 1:200 where a plain number is."""
    if pair := matched((scale_named("s"),), asked):
        if max(second, float(third or 0)) >= 60:
            return UNREADABLE
        count = 60 * first + second
        seconds = [60 * count + float(third)] if third else [count, 60 * count]
        return of_numbers([pair[0].convert(sign * each, pair[1]) for each in seconds])
    pair = matched((scale_named(""),), asked)
    if not pair or third or not second:
        return UNREADABLE
    return of_numbers([pair[0].convert(sign * first / second, pair[1])])


def read(typed: str, asked: Unit) -> Reading:
    """Every way to read `typed` as a number in `asked`."""
    if len(typed) <= MAX_LENGTH and _PLAIN.fullmatch(typed):
        return of_bare_numbers([float(typed)], asked)
    if len(typed) > MAX_LENGTH or len(text := tidy(typed)) > MAX_LENGTH:
        return Reading(fault=Hint.TOO_LONG)
    if not text:
        return Reading()
    signed = SIGN.match(rewritten(text, ANSWER_REWRITES))
    assert signed
    sign, text = -1 if signed[1] == "-" else 1, signed[2]
    if colons := COLONS.match(text):
        return _colons(float(colons[1]), float(colons[2]), colons[3], sign, asked)
    try:
        return _amount(text, sign, asked)
    except NotAUnit as error:
        terms = TERM.findall(text)
        if len(terms) > 1 and not TERM.sub("", text):
            return _sum(terms, sign, asked)
        return Reading(fault=Hint.UNKNOWN_UNIT, word=error.word) if error.word else UNREADABLE


def read_quantity(text: str, unit: Unit) -> float:
    """The one value, in `unit`, that a lecturer's `text` stands for. A bare number is in `unit`."""
    reading = read(text, unit)
    quoted = f"'{text.strip()[:60]}'"
    sure = [candidate.value for candidate in reading.candidates if not candidate.doubtful]
    if sure:
        return sure[0]
    if reading.candidates:
        first, second = (shown(candidate.value, unit.printed) for candidate in reading.candidates[:2])
        raise InputError(f"{quoted} could mean {first} or {second}. Write the one that you mean in that way.")
    if reading.fault is Hint.UNKNOWN_UNIT:
        raise InputError(f"{quoted} has the unknown unit '{reading.word}'.")
    if reading.number is not None:
        raise InputError(f"{quoted} has a unit of the wrong kind: it cannot be converted to {unit}.")
    raise InputError(f"{quoted} is not a number with a unit, such as '{shown(2.5, unit.printed)}'.")
