"""A job that runs `solve` on a problem."""

import ast
import json
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import fields
from pathlib import Path

from threadpoolctl import threadpool_limits

from saddlekit import _checks
from saddlekit.algorithms.base import Algorithm
from saddlekit.data import Dataset
from saddlekit.experiment import console
from saddlekit.experiment.config import batches, build, staleness, tuned
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.running.job import METHOD_KEYS, Job
from saddlekit.method.budget import Budget
from saddlekit.method.method import Method
from saddlekit.method.resolve import method_for
from saddlekit.method.theory import with_safe_steps
from saddlekit.problems.base import Problem
from saddlekit.run import sketch
from saddlekit.run.result import Result
from saddlekit.run.schedule import Schedule
from saddlekit.solve import Setup


class SolverJob(Job):
    method: Method

    def __init__(self, config: Node, problem: Problem, data: Dataset | None) -> None:
        super().__init__(config, data)
        self.problem = problem
        self.asked = build.algorithm(config["algo"], problem.n)
        self._budget = Budget(**{field.name: config[field.name] for field in fields(Budget)})
        with build.keys_under("algo", config["algo"]):
            self.asked.for_size(problem.n)
        self.subject = tuned.subject(config, data)
        is_plain = config["as_published"] and self.asked.has_step_sizes
        if is_plain and method_for(problem, self.asked, "plain").precondition:
            # Steps that were tuned under that change of variables are in other units.
            self.subject["as_published"] = True
        self.steps, settings = self._choose_steps(config["steps"])
        self._complete(settings)
        self.x0 = build.start(problem, config["start_scale"], config["seed"])
        self._set_up()
        _checks.number("checkpoint_every", config["checkpoint_every"], closed=True)

    def _complete(self, settings: Node) -> None:
        """Fill in what `algo` leaves null."""
        node = tuned.completed(self.config["algo"], settings)
        self._chosen = build.algorithm(node, self.problem.n)
        self.portable = self.config | {"algo": node, "steps": "auto"}

    def _set_up(self, resumed: Path | None = None) -> None:
        options: Node = {"x0": self.x0} | {key: self.config[key] for key in ("seed", *METHOD_KEYS)}
        setup = Setup(self.problem, self._chosen, self._budget, resumed=resumed, **options)
        self._setup, self.method, self.algorithm = setup, setup.method, setup.method.algorithm

    def _choose_steps(self, rule: str) -> tuple[str, Node]:
        """Where the settings come from that `algo` leaves null, and those settings."""
        asked, config, n = self.asked, self.config, self.problem.n
        if rule not in ("tuned", "auto", "theory") and not Path(rule).is_file():
            raise ValueError(f"steps must be tuned, auto, theory or a tuned file, got {rule!r}")
        if asked.has_step_sizes and None not in (asked.eta_x, asked.eta_y):
            return "given", {}
        if rule == "theory" and asked.has_step_sizes:
            return rule, self._safe_steps().settings()
        if rule in ("auto", "theory") or (rule == "tuned" and config["lr_multiplier"]):
            return "auto", {}
        entry = tuned.best_fit(config, self.subject, self.variant, n)
        # One that finds its own way gains from a tuning only on the budget that it was made for.
        if not asked.has_step_sizes and not (entry and entry["budget"] == tuned.budget(config)):
            return "auto", {}
        if entry:
            self.notes += misfits(config, self.variant, entry)
            return "tuned", entry["settings"]
        if around := batches.neighbours(config, self.subject, n):
            sizes = " and ".join(str(entry["settings"]["batch_size"]) for entry in around)
            self.notes.append(f"{self.variant} adapts what was tuned for a batch of {sizes}.")
            self.notes += staleness.warnings(config, *around)
            return "tuned", batches.settings(config["algo"], around, n)
        if rule != "tuned":
            raise ValueError(f"steps: {rule} has no entry for {self.variant} on this problem")
        instead = "its steps are probed once" if config["as_published"] else "using steps=auto"
        self.notes.append(f"{self.variant} is not tuned for this problem: {instead}.")
        return "auto", {}

    def _safe_steps(self) -> Algorithm:
        config, n = self.config, self.problem.n
        smoothness = config["smoothness"]
        if smoothness is None and (smoothness := self.problem.smoothness()) is None:
            raise ValueError("smoothness is needed for steps=theory: the problem has no bound on L")
        batch_size = self.asked.for_size(n).settings().get("batch_size", n)
        schedule = Schedule(n, Method(self.asked), self._budget)
        most = min(schedule.iterations, schedule.calls / min(2 * batch_size, n))
        with build.keys_under("algo", config["algo"]):
            return with_safe_steps(self.asked, n, smoothness, most)

    def identity(self) -> dict[str, str]:
        return super().identity() | {"problem.sketch": json.dumps(sketch.of_problem(self.problem))}

    def check_same(self, tags: dict[str, str], folder: Path) -> None:
        """A run keeps the settings that it began with, though tunings and defaults change."""
        if has_changed := tags["algorithm"] != repr(self.algorithm):
            with suppress(SyntaxError, ValueError):  # it is then refused
                self._complete(_settings_in(tags["algorithm"]))
                self._set_up()
        super().check_same(tags, folder)
        theirs = json.loads(tags["problem.sketch"])
        if sketch.differ(sketch.of_problem(self.problem), theirs, self.problem):
            raise ValueError(f"resume: the problem has changed since {folder}; drop resume=true")
        if has_changed:
            advice = "drop resume=true for today's settings"
            console.warn_once(f"{folder} began as {tags['algorithm']}, and stays so; {advice}")

    def check_resume(self, checkpoint: Path) -> None:
        self._set_up(resumed=checkpoint)
        self._setup.checkpoint(checkpoint).read()

    def run(self, checkpoint: Path, progress: Callable[[float], None]) -> Result:
        if self.config["resume"] and checkpoint.exists():
            self._set_up(resumed=checkpoint)
        return self._setup.loop(progress, checkpoint, self.config["checkpoint_every"]).finish()


def _settings_in(described: str) -> Node:
    """From an algorithm's repr, which is all that every release has stored of how a run began."""
    keywords = [node for node in ast.walk(ast.parse(described)) if isinstance(node, ast.keyword)]
    return {str(each.arg): ast.literal_eval(each.value) for each in keywords}


def misfits(config: Node, variant: str, entry: Node) -> Iterator[str]:
    """A note for each way in which a tuning is not an exact fit."""
    if entry["variant"] != variant:
        yield f"{variant} uses the tuning of {entry['variant']}."
    if entry["budget"] != tuned.budget(config):
        yield f"{variant} was tuned for {tuned.in_words(entry['budget'])}."
    if (rows := entry["protocol"].get("consecutive", 1)) != (config["consecutive"] or 1):
        yield f"{variant} was tuned for consecutive={rows}."
    yield from staleness.warnings(config, entry)


def steady_numerics() -> threadpool_limits:
    """One BLAS thread, so that rounding is the same under every launcher."""
    return threadpool_limits(limits=1)
