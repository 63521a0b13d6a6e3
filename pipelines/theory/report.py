"""The stage that writes the page on the theory, with its figures and its table of findings."""

import pandas as pd

from pipelines import pages, studies
from pipelines.theory import accuracy, costs, panels, scaling, smoothing, variance
from saddlekit.experiment.report import tables

FINDINGS = panels.FOLDER / "findings.csv"

_STUDIES = {"smoothing": smoothing, "accuracy": accuracy, "variance": variance, "scaling": scaling}


def main() -> None:
    """Judge each study of the theory, and write the findings and the page."""
    found = []
    texts = dict[str, str]()
    for study, module in _STUDIES.items():
        runs = costs.load(study)
        # The runs with r = 0 are labelled so in their study's figure and table.
        studies.check_published(runs[runs["r"] != 0])
        section = module.section(runs)
        found += section.findings
        texts |= section.texts
    tables.write_csv(FINDINGS, pd.DataFrame(found))
    pages.write("theory/README.md", **texts)
