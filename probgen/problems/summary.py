"""What a listing says about a shipped template, without the cost of loading it."""

from dataclasses import dataclass
from functools import cache

from probgen.content import Text
from probgen.files import read_text
from probgen.problems.shipped import template_files
from probgen.yamlfile import MAX_BYTES, parse_yaml


@dataclass(frozen=True)
class Summary:
    id: str
    title: Text
    level: int


@cache
def summary(template_id: str) -> Summary:
    path = template_files()[template_id]
    # Shipped templates start with their title and level.
    head = parse_yaml(read_text(path, MAX_BYTES).partition("\ngiven:")[0], str(path)).data
    return Summary(template_id, Text(**head["title"]), head["level"])
