"""Putting text into tables and figures, where a user's words must stay words."""

import math
import re
import unicodedata
from collections.abc import Sequence

import pandas as pd

# These two tables give the LaTeX for single characters, in text mode and in maths mode.
_IN_TEXT = {char: f"\\{char}" for char in "&%$#_{}"} | {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "–": "--",
    "†": r"\dag{}",
    # A row's first bracket or star would be read as an argument of the line break before it.
    "[": "{[}",
    "*": "{*}",
}
_IN_MATHS = {"√": r"\surd", "×": r"\times", "−": "-", "≤": r"\le", "≥": r"\ge", "≠": r"\ne"}
_IN_MATHS |= {"∞": r"\infty", "·": r"\cdot", "₀": "_0", "₁": "_1", "₂": "_2", "²": "^2"}
_IN_MATHS |= {"↑": r"\uparrow", "↓": r"\downarrow"}
_NEGATIVE_NUMBER = r"-\d+(\.\d+)?(e[-+]\d+)?"
_GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ"


def markdown(header: Sequence[str], rows: Sequence[Sequence[object]]) -> str:
    """Return a Markdown table of cells that are already escaped."""
    lines = [header, ["---"] * len(header), *rows]
    return "".join(f"| {' | '.join(map(str, line))} |\n" for line in lines)


def frame_in_markdown(frame: pd.DataFrame) -> str:
    """Return a DataFrame as a Markdown table, with its headings and cells escaped."""
    header = [for_markdown(name) for name in frame]
    return markdown(header, frame.astype(str).map(for_markdown).to_numpy().tolist())


def for_markdown(text: str) -> str:
    """Escape Markdown's markup, and put the text on one line."""
    return re.sub(r"([\\`*|<>\[\]&$~]|(?<!\w)_)", r"\\\1", " ".join(text.split()))


def for_figure(text: str) -> str:
    """Escape dollar signs, between which matplotlib would typeset a formula."""
    return text.replace("$", r"\$")


def for_spreadsheet(text: str) -> str:
    """Put a quote before a cell that starts like a formula, which a spreadsheet would run."""
    is_formula = re.match(r"[=+\-@\t\r]", text) and not re.fullmatch(_NEGATIVE_NUMBER, text)
    return f"'{text}" if is_formula else text


def for_latex(text: str) -> str:
    """Escape text for LaTeX, without needing any package.

    Scripts other than Latin and Greek are left to XeLaTeX or LuaLaTeX.
    """
    return "".join(map(_in_latex, " ".join(text.split())))


def _in_latex(char: str) -> str:
    if char in _GREEK:
        name = unicodedata.name(char).split()[-1].lower().replace("lamda", "lambda")
        return rf"\ensuremath{{\{name.title() if char.isupper() else name}}}"
    return rf"\ensuremath{{{_IN_MATHS[char]}}}" if char in _IN_MATHS else _IN_TEXT.get(char, char)


def rounded(number: float) -> str:
    """Format a number to two significant digits, with an exponent if it is very large or small."""
    return "∞" if number == math.inf else f"{float(f'{number:.2g}'):g}".replace("e-0", "e-")


def with_interval(middle: float, low: float, high: float, unit: str = "") -> str:
    """Format an estimate as in "1.2 [0.9, 1.6]", without the brackets if it has no interval."""
    if math.isnan(middle):
        return "undefined"
    ends = "" if math.isnan(low) else f" [{rounded(low)}, {rounded(high)}]"
    return rounded(middle) + unit + ends
