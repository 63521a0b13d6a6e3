"""A solver in a tuning or a comparison: one variant of an algorithm, problem and budget."""

import json
from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from saddlekit import _checks
from saddlekit.algorithms.base import Algorithm
from saddlekit.algorithms.smoothed_gda import SmoothedGDA
from saddlekit.experiment import console
from saddlekit.experiment.config import build, tuned
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.running.context import Context
from saddlekit.experiment.running.job import METHOD_KEYS
from saddlekit.experiment.running.solver_job import SolverJob
from saddlekit.problems.base import Problem
from saddlekit.run import sketch
from saddlekit.run.result import Result
from saddlekit.solve import loop_for

# An algorithm that stops by itself spends the budget too, as the others do.
_NO_STOP = 1e-14


class Solver:
    """It holds only its config, so that it travels lightly. Making one checks that config."""

    def __init__(self, config: Node) -> None:
        self.config, self.budget = config, tuned.budget(config)
        for key in ("tol", "rtol"):
            if config[key] is not None:
                raise ValueError(
                    f"{key} must be null in a tuning or a comparison, where every run spends the"
                    " same budget; set that with epochs, iterations or seconds"
                )
        problem, data = build.problem(config, _checks.integer("seed", config["seed"], low=0))
        if not isinstance(problem, Problem):
            raise ValueError("this problem chooses its own steps; try problem=robust_logistic")
        job = SolverJob(config | {"steps": "auto", "lr_multiplier": None}, problem, data)
        if not self.budget:
            raise ValueError("a budget is needed: set epochs, iterations or seconds")
        if config["lr_multiplier"] is not None:
            _checks.number("lr_multiplier", config["lr_multiplier"])
            console.warn_once("lr_multiplier applies only to untuned runs that train a network")
        self.algo, self.variant, self.study = job.algo, job.variant, job.study
        self.n, self.subject, self.data_tags = problem.n, job.subject, job.data_tags
        # What an entry of a tuned file is known by.
        self.about = {"variant": self.variant, "subject": self.subject, "budget": self.budget}
        self.name = f"{self.variant} on {self.subject['problem']} for {tuned.in_words(self.budget)}"
        self.sketch = [f"{number:.9g}" for number in sketch.of_problem(problem)]
        self.knows_worst_case = problem.worst_case(job.x0) is not None
        self.parameters = {k: v for k, v in job.parameters(job.asked).items() if k != "seed"}
        self._trains_network = job.method.trains_network

    def asked(self) -> Algorithm:
        """Never kept, since a worker unpickles its task before it can import a user's class."""
        return build.algorithm(self.config["algo"], self.n)

    def natural_steps(self, seed: int) -> dict[str, float]:
        """From the problem alone, so that they are the same units for every algorithm."""
        problem, plain = self.problem(seed), self.config["as_published"]
        x0 = build.start(problem, self.config["start_scale"], seed)
        probe = loop_for(problem, SmoothedGDA(), iterations=1, x0=x0, as_published=plain)
        found = probe.finish().algorithm
        return {"eta_x": found.eta_x, "eta_y": found.eta_y}

    def problem(self, seed: int) -> Problem:
        described = json.dumps({key: self.config[key] for key in ("problem", "data")})
        return _checked_problem(described, seed if build.takes_seed(self.config) else 0)

    def solve(
        self, settings: Node, seed: int, context: Context, every: float | None, budget: Node
    ) -> Result:
        """A run with `settings` for what the variant leaves open, and a row `every` epochs."""
        problem = self.problem(seed)
        algorithm = build.algorithm(tuned.completed(self.config["algo"], settings), problem.n)
        options: dict[str, Any] = budget | {"seed": seed, "record_every": every}
        options["x0"] = build.start(problem, self.config["start_scale"], seed)
        options["rtol"] = None if algorithm.has_step_sizes else _NO_STOP
        options |= {key: self.config[key] for key in ("as_published", "consecutive")}
        if self._trains_network and not settings:
            options["lr_multiplier"] = self.config["lr_multiplier"]
        return loop_for(problem, algorithm, progress=context.raise_if_stopped, **options).finish()


def distinct(configs: Iterable[Node]) -> list[Solver]:
    """Sweeping p over an algorithm that has none gives the same one more than once."""
    found: dict[str, Solver] = {}
    for solver in map(Solver, configs):
        identity = tuned.identity(solver.about)
        for key in METHOD_KEYS:
            if found.get(identity, solver).config[key] != solver.config[key]:
                raise ValueError(f"{key} takes one value in a tuning or a comparison")
        found[identity] = solver
    return list(found.values())


@lru_cache(maxsize=8)
def _checked_problem(described: str, seed: int) -> Problem:
    """Checked once, since the checks would cost more than most of the runs."""
    problem = build.problem(json.loads(described), seed)[0]
    if not problem.has_checked_derivatives:
        trial = loop_for(problem, SmoothedGDA(), iterations=1).finish()
        if trial.status == "failed":
            raise ValueError(f"a trial run {trial.message}")
        problem.has_checked_derivatives = problem.has_solution = True
    return problem
