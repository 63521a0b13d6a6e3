"""Checkpoints: one .npz file of plain arrays and a JSON header, replaced atomically."""

import json
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from saddlekit._files import atomic_write, read_arrays
from saddlekit._state import KIND, Fields, built, packed, unpacked
from saddlekit._vectors import Pair
from saddlekit.algorithms.base import State
from saddlekit.compat import multipliers, runs
from saddlekit.method.method import Method
from saddlekit.method.preconditioning import Variables
from saddlekit.method.stepper import Turn
from saddlekit.problems.base import Problem
from saddlekit.run import sketch
from saddlekit.run.state import Run

# This is the version of the format that is written. Every earlier version can still be read.
FORMAT = 4
# A header may hold a packed state under each of these keys. "frame" is the name that format 2 had
# for "variables".
_STATES = ("state", "watch", "variables", "steps", "x_update", "y_update", "frame", "turn")


class Checkpoint:
    """The checkpoint of one problem, method, seed and start."""

    def __init__(
        self, path: Path, problem: Problem, method: Method, start: Pair, seed: int
    ) -> None:
        self.path = path
        self._problem = problem
        self._identity = {
            "problem": f"{type(problem).__name__} with n={problem.n}, {problem.x_size} entries "
            f"in {problem.x_set} and {problem.y_size} in {problem.y_set}",
            **_method_identity(method),
            "seed": seed,
        }
        self._sketches = {
            "data or problem setting": sketch.of_problem(problem),
            "start": sketch.of_pair(start),
        }

    def save(self, run: Run) -> None:
        """Replace the file with the run's present state."""
        arrays = {"generator": run.oracle.generator}
        states = {"state": run.state, "watch": run.watch, "variables": run.variables}
        states |= {"turn": run.turn} | run.parts()
        header = {
            "format": FORMAT,
            "identity": self._identity,
            "sketches": self._sketches,
            "counts": [run.iterations, run.oracle.calls, run.clock.seconds],
            "rows": run.rows,
            "settings": run.steps.settings(),
            # An algorithm that gave up as the budget ran out will do so again, and hand over.
            "stall_cause": None if run.giving_up else run.stall_cause,
            "hand_overs": run.hand_overs,
            "precision": run.oracle.precision,
            "effects": sorted(run.oracle.effects),
            **{name: packed(state, name, arrays) for name, state in states.items()},
        }
        arrays["header"] = np.frombuffer(json.dumps(header, default=float).encode(), np.uint8)
        with atomic_write(self.path) as stream:
            np.savez(stream, allow_pickle=False, **arrays)

    def restore(self, run: Run) -> None:
        """Put the stored state into a new run, upgrading it if its format is an earlier one."""
        header, generator = self.read()
        run.iterations, run.oracle.calls, run.clock.seconds = header["counts"]
        run.rows = header["rows"]
        run.stall_cause = header.get("stall_cause")
        run.oracle.generator[:] = generator
        run.oracle.effects.update(header.get("effects", _likely_effects(run.method)))

        states = header["states"]
        if header["format"] < 3:
            states = runs.states(states, run.method.searches_steps)
        if header["format"] < 4:
            states["state"] = multipliers.without_sqp(states["state"])

        run.state = built(states.pop("state"), State)
        fields = {name: _fields(state) for name, state in states.items() if state}
        run.turn = Turn(**fields.get("turn", {"index": int(run.method.opening is not None)}))
        run.hand_overs = header.get("hand_overs", [])
        run.oracle.precision = header.get("precision", run.oracle.precision)
        run.use_variables(
            Variables(**fields["variables"]) if "variables" in fields else run.variables
        )
        run.load(fields)

        # Before turns were stored, a state that had not begun meant a run still in its opening.
        if "turn" not in fields and run.method.opening and not run.state.has_begun:
            run.turn = Turn()
            run.start_again(run.point)
        run.watch = replace(run.watch, **fields.get("watch", {}))
        run.steps.algorithm = replace(run.steps.algorithm, **header["settings"])

    def read(self) -> tuple[Fields, Any]:
        """Return the header and the random generator's state.

        Raises:
            ValueError: If the file is damaged, is of a later format, or belongs to another run.
        """
        header, generator = _read_file(self.path)
        if name := _first_difference(self._identity, header):
            raise ValueError(
                f"{self.path} is from a run with another {name}: "
                f"{header['identity'][name]}, where this run has {self._identity[name]}"
            )
        for name, numbers in self._sketches.items():
            if sketch.differ(numbers, header["sketches"][name], self._problem):
                raise ValueError(f"{self.path} is from a run with another {name}")
        return header, generator


def stored_among(path: Path, methods: list[Method], given: Fields) -> Method:
    """Return the method that the checkpoint holds, or else the first, which `read` will refuse.

    `given` holds the user's overrides, which apply to each method before it is compared.
    """
    header = _read_file(path)[0]
    held = (
        each for each in methods if not _first_difference(_method_identity(each, given), header)
    )
    return next(held, methods[0])


def _likely_effects(method: Method) -> list[str]:
    """Guess which parts took effect, for a checkpoint that does not record that.

    Earlier releases gave a method only parts that would act.
    """
    draws_blocks = method.block_size > 1 and "batch_size" in method.algorithm.settings()
    return ["estimator_momentum", *(["block_size"] if draws_blocks else [])]


def _method_identity(method: Method, changes: Fields | None = None) -> Fields:
    """Return a method, with any `changes`, as the plain values that a header stores."""
    fields = method.parts() | (changes or {}) | {"algorithm": repr(method.algorithm)}
    fields |= {"opening": repr(method.opening), "fallback": repr(method.fallback)}
    fields.pop("hand_overs", None)
    return {"consecutive" if name == "block_size" else name: v for name, v in fields.items()}


def _first_difference(ours: Fields, header: Fields) -> str | None:
    """Return the first key on which the stored identity differs, ignoring any that it lacks."""
    return next((name for name, v in ours.items() if header["identity"].get(name, v) != v), None)


def _fields(state: Fields) -> Fields:
    """Return the fields of an unpacked state, with nested states built into objects."""
    return {name: built(value, State) for name, value in state.items() if name != KIND}


def _read_file(path: Path) -> tuple[Fields, Any]:
    """Read the header, with each state's arrays back in place, and the generator's state."""
    with path.open("rb") as stream:
        try:
            arrays = read_arrays(stream)
            header = json.loads(arrays["header"].tobytes())
            if (version := header["format"]) in (1, 2):
                header["identity"] = runs.identity(header)
            if version in range(1, FORMAT + 1):
                found = (name for name in _STATES if name in header)
                header["states"] = {name: unpacked(header[name], name, arrays) for name in found}
                return header, arrays["generator"]
        except (ValueError, LookupError, TypeError):
            advice = "delete it to start afresh"
            raise ValueError(
                f"{path} is damaged, or is not a saddlekit checkpoint; {advice}"
            ) from None
    raise ValueError(f"{path} has checkpoint format {version}; upgrade saddlekit")
