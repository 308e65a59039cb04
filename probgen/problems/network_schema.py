"""The file format of a template's `network`."""

from typing import Annotated, Literal

from pydantic import Field

from probgen.hydraulics.specs import Number, Phrase, Spec

MAX_NODES = 30
MAX_PIPES = 40
MAX_LOOPS = 10

Datum = Annotated[Phrase, Field(max_length=60)]


class NodeSpec(Spec):
    """A node's place on the plan, its demand `q` and its ground level `z`. Data are symbols or quantities."""

    at: Annotated[list[Number], Field(min_length=2, max_length=2)]
    q: Datum = ""
    z: Datum = ""


class PipeSpec(Spec):
    """A pipe's ends, in its positive direction, and its data. `Q0` prescribes its first guess."""

    start: Datum = Field(alias="from")
    end: Datum = Field(alias="to")
    L: Datum = ""
    D: Datum = ""
    k: Datum = ""
    lam: Datum = ""
    C: Datum = ""
    R: Datum = ""
    Q0: Datum = ""


class NetworkSpec(Spec):
    """Nodes and pipes fed from one `source`, whose piezometric level is `head`."""

    nodes: Annotated[dict[str, NodeSpec], Field(min_length=2, max_length=MAX_NODES)]
    pipes: Annotated[dict[str, PipeSpec], Field(min_length=1, max_length=MAX_PIPES)]
    loops: Annotated[
        dict[str, Annotated[list[Datum], Field(min_length=3, max_length=MAX_NODES)]],
        Field(max_length=MAX_LOOPS),
    ] = {}
    source: Datum = ""
    tank: bool = False
    head: Datum = ""
    min_pressure: Datum = ""
    friction: Literal["darcy_weisbach", "hazen_williams"] | None = None
    until: Datum = "0.02 L/s"
    renamed: dict[str, str] = Field({}, alias="with")
