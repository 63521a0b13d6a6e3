"""The ways into the run loop: resolve the method, check the start, and run."""

import inspect
import math
import os
import warnings
from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import fields, replace
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from saddlekit import _checks
from saddlekit._vectors import Array
from saddlekit.algorithms.base import Algorithm
from saddlekit.algorithms.multipliers import Multipliers
from saddlekit.method import needs, structure
from saddlekit.method.automatic import Automatic
from saddlekit.method.budget import Budget
from saddlekit.method.method import Method
from saddlekit.method.resolve import alternatives, resolve
from saddlekit.problems.base import Problem
from saddlekit.run.checkpoint import Checkpoint, stored_among
from saddlekit.run.loop import Loop
from saddlekit.run.referee import Referee
from saddlekit.run.result import ConvergenceWarning, Result
from saddlekit.run.schedule import Schedule
from saddlekit.run.start import checked_start
from saddlekit.run.state import Run
from saddlekit.run.termination import Termination

_REFEREE = Referee(structure.MULTIPLIERS, Multipliers().escape)


def solve(
    problem: Problem,
    algorithm: Algorithm | Method | None = None,
    *,
    epochs: float | None = None,
    iterations: int | None = None,
    seconds: float | None = None,
    tol: float | None = None,
    rtol: float | None = None,
    start: Result | None = None,
    x0: ArrayLike | None = None,
    y0: ArrayLike | None = None,
    z0: ArrayLike | None = None,
    seed: int = 0,
    as_published: bool = False,
    lr_multiplier: float | None = None,
    consecutive: int | None = None,
    record_every: float | None = None,
    progress: Callable[[float], object] | None = None,
    checkpoint: str | os.PathLike[str] | None = None,
    checkpoint_every: float = 30.0,
    resume: bool = False,
) -> Result:
    """Run an algorithm on a problem until a budget is spent or a tolerance is met.

    Args:
        algorithm: An algorithm, around which a method is chosen for the problem, or a whole
            `Method`. If left out, both are chosen. `result.method` says what ran.
        epochs: The budget in oracle calls, as a multiple of n.
        seconds: The budget in the history's `seconds`, which leave out measuring and compiling.
        tol: Stop once both stationarity measures are this small, in the units of the gradient.
        rtol: Stop once the relative error, which has no units, is this small. With no tolerance
            it is 1e-6 for Multipliers, and 1e-4 for any other algorithm that has no budget.
            A network has none, and by default trains for at least 100 epochs.
        start: An earlier result to go on from, with its warm-start state.
        x0, y0, z0: The start. By default the problem's own, and z0 = x0.
        seed: Fixes the batches, and so the iterates.
        as_published: Run the algorithm as its paper prints it, whatever the problem. Step sizes
            that are left out are probed once, and then stay constant.
        lr_multiplier: A factor on the learning rate with which a network is trained.
        consecutive: Draw batches in blocks of this many rows, which is faster on large data. 1 is
            the paper's sampling, and the default unless steps are automatic and n ≥ 100,000.
        record_every: Epochs between rows of the history; 0 records every iteration.
        progress: Called several times a second with the share of the budget that is spent.
        checkpoint: A file, replaced every `checkpoint_every` seconds and at the end.
        resume: Go on from `checkpoint`, if it exists.

    Raises:
        Interrupted: On Ctrl-C. It is a KeyboardInterrupt that carries the result so far.
    """
    loop = _loop(**locals())
    result = loop.finish()
    _warn(loop)
    return result


def iterate(
    problem: Problem, algorithm: Algorithm | Method | None = None, **options: Any
) -> Iterator[Result]:
    """`solve`, with its arguments, for a loop of your own. Leave that loop to stop the run.

    It yields the result so far at each new row of the history, with the status `running`, and at
    last what `solve` returns. Each has its own copy of x and y.
    """
    loop = loop_for(problem, algorithm, **options)

    def results() -> Iterator[Result]:
        with closing(loop.results(at_each_row=True)) as rows:
            for result in rows:
                _warn(loop)
                yield result

    return results()


def loop_for(problem: Problem, algorithm: Algorithm | Method | None = None, **options: Any) -> Loop:
    """For `solve`'s arguments. Its `finish()` is `solve` without the ConvergenceWarning."""
    arguments = inspect.signature(solve).bind(problem, algorithm, **options)
    arguments.apply_defaults()
    return _loop(**arguments.arguments)


class Setup:
    """A run that has been resolved and checked, and has yet to start."""

    def __init__(
        self,
        problem: Problem,
        algorithm: Algorithm | Method | None,
        budget: Budget,
        *,
        x0: ArrayLike | None = None,
        y0: ArrayLike | None = None,
        z0: ArrayLike | None = None,
        seed: int = 0,
        as_published: bool = False,
        lr_multiplier: float | None = None,
        consecutive: int | None = None,
        resumed: Path | None = None,
    ) -> None:
        """A run that is `resumed` from a checkpoint keeps its method, whatever its budget now."""
        if not isinstance(problem, Problem):
            raise ValueError(f"problem must be an sk.Problem, got {problem!r}")
        if not isinstance(algorithm, Algorithm | Method | None):
            message = f"algorithm must be an instance such as sk.PVRSGDA(), got {algorithm!r}"
            if "torch.optim" in str(getattr(algorithm, "__module__", "")):
                message += ". To keep it, train in your own loop with a loss from saddlekit.torch."
            raise ValueError(message)
        if isinstance(algorithm, Automatic):
            algorithm = None
        if not isinstance(as_published, bool | np.bool_):
            raise ValueError(f"as_published must be true or false, got {as_published!r}")
        if isinstance(algorithm, Method):
            methods = [replace(algorithm, algorithm=algorithm.algorithm.for_size(problem.n))]
        else:
            methods = [resolve(problem, algorithm, budget, as_published, lr_multiplier or 1.0)]
            methods += alternatives(problem, algorithm) if resumed and not as_published else []
        follows_structure = (
            not isinstance(algorithm, Method) and methods[0] == structure.MULTIPLIERS
        )
        given: dict[str, Any] = {}
        if consecutive is not None:
            given["block_size"] = _checks.integer("consecutive", consecutive)
        if lr_multiplier is not None:
            given["lr_multiplier"] = _checks.number("lr_multiplier", lr_multiplier)
        method = replace(stored_among(resumed, methods, given) if resumed else methods[0], **given)
        if as_published and method.departures:
            raise ValueError(f"as_published cannot go with {' or '.join(method.departures)}")
        needs.check(problem, method)

        self._seed = _checks.integer("seed", seed, low=0)
        x_dtype = problem.row_dtype if method.trains_network else np.float64
        with needs.enough_memory(problem):
            self._start = checked_start(problem, x0, y0, x_dtype)
            if follows_structure and replace(method, block_size=1) == structure.MULTIPLIERS:
                # In earlier releases the default was Multipliers, with SQP inside it.
                is_named = algorithm is not None or resumed is not None
                suited = structure.suited(problem, self._start, budget, is_named)
                suited = stored_among(resumed, [suited, method], given) if resumed else suited
                method = replace(suited, **given)
        self.problem = problem
        self.method = method
        self.schedule = Schedule(problem.n, method, budget)
        self._z0 = None if z0 is None else _checks.vector("z0", z0, problem.x_size)
        self._is_resumed = resumed is not None

    def checkpoint(self, path: Path) -> Checkpoint:
        return Checkpoint(path, self.problem, self.method, self._start, self._seed)

    def loop(
        self,
        progress: Callable[[float], object] | None = None,
        checkpoint: Path | None = None,
        checkpoint_every: float = math.inf,
        warm_start: dict[str, Any] | None = None,
    ) -> Loop:
        with needs.enough_memory(self.problem):
            run = Run(self.problem, self.method, self._start, self._z0, self._seed)
        run.oracle.most_calls = self.schedule.calls
        run.start_warm(warm_start or {})
        store = self.checkpoint(checkpoint) if checkpoint else None
        if store and self._is_resumed:
            store.restore(run)
        termination = Termination(run, self.schedule, _REFEREE)
        return Loop(run, self.schedule, termination, progress, store, checkpoint_every, _best_y)


def _loop(
    problem: Problem,
    algorithm: Algorithm | Method | None,
    *,
    start: Result | None,
    progress: Callable[[float], object] | None,
    checkpoint: str | os.PathLike[str] | None,
    checkpoint_every: float,
    resume: bool,
    **options: Any,
) -> Loop:
    budget = Budget(**{field.name: options.pop(field.name) for field in fields(Budget)})
    _checks.number("checkpoint_every", checkpoint_every, closed=True)
    if resume and checkpoint is None:
        raise ValueError("resume needs `checkpoint`, the file to resume from")
    if start is not None:
        if not isinstance(start, Result) or options["x0"] is not None or options["y0"] is not None:
            raise ValueError("start must be an earlier sk.Result, given in place of x0 and y0")
        options |= {"x0": start.x, "y0": start.y}
    path = None if checkpoint is None else Path(checkpoint)
    resumed = path if resume and path and path.exists() else None
    setup = Setup(problem, algorithm, budget, resumed=resumed, **options)
    return setup.loop(progress, path, checkpoint_every, start.warm_start if start else None)


def _best_y(problem: Problem, y0: Array) -> Array | None:
    result = loop_for(problem, y0=y0).finish()
    if result.status not in ("converged", "diverged"):
        message = f"worst_case may be too low, since the solve in y {result.message}"
        warnings.warn(message, ConvergenceWarning, stacklevel=5)
    return None if result.status == "diverged" else result.y


def _warn(loop: Loop) -> None:
    if loop.warning:
        warnings.warn(loop.warning, ConvergenceWarning, stacklevel=3)
