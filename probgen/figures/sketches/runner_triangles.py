"""The velocity triangles of reaction turbines, which the Francis and Kaplan sketches share."""

import math
from typing import Literal

from probgen.content import Text
from probgen.figures.kit import Canvas, Scene, Triangle, velocity_triangles

ExitFlow = Literal["none", "no_whirl", "whirl"]

SCHEMATIC = Text(
    "The triangles are schematic: they show how the angles are measured, not their sizes.",
    "المثلثات تخطيطية تبيّن كيف تُقاس الزوايا ولا تمثّل قيمها.",
)
TO_SCALE = Text("The velocities are drawn to scale.", "رُسمت السرعات بمقياس رسم واحد.")
POSITIVE_WHIRL = Text("The exit whirl is drawn in its positive sense.", "رُسم تدويم المخرج في اتجاهه الموجب.")
STATIONS = Text("1: runner inlet; 2: runner exit.", "المقطع 1: مدخل العجلة، والمقطع 2: مخرجها.")


def inlet_triangle(scene: Scene, right_angled: bool = False) -> Triangle:
    """The blade angle starts from the direction of u. Only a given angle decides the worksheet's shape."""
    if right_angled:
        whirl = scene.get("u_1|u")
        return Triangle("1", (0.9, 0.9, 0.55), (None, whirl, None), down=True, beta_from="forward")
    acute = scene.degrees("beta_1", 120) < 90
    shape = (0.75, 1.05, 0.55) if acute else (1.0, 0.6, 0.55)
    return Triangle("1", shape, down=True, beta_from="forward")


def exit_triangle(whirl: bool, blade: float, flow: float = 0.55) -> Triangle:
    """`blade` and `flow` are the worksheet's schematic speeds."""
    if whirl:
        return Triangle("2", (blade, 0.22, flow), down=True)
    return Triangle("2", (blade, 0, flow), (None, 0, None), down=True)


def runner_triangles(c: Canvas, scene: Scene, exit_flow: ExitFlow, right_angled: bool = False) -> None:
    """The inlet triangle and perhaps the exit one. With their values, two need a row of their own."""
    triangles = [inlet_triangle(scene, right_angled)]
    if exit_flow != "none":
        outward = scene.value("D_2", 0) > scene.value("D_1", math.inf)
        triangles.append(exit_triangle(exit_flow == "whirl", 1.2 if outward else 0.62))
        c.note(STATIONS)
    row = c.panel(below=scene.solved and len(triangles) > 1)
    velocity_triangles(row, *triangles, size=(76, 32) if scene.solved else (42, 21))
    c.note(TO_SCALE if scene.solved else SCHEMATIC)
    if exit_flow == "whirl" and not scene.solved:
        c.note(POSITIVE_WHIRL)
