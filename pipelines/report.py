"""A study's report, from `saddlekit-report`, as in a project that `saddlekit-init` writes."""

from pipelines.studies import REPORTS, RESULTS, TIMED
from saddlekit.experiment.commands.report import report


def main(study: str) -> None:
    """Write a study's report from its table of histories.

    Only the league's is kept in git, since the paper's figures cover the other studies.
    """
    table = RESULTS / f"{study}.csv"
    if study == "league":
        report(table, REPORTS / study, TIMED / study, solves=False)
    else:
        report(table, RESULTS / "reports" / study, None, solves=False)
