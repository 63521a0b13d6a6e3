"""One iteration of each algorithm on a9a, beside NumPy and PyTorch."""

from collections import deque
from collections.abc import Callable
from functools import partial
from itertools import islice
from typing import Any

import numpy as np

import saddlekit as sk
from benchmarks import peers
from benchmarks.timing import Table, a9a_problem, fastest, start
from saddlekit.run.state import Run

ITERATIONS = 450
CASES: dict[str, tuple[Any, Any]] = {
    "StocGDA": (sk.StocGDA(0.2, 3e-7, 361), peers.stocgda),
    "VR-AGDA": (sk.VRAGDA(1, 1e-6, 361, 90), peers.vragda),
    "PVR-SGDA, p = 0.01": (sk.PVRSGDA(0.5, 3e-7, 1e-3, 0.5, 361, 0.01), peers.pvr),
    "ZeroSARAH-SGDA": (sk.ZeroSarahSGDA(1, 1e-6, 1e-3, 0.5, 361, 8 / 361), peers.zerosarah),
}


def _advance(run: Run) -> None:
    run.advance(np.inf, run.iterations + ITERATIONS, np.inf)


def _drain(iterates: peers.Iterates) -> None:
    deque(islice(iterates, ITERATIONS), maxlen=0)


def _repeat(action: Callable[[], object], times: int) -> Callable[[], object]:
    return lambda: [action() is None for _ in range(times)]


def measure() -> Table:
    data, problem = sk.load_dataset("a9a"), a9a_problem()
    point = problem.checked_pair(start(0), problem.start()[1])
    kinds = {"numpy": peers.NumPy, "torch": peers.PyTorch}
    backends = {name: kind(data.X, data.y, problem.lambda1) for name, kind in kinds.items()}
    gradient, rows = problem.zero_pair(), []

    def add_row(work: str, seconds: dict[str, float], times: int, share: str) -> None:
        ratio = min(seconds["numpy"], seconds["torch"]) / seconds["ours"]
        cells = [f"{1e6 * seconds[name] / times:,.0f}" for name in ("ours", "numpy", "torch")]
        rows.append([work, *cells, f"{ratio:.1f}×", share])

    for name, (algorithm, peer) in CASES.items():
        run = Run(problem, sk.Method(algorithm), point)
        tasks: dict[str, Any] = {"ours": partial(_advance, run)}
        for key, f in backends.items():
            tasks[key] = partial(_drain, peer(f, f.array(point.x), f.array(point.y), algorithm))
        bare = lambda draw=run.oracle.sample: problem.add_gradient(point, draw(361), 1.0, gradient)  # noqa: E731
        seconds = fastest(tasks | {"batch": _repeat(bare, ITERATIONS)})
        add_row(name, seconds, ITERATIONS, f"{seconds['batch'] / seconds['ours']:.0%}")

    tasks = {"ours": _repeat(partial(run.oracle.full_gradient, point, gradient), 50)}
    for key in ("numpy", "torch"):
        f = backends[key]
        tasks[key] = _repeat(partial(f.full_gradient, f.array(point.x), f.array(point.y)), 50)
    add_row("full gradient", fastest(tasks), 50, "")
    header = ["work", "saddlekit", "NumPy", "PyTorch", "speed-up", "share of one batch gradient"]
    return Table("One iteration on a9a, b = 361, in µs", header, rows)
