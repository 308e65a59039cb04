"""The sketches, a module per subject. The registry finds them by itself."""

from functools import cache
from pathlib import Path


@cache
def module_of(name: str) -> str | None:
    """The module that defines this sketch, found without importing any."""
    for path in Path(__file__).parent.glob("[!_]*.py"):
        if f'\n@sketch("{name}")' in path.read_text(encoding="utf-8"):
            return f"{__name__}.{path.stem}"
    return None
