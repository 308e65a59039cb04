"""The shape of a pipe network: its paths, loops and spurs, and flows that keep continuity."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from probgen.errors import InputError

# Pipes in the order of travel: 1 for a pipe that points that way, -1 for one that points back.
Route = Mapping[str, int]
Ends = tuple[str, str]


@dataclass(frozen=True)
class Layout:
    """`positions` are on a plan with y upwards. No two pipes join the same pair of nodes."""

    positions: Mapping[str, tuple[float, float]]
    pipes: Mapping[str, Ends]
    source: str

    def without(self, pipes: Collection[str]) -> "Layout":
        kept = {pipe: ends for pipe, ends in self.pipes.items() if pipe not in pipes}
        return Layout(self.positions, kept, self.source)

    @cached_property
    def _links(self) -> dict[Ends, tuple[str, int]]:
        links = {}
        for pipe, (start, end) in self.pipes.items():
            links[start, end], links[end, start] = (pipe, 1), (pipe, -1)
        return links

    def neighbours(self, node: str) -> list[str]:
        return [end for start, end in self._links if start == node]

    def heading(self, start: str, end: str) -> float:
        (x, y), (far_x, far_y) = self.positions[start], self.positions[end]
        return math.atan2(far_y - y, far_x - x) % math.tau

    @property
    def loop_count(self) -> int:
        return len(self.pipes) - len(self.positions) + 1

    @cached_property
    def paths(self) -> dict[str, Route]:
        """A route of the fewest pipes from the source to each node that it reaches, nearest first."""
        paths: dict[str, Route] = {self.source: {}}
        front = {self.source}
        while front:
            earlier = set(paths)
            for (start, end), (pipe, sign) in self._links.items():
                if start in front and end not in paths:
                    paths[end] = {**paths[start], pipe: sign}
            front = paths.keys() - earlier
        return paths

    @cached_property
    def spurs(self) -> dict[str, list[str]]:
        """The nodes of the dead-end branches, under the node where they leave the rest of the network."""
        beyond: dict[str, list[str]] = {node: [] for node in self.paths}
        for node in reversed(self.paths):
            left = [other for other in self.neighbours(node) if other in beyond]
            if len(left) == 1 and node != self.source:
                beyond[left[0]] += [node, *beyond.pop(node)]
        return {node: nodes for node, nodes in beyond.items() if nodes}

    @cached_property
    def arrows_lead_away(self) -> bool:
        """Whether water could reach every node by following the pipes' arrows, and never come back."""
        try:
            self._downstream_order(self.pipes)
        except CycleError:
            return False
        return {end for _, end in self.pipes.values()} == self.positions.keys() - {self.source}

    def _downstream_order(self, arrows: Mapping[str, Ends]) -> list[str]:
        feeders = {node: [start for start, end in arrows.values() if end == node] for node in self.positions}
        return list(TopologicalSorter(feeders).static_order())

    @cached_property
    def shares(self) -> dict[str, dict[str, Fraction]]:
        """The signed part of each demand that a pipe carries, if the pipes into a node bring equal flows.

        Without loops these are the true flows. With loops they are a first guess.
        """
        rank = list(self.paths).index
        arrows = {
            pipe: (start, end) if self.arrows_lead_away or rank(start) < rank(end) else (end, start)
            for pipe, (start, end) in self.pipes.items()
        }
        leaving = {node: {node: Fraction(1)} for node in self.positions}
        shares = {}
        for node in reversed(self._downstream_order(arrows)):
            feeders = [pipe for pipe, (_, end) in arrows.items() if end == node]
            for pipe in feeders:
                brought = {user: share / len(feeders) for user, share in leaving[node].items()}
                upstream = leaving[arrows[pipe][0]]
                upstream |= {user: upstream.get(user, 0) + share for user, share in brought.items()}
                sign = 1 if arrows[pipe] == self.pipes[pipe] else -1
                shares[pipe] = {user: sign * share for user, share in brought.items()}
        return shares

    def _area(self, nodes: Sequence[str]) -> float:
        """Negative for nodes that go round clockwise."""
        corners = [self.positions[node] for node in (*nodes, nodes[0])]
        return sum(x * next_y - next_x * y for (x, y), (next_x, next_y) in pairwise(corners)) / 2

    def loop(self, nodes: Sequence[str]) -> Route:
        """The clockwise route round these nodes, whichever way they are listed."""
        clockwise = list(nodes) if self._area(nodes) < 0 else [nodes[0], *reversed(nodes[1:])]
        route: dict[str, int] = {}
        for start, end in pairwise([*clockwise, clockwise[0]]):
            if (start, end) not in self._links:
                raise InputError(f"no pipe joins {start} and {end}.")
            pipe, sign = self._links[start, end]
            route[pipe] = route.get(pipe, 0) + sign
        return {pipe: sign for pipe, sign in route.items() if sign}

    def cells(self) -> list[list[str]]:
        """The nodes round each area that the pipes enclose on the plan."""
        untravelled, cells = dict(self._links), []
        order = list(self.positions).index
        while untravelled:
            (start, end), nodes = next(iter(untravelled)), []
            while untravelled.pop((start, end), None):
                nodes.append(start)
                around = sorted(self.neighbours(end), key=lambda other: self.heading(end, other))
                start, end = end, around[(around.index(start) + 1) % len(around)]
            first = nodes.index(min(nodes, key=order))
            cells.append(nodes[first:] + nodes[:first])
        outside = max(cells, key=self._area)
        return [cell for cell in cells if cell is not outside]

    def signs(self, loops: Sequence[Route]) -> NDArray[np.float64]:
        """A row for each loop and a column for each pipe."""
        return np.array([[loop.get(pipe, 0) for pipe in self.pipes] for loop in loops], dtype=float)
