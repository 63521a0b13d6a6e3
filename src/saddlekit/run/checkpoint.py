"""Checkpoints: one .npz file of plain arrays and a JSON header, replaced atomically."""

import json
import zipfile
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from saddlekit._files import atomic_write
from saddlekit._state import built, packed, unpacked
from saddlekit._vectors import Pair
from saddlekit.algorithms.base import State
from saddlekit.compat import multipliers
from saddlekit.problems.base import Problem
from saddlekit.run import sketch
from saddlekit.run.plan import Manner, Plan
from saddlekit.run.state import Run

# Format 1 has no `watch`, `frame`, `manner` or `consecutive`, and no state within a state.
FORMAT = 3


class Checkpoint:
    """The checkpoint of one problem, algorithm, seed and start."""

    def __init__(self, path: Path, problem: Problem, plan: Plan, start: Pair, seed: int) -> None:
        self.path, self._problem = path, problem
        self._identity = {
            "problem": f"{type(problem).__name__} with n={problem.n}, {problem.x_size} entries "
            f"in {problem.x_set} and {problem.y_size} in {problem.y_set}",
            "algorithm": repr(plan.algorithm),
            "consecutive": plan.consecutive,
            "seed": seed,
        }
        self._sketches = {
            "data or problem setting": sketch.of_problem(problem),
            "start": sketch.of_pair(start),
        }

    def save(self, run: Run) -> None:
        arrays = {"generator": run.oracle.generator}
        header = {
            "format": FORMAT,
            "identity": self._identity,
            "manner": run.plan.manner,
            "sketches": self._sketches,
            "counts": [run.iterations, run.oracle.calls, run.clock.seconds],
            "rows": run.rows,
            "settings": run.steps.settings(),
            "state": packed(run.state, "state", arrays),
            "steps": packed(run.steps.state, "steps", arrays),
            "watch": packed(run.watch, "watch", arrays),
            "frame": packed(run.frame, "frame", arrays),
            "stall_cause": run.stall_cause,
        }
        arrays["header"] = np.frombuffer(json.dumps(header, default=float).encode(), np.uint8)
        with atomic_write(self.path) as stream:
            np.savez(stream, allow_pickle=False, **arrays)

    def restore(self, run: Run) -> None:
        header, arrays = self.read()
        run.iterations, run.oracle.calls, run.clock.seconds = header["counts"]
        run.rows = header["rows"]
        run.oracle.generator[:] = arrays["generator"]
        if "watch" in header:
            run.watch, run.frame = (_join(header[key], key, arrays) for key in ("watch", "frame"))
            run.stall_cause = header["stall_cause"]
            run.enter_frame()
        run.steps.algorithm = replace(run.steps.algorithm, **header["settings"])
        state = unpacked(header["state"], "state", arrays)
        if header["format"] < 3 and "centre" in state and not run.steps.algorithm.has_step_sizes:
            state = multipliers.upgraded(state)
        run.state = built(state, State)
        run.steps.state = _join(header["steps"], "steps", arrays)

    def read(self) -> tuple[dict[str, Any], dict[str, Any]]:
        """The header and arrays. Raises ValueError unless they belong to this very run."""
        header, arrays = _opened(self.path, with_arrays=True)
        header["identity"].setdefault("consecutive", 1)
        for name, ours in self._identity.items():
            if header["identity"][name] != ours:
                raise ValueError(
                    f"{self.path} is from a run with another {name}: "
                    f"{header['identity'][name]}, where this run has {ours}"
                )
        for name, numbers in self._sketches.items():
            if sketch.differ(numbers, header["sketches"][name], self._problem):
                raise ValueError(f"{self.path} is from a run with another {name}")
        return header, arrays


def stored_manner(path: Path) -> Manner:
    """A run goes on in the manner in which it began, whatever it is asked for now."""
    return _opened(path, with_arrays=False)[0].get("manner", "plain")


def _opened(path: Path, with_arrays: bool) -> tuple[dict[str, Any], dict[str, Any]]:
    try:
        with path.open("rb") as stream:
            stored = np.load(stream, allow_pickle=False)
            arrays = dict(stored) if with_arrays else {"header": stored["header"]}
        header = json.loads(arrays.pop("header").tobytes())
        version = header["format"]
    except (ValueError, LookupError, EOFError, TypeError, zipfile.BadZipFile):
        raise ValueError(f"{path} is damaged, or is not a saddlekit checkpoint") from None
    if version not in range(1, FORMAT + 1):
        raise ValueError(f"{path} has checkpoint format {version}; upgrade saddlekit")
    return header, arrays


def _join(tree, key, arrays):  # type: ignore[no-untyped-def]
    return built(unpacked(tree, key, arrays), State)
