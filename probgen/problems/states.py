"""The stored forms of a template and of a variant, as a key holds them."""

from collections.abc import Sequence
from typing import Annotated, Any

from pydantic import Field

from probgen.errors import InputError
from probgen.hydraulics.specs import Number, Spec
from probgen.marking.expected import Tolerance
from probgen.problems.drawing import Draw
from probgen.problems.schema import Numbers
from probgen.problems.variant import Stored
from probgen.yamlfile import MAX_BYTES, Document

Size = Annotated[Number, Field(ge=0)]


class Snapshot(Spec):
    format: int
    id: str
    source: Annotated[str, Field(max_length=MAX_BYTES)]
    laws: dict[str, Any] = {}
    tables: dict[str, Any] = {}
    image: str = ""
    parts: Annotated[list[tuple[str, Size]], Field(min_length=1)]
    fixed: dict[str, Number | Numbers] = {}


class State(Spec):
    given: dict[str, Number | Numbers]
    rows: dict[str, int] = {}
    answers: dict[str, Number | Numbers]
    tolerances: dict[str, tuple[Size, Size]]


def read_state(
    data: Any, template_id: str, givens: Sequence[str], asks: Sequence[str]
) -> tuple[Draw, Stored]:
    state = Document(f"the stored numbers of {template_id}", data).parse(State)
    try:
        draw = Draw({name: state.given[name] for name in givens}, state.rows)
        return draw, {name: (state.answers[name], Tolerance(*state.tolerances[name])) for name in asks}
    except KeyError as error:
        raise InputError(f"the stored numbers of {template_id} lack {error}.") from None
