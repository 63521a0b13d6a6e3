"""The command that runs each study, from params.yaml."""

import shlex
from pathlib import Path
from typing import Any, NamedTuple

import yaml

DATA = "data/a9a.npz"
RESULTS = Path("results")


class Plan(NamedTuple):
    is_comparison: bool  # True for saddlekit-compare, and False for saddlekit-train
    overrides: list[str]  # all that can change a result


def params() -> dict[str, Any]:
    return yaml.safe_load(Path("params.yaml").read_text())


def plan_of(study: str) -> Plan:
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
    return RESULTS / "behaviour" / f"{study}.json"


def sources_file(study: str) -> Path:
    """It says which code and configs the study's behaviour was seen under."""
    return RESULTS / "behaviour" / f"{study}.sources.json"
