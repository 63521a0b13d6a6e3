"""What tuning searches over."""

import math
from dataclasses import replace
from typing import Any

from saddlekit.algorithms.base import Algorithm
from saddlekit.algorithms.smoothed_gda import SmoothedGDA
from saddlekit.experiment import runner
from saddlekit.experiment.solver_job import SolverJob
from saddlekit.solve import solve

# A best value this near the end of its range, as a share of the range on a log scale, is flagged.
_EDGE = 0.05
_GOLDEN = (math.sqrt(5) - 1) / 2
_AT_MOST_ONE = ("rho", "lam", "p")


class SearchSpace:
    """The ranges of the settings that a job leaves open, in the units that conf/tune.yaml gives."""

    def __init__(self, job: SolverJob, ranges: dict[str, list[float]]) -> None:
        self._sized, asked = job.algorithm, job.asked._settings()
        self.bounds = {k: tuple(v) for k, v in ranges.items() if k in asked and asked[k] is None}
        # The units come from the problem alone, so every algorithm searches the same steps.
        with runner.steady_numerics():
            natural = solve(job.problem, SmoothedGDA(), iterations=1, x0=job.x0).algorithm
        batches = job.problem.n / (self._sized._settings().get("batch_size") or 1)
        self._units = {"eta_x": natural.eta_x, "eta_y": natural.eta_y, "inner_steps": batches}

    def survey(self, trials: int) -> list[dict[str, float]]:
        """The same even spread of step sizes for every algorithm, with the rest at mid-range."""
        spread = [
            {"eta_x": (k + 0.5) / trials, "eta_y": (0.5 + k * _GOLDEN) % 1} for k in range(trials)
        ]
        return [
            {k: low * (high / low) ** places.get(k, 0.5) for k, (low, high) in self.bounds.items()}
            for places in spread
        ]

    def algorithm(self, drawn: dict[str, float]) -> Algorithm:
        values: dict[str, Any] = {k: v * self._units.get(k, 1) for k, v in drawn.items()}
        if "r" in values:
            values["r"] /= values.get("eta_x") or self._sized.eta_x
        values = {name: float(f"{value:.3g}") for name, value in values.items()}
        for name in values.keys() & {"inner_steps", "batch_size"}:
            values[name] = math.ceil(values[name])
        return replace(self._sized, **values)

    def at_edge(self, drawn: dict[str, float]) -> list[str]:
        def is_at_edge(name: str, low: float, high: float) -> bool:
            place = math.log(drawn[name] / low) / math.log(high / low)
            can_widen = not (name in _AT_MOST_ONE and high == 1)
            return place < _EDGE or (place > 1 - _EDGE and can_widen)

        return [name for name, bounds in self.bounds.items() if is_at_edge(name, *bounds)]
