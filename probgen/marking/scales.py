"""Units as plain factors, which Pint works out once, so that marking a class does only arithmetic."""

import math
from functools import lru_cache
from typing import Any, NamedTuple

from probgen.errors import InputError
from probgen.units import TEMPERATURE, Unit, registry_for, unit

# Pint gives an angle no dimension, and would take 51 % for an angle. Here it has one.
_BASES = ("kilogram", "meter", "second", "kelvin", "ampere", "radian")
_TEMPERATURE = (0, 0, 0, 1, 0, 0)
_FREQUENCY = (0, 0, -1, 0, 0, 0)
_ROTATION = (0, 0, -1, 0, 0, 1)
# Textbooks round the Hazen-Williams exponents: 1.85 is 1.852.
POWER_SLACK = 0.02


class Scale(NamedTuple):
    factor: float
    powers: tuple[float, ...]
    offset: float = 0.0

    def times(self, other: "Scale", power: float) -> "Scale":
        if self == ONE and power == 1:
            return other
        powers = tuple(mine + power * its for mine, its in zip(self.powers, other.powers, strict=True))
        return Scale(self.factor * math.pow(other.factor, power), powers)

    def is_like(self, other: "Scale") -> bool:
        return all(abs(mine - its) < POWER_SLACK for mine, its in zip(self.powers, other.powers, strict=True))

    def convert(self, value: float, target: "Scale") -> float:
        return (value * self.factor + self.offset - target.offset) / target.factor


ONE = Scale(1.0, (0,) * len(_BASES))


@lru_cache(maxsize=1024)
def scale_of(declared: Unit) -> Scale:
    if declared.dimension == TEMPERATURE:
        return Scale(declared.factor, _TEMPERATURE, declared.offset)
    base = declared.base_units()
    powers = dict(base.unit_items())
    return Scale(float(f"{base.magnitude:.14e}"), tuple(powers.get(name, 0) for name in _BASES))


@lru_cache(maxsize=1024)
def scale_named(meaning: str) -> Scale:
    """The scale of `kN` or `9810 Pa`."""
    multiplier, _, name = meaning.rpartition(" ")
    scale = scale_of(unit(name))
    return scale._replace(factor=scale.factor * float(multiplier or 1))


@lru_cache(maxsize=1024)
def targets(asked: Unit) -> tuple[Scale, ...]:
    """The scales that an answer in `asked` is converted to; the first of the answer's kind applies.

    The word for a turn may be left out: 1/min is rpm where rpm is asked, and 1/s is rad/s where rad/s is.
    """
    scale = scale_of(asked)
    names = [registry_for([name]).get_name(name) for name, _ in asked.powers]
    in_turns = any(name.startswith(("revolution", "turn", "hertz")) for name in names)
    turn = math.tau if in_turns else 1.0
    *others, angle = scale.powers
    if angle and any(others):
        return scale, Scale(scale.factor / turn**angle, (*others, 0))
    if scale.powers == _FREQUENCY:
        return scale, Scale(scale.factor * turn, _ROTATION)
    return (scale,)


def unit_of(quantity: Any) -> Unit:
    """The unit of a quantity from any Pint registry, in symbols where they mean the same here."""
    items = dict(quantity.unit_items())
    try:
        short = unit(f"{quantity.units:~C}")
        if dict(short.quantity(1.0).unit_items()) == items:
            return short
    except InputError:
        pass
    return unit("*".join(f"{name}**{power:g}" for name, power in items.items()))
