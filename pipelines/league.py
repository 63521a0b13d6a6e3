"""The league's table and performance profiles."""

import pandas as pd

from pipelines import studies
from saddlekit.experiment.report import league

if __name__ == "__main__":
    runs = pd.read_csv(studies.RESULTS / "league.csv", low_memory=False)
    league.write(runs, studies.REPORTS / "league", is_quick=False, timed=studies.TIMED)
