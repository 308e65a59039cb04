"""The answers to the pump and the plot of conftest.py, worked from the givens as a student would."""

import math

HEADER = ["student", "1a", "1b", "1c", "2a", "2b"]


def givens(paper):
    return {name: value.magnitude for variant in paper.variants for name, value in variant.given.items()}


def pump(given, power_factor=1.0):
    power = power_factor * 9.81 * given["Q"] * given["H"] / 1000
    velocity = given["Q"] / 1000 / (math.pi / 4 * (given["D"] / 1000) ** 2)
    return [velocity, power, 100 * power / given["P_in"]]


def plot(given):
    return [given["a"] * given["b"], 2 * (given["a"] + given["b"])]


def solved(paper, power_factor=1.0):
    return pump(givens(paper), power_factor) + plot(givens(paper))


def row(paper, numbers=None):
    return [paper.student.id, *(f"{number:.4g}" for number in numbers or solved(paper))]
