"""A policy's value function, by the mean squared projected Bellman error (Du et al. 2017)."""

import numpy as np

from saddlekit import _checks
from saddlekit._vectors import Array, Indices, Pair
from saddlekit.problems.split import SplitProblem

# Each state has only this many successors, so that its value depends on where it leads.
_SUCCESSORS = 5


class PolicyEvaluation(SplitProblem):
    """fᵢ = δᵢ φᵢᵀy − ½(φᵢᵀy)² + (l2/2)‖x‖², where δᵢ = rᵢ + discount · φᵢ′ᵀx − φᵢᵀx.

    A sample is a transition, with a reward r, from a state with features φ to one with φ′.
    Φ is half the MSPBE of the values φᵀx, plus the ridge.
    """

    # A sample's gradients are multiples of discount · φ′ − φ in x, and of φ in y, so its row holds
    # the two factors.
    row_width = 2
    has_checked_derivatives = has_solution = True
    uses_blas_threads = False
    may_have_saddles = False

    def __init__(
        self, before: Array, rewards: Array, after: Array, discount: float, l2: float
    ) -> None:
        n, features = before.shape
        super().__init__(n, features, features)
        self._l2 = _checks.number("l2", l2, closed=True)
        self._features = before
        self._rewards = rewards
        self._changes = _checks.number("discount", discount, high=1, closed=True) * after - before
        if (rank := np.linalg.matrix_rank(before)) < features:
            raise ValueError(
                f"features must be at most {rank}, the number of states that are visited, "
                f"got {features}; or raise n or states"
            )
        self._basis = np.linalg.qr(before).Q

    def loss(self, x: Array, y: Array, batch: Indices) -> float:
        x, y = self.checked_pair(x, y)
        batch = self.checked_batch(batch)
        fitted = self._features[batch] @ y
        return float(np.mean(fitted * (self._errors(x, batch) - fitted / 2)) + self._ridge(x))

    def worst_case(self, x: Array) -> float:
        """Return Φ(x), by projecting the errors δ onto the span of the features."""
        x = _checks.vector("x", x, self.x_size)
        projected = self._errors(x, self.all_samples) @ self._basis
        return float(projected @ projected / (2 * self.n) + self._ridge(x))

    def gradient_rows(self, point: Pair, batch: Indices) -> Array:
        fitted = self._features[batch] @ point.y
        return np.column_stack([fitted, self._errors(point.x, batch) - fitted])

    def add_rows(self, rows: Array, batch: Indices, weight: float, out: Pair) -> None:
        out.x[:] += weight * (rows[:, 0] @ self._changes[batch])
        out.y[:] += weight * (rows[:, 1] @ self._features[batch])

    def add_shared_x(self, point: Pair, out: Array) -> None:
        out += self._l2 * point.x

    def _errors(self, x: Array, batch: Indices) -> Array:
        """Return each transition's temporal-difference error δ."""
        return self._rewards[batch] + self._changes[batch] @ x

    def _ridge(self, x: Array) -> float:
        return float(self._l2 / 2 * x @ x)


def trajectory(n: int, states: int, features: int) -> tuple[Array, Array, Array]:
    """Return φ, r and φ′ for n steps of a random Markov chain, which is the same in every run."""
    rng = np.random.default_rng(0)
    successors = rng.integers(states, size=(states, _SUCCESSORS))
    # Each state leads to the next in a ring, so that every state can be reached.
    successors[:, 0] = np.roll(np.arange(states), -1)
    rewards = rng.normal(size=states)
    table = rng.normal(size=(states, features))
    table[:, 0] = 1
    path = [0]
    for choice in rng.integers(_SUCCESSORS, size=n):
        path.append(successors[path[-1], choice])
    return table[path[:-1]], rewards[path[:-1]], table[path[1:]]


def build(*, n: int, states: int, features: int, discount: float, l2: float) -> PolicyEvaluation:
    for name, size in {"n": n, "states": states, "features": features}.items():
        _checks.integer(name, size)
    return PolicyEvaluation(*trajectory(n, states, features), discount, l2)
