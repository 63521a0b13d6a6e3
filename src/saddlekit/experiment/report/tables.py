"""Writing a table three times: as Markdown and LaTeX for readers, and as CSV for programs."""

import textwrap
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

import pandas as pd

from saddlekit._files import write_bytes
from saddlekit.experiment.report import text

_LINES_A_PAGE = 40  # a LaTeX float cannot break across pages
_WIDE, _WRAPPED = 26, 20  # characters: beyond which a column wraps, and in a line of it
_LOOK = r"\centering\footnotesize\setlength{\tabcolsep}{3pt}"


class Table(NamedTuple):
    """Plain text, which is escaped as it is written."""

    title: str
    cells: pd.DataFrame
    note: str

    def in_markdown(self, level: int = 2) -> str:
        header = [text.for_markdown(name) for name in self.cells]
        rows = self.cells.astype(str).map(text.for_markdown).to_numpy().tolist()
        title, note = map(text.for_markdown, (self.title, self.note))
        return f"{'#' * level} {title}\n\n{text.markdown(header, rows)}\n{note}\n"

    def in_latex(self) -> str:
        cells = self.cells.astype(str).reset_index(drop=True)
        wraps = (cells.map(len).max() > _WIDE).tolist()
        columns = "".join(r"p{0.24\linewidth}" if is_wide else "l" for is_wide in wraps)

        def line(row: Iterable[str]) -> str:
            pairs = zip(map(text.for_latex, row), wraps, strict=True)
            parts = (r"\raggedright " * is_wide + cell for cell, is_wide in pairs)
            return " & ".join(parts) + (r" \tabularnewline" if wraps[-1] else r" \\")

        heights = cells.loc[:, wraps].map(lambda cell: len(textwrap.wrap(cell, _WRAPPED)))
        pages = cells.groupby((heights.assign(least=1).max(axis=1).cumsum() - 1) // _LINES_A_PAGE)
        caption = text.for_latex(f"{self.title}. {self.note}")
        lines = []
        for _, page in pages:
            lines += [r"\begin{table*}", _LOOK, rf"\caption{{{caption}}}"]
            lines += [rf"\begin{{tabular}}{{{columns}}}", r"\hline", line(cells), r"\hline"]
            lines += [*map(line, page.to_numpy()), r"\hline", r"\end{tabular}"]
            lines += [r"\end{table*}", r"\clearpage" * (len(pages) > 1)]
        return "\n".join(lines)


def write(stem: Path, tables: Sequence[Table], data: pd.DataFrame, preface: str = "") -> None:
    """`preface` is Markdown. Without one, each table's title heads the page."""
    sections = [table.in_markdown(2 if preface else 1) for table in tables]
    write_bytes(stem.with_suffix(".md"), "\n".join(filter(None, [preface, *sections])).encode())
    latex = (
        "\n".join(each.in_latex() for each in tables)
        or f"% {stem.name}.md says why this is empty.\n"
    )
    write_bytes(stem.with_suffix(".tex"), latex.encode())
    write_csv(stem.with_suffix(".csv"), data)


def write_csv(path: Path, data: pd.DataFrame) -> None:
    safe = data.map(lambda cell: text.for_spreadsheet(cell) if isinstance(cell, str) else cell)
    safe = safe.rename(columns=lambda name: text.for_spreadsheet(str(name)))
    write_bytes(path, safe.to_csv(index=False, float_format="%.5g").encode())
