"""Checkpoints: one .npz file of plain arrays and a JSON header, replaced atomically."""

import json
import zipfile
from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import numpy as np

from saddlekit._files import atomic_write
from saddlekit._vectors import Pair
from saddlekit.algorithms.base import State
from saddlekit.problems.base import Problem
from saddlekit.run import sketch
from saddlekit.run.plan import Manner, Plan
from saddlekit.run.state import Run

# Format 1 has no `watch`, `frame`, `manner` or `consecutive`, and no state within a state.
FORMAT = 2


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
            "state": _split(run.state, "state", arrays),
            "steps": _split(run.steps.state, "steps", arrays),
            "watch": _split(run.watch, "watch", arrays),
            "frame": _split(run.frame, "frame", arrays),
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
        run.state = _join(header["state"], "state", arrays)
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


def _split(state: SimpleNamespace, prefix: str, arrays: dict[str, Any]) -> dict[str, Any]:
    """Move a state's arrays to `arrays`, and return its numbers and each other field's kind."""
    fields: dict[str, Any] = {}
    for name, value in vars(state).items():
        if isinstance(value, Pair):
            arrays[f"{prefix}.{name}.x"], arrays[f"{prefix}.{name}.y"] = value
            fields[name] = "pair"
        elif isinstance(value, SimpleNamespace):
            fields[name] = _split(value, f"{prefix}.{name}", arrays)
        elif isinstance(value, np.ndarray):
            arrays[f"{prefix}.{name}"] = value
            fields[name] = "array"
        elif value is None or isinstance(value, int | float | np.number):
            fields[name] = value.item() if isinstance(value, np.number) else value
        else:
            raise TypeError(f"state.{name} cannot be checkpointed: use numbers, arrays or pairs")
    return fields


def _join(fields: dict[str, Any], prefix: str, arrays: dict[str, Any]) -> State:
    def field(key: str, kind: Any) -> Any:
        if kind == "pair":
            return Pair(arrays[f"{key}.x"], arrays[f"{key}.y"]).copy()
        if isinstance(kind, dict):
            return _join(kind, key, arrays)
        return arrays[key] if kind == "array" else kind

    return State(**{name: field(f"{prefix}.{name}", kind) for name, kind in fields.items()})
