"""Variants that test one objection to a comparison each. They are reached through `algo=`."""

from dataclasses import dataclass

from saddlekit._vectors import Pair
from saddlekit.algorithms.base import State
from saddlekit.algorithms.oracle import Oracle
from saddlekit.algorithms.vragda import VRAGDA
from saddlekit.algorithms.zerosarah import ZeroSarahSGDA


@dataclass(frozen=True)
class RecomputingVRAGDA(VRAGDA):
    """VR-AGDA that keeps its snapshot as a point, and so pays 4b oracle calls an iteration.

    It evaluates each batch at the snapshot again, as its authors' code does. Its iterates are those
    of `VRAGDA`, and its memory does not grow with n.
    """

    stores_table = False

    def start(self, state: State, oracle: Oracle) -> None:
        """Add the snapshot as a point, in place of a table of gradients."""
        state.estimate = oracle.zeros()
        state.snapshot = state.now.copy()
        state.snapshot_mean = oracle.zeros()

    def _take_snapshot(self, state: State, oracle: Oracle) -> None:
        state.snapshot.x[:], state.snapshot.y[:] = state.now
        oracle.full_gradient(state.now, out=state.snapshot_mean)

    def _add_correction(self, point: Pair, state: State, oracle: Oracle) -> None:
        batch = oracle.sample(self.batch_size)
        oracle.add_difference(point, state.snapshot, batch, out=state.estimate)


@dataclass(frozen=True)
class FullStartZeroSarahSGDA(ZeroSarahSGDA):
    """ZeroSARAH-SGDA whose first iteration takes a full gradient, which costs n oracle calls.

    The published algorithm starts its estimate and its trackers at zero. Here both start exact.
    """

    def step(self, state: State, oracle: Oracle) -> None:
        """Fill the trackers at iteration 0, and from then on step as ZeroSARAH-SGDA does."""
        if state.iteration > 0:
            super().step(state, oracle)
            return
        oracle.fill_table(state.now, state.trackers, out=state.tracker_mean)
        state.estimate.x[:], state.estimate.y[:] = state.tracker_mean
        self.move(state, oracle)

    def departures(self) -> tuple[str, ...]:
        return (*super().departures(), "a full pass at the start")
