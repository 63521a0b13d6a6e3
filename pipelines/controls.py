"""The plainest controls for each study: what can be had with no solver at all."""

import json
import math
import shlex
from typing import Any

import hydra
import numpy as np

import saddlekit as sk
from pipelines import plans, studies
from saddlekit.experiment.config import build, schema
from saddlekit.experiment.config.paths import CONF
from saddlekit.experiment.spec import Case


def best_common_rate(problem: sk.PowerControl, budget: float) -> float:
    """The closed form for one channel, from the spectral radius of the interference."""
    gains = problem.gains[0]
    own, users = gains.diagonal(), np.eye(len(gains))
    F, u = (gains / own).T - users, problem.noise / own / budget
    return math.log1p(1 / max(np.abs(np.linalg.eigvals(F + np.outer(u, e))).max() for e in users))


def simple_attacks(problems: list[sk.DataPoisoning]) -> dict[str, float]:
    """The median retrained accuracy under attacks that need no solver."""

    def accuracy(problem: sk.DataPoisoning, shift: float) -> float:
        x = np.full(problem.x_size, shift * problem.epsilon)
        return problem.metrics(x, problem.start()[1])["retrained_accuracy"]

    shifts = {"no attack": 0, "constant shift": 1}
    return {
        name: float(np.median([accuracy(p, s) for p in problems])) for name, s in shifts.items()
    }


def main() -> None:
    values = plans.params()
    overrides = [f"data.prepared={plans.DATA}", *shlex.split(values["overrides"])]
    schema.register()
    with hydra.initialize_config_dir(str(CONF), version_base="1.3"):
        cases = {
            study: Case.from_config(
                build.plain(hydra.compose("compare", [f"sweep={study}", *overrides]))
            )
            for study in [*studies.LOGISTIC, "poisoning", "power_control"]
        }
    poisoning, power = cases.pop("poisoning"), cases.pop("power_control")
    found: dict[str, Any] = {}
    for study, case in cases.items():
        problem = case.build(0)
        found[study] = {"x = 0": problem.worst_case(np.zeros(problem.x_size))}
    found["power_control"] = best_common_rate(power.build(0), power.problem.arguments["budget"])
    found["poisoning"] = simple_attacks([poisoning.build(seed) for seed in range(values["seeds"])])
    studies.RESULTS.mkdir(exist_ok=True)
    studies.CONTROLS.write_text(json.dumps(found, indent=2))
