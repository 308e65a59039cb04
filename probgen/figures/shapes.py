"""The lines and areas that a drawing is made of."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from probgen.figures.geometry import Box, Point, bounds, crosses, encloses, grown

Style = Literal[
    "normal", "thin", "thick", "dashed", "dotted", "axis", "energy", "hydraulic", "planned", "none"
]
Fill = Literal["none", "white", "water", "shade", "metal", "black"]

STROKES: dict[Style, tuple[float, str]] = {
    "normal": (0.35, ""),
    "thin": (0.18, ""),
    "thick": (0.7, ""),
    "dashed": (0.2, "1.2 .8"),
    "dotted": (0.35, ".35 .7"),
    "axis": (0.15, "3 .7 .5 .7"),
    "energy": (0.35, "4 .9 .6 .9"),
    "hydraulic": (0.35, "2.2 1.1"),
    "planned": (0.7, "2.6 1.4"),
    "none": (0, ""),
}
FILLS: dict[Fill, str] = {
    "none": "none",
    "white": "#fff",
    "water": "#e6e6e6",
    "shade": "#bbb",
    "metal": "#888",
    "black": "#000",
}
DARK: tuple[Fill, ...] = ("metal", "black")


@dataclass(frozen=True, eq=False)
class Shape:
    """A polyline, closed if it ends where it starts. Those `on_top` are never covered by a fill."""

    points: tuple[Point, ...]
    style: Style = "normal"
    fill: Fill = "none"
    on_top: bool = False

    @cached_property
    def box(self) -> Box:
        return grown(bounds(self.points), STROKES[self.style][0] / 2)

    def spoils(self, box: Box) -> bool:
        """Whether a label in `box` would be crossed by this shape or lost in it."""
        dark = self.fill in DARK
        if (dark or self.style != "none") and crosses(self.points, grown(box, STROKES[self.style][0] / 2)):
            return True
        return dark and encloses(self.points, box[:2])
