"""Loading the engine without the garbage collector's help."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def uncollected() -> Iterator[None]:
    """For imports and templates, which outlive the command. Searching them takes a tenth of its start."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()
