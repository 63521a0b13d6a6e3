"""Automatic step sizes beside tuned ones, by the epochs to come near a9a's optimum."""

from typing import Any

import numpy as np
import optuna

import saddlekit as sk
from benchmarks.timing import Table, a9a_problem, start
from saddlekit.algorithms.oracle import Diverged
from saddlekit.method.resolve import method_for
from saddlekit.run.state import Run

OPTIMUM, GAP = 0.43610715, 1e-4
# Each with its limit on epochs, and its number of trials.
KINDS = {
    "StocGDA": (sk.StocGDA, 1000, 20),
    "VR-AGDA": (sk.VRAGDA, 100, 60),
    "PVR-SGDA": (sk.PVRSGDA, 100, 60),
    "ZeroSARAH-SGDA": (sk.ZeroSarahSGDA, 100, 60),
    "smoothed GDA": (sk.SmoothedGDA, 2000, 15),
}
SEEDS, TUNING_SEEDS = range(5), (100, 101)
_RANGES = {"eta_x": (0.01, 3), "eta_y": (1e-8, 3e-5), "p": (2e-3, 0.1), "lam": (3e-3, 0.2)}


def race(problem: Any, algorithm: sk.Algorithm, seed: int, limit: float) -> float:
    """The epochs to first come within the gap, or infinity if they are over the limit."""
    point = problem.checked_pair(start(seed), problem.start()[1])
    run = Run(problem, method_for(problem, algorithm, "plain"), point, seed=seed)
    while run.oracle.calls < limit * problem.n:
        try:
            run.advance(
                run.oracle.calls + max(problem.n / 2, run.oracle.calls / 40), np.inf, np.inf
            )
        except Diverged:
            break
        if problem.worst_case(run.state.now.x) <= OPTIMUM + GAP:
            return run.oracle.calls / problem.n
    return np.inf


def cheapest(problem: Any, kind: Any, limit: float, trials: int) -> sk.Algorithm:
    """The best of Optuna's trials."""
    names = kind().settings()

    def settings(trial: Any) -> Any:
        values = {k: trial.suggest_float(k, *_RANGES[k], log=True) for k in _RANGES if k in names}
        if "inner_steps" in names:
            values["inner_steps"] = trial.suggest_int("inner_steps", 30, 500, log=True)
        return kind(**values).with_defaults(r=1e-3, rho=0.5)

    def score(trial: Any) -> float:
        nonlocal limit
        worst = 0.0
        for seed in TUNING_SEEDS:
            worst = max(worst, race(problem, settings(trial), seed, limit))
            if worst == np.inf:
                return worst
        limit = min(limit, 1.5 * worst)
        return worst

    optuna.logging.set_verbosity(optuna.logging.WARNING)
    study = optuna.create_study(sampler=optuna.samplers.TPESampler(seed=0))
    # A run that never arrives teaches the search nothing, so it starts from steps that do.
    for eta_x in (1.5, 1.0, 0.3, 0.05):
        usual = {"p": 0.02, "lam": 0.02, "inner_steps": 90}
        study.enqueue_trial({"eta_x": eta_x, "eta_y": 1e-7 * min(2 * eta_x, 2), **usual})
    study.optimize(score, trials)
    return settings(study.best_trial)


def measure() -> Table:
    problem, rows = a9a_problem(), []
    for name, (kind, limit, trials) in KINDS.items():
        tuned = cheapest(problem, kind, limit, trials)
        ours, theirs = (
            np.median([race(problem, algorithm, seed, 3 * limit) for seed in SEEDS])
            for algorithm in (kind(), tuned)
        )
        rows.append([name, f"{ours:.0f}", f"{theirs:.0f}", f"{ours / theirs:.1f}×"])
    header = ["algorithm", "automatic", "tuned", "ratio"]
    return Table("Epochs to come within 1e-4 on a9a, λ₁ = 1/n", header, rows)
