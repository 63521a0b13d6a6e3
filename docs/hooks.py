"""What MkDocs needs to show pages that are also read on a code host."""

import re
from typing import Any

from latex2mathml.converter import convert


def on_page_markdown(markdown: str, **_: Any) -> str:
    """Typeset each `math` block as MathML, which a browser draws with no script or network."""
    markdown = re.sub(r"^```math\n(.*?)^```", _typeset, markdown, flags=re.M | re.S)
    markdown = re.sub(r"^`make docs` fills this page.*", "", markdown, flags=re.M)
    # The word `tested` only tells the tests to run a block.
    return markdown.replace("```sh tested", "```sh")


def _typeset(block: re.Match[str]) -> str:
    return f'<div class="formula">{convert(block[1], display="block")}</div>'
