"""Finding the curve that a user has named as the baseline."""

from collections.abc import Mapping
from typing import Any

import pandas as pd

from saddlekit.experiment import console
from saddlekit.experiment.report import names, settings

# A message lists at most this many names, which was chosen by judgement.
_MOST_LISTED = 12


def on_each_problem(named: str, curves: pd.DataFrame) -> dict[str, str]:
    """Return the title of the one curve that `named` describes, for each problem that has it.

    Args:
        named: An algorithm, some settings as `key=value`, or both, with spaces between them.
        curves: The table that `settings.of_curves` returns.

    Raises:
        ValueError: If it describes no curve at all, or several on one problem.
    """
    found = {}
    for problem, own in curves.groupby("problem", sort=False):
        rows = own.to_dict("records")
        fitting = [row for row in rows if _is_its_whole_name(named, row)]
        fitting = fitting or [row for row in rows if _fits(named, row)]
        titles = [row["algorithm"] for row in fitting]
        if len(titles) > 1:
            raise ValueError(f"--baseline {named} fits several curves; name one: {_listed(titles)}")
        if titles:
            found[str(problem)] = titles[0]
    if not found:
        titles = list(curves["algorithm"].unique())
        raise ValueError(f"--baseline {named} fits no curve; name one of these: {_listed(titles)}")
    if lacking := [problem for problem in curves["problem"].unique() if problem not in found]:
        console.warn(f"the baseline was not run on {_listed(lacking)}, so nothing is judged there")
    return found


def _is_its_whole_name(named: str, curve: Mapping[Any, Any]) -> bool:
    """Say whether `named` is the curve's full label, with its algorithm's title or config name."""
    given = curve["algorithm"].removeprefix(names.title(curve["algo"]))
    return named in (curve["algorithm"], curve["algo"] + given)


def _fits(named: str, curve: Mapping[Any, Any]) -> bool:
    """Say whether the curve has the algorithm, if one is named, and every setting that is named."""
    words = [word.removeprefix("algo=") for word in named.split()]
    algo = " ".join(word for word in words if "=" not in word)
    if algo.lower() not in ("", curve["algo"].lower(), names.title(curve["algo"]).lower()):
        return False
    values = curve["given"] | curve["varied"]
    asked = (word.removeprefix("algo.").partition("=") for word in words if "=" in word)
    return all(key in values and _names_value(text, values[key]) for key, _, text in asked)


def _names_value(text: str, value: Any) -> bool:
    """Say whether a text names a value, as 1e-3 names 0.001 and null a setting left open."""
    try:
        return float(text) == float(value)
    except (TypeError, ValueError):
        return text.lower() == (settings.as_text(value) or "null").lower()


def _listed(titles: list[str]) -> str:
    others = len(titles) - _MOST_LISTED
    return "; ".join(titles[:_MOST_LISTED]) + (f"; and {others} more" if others > 0 else "")
