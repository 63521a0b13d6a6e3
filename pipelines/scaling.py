"""How the oracle calls for one accuracy grow with n."""

import numpy as np
import pandas as pd

from pipelines import studies
from pipelines.studies import GDA, PVR, SARAH_PAPER, SARAH_TUNED, SETTING

CURVES = [GDA, PVR, SARAH_PAPER, SARAH_TUNED]


def costs(finals: pd.DataFrame) -> pd.DataFrame:
    """Each tuning's median cost at each n. A run that missed the tolerance counts as infinite."""
    runs = finals[finals["study"] == studies.SCALING]
    return runs.groupby([*SETTING, "curve", "algo", "tuning", "n"])["cost"].median().reset_index()


def exponents(finals: pd.DataFrame) -> pd.DataFrame:
    """For each tuning seed, the slope of log cost on log n, as a row that verdicts can pair."""

    def slope(own: pd.DataFrame) -> float:
        sizes, calls = np.log(own.to_numpy().T)
        return np.polyfit(sizes, calls, 1)[0] if np.isfinite(calls).all() else np.inf

    slopes = costs(finals).groupby([*SETTING, "curve", "tuning"])[["n", "cost"]].apply(slope)
    found = slopes.reset_index(name="exponent")
    return found.assign(seed=found["tuning"])
