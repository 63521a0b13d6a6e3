"""Reading what releases up to 0.3.0 stored. They kept no Spec, so only here are labels parsed."""

import ast
import json
import re
from collections.abc import Mapping
from typing import Any

import pandas as pd

from saddlekit.experiment.config.build import Node
from saddlekit.experiment.spec import (
    BUDGETS,
    METHOD_KEYS,
    TOLERANCES,
    Case,
    Choice,
    Spec,
    Variant,
)
from saddlekit.method.budget import Budget


def curve_of(name: str) -> str:
    """Return the part of a run's name that the runs of its other seeds or tunings share."""
    return re.sub(r" seed=\d+$| on .*, tuning \d+$", "", name)


def given_in(variant: str) -> dict[str, str]:
    """Parse the settings in a label such as "pvr p=0.1". Its numbers have only six digits."""
    return dict(re.findall(r" (\w+)=(\S*)", variant))


def spec_of(parameters: Mapping[str, Any]) -> Spec:
    """Rebuild enough of a run's Spec to tell it from the others of its sweep.

    The result names no class to call, so it cannot be run.
    """

    def choice(group: str) -> Choice:
        keys = [key for key in parameters if key.startswith(f"{group}.")]
        return Choice(parameters[group], "", {k.partition(".")[2]: parameters[k] for k in keys})

    given: Node = {}
    for key, text in given_in(parameters["variant"]).items():
        # The parameters have the exact numbers, but not a ratio such as 1/b as it was typed.
        exact = parameters.get("p" if key == "p" else f"algo.{key}", text)
        given[key] = text if "/" in text else exact
    budget = Budget(**{key: parameters.get(key) for key in (*BUDGETS, *TOLERANCES)})
    data = choice("data") if "data" in parameters else None
    case = Case(choice("problem"), data, parameters.get("start_scale", 0.0), budget)
    options = {key: parameters[key] for key in ("steps", *METHOD_KEYS) if key in parameters}
    return Spec(case, Variant(Choice(parameters["algo"], "", given), **options), parameters["seed"])


def settings_in(algorithm: str) -> Node:
    """Parse the settings in an algorithm's repr.

    Raises:
        SyntaxError, ValueError: If the repr holds anything but plain values.
    """
    keywords = [node for node in ast.walk(ast.parse(algorithm)) if isinstance(node, ast.keyword)]
    return {str(each.arg): ast.literal_eval(each.value) for each in keywords}


def histories_from_format_1(runs: pd.DataFrame) -> pd.DataFrame:
    """Add the columns `case` and `message`, which a table of histories in format 1 lacks."""

    def case_of(subject: str) -> str:
        return json.dumps(dict(part.partition("=")[::2] for part in subject.split(", ")))

    cases = {subject: case_of(subject) for subject in runs["subject"].unique()}
    return runs.assign(case=runs["subject"].map(cases), message=runs["status"])
