"""Which settings vary in a report, so that its tables and figures can show them as such."""

import json
from collections.abc import Mapping, Sequence
from typing import Any

import pandas as pd

from saddlekit.experiment.report import names
from saddlekit.experiment.spec import setting

# A setting is known by its config group and its name, as in ("algo", "eta_x").
Key = tuple[str, str]
Values = dict[Key, Any]

# A setting with the name of one of the tables' own columns is headed by its whole config key.
_RESERVED_HEADINGS = {
    "problem",
    "algorithm",
    "kind",
    "digits",
    "low",
    "high",
    "measure",
    "value",
    "runs",
    "value_low",
    "value_high",
    "diverged",
    "causes",
    "seconds",
    "departures",
    "lost",
    "subject",
    "method",
}


def of_curves(runs: pd.DataFrame) -> pd.DataFrame:
    """Return a row of settings for each `problem` and `algorithm` of the standings.

    `varied` maps the heading of each setting that varies on the problem to this row's value, which
    is None where it was left open. `given` has the algorithm's other settings, and `name` shows
    them. `is_of_algorithm` says whether all that varies belongs to the algorithms.
    """
    rows = []
    curves = runs.drop_duplicates(["place", "variant"])
    for problem, own in curves.groupby("problem", sort=False):
        records = own.to_dict("records")
        values = [_values(record) for record in records]
        keys = _varying(values, own["algo"].tolist())
        headings = _headings(keys)
        for record, found in zip(records, values, strict=True):
            fixed = {k: v for k, v in found.items() if k[0] == "algo" and k not in keys}
            words = [setting(name, value) for (_, name), value in fixed.items()]
            name = " ".join([names.title(record["algo"]), *words])
            rows.append(
                {
                    "problem": record["place"],
                    "algorithm": record["title"],
                    "problem_name": problem,
                    "algo": record["algo"],
                    "name": name if "given" in record else record["title"],
                    "given": {key: value for (_, key), value in fixed.items()},
                    "varied": {headings[key]: found.get(key) for key in keys},
                    "is_of_algorithm": all(group in ("algo", "method") for group, _ in keys),
                }
            )
    return pd.DataFrame(rows)


def in_columns(varied: pd.Series) -> pd.DataFrame:
    """Spread mappings of settings into columns of text, with an empty cell for an open setting."""
    cells = [{name: as_text(value) for name, value in each.items()} for each in varied]
    return pd.DataFrame(cells, index=varied.index).fillna("")


def as_text(value: Any) -> str:
    """Return a setting's value as text with every digit, which is empty for None."""
    return "" if value is None else setting("", value).removeprefix("=")


def labelled(name: str, values: Mapping[str, Any]) -> str:
    """Return a name with its settings, such as "PVR-SGDA p=0.1"."""
    return " ".join([name, *(setting(k, v) for k, v in values.items() if v is not None)])


def _values(run: Mapping[Any, Any]) -> Values:
    """Return all the settings of a run, by config group and name.

    A comparison's table has no columns `options` and `limits`.
    """
    columns = {"algo": "given", "method": "options", "problem": "case", "budget": "limits"}
    found = {
        (group, name): value
        for group, column in columns.items()
        for name, value in json.loads(run.get(column, "{}")).items()
    }
    if "limits" not in run:
        found["budget", "budget"] = run["budget"]
    return found


def _varying(values: Sequence[Values], algos: Sequence[str]) -> list[Key]:
    """Return the keys of the settings that vary among these curves.

    An algorithm's setting varies only if it does so among the runs of one algorithm.
    """
    found = []
    for key in dict.fromkeys(key for each in values for key in each):
        owners = algos if key[0] in ("algo", "method") else [""] * len(values)
        seen = {(owner, repr(each.get(key))) for owner, each in zip(owners, values, strict=True)}
        if len(seen) > len(set(owners)):
            found.append(key)
    return found


def _headings(keys: Sequence[Key]) -> dict[Key, str]:
    """Head each setting by its name, or by its whole config key if the name is ambiguous."""
    plain = [name for _, name in keys]
    return {
        (group, name): f"{group}.{name}"
        if name in _RESERVED_HEADINGS or plain.count(name) > 1
        else name
        for group, name in keys
    }
