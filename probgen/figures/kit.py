"""All that a sketch imports."""

from probgen.figures.canvas import BORE, Canvas
from probgen.figures.chart import Axis, Chart
from probgen.figures.drawing import Side
from probgen.figures.geometry import (
    Path,
    Point,
    along,
    arc,
    between,
    clamp,
    heading,
    height_at,
    offset,
    polar,
    rounded,
    shifted,
    smooth,
    turned,
)
from probgen.figures.registry import sketch
from probgen.figures.scene import Scene
from probgen.figures.shapes import Fill, Style
from probgen.figures.triangles import Triangle, draw_triangle, velocity_triangles

__all__ = [
    "BORE", "Axis", "Canvas", "Chart", "Fill", "Path", "Point", "Scene", "Side", "Style", "Triangle",
    "along", "arc", "between", "clamp", "draw_triangle", "heading", "height_at", "offset", "polar",
    "rounded", "shifted", "sketch", "smooth", "turned", "velocity_triangles",
]  # fmt: skip
