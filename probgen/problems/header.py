"""What stands at the top of every sheet of an exam."""

from dataclasses import dataclass

from probgen.content import Figure, Text


@dataclass(frozen=True)
class Header:
    title: Text = Text()
    institution: Text = Text()
    course: Text = Text()
    date: Text = Text()
    duration: Text = Text()
    instructions: Text = Text()
    logo: Figure | None = None
