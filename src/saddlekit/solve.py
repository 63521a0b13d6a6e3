"""The entry points `solve` and `iterate`: choose a method, check the start and run the loop."""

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

# The referee looks for negative curvature and for signs that a problem has no solution. It is built
# here because the package `run` imports no concrete algorithm.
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

    The problem is

        min over x ∈ X of max over y ∈ Y of f(x, y) = (1/n) Σ fᵢ(x, y)

    where f is concave in y. An oracle call is one sample's gradient at one point, and an epoch is n
    calls. Measuring progress is neither counted nor timed. With no budget, a run gives up after
    2,000 epochs, or 20,000 if its algorithm has no step sizes, and up to 200,000 if n is small.

    Args:
        problem: The `Problem` to solve.
        algorithm: An algorithm, around which a method is chosen for the problem, or a whole
            `Method`. If left out, both are chosen. `result.method` says what ran.
        epochs: The budget in oracle calls, as a multiple of n.
        iterations: The budget in iterations of the algorithm.
        seconds: The budget in the history's `seconds`, which leave out measuring and compiling.
        tol: Stop once both stationarity measures are this small, in the units of the gradient. If
            the problem certifies a duality gap, that gap is tested instead.
        rtol: Stop once the relative error, which has no units, is this small. If no tolerance is
            given, it is 1e-6 for an algorithm without step sizes, and 1e-4 for any other that has
            no budget. A network has no default tolerance, and with no budget trains for at least
            100 epochs.
        start: An earlier result to go on from, with its warm-start state. It replaces `x0` and
            `y0`.
        x0: The first x, which must lie in X. The default is the problem's own.
        y0: The first y, which must lie in Y. The default is the problem's own.
        z0: The first proximal centre z of a smoothed algorithm. The default is `x0`.
        seed: The seed that fixes the batches, and so the iterates.
        as_published: Run the algorithm as its paper prints it, whatever the problem. Step sizes
            that are left out are probed once, and then stay constant.
        lr_multiplier: A factor on the learning rate with which a network is trained.
        consecutive: Draw batches in blocks of this many rows, which is faster on large data. 1 is
            the paper's sampling, and the default unless steps are automatic and n ≥ 100,000.
        record_every: The epochs between rows of the history; 0 records every iteration.
        progress: A function that is called several times a second with the share of the budget that
            is spent.
        checkpoint: A file to which the run's state is saved, as it goes and at the end.
        checkpoint_every: The seconds between two saves of `checkpoint`.
        resume: Go on from `checkpoint`, if it exists.

    Returns:
        A `Result`, with the last point, the status, a message and the history. A run that goes
            wrong still returns one, so check `result.status`.

    Raises:
        ValueError: If an argument is bad, the method does not suit the problem or fit in memory, f
            or its gradient is not finite at the start, or the checkpoint is damaged or belongs to
            another run.
        Interrupted: On Ctrl-C. It is a `KeyboardInterrupt` that carries the result so far.

    Warns:
        ConvergenceWarning: If the run stalls, diverges or fails, or spends its budget when it was
            meant to converge or shows signs of trouble.

    Examples:
        >>> import saddlekit as sk
        >>> problem = sk.PowerControl.fading(users=4, channels=64)
        >>> sk.solve(problem).status
        'converged'
        >>> result = sk.solve(problem, sk.PVRSGDA(), iterations=100)
        >>> result.status, result.iteration
        ('budget', 100)
    """
    loop = _loop(**locals())
    result = loop.finish()
    _warn_of_ending(loop)
    return result


def iterate(
    problem: Problem, algorithm: Algorithm | Method | None = None, **options: Any
) -> Iterator[Result]:
    """Run `solve` step by step, in a loop of your own. Leave that loop to stop the run.

    Args:
        problem: The `Problem` to solve.
        algorithm: An algorithm or a `Method`, as for `solve`.
        **options: Any keyword arguments of `solve`. `record_every` sets how often a result is
            yielded.

    Yields:
        The `Result` so far at each new row of the history, with the status `"running"`, and at last
            what `solve` would return. Each has its own copy of x and y.

    Raises:
        ValueError: For the same reasons as `solve`. Arguments are checked at the call, before the
            first result is asked for.
        Interrupted: On Ctrl-C while the solver is working.

    Examples:
        >>> import saddlekit as sk
        >>> problem = sk.PowerControl.fading(users=4, channels=64)
        >>> for result in sk.iterate(problem, sk.PVRSGDA(), epochs=100, record_every=0):
        ...     if result.iteration == 5:
        ...         break
        >>> result.status
        'running'
    """
    loop = loop_for(problem, algorithm, **options)

    def results() -> Iterator[Result]:
        with closing(loop.results(at_each_row=True)) as rows:
            for result in rows:
                _warn_of_ending(loop)
                yield result

    return results()


def loop_for(problem: Problem, algorithm: Algorithm | Method | None = None, **options: Any) -> Loop:
    """Build the run loop for `solve`'s arguments, without starting it.

    The loop's `finish()` does what `solve` does, but issues no `ConvergenceWarning`.
    """
    arguments = inspect.signature(solve).bind(problem, algorithm, **options)
    arguments.apply_defaults()
    return _loop(**arguments.arguments)


class Setup:
    """A run that has been resolved and checked, and has yet to start.

    Attributes:
        problem: The problem to solve.
        method: The method that will run, with every choice made.
        schedule: When the run will record, test and stop.
    """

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
        """Choose the method and check the arguments, most of which are those of `solve`.

        `resumed` is the checkpoint to go on from. A resumed run keeps the method that is stored
        there, even if its present budget would choose another.
        """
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

        # The first method is the choice. Any others are what a checkpoint may hold instead.
        if isinstance(algorithm, Method):
            methods = [replace(algorithm, algorithm=algorithm.algorithm.for_size(problem.n))]
        else:
            methods = [resolve(problem, algorithm, budget, as_published, lr_multiplier or 1.0)]
            if resumed and not as_published:
                methods += alternatives(problem, algorithm)
        follows_structure = (
            not isinstance(algorithm, Method) and methods[0] == structure.MULTIPLIERS
        )

        overrides: dict[str, Any] = {}
        if consecutive is not None:
            overrides["block_size"] = _checks.integer("consecutive", consecutive)
        if lr_multiplier is not None:
            overrides["lr_multiplier"] = _checks.number("lr_multiplier", lr_multiplier)
        method = replace(
            stored_among(resumed, methods, overrides) if resumed else methods[0], **overrides
        )
        if as_published and method.departures:
            raise ValueError(f"as_published cannot go with {' or '.join(method.departures)}")
        needs.check(problem, method)

        self._seed = _checks.integer("seed", seed, low=0)
        x_dtype = problem.row_dtype if method.trains_network else np.float64
        with needs.enough_memory(problem):
            self._start = checked_start(problem, x0, y0, x_dtype)
            # The choice by structure probes the problem, so it has to wait for a checked start.
            if follows_structure and replace(method, block_size=1) == structure.MULTIPLIERS:
                # In earlier releases the default was Multipliers, with SQP inside it.
                is_named = algorithm is not None or resumed is not None
                suited = structure.suited(problem, self._start, budget, is_named)
                suited = stored_among(resumed, [suited, method], overrides) if resumed else suited
                method = replace(suited, **overrides)

        self.problem = problem
        self.method = method
        self.schedule = Schedule(problem.n, method, budget)
        self._z0 = None if z0 is None else _checks.vector("z0", z0, problem.x_size)
        self._is_resumed = resumed is not None

    def checkpoint(self, path: Path) -> Checkpoint:
        """Return the reader and writer of this run's checkpoint at `path`."""
        return Checkpoint(path, self.problem, self.method, self._start, self._seed)

    def loop(
        self,
        progress: Callable[[float], object] | None = None,
        checkpoint: Path | None = None,
        checkpoint_every: float = math.inf,
        warm_start: dict[str, Any] | None = None,
    ) -> Loop:
        """Build the run's state, from the checkpoint if it is resumed, and return its loop."""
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
    """Check the arguments of `solve`, all of which must be given, and build the loop."""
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
    """Solve a problem whose x is fixed, and return the maximising y, or None if it diverges.

    `Result.worst_case` needs this where Φ has no closed form.
    """
    result = loop_for(problem, y0=y0).finish()
    if result.status not in ("converged", "diverged"):
        message = f"worst_case may be too low, since the solve in y {result.message}"
        warnings.warn(message, ConvergenceWarning, stacklevel=5)
    return None if result.status == "diverged" else result.y


def _warn_of_ending(loop: Loop) -> None:
    """Issue the loop's warning, if it has one, at the line of the user's call."""
    if loop.warning:
        warnings.warn(loop.warning, ConvergenceWarning, stacklevel=3)
