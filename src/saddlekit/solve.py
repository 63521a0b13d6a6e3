"""The two ways into the run loop: to its end, or a row at a time."""

import inspect
import os
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from numpy.typing import ArrayLike

from saddlekit import _checks
from saddlekit.algorithms.base import Algorithm
from saddlekit.problems.base import Problem
from saddlekit.run.checkpoint import Checkpoint, stored_manner
from saddlekit.run.loop import Loop
from saddlekit.run.result import Result
from saddlekit.run.schedule import Budget, Schedule
from saddlekit.run.setup import checked_plan, checked_start
from saddlekit.run.state import Run


def solve(
    problem: Problem,
    algorithm: Algorithm | None = None,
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
    consecutive: int | None = None,
    record_every: float | None = None,
    progress: Callable[[float], object] | None = None,
    checkpoint: str | os.PathLike[str] | None = None,
    checkpoint_every: float = 30.0,
    resume: bool = False,
) -> Result:
    """Run an algorithm on a problem until a budget is spent or a tolerance is met.

    Args:
        algorithm: If left out, one is chosen for the problem; `result.algorithm` says which.
        epochs: The budget in oracle calls, as a multiple of n.
        seconds: The budget in the history's `seconds`, which leave out measuring and compiling.
        tol: Stop once both stationarity measures are this small, in the units of the gradient.
        rtol: Stop once the relative error, which has no units, is this small. With no tolerance
            it is 1e-6 for Multipliers, and 1e-4 for any other algorithm that has no budget.
            A network has none, and by default trains for at least 100 epochs.
        start: An earlier result to go on from, with what its automatic steps had learnt.
        x0, y0, z0: The start. By default the problem's own, and z0 = x0.
        seed: Fixes the batches, and so the iterates.
        consecutive: Draw batches in runs of this many rows, which is faster on large data. 1 is the
            paper's sampling, and the default unless steps are automatic and n is 100,000 or more.
        record_every: Epochs between rows of the history; 0 records every iteration.
        progress: Called several times a second with the share of the budget that is spent.
        checkpoint: A file, replaced every `checkpoint_every` seconds and at the end.
        resume: Go on from `checkpoint`, if it exists.

    Raises:
        Interrupted: On Ctrl-C. It is a KeyboardInterrupt that carries the result so far.
    """
    [result] = _loop(**locals()).results(at_each_row=False)
    return result


def iterate(
    problem: Problem, algorithm: Algorithm | None = None, **options: Any
) -> Iterator[Result]:
    """`solve`, with its arguments, for a loop of your own. Leave that loop to stop the run.

    It yields the result so far at each new row of the history, with the status `running`, and at
    last what `solve` returns. Each has its own copy of x and y.
    """
    arguments = inspect.signature(solve).bind(problem, algorithm, **options)
    arguments.apply_defaults()
    return _loop(**arguments.arguments).results(at_each_row=True)


def _loop(
    problem: Problem,
    algorithm: Algorithm | None,
    *,
    start: Result | None,
    x0: ArrayLike | None,
    y0: ArrayLike | None,
    z0: ArrayLike | None,
    seed: int,
    consecutive: int | None,
    progress: Callable[[float], object] | None,
    checkpoint: str | os.PathLike[str] | None,
    checkpoint_every: float,
    resume: bool,
    **limits: Any,
) -> Loop:
    budget, seed = Budget(**limits), _checks.integer("seed", seed, low=0)
    _checks.number("checkpoint_every", checkpoint_every, closed=True)
    if resume and checkpoint is None:
        raise ValueError("resume needs `checkpoint`, the file to resume from")
    path = None if checkpoint is None else Path(checkpoint)
    manner = stored_manner(path) if resume and path and path.exists() else None
    plan = checked_plan(problem, algorithm, budget, consecutive, manner)
    if start is not None:
        if not isinstance(start, Result) or x0 is not None or y0 is not None:
            raise ValueError("start must be an earlier sk.Result, given in place of x0 and y0")
        x0, y0 = start.x, start.y
    point = checked_start(problem, x0, y0, plan.x_dtype(problem))
    z0 = None if z0 is None else _checks.vector("z0", z0, problem.x_size)

    run = Run(problem, plan, point, z0, seed)
    if start is not None:
        run.learn(getattr(start, "lessons", {}))  # one pickled by the first release has none
    store = Checkpoint(path, problem, plan, point, seed) if path else None
    if store and manner:
        store.restore(run)
    schedule = Schedule(problem.n, plan.algorithm, budget, plan.is_training)
    return Loop(run, schedule, progress, store, checkpoint_every)
