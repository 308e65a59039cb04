"""Hydraulics problems in Arabic and English, with different numbers for every student."""

from importlib import import_module
from typing import Any

from probgen.errors import ProbgenError

__version__ = "0.1.0"

# Imported on first use, so that `probgen --help` does not wait for SymPy and Pint.
_HOMES = {
    "Quantity": "probgen.units",
    "Result": "probgen.marking",
    "Template": "probgen.problems.template",
    "Variant": "probgen.problems.variant",
    "Verdict": "probgen.marking",
    "check": "probgen.marking",
    "load": "probgen.problems.loading",
    "templates": "probgen.problems.shipped",
}

__all__ = [
    "ProbgenError",
    "Quantity",
    "Result",
    "Template",
    "Variant",
    "Verdict",
    "check",
    "load",
    "templates",
]


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'probgen' has no attribute {name!r}")
    return getattr(import_module(_HOMES[name]), name)


def __dir__() -> list[str]:
    return __all__
