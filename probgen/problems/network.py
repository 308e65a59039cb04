"""Reading a template's `network`: its layout, its loops and the symbols of its data."""

import math
import re
from collections.abc import Iterable
from itertools import combinations

import numpy as np

from probgen.content import Amount
from probgen.errors import InputError, suggestion
from probgen.graph.parsing import NAME
from probgen.hydraulics.layout import Layout, Route
from probgen.marking.reading import read_quantity
from probgen.notation import format_exact
from probgen.problems.network_schema import MAX_LOOPS, NetworkSpec
from probgen.problems.schema import GivenSpec, TemplateSpec
from probgen.problems.symbols import check_name
from probgen.units import unit
from probgen.yamlfile import Document

PIPE_DATA = ("L", "D", "k", "lam", "C", "R", "Q0")
NODE_DATA = ("q", "z")
RESISTANCE_UNITS = {"darcy_weisbach": "s**2/m**5", "hazen_williams": "s**1.852/m**4.556"}
_UNITS = {"L": "m", "D": "mm", "k": "mm", "lam": "", "C": "", "Q0": "L/s", "q": "L/s", "z": "m"}
_NUMERALS = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X")
_LABEL = re.compile(r"[A-Za-z0-9]{1,6}")


class Network:
    """`data[key]` holds the symbol of that datum for each pipe or node that has it.

    A quantity written in place of a symbol becomes one of the `fixed` givens.
    """

    def __init__(self, document: Document, template: TemplateSpec, spec: NetworkSpec) -> None:
        self.document, self.template, self.spec = document, template, spec
        self.layout = self._read_layout()
        self.users = [node for node in spec.nodes if node != self.layout.source]
        self.corners = self._read_corners()
        self.loops = self._read_loops()
        self.units = _UNITS | {"R": RESISTANCE_UNITS[spec.friction or "darcy_weisbach"]}
        self.fixed: dict[str, GivenSpec] = {}
        self.data = {key: self._read_data("pipes", key) for key in PIPE_DATA}
        self.data |= {key: self._read_data("nodes", key) for key in NODE_DATA}
        self.head = self._symbol(spec.head, f"H_{self.layout.source}", "m", "head")
        self.min_pressure = self._symbol(spec.min_pressure, "h_min", "m", "min_pressure")
        self._check_data()
        with document.at("network", "until"):
            self.until = read_quantity(spec.until, unit("L/s"))
            if not self.until > 0:
                raise InputError("should be a flow above zero, such as 0.02 L/s.")

    def error(self, cause: str, *place: str) -> InputError:
        return self.document.error(("network", *place), cause)

    def called(self, own: str) -> str:
        """The template's name for one of the network's symbols."""
        return self.spec.renamed.get(own, own)

    @property
    def givens(self) -> dict[str, GivenSpec]:
        return self.template.given | self.fixed

    @property
    def has_numbered_nodes(self) -> bool:
        return all(node.isdigit() for node in self.users)

    @property
    def last_correction(self) -> Amount:
        return Amount(format_exact(self.until), "L/s")

    def _check_nodes(self, nodes: Iterable[str], *place: str) -> None:
        for node in nodes:
            if node not in self.spec.nodes:
                raise self.error(f"there is no node '{node}'.{suggestion(node, self.spec.nodes)}", *place)

    def _read_layout(self) -> Layout:
        spec = self.spec
        for section in ("nodes", "pipes", "loops"):
            for label in getattr(spec, section):
                if not _LABEL.fullmatch(label):
                    raise self.error(
                        "a name on the plan has one to six Latin letters or digits.", section, label
                    )
        for one, other in combinations(spec.nodes, 2):
            if spec.nodes[one].at == spec.nodes[other].at:
                raise self.error(f"it is at the same place as node {one}.", "nodes", other, "at")
        joined: dict[frozenset[str], str] = {}
        for label, pipe in spec.pipes.items():
            self._check_nodes((pipe.start, pipe.end), "pipes", label)
            if pipe.start == pipe.end:
                raise self.error("its two ends are the same node.", "pipes", label)
            if (twin := joined.setdefault(frozenset((pipe.start, pipe.end)), label)) != label:
                raise self.error(
                    f"pipe {twin} joins the same nodes. Put a node on one of them.", "pipes", label
                )
        source = spec.source or next(iter(spec.nodes))
        self._check_nodes([source], "source")
        layout = Layout(
            {label: (node.at[0], node.at[1]) for label, node in spec.nodes.items()},
            {label: (pipe.start, pipe.end) for label, pipe in spec.pipes.items()},
            source,
        )
        for node in spec.nodes:
            if node not in layout.paths:
                raise self.error(f"no pipes lead to it from the source, {source}.", "nodes", node)
            for one, other in combinations(layout.neighbours(node), 2):
                if math.isclose(layout.heading(node, one), layout.heading(node, other), abs_tol=1e-6):
                    raise self.error(f"its pipes to {one} and {other} lie on one another.", "nodes", node)
        if layout.loop_count > MAX_LOOPS:
            raise self.error(f"they make {layout.loop_count} loops, and the limit is {MAX_LOOPS}.", "pipes")
        return layout

    def _read_corners(self) -> dict[str, list[str]]:
        """The nodes round each loop."""
        if self.spec.loops or not self.layout.loop_count:
            return self.spec.loops
        cells, order = self.layout.cells(), list(self.spec.pipes).index
        if len(cells) != self.layout.loop_count:
            raise self.error("some of them cross on the plan. Move a node, or list the `loops`.", "pipes")
        cells.sort(key=lambda cell: sorted(map(order, self.layout.loop(cell))))
        return dict(zip(_NUMERALS, cells, strict=False))

    def _read_loops(self) -> dict[str, Route]:
        loops: dict[str, Route] = {}
        for label, nodes in self.corners.items():
            self._check_nodes(nodes, "loops", label)
            with self.document.at("network", "loops", label):
                closed = nodes[0] == nodes[-1]
                loops[label] = self.layout.loop(nodes[:-1] if closed else nodes)
                signs = self.layout.signs(list(loops.values()))
                if np.linalg.matrix_rank(signs) < len(loops) or np.abs(signs).max() > 1:
                    raise InputError("it must go round once, and not follow from the loops before it.")
        if len(loops) != self.layout.loop_count:
            raise self.error(f"these pipes make {self.layout.loop_count} loops. List all or none.", "loops")
        return loops

    def _symbol(self, datum: str, fixed_name: str, spelling: str, *place: str) -> str:
        if datum in self.template.given and isinstance(self.template.given[datum].value, list):
            raise self.error(f"'{datum}' is a list, where one value is needed.", *place)
        if not datum or NAME.fullmatch(datum):
            return datum
        with self.document.at("network", *place):
            if fixed_name in self.template.given | self.template.draw | self.template.ask:
                raise InputError(f"this figure would be called {fixed_name}, which is another symbol's name.")
            value = read_quantity(datum, unit(spelling))
            if value <= 0 and place[0] == "pipes" and place[-1] not in ("Q0", "k"):
                raise InputError("should be above zero.")
            self.fixed[fixed_name] = GivenSpec.model_validate(
                {"unit": spelling, "value": float(f"{value:.12g}")}
            )
        return fixed_name

    def _read_data(self, section: str, key: str) -> dict[str, str]:
        return {
            label: self._symbol(datum, f"{key}_{label}", self.units[key], section, label, key)
            for label, item in getattr(self.spec, section).items()
            if (datum := getattr(item, key))
        }

    def _check_data(self) -> None:
        for own, name in self.spec.renamed.items():
            with self.document.at("network", "with", own):
                check_name(name)
        for key, having in self.data.items():
            section, labels = ("nodes", self.users) if key in NODE_DATA else ("pipes", list(self.spec.pipes))
            for label in labels:
                if having.keys() & set(labels) and label not in having and key not in ("q", "Q0"):
                    raise self.error(f"it needs `{key}`, as other {section} have it.", section, label)
        source = self.layout.source
        if source in self.data["q"]:
            raise self.error("the source has no demand: it supplies all the others.", "nodes", source, "q")
        if not self.data["q"]:
            raise self.error("no node has a demand `q`.", "nodes")
        if self.min_pressure and self.users[0] not in self.data["z"]:
            raise self.error("it needs the ground level `z` of every node.", "min_pressure")
        if self.loops and not self.spec.friction:
            raise self.error("with loops it needs `friction: darcy_weisbach` or `friction: hazen_williams`.")
        if len(self.layout.without(self.data["Q0"]).paths) < len(self.spec.nodes):
            cause = "too many have `Q0`. Prescribe at most one flow in each loop; continuity gives the rest."
            raise self.error(cause, "pipes")
