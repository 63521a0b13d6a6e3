"""The league's report, as `saddlekit-report` writes it."""

from pipelines.studies import REPORTS, RESULTS, TIMED
from saddlekit.experiment.commands.report import report


def main() -> None:
    report(RESULTS / "league.csv", REPORTS / "league", TIMED / "league", solves=False)
