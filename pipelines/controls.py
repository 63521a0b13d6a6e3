"""The plainest controls for each study: what can be had with no solver at all."""

import json
import math
import shlex
from typing import Any

import hydra
import numpy as np

import saddlekit as sk
from pipelines import plans, studies
from pipelines.theory import costs
from saddlekit._vectors import Array
from saddlekit.experiment.config import build, schema
from saddlekit.experiment.config.paths import CONF
from saddlekit.experiment.spec import Case

_DIFFERENCE_STEP = 1e-5  # This is the step of a central difference, for an x of a size near 1.


def best_common_rate(problem: sk.PowerControl, budget: float) -> float:
    """Return the largest rate that all users can have at once, on a single channel.

    The closed form is log(1 + 1/maxₖ ρ(F + u eₖᵀ)), where ρ is the spectral radius. F holds the
    cross gains over each user's own gain, and u is the noise over that gain and the budget.
    """
    gains = problem.gains[0]
    own = gains.diagonal()
    users = np.eye(len(gains))
    F = (gains / own).T - users
    u = problem.noise / own / budget
    return math.log1p(1 / max(np.abs(np.linalg.eigvals(F + np.outer(u, e))).max() for e in users))


def simple_attacks(problems: list[sk.DataPoisoning]) -> dict[str, float]:
    """Return the median retrained accuracy under each attack that needs no solver."""

    def accuracy(problem: sk.DataPoisoning, shift: float) -> float:
        x = np.full(problem.x_size, shift * problem.epsilon)
        return problem.metrics(x, problem.start()[1])["retrained_accuracy"]

    shifts = {"no attack": 0, "constant shift": 1}
    return {
        name: float(np.median([accuracy(p, s) for p in problems])) for name, s in shifts.items()
    }


def curvature(problem: sk.Problem) -> dict[str, float]:
    """Return the bound on L, and the least curvature of f in x at `sk.solve`'s solution.

    Where x lies on the edge of its ball, the ball's multiplier adds to every curvature.
    """
    result = sk.solve(problem)
    x = result.x
    y = result.y

    def slope(at: Array) -> Array:
        return problem.gradient_at(sk.Pair(at, y)).x

    moves = _DIFFERENCE_STEP * np.eye(x.size)
    hessian = np.array([slope(x + move) - slope(x - move) for move in moves]) / (
        2 * _DIFFERENCE_STEP
    )
    multiplier = -(slope(x) @ x) / (x @ x)
    least = np.linalg.eigvalsh((hessian + hessian.T) / 2)[0] + multiplier
    return {"L": problem.smoothness() or math.nan, "least": float(least)}


def case_of(study: str, *overrides: str) -> Case:
    """Return the Case of a study's config, with these overrides and those of params.yaml."""
    shared = [f"data.prepared={plans.DATA}", *shlex.split(plans.params()["overrides"])]
    with hydra.initialize_config_dir(str(CONF), version_base="1.3"):
        config = hydra.compose("compare", [f"sweep={study}", *overrides, *shared])
    return Case.from_config(build.plain(config))


def main() -> None:
    """Work out every study's controls, and write them to one JSON file."""
    schema.register()
    found: dict[str, Any] = {}
    for study in studies.LOGISTIC:
        problem = case_of(study).build(0)
        at_zero = problem.worst_case(np.zeros(problem.x_size))
        found[study] = {"x = 0": at_zero, "L": problem.smoothness(), "n": problem.n}
    power = case_of("power_control")
    found["power_control"] = best_common_rate(power.build(0), power.problem.arguments["budget"])
    poisoning = case_of("poisoning")
    values = plans.params()
    seeds = values["tuned"]["poisoning"]["first_seed"] + np.arange(values["seeds"])
    found["poisoning"] = simple_attacks([poisoning.build(int(seed)) for seed in seeds])
    found["curvature"] = {
        name: curvature(case_of("smoothing", *overrides).build(0))
        for name, overrides in costs.OVERRIDES.items()
    }
    studies.RESULTS.mkdir(exist_ok=True)
    studies.CONTROLS.write_text(json.dumps(found, indent=2))
