"""Edge lists: two agents on each line, all by number or all by name."""

import re
from pathlib import Path

from saddlekit.data.text import read_text

# A comment starts with #, but a spreadsheet's error, such as #REF!, is not one.
_COMMENT = re.compile(r"#(?![A-Z/0]+!|N/A).*")
_WHOLE = re.compile(r"([0-9]+)(?:\.0*)?")


def read_edges(path: Path) -> list[list[int]] | list[list[str]]:
    """Return a file's edges, as pairs of numbers unless most agents have names."""
    named = {}
    for number, line in enumerate(read_text(path).splitlines(), start=1):
        if ends := re.findall(r'[^\s,;"]+', _COMMENT.sub("", line)):
            if len(ends) != 2:
                raise ValueError(f"{path}, line {number}: an edge is two agents, got {line!r}")
            named[number] = ends
    if not named:
        raise ValueError(f"{path} has no edges")

    numbered = {
        number: [int(whole[1]) for end in ends if (whole := _WHOLE.fullmatch(end))]
        for number, ends in named.items()
    }
    if sum(map(len, numbered.values())) < len(named):
        return list(named.values())
    first = min(numbered)
    # A line of words above numbered agents is a header.
    if not numbered[first]:
        del numbered[first]
    for number, agents in numbered.items():
        if len(agents) != 2:
            raise ValueError(f"{path}, line {number}: agents are numbered, got {named[number]}")
    return list(numbered.values())
