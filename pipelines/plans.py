"""The command that runs each study, from params.yaml."""

import shlex
from pathlib import Path
from typing import Any, NamedTuple

import yaml

DATA = "data/a9a.npz"
RESULTS = Path("results")


class Plan(NamedTuple):
    """The command that runs a study.

    Attributes:
        is_comparison: True for saddlekit-compare, and False for saddlekit-train.
        overrides: All of the command's overrides that can change a result.
    """

    is_comparison: bool
    overrides: list[str]


def params() -> dict[str, Any]:
    return yaml.safe_load(Path("params.yaml").read_text())


def plan_of(study: str) -> Plan:
    """Return a study's command, which is a comparison if params.yaml has tunings for it."""
    values = params()
    tunings = values["tuned"] | {"league": values["league"]}
    words = [f"sweep={study}"]
    if study in tunings:
        own = tunings[study]
        seeds = min(values["seeds"], own.get("most_seeds", values["seeds"]))
        words += [f"data.prepared={DATA}", f"steps=conf/tuned/{study}.yaml", "compare.tune=false"]
        words += [f"tune.seeds=[{own['seeds']}]", f"compare.seeds={seeds}", "compare.output=null"]
        words += [f"compare.first_seed={own.get('first_seed', 0)}"]
        words += [f"compare.references={own.get('references', True)}"]
    if study in values["tuned"]:
        words += ["compare.all_tunings=true", "compare.untuned=false"]
    return Plan(study in tunings, [*words, *shlex.split(values["overrides"])])


def behaviour_file(study: str) -> Path:
    """Return the file in which the cheap stage writes down what a study's runs do."""
    return RESULTS / "behaviour" / f"{study}.json"


def sources_file(study: str) -> Path:
    """Return the file that says which code and configs a study's behaviour was seen under."""
    return RESULTS / "behaviour" / f"{study}.sources.json"
