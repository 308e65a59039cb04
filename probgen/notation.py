"""How numbers and symbols are written."""

import math
import re
from dataclasses import dataclass
from functools import lru_cache

MINUS = "−"
FIGURES = 4

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_RAISE = str.maketrans("0123456789-", _RAISED)
_LOWER = str.maketrans(_RAISED, "0123456789-")
_GREEK_NAMES = (
    "alpha beta gamma delta varepsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau varphi chi psi "
    "omega Gamma Delta Theta Lambda Pi Sigma Phi Psi Omega"
)
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθκλμνξπρστφχψωΓΔΘΛΠΣΦΨΩ", strict=True))
_COMMANDS = {letter: f"\\{name} " for name, letter in _GREEK.items()}
_LETTERS = {**_GREEK, "lam": "λ", "eps": "ε", "epsilon": "ε", "phi": "φ"}


def raised(digits: str) -> str:
    return digits.translate(_RAISE)


def lowered(text: str) -> str:
    return text.translate(_LOWER)


def format_number(value: float, figures: int = FIGURES) -> str:
    """`value` to so many significant figures, as `−3.389` or `1.307×10⁻⁶`. Exact values stay short."""
    if value == 0 or not math.isfinite(value):
        return "0" if value == 0 else "—"
    mantissa, _, power = f"{value:.{figures - 1}e}".partition("e")
    exponent, rounded = int(power), float(f"{mantissa}e{power}")
    positional = -4 < exponent < max(5, min(figures, 7))
    digits = f"{rounded:.{max(0, figures - 1 - exponent)}f}" if positional else mantissa
    if "." in digits and math.isclose(rounded, value, rel_tol=1e-12):
        digits = digits.rstrip("0").rstrip(".")
    return digits.replace("-", MINUS) + ("" if positional else f"×10{raised(str(exponent))}")


@lru_cache(maxsize=4096)
def _exact(value: float) -> str:
    return format_number(float(f"{value:.11e}"), 12)


def format_exact(value: float) -> str:
    """A given, with all its digits and no float noise."""
    return _exact(float(value))


def format_within(value: float, tolerance: float) -> str:
    """An answer, with figures added until rounding uses at most a fifth of the tolerance."""
    for figures in range(FIGURES, 12):
        if abs(float(f"{value:.{figures - 1}e}") - value) <= tolerance / 5:
            return format_number(value, figures)
    return format_exact(value)


def number_latex(number: str) -> str:
    mantissa, _, power = number.replace(MINUS, "-").partition("×10")
    return mantissa + (rf" \times 10^{{{lowered(power)}}}" if power else "")


@dataclass(frozen=True)
class Symbol:
    """A printed symbol, as Unicode text: base `λ`, subscript `1`."""

    base: str
    sub: str = ""

    @property
    def plain(self) -> str:
        return f"{self.base}_{self.sub}" if self.sub else self.base

    @property
    def latex(self) -> str:
        return _latex(self.base) + (f"_{{{_latex(self.sub)}}}" if self.sub else "")

    def indexed(self, index: str) -> "Symbol":
        """The symbol of one entry of a list."""
        return Symbol(self.base, f"{self.sub},{index}" if self.sub else index)


@lru_cache(maxsize=4096)
def _latex(text: str) -> str:
    safe = re.sub(r"[^\w,.'′/()+\-]|_", "", text).replace("′", "'")
    upright = re.sub(r"[A-Za-z]{2,}", lambda word: rf"\mathrm{{{word[0]}}}", safe)
    return "".join(_COMMANDS.get(char, char) for char in upright)


@lru_cache(maxsize=4096)
def symbol(name: str) -> Symbol:
    """The printed form of a name: `lam_1` is λ₁, `dH` is ΔH, `Q0` is Q₀, `h_N_max` has subscript N,max."""
    base, *subs = name.strip("_").split("_")
    if numbered := re.fullmatch(r"([^\W\d]+)(\d+)", base):
        base, subs = numbered[1], [numbered[2], *subs]
    if re.fullmatch(r"d[A-Zhpz]", base):
        base = "Δ" + base[1]
    return Symbol(_LETTERS.get(base, base), ",".join(_LETTERS.get(sub, sub) for sub in subs))
