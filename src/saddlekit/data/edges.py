"""Edge lists: two agents on each line."""

import re
from pathlib import Path

from saddlekit.data.text import read_text


def read_edges(path: Path) -> list[list[int]] | list[list[str]]:
    edges = []
    for number, line in enumerate(read_text(path).splitlines(), start=1):
        ends = re.findall(r'[^\s,;"]+', line.partition("#")[0])
        if len(ends) not in (0, 2):
            raise ValueError(f"{path}, line {number}: an edge is two agents, got {line.strip()!r}")
        edges += [ends] if ends else []
    if len(edges) > 1 and all(end.isdecimal() for ends in edges[1:] for end in ends):
        # Words above numbered agents are a header.
        header = not any(end.isdecimal() for end in edges[0])
        if header or all(end.isdecimal() for end in edges[0]):
            return [[int(end) for end in ends] for ends in edges[header:]]
    return edges
