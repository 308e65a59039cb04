"""The sketches by name. Every module under `sketches/` is found without being listed."""

import importlib
import inspect
import pkgutil
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any, TypeVar, get_type_hints

from pydantic import TypeAdapter, ValidationError

from probgen.content import Figure
from probgen.errors import InputError, suggestion
from probgen.figures import sketches
from probgen.figures.canvas import Canvas
from probgen.figures.scene import Scene

Sketch = TypeVar("Sketch", bound=Callable[..., None])

_SKETCHES: dict[str, Callable[..., None]] = {}


def sketch(name: str) -> Callable[[Sketch], Sketch]:
    """Register `function(canvas, scene, *, option=default, ...)` under the name that templates use."""

    def register(function: Sketch) -> Sketch:
        if name in _SKETCHES:
            raise ValueError(f"the sketch '{name}' is defined in {_SKETCHES[name].__module__} already")
        _SKETCHES[name] = function
        return function

    return register


@cache
def _all() -> Mapping[str, Callable[..., None]]:
    for module in pkgutil.walk_packages(sketches.__path__, f"{sketches.__name__}."):
        importlib.import_module(module.name)
    return _SKETCHES


def _function(name: str) -> Callable[..., None]:
    if module := sketches.module_of(name):
        importlib.import_module(module)
    if name not in _SKETCHES and name not in _all():
        raise InputError(f"unknown figure '{name}'.{suggestion(name, _all())}")
    return _SKETCHES[name]


def names() -> list[str]:
    return sorted(_all())


def descriptions() -> dict[str, str]:
    """Each sketch's docstring: what it shows, the symbols that it labels, and its options."""
    return {name: inspect.getdoc(_all()[name]) or "" for name in names()}


@cache
def _option_types(name: str) -> dict[str, TypeAdapter[Any]]:
    function = _function(name)
    hints = get_type_hints(function, include_extras=True)
    return {option: TypeAdapter(hints[option]) for option in inspect.getfullargspec(function).kwonlyargs}


def _options(name: str, given: Mapping[str, Any]) -> dict[str, Any]:
    types, defaults = _option_types(name), _function(name).__kwdefaults__ or {}
    options = {}
    for option, value in given.items():
        if option not in types:
            known = f" Its options are: {', '.join(types)}." if types else " It takes none."
            raise InputError(f"unknown option '{option}'.{suggestion(str(option), types) or known}")
        try:
            options[option] = types[option].validate_python(value)
        except ValidationError as error:
            fault = error.errors()[0]
            place = ".".join(map(str, (option, *fault["loc"])))
            raise InputError(f"option '{place}': {fault['msg']}.") from None
    if missing := [option for option in types if option not in options and option not in defaults]:
        raise InputError(f"it needs the option '{missing[0]}'.")
    return options


def draw(name: str, scene: Scene) -> Figure:
    function, canvas = _function(name), Canvas(scene)
    try:
        function(canvas, scene, **_options(name, scene.options))
        return canvas.figure()
    except InputError as error:
        raise InputError(f"figure '{name}': {error}") from None
    except (ArithmeticError, LookupError, TypeError, ValueError) as error:
        raise InputError(
            f"figure '{name}': it cannot be drawn from this template's values and options ({error})."
        ) from error
