"""Pint's registry, and the units that files declare.

Relations work in SI, except that shaft speed stays in rpm and a temperature on its own scale, °C or K.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from importlib.resources import files
from typing import TYPE_CHECKING, Any

from probgen.errors import InputError, suggestion
from probgen.notation import lowered, raised

if TYPE_CHECKING:
    import pint

MAX_POWER = 12

Dimension = tuple[tuple[str, float], ...]

_SPELLINGS = {
    "%": "percent",
    "‰": "permille",
    "°": "deg",
    "°C": "degC",
    "l": "L",
    "rev": "revolution",
    "hp": "metric_horsepower",
    "sec": "s",
    "hr": "h",
    "ton": "t",
    "degrees": "deg",
    "°F": "degF",
    "°K": "K",
}
_PRINTED = {"percent": "%", "permille": "‰", "deg": "°", "degree": "°", "degC": "°C", "revolution": "rev"}
_PRINTED |= {"metric_horsepower": "hp", "horsepower": "hp (UK)", "ohm": "Ω", "kohm": "kΩ"}
_PRINTED |= {"delta_degC": "°C", "degF": "°F", "delta_degF": "°F"}
_BASE = {"[mass]": "kg", "[length]": "m", "[time]": "s", "[current]": "A", "[temperature]": "K"}
_BASE |= {"[substance]": "mol", "[luminosity]": "cd"}
_SI_NAMES = "m m/s N Pa W N*m V Pa*s N/m**3 rad/s N/m W/m**2 ohm F C H W/K K/W W/(m*K) W/(m**2*K) J/(kg*K)"
TEMPERATURE: Dimension = (("[temperature]", 1.0),)
_EVERYDAY = "m mm cm km s min h day kg N kN Pa kPa MPa bar W kW MW kWh L rpm deg rad degC percent V A"
_FACTOR = re.compile(
    r"\s*([*/·.]?)\s*(°[CFK]|[%‰°]|1|[^\W\d]+)(?:(?:\*\*|\^)?\(?(-?\d+(?:\.\d+)?)\)?(?![\d]))?"
)
COMMON_NAMES = (
    "m mm cm km s min h day kg t N kN MN Pa kPa MPa GPa bar J kJ W kW MW kWh metric_horsepower L Hz "
    "rpm revolution deg rad degC K percent permille V A ohm F C H"
)
_THEIR_DEFINITIONS = (
    "milli- centi- deci- kilo- mega- giga- meter second gram ampere kelvin radian pi turn degree "
    "percent permille minute hour day metric_ton degree_Celsius liter hertz revolutions_per_minute newton "
    "standard_gravity force_kilogram pascal bar joule watt watt_hour metric_horsepower "
    "volt ohm farad coulomb weber henry"
)
_SI_SYSTEM = ("@system mks", "meter", "kilogram", "second", "@end")


@cache
def registry() -> "pint.UnitRegistry[Any]":
    """Every unit that Pint knows. Quantities that callers see belong to this one."""
    import pint

    units: pint.UnitRegistry[Any] = pint.UnitRegistry()
    return units


@cache
def _common_registry() -> "pint.UnitRegistry[Any]":
    """Forty of Pint's own thousand definitions: reading them all takes a sixth of a short command."""
    import pint

    wanted = set(_THEIR_DEFINITIONS.split())
    texts = (files(pint).joinpath(name).read_text("utf-8") for name in ("default_en.txt", "constants_en.txt"))
    lines = [line for text in texts for line in text.splitlines() if line.split(" ")[0] in wanted]
    units: pint.UnitRegistry[Any] = pint.UnitRegistry([*lines, *_SI_SYSTEM], system="mks")
    return units


def registry_for(names: Iterable[str]) -> "pint.UnitRegistry[Any]":
    """The registry that is quickest to build among those that know all these units."""
    return _common_registry() if set(names) <= set(COMMON_NAMES.split()) else registry()


def __getattr__(name: str) -> Any:
    if name == "Quantity":
        return registry().Quantity
    raise AttributeError(name)


@dataclass(frozen=True)
class Unit:
    """A unit as a file declares it. `text` is the spelling that `unit()` reads back.

    `offset` takes a temperature to °C. Relations see one in kelvin as it is, so `to_si` leaves that alone.
    """

    text: str
    powers: tuple[tuple[str, float], ...]
    dimension: Dimension
    factor: float
    offset: float = 0.0
    is_shaft_speed: bool = False
    is_difference: bool = False

    @cached_property
    def is_kelvin(self) -> bool:
        return abs(self.offset + 273.15) < 1e-6

    def to_si(self, value: Any) -> Any:
        return value * self.factor + (0.0 if self.is_kelvin else self.offset)

    def from_si(self, value: Any) -> Any:
        return (value - (0.0 if self.is_kelvin else self.offset)) / self.factor

    def quantity(self, magnitude: Any) -> Any:
        return registry().Quantity(magnitude, _pint_unit(self.powers, registry()))

    def base_units(self) -> Any:
        """One of this unit in Pint's base units, for reading only: its registry may be the short one."""
        units = registry_for(dict(self.powers))
        return units.Quantity(1.0, _pint_unit(self.powers, units)).to_base_units()

    def magnitude(self, quantity: Any) -> Any:
        """The size in this unit of a quantity from any Pint registry."""
        return self.converted(
            quantity.magnitude, _unit_of(f"{quantity.units:~}", tuple(quantity.unit_items()))
        )

    def converted(self, size: Any, source: "Unit") -> Any:
        """The size in this unit of `size` in the unit `source`."""
        import pint

        if source.dimension != self.dimension:
            raise InputError(f"{source.printed or 'a plain number'} is not a unit of the kind of {self}.")
        if self.is_shaft_speed and not any(_counts_angle(name) for name, _ in source.powers):
            return 60 * source.to_si(size)
        if self.is_difference:
            return size * source.factor / self.factor
        units = registry_for(dict(source.powers + self.powers))
        try:
            return units.Quantity(size, _pint_unit(source.powers, units)).m_as(_pint_unit(self.powers, units))
        except pint.PintError:
            raise InputError(f"{source} cannot be converted to {self}.") from None

    @cached_property
    def printed(self) -> str:
        """`m³/s`. A fractional power has no raised digits and prints as `m^2.5/s`."""

        def side(powers: list[tuple[str, float]]) -> str:
            return "·".join(_PRINTED.get(name, name) + _power(power) for name, power in powers)

        above = side([(name, power) for name, power in self.powers if power > 0])
        below = side([(name, -power) for name, power in self.powers if power < 0])
        return f"{above or 1}/{f'({below})' if '·' in below else below}" if below else above

    @cached_property
    def si(self) -> "Unit":
        """The unit in which relations see such a value. Angles are shown in degrees all the same."""
        if self.is_shaft_speed:
            return unit("rpm")
        if self.dimension == TEMPERATURE:
            return unit("K" if self.is_kelvin else "degC")
        if self.is_angle:
            return unit("deg")
        if self.factor == 1:
            return self
        # Dimensions alone would lose these: kWh/m³ is J/m³, not Pa.
        kept = _turns(self.powers) + [
            ("J", power) for name, power in self.powers if unit(name).dimension == unit("J").dimension
        ]
        if not kept:
            return si_unit(self.dimension)
        named = unit("*".join(f"{name}**{power:g}" for name, power in kept))
        rest = si_unit(_quotient(self.dimension, named.dimension))
        return unit("*".join(f"{name}**{power:g}" for name, power in named.powers + rest.powers))

    @cached_property
    def is_angle(self) -> bool:
        return not self.dimension and any(_counts_angle(name) for name, _ in self.powers)

    def __str__(self) -> str:
        return self.printed or "a plain number"


def _power(power: float) -> str:
    if power == 1:
        return ""
    return raised(str(int(power))) if power == int(power) else f"^{power:g}"


@lru_cache(maxsize=1024)
def _counts_angle(name: str) -> bool:
    return "radian" in dict(registry_for([name]).Quantity(1.0, name).to_root_units().unit_items())


def _turns(powers: tuple[tuple[str, float], ...]) -> list[tuple[str, float]]:
    """The factors that count revolutions, as relations see them: `rpm` if per time, else `rev`."""
    units, found = registry_for(dict(powers)), []
    times = {power for name, power in powers if units.get_dimensionality(name) == {"[time]": 1}}
    for name, power in powers:
        if units.get_name(name).startswith(("revolution", "turn")):
            found.append(
                ("rpm" if units.get_dimensionality(name) or -power in times else "revolution", power)
            )
    return found


def _quotient(above: Dimension, below: Dimension) -> Dimension:
    powers = dict(above)
    for base, power in below:
        powers[base] = round(powers.get(base, 0) - power, 6)
    return tuple(sorted((base, power) for base, power in powers.items() if power))


@lru_cache(maxsize=1024)
def _pint_unit(powers: tuple[tuple[str, float], ...], units: "pint.UnitRegistry[Any]") -> Any:
    product = units.Unit("")
    for name, power in powers:
        if name in ("degC", "degF") and (len(powers) > 1 or power != 1):
            name = f"delta_{name}"
        product *= units.Unit(name) ** (int(power) if power == int(power) else power)
    return product


def _powers(text: str) -> tuple[tuple[str, float], ...]:
    """Read a product of powers ourselves: Pint's parser would evaluate `9**9**9`."""
    # To Pint, Nm is a count of yarn.
    spelt = re.sub(r"\b([kM]?N)(m|mm)\b", r"\1·\2", lowered(text.strip()))
    grouped = re.fullmatch(r"(.*)/\s*\(([^()/]*)\)", spelt)
    if grouped:
        return _powers(grouped[1]) + tuple((name, -power) for name, power in _powers(grouped[2]))
    found, position, is_below = [], 0, False
    while position < len(spelt):
        factor = _FACTOR.match(spelt, position)
        if not factor or len(text) > 60 or abs(float(factor[3] or 1)) > MAX_POWER:
            raise InputError(f"'{text[:60]}' is not a unit. Write units as in m**3/s, kN/m^2 or N*m.")
        # Textbooks write kJ/kg.K and W/m²K with all that follows the stroke below it.
        is_below = factor[1] == "/" or (is_below and factor[1] != "*")
        if factor[2] != "1":
            power = float(factor[3] or 1) * (-1 if is_below else 1)
            found.append((_SPELLINGS.get(factor[2], factor[2]), power))
        position = factor.end()
    return tuple(found)


def _unit_of(text: str, powers: tuple[tuple[str, float], ...]) -> Unit:
    import pint

    units = registry_for(dict(powers))
    for name, _ in powers:
        if not units.parse_unit_name(name):
            raise InputError(f"unknown unit '{name}'.{suggestion(name, _EVERYDAY.split())}")
    try:
        one = units.Quantity(1.0, _pint_unit(powers, units))
        exponents: dict[str, Any] = dict(one.dimensionality)
        dimension = tuple(sorted((base, round(float(p), 6)) for base, p in exponents.items()))
        if powers == (("dB", 1),):
            return Unit(text, powers, (), 1.0)
        if dimension == TEMPERATURE and any(name.startswith("delta_") for name, _ in powers):
            return Unit(text, powers, dimension, round(one.to("K").magnitude, 12), is_difference=True)
        if dimension == TEMPERATURE:
            offset = units.Quantity(0.0, one.units).to("degC").magnitude
            return Unit(text, powers, dimension, round(one.to("degC").magnitude - offset, 12), offset)
        turns = _turns(powers)
        if turns and dimension == (("[time]", -1.0),):
            return Unit(text, powers, dimension, float(f"{one.to('rpm').magnitude:.14e}"), 0.0, True)
        factor = one.to_base_units().magnitude
        # Pint counts a revolution as 2π, but relations see rpm, also inside a unit such as rpm/m^0.5.
        for name, power in turns:
            factor /= units.Quantity(1.0, name).to_base_units().magnitude ** power
        return Unit(text, powers, dimension, float(f"{factor:.14e}"))
    except (pint.PintError, ArithmeticError, ValueError):
        raise InputError(f"'{text}' cannot be used as a unit.") from None


@lru_cache(maxsize=1024)
def unit(text: str) -> Unit:
    """The unit that `text` spells; empty text or `-` is a plain number."""
    return _unit_of(text, _powers("" if text.strip() in ("-", "dimensionless") else text))


@lru_cache(maxsize=256)
def si_unit(dimension: Dimension) -> Unit:
    for name in _SI_NAMES.split():
        if unit(name).dimension == dimension:
            return unit(name) if name != "rad/s" else unit("1/s")
    powers = dict(dimension)
    factors = tuple((name, powers[base]) for base, name in _BASE.items() if base in powers)
    return Unit("*".join(f"{name}**{power:g}" for name, power in factors), factors, dimension, 1.0)
