"""Writing a table three times: as Markdown and LaTeX for readers, and as CSV for programs."""

import textwrap
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

import pandas as pd

from saddlekit._files import write_bytes
from saddlekit.experiment.report import text

# These sizes were chosen by judgement. A table is split after this many lines, since a LaTeX float
# cannot break across pages.
_LINES_A_PAGE = 40
# A column wraps if one of its cells has more characters than the first of these. A line of it then
# holds about as many as the second.
_WIDEST_CELL = 26
_LINE_LENGTH = 20
_LATEX_STYLE = r"\centering\footnotesize\setlength{\tabcolsep}{3pt}"


class Table(NamedTuple):
    """A titled table with a note, all in plain text, which is escaped as it is written."""

    title: str
    cells: pd.DataFrame
    note: str

    def in_markdown(self, level: int = 2) -> str:
        """Return the table in Markdown, under a heading of this level."""
        title, note = map(text.for_markdown, (self.title, self.note))
        return f"{'#' * level} {title}\n\n{text.frame_in_markdown(self.cells)}\n{note}\n"

    def in_latex(self) -> str:
        """Return the table as one LaTeX float, or as several if it is longer than a page."""
        cells = self.cells.astype(str).reset_index(drop=True)
        wraps = (cells.map(len).max() > _WIDEST_CELL).tolist()
        columns = "".join(r"p{0.24\linewidth}" if is_wide else "l" for is_wide in wraps)

        def line(row: Iterable[str]) -> str:
            pairs = zip(map(text.for_latex, row), wraps, strict=True)
            parts = (r"\raggedright " * is_wide + cell for cell, is_wide in pairs)
            return " & ".join(parts) + (r" \tabularnewline" if wraps[-1] else r" \\")

        heights = cells.loc[:, wraps].map(lambda cell: len(textwrap.wrap(cell, _LINE_LENGTH)))
        pages = cells.groupby((heights.assign(least=1).max(axis=1).cumsum() - 1) // _LINES_A_PAGE)
        caption = text.for_latex(f"{self.title}. {self.note}")
        lines = []
        for _, page in pages:
            lines += [r"\begin{table*}", _LATEX_STYLE, rf"\caption{{{caption}}}"]
            lines += [rf"\begin{{tabular}}{{{columns}}}", r"\hline", line(cells), r"\hline"]
            lines += [*map(line, page.to_numpy()), r"\hline", r"\end{tabular}"]
            lines += [r"\end{table*}", r"\clearpage" * (len(pages) > 1)]
        return "\n".join(lines)


def write(stem: Path, tables: Sequence[Table], data: pd.DataFrame, preface: str = "") -> None:
    """Write the tables as Markdown and LaTeX, and `data` as CSV, at the path `stem`.

    `preface` is Markdown that opens the page. Without one, each table's title is a top heading.
    """
    sections = [table.in_markdown(2 if preface else 1) for table in tables]
    write_bytes(stem.with_suffix(".md"), "\n".join(filter(None, [preface, *sections])).encode())
    latex = (
        "\n".join(each.in_latex() for each in tables)
        or f"% {stem.name}.md says why this is empty.\n"
    )
    write_bytes(stem.with_suffix(".tex"), latex.encode())
    write_csv(stem.with_suffix(".csv"), data)


def write_csv(path: Path, data: pd.DataFrame) -> None:
    """Write a table with five digits, and with no cell that a spreadsheet would run."""
    safe = data.map(lambda cell: text.for_spreadsheet(cell) if isinstance(cell, str) else cell)
    safe = safe.rename(columns=lambda name: text.for_spreadsheet(str(name)))
    write_bytes(path, safe.to_csv(index=False, float_format="%.5g").encode())
