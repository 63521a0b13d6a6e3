"""Positive definite models B of the Hessian in x of f, in the forms that a program can take."""

from dataclasses import dataclass, field

import numpy as np
from scipy import sparse

from saddlekit._state import Saved
from saddlekit._vectors import Array, dot
from saddlekit.algebra import matrices
from saddlekit.algebra.matrices import Matrix
from saddlekit.numerics.quasi_newton import BFGS, LBFGS

# The thresholds below were chosen by judgement, unless a source is named.

# An SR1 update may change the curvature along a direction by a factor between these.
_LEAST_CHANGE = 0.1
_MOST_CHANGE = 1e4
# If a step finds less than this share of the curvature that was predicted, the model is scaled.
_SHRINK_THRESHOLD = 0.5
# Powell's damping keeps at least this share of the predicted curvature (Nocedal and Wright, chapter
# 18).
_POWELL_SHARE = 0.2
# L-BFGS keeps only this many pairs, since the program's cost grows with the square of their number.
_PAIRS = 8


@dataclass
class DenseModel(Saved):
    """A dense matrix that learns from each step."""

    bfgs: BFGS

    def times(self, move: Array) -> Array:
        return self.bfgs.times(move)

    def diagonal(self) -> Array:
        return self.bfgs.diagonal()

    def lifted(self, units: Array) -> tuple[Matrix, Matrix | None]:
        """Return B in these units, and the rows that a program must hold at 0: here, none."""
        return self.bfgs.matrix * units * units[:, None], None

    def update(self, move: Array, change: Array, may_shrink: bool) -> None:
        """Update by SR1, which learns faster, if B stays well positive, or else by damped BFGS.

        If `may_shrink` is true, a model that predicted far too much curvature is scaled down first.
        """
        model = self.bfgs
        predicted = dot(move, model.times(move))
        found = dot(move, change)
        if not predicted > 0 or found == predicted:
            return
        miss = change - model.times(move)
        if _LEAST_CHANGE < 1 + dot(miss, model.solve(miss)) / (found - predicted) < _MOST_CHANGE:
            model.matrix += np.outer(miss, miss / (found - predicted))
            return
        if may_shrink and abs(found) < _SHRINK_THRESHOLD * predicted:
            model.shrink(max(abs(found) / predicted, _LEAST_CHANGE))
        model.update(move, _damped(move, change, model.times(move)))


@dataclass
class LimitedModel(Saved):
    """L-BFGS, for a Hessian that is dense and too large to hold."""

    lbfgs: LBFGS

    @staticmethod
    def on(diagonal: Array) -> "LimitedModel":
        """Return a model with this diagonal as its initial matrix, and no pairs yet."""
        moves, changes = np.zeros((2, _PAIRS, diagonal.size))
        return LimitedModel(
            LBFGS(diagonal, diagonal**-0.5, False, moves, changes, np.zeros(_PAIRS), 0)
        )

    def times(self, move: Array) -> Array:
        return self.lbfgs.times(move)

    def diagonal(self) -> Array:
        return self.lbfgs.diagonal()

    def lifted(self, units: Array) -> tuple[Matrix, Matrix | None]:
        """Return a sparse and convex form of B, with two further variables for each pair (s, y).

        A BFGS update turns the form q(d) into the least over α of q(d − α·s) + ⟨y, d⟩²/⟨y, s⟩.
        So B's form is the least of ‖d − Σαₖsₖ‖² in the diagonal's metric, plus Σwₖ², where
        wₖ = ⟨yₖ, d − Σαⱼsⱼ⟩/√⟨yₖ, sₖ⟩ and that sum is over the later pairs. The second result
        holds the rows that define the wₖ, which the program must hold at 0.
        """
        moves, changes, curvatures, order = self.lbfgs.pairs()
        diagonal = self.diagonal()
        own = sparse.diags_array(diagonal * units**2, format="csr")
        if not order.size:
            return own, None
        moves = moves[order] / np.sqrt(moves[order] ** 2 @ diagonal)[:, None]
        changes = changes[order] / np.sqrt(curvatures[order])[:, None]
        across = -moves * (diagonal * units)
        identity = np.eye(order.size)
        blocks = [
            [own, across.T, None],
            [across, (moves * diagonal) @ moves.T, None],
            [None, None, identity],
        ]
        ties = np.hstack([changes * units, -np.triu(changes @ moves.T, 1), -identity])
        return sparse.block_array(blocks, format="csr"), sparse.csr_array(ties)

    def update(self, move: Array, change: Array, may_shrink: bool) -> None:
        """Add the pair, with Powell's damping. The model rescales itself, so it never shrinks."""
        expected = self.times(move)
        if dot(move, expected) > 0:
            self.lbfgs.update(move, _damped(move, change, expected))


@dataclass
class NewtonModel(Saved):
    """The Hessian itself, made positive definite. Each iteration takes it afresh.

    Attributes:
        matrix: The positive definite matrix.
        damping: The share of the guessed curvature that is added to the diagonal.
        pattern: The sparsity pattern, if differences over a colouring recover the Hessian.
        penalty_slope: The gradient of the penalty on the active constraints that `matrix` includes.
        is_unshifted: Whether the Hessian was positive along the active constraints.
    """

    matrix: Matrix
    damping: float
    pattern: Matrix | None = None
    penalty_slope: Array = field(default_factory=lambda: np.zeros(1))
    is_unshifted: bool = True

    def times(self, move: Array) -> Array:
        return self.matrix @ move

    def diagonal(self) -> Array:
        return self.matrix.diagonal()

    def lifted(self, units: Array) -> tuple[Matrix, Matrix | None]:
        return matrices.scaled(self.matrix, units, units), None


Model = DenseModel | LimitedModel | NewtonModel


def _damped(move: Array, change: Array, expected: Array) -> Array:
    """Return Powell's mix of the gradient's change and the expected one, of positive curvature."""
    predicted = dot(move, expected)
    found = dot(move, change)
    if found >= _POWELL_SHARE * predicted:
        return change
    kept = (1 - _POWELL_SHARE) * predicted / (predicted - found)
    return kept * change + (1 - kept) * expected
