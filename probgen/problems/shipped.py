"""The templates and banks that come with probgen, in a wheel or in a checkout."""

from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent
_ROOT = _PACKAGE / "shipped" if (_PACKAGE / "shipped").is_dir() else _PACKAGE.parent
TEMPLATES = _ROOT / "templates"
BANKS = _ROOT / "banks"


@cache
def template_files() -> dict[str, Path]:
    return {f"{path.parent.name}/{path.stem}": path for path in sorted(TEMPLATES.glob("*/*.yaml"))}


def bank_files() -> dict[str, Path]:
    return {path.stem: path for path in sorted(BANKS.glob("*.yaml"))}


def templates(topic: str | None = None) -> list[str]:
    """The ids of the shipped templates, or of those of one topic."""
    return [name for name in template_files() if topic is None or name.startswith(f"{topic}/")]


def topics() -> list[str]:
    return sorted({name.partition("/")[0] for name in template_files()})
