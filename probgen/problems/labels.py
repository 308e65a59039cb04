"""How parts are lettered on the sheet and labelled in keys and answer grids."""

from string import ascii_lowercase

from probgen.content import Language
from probgen.marking.expected import Part

_ABJAD = ("أ", "ب", "ج", "د", "هـ", *"وزحطيكلمنسعفصقرشتثخذض")


def letter(index: int, language: Language) -> str:
    return (_ABJAD if language == "ar" else ascii_lowercase)[index]


def part_label(problem_number: int, index: int) -> str:
    return f"{problem_number}{letter(index, 'en')}"


def blank_labels(problem_number: int, index: int, part: Part) -> list[str]:
    label = part_label(problem_number, index)
    return [f"{label}[{entry + 1}]" for entry in range(len(part.blanks))] if part.is_list else [label]
