"""The templates of the reports' pages. Each `$name` in one is filled in by a stage."""

from pathlib import Path
from string import Template

from pipelines.studies import REPORTS
from saddlekit.experiment.report.verdicts import INCONCLUSIVE


def emphasised(verdict: str) -> str:
    """Set a verdict in bold if it decides something."""
    return verdict if verdict == INCONCLUSIVE else f"**{verdict}**"


def write(page: str, **parts: str) -> None:
    """Fill in the template at this path, and write it to the same path under reports/."""
    text = Template((Path(__file__).parent / page).read_text("utf-8")).substitute(parts)
    (REPORTS / page).write_text(text.replace("\n\n\n", "\n\n").strip() + "\n", "utf-8")
