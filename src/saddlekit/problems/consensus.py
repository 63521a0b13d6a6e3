"""Agents that each hold a shard of the data, and must agree on one model."""

from collections.abc import Mapping
from functools import cached_property

import numpy as np
import scipy.sparse as sp
from numpy.typing import ArrayLike

from saddlekit import _checks
from saddlekit._vectors import Array, Indices, Pair, blend, dot, norm
from saddlekit.designs import Matrix, SparseDesign
from saddlekit.losses import Logistic
from saddlekit.problems import _design, _graphs, _regulariser
from saddlekit.problems.split import SplitProblem
from saddlekit.sets import Ball

_HIGHEST_ORDER = 1_500  # of a matrix whose eigenvectors repay finding


class Consensus(SplitProblem):
    """f(x, v) = Σᵢ fᵢ(xᵢ) + vᵀ(L ⊗ I)x + ½ xᵀ(L ⊗ I)x, with ‖v‖ ≤ radius.

    L is the Laplacian of `graph`: "ring", "grid", "random" (drawn with `seed`), or a list of pairs
    of agents. A named graph has 8 `agents` by default. Agent i's fᵢ is the mean logistic loss of
    the i-th block of the rows X and labels y, plus (l2/2)‖xᵢ‖² and the regulariser that `lambda2`
    and `alpha` give RobustLogistic. `x.reshape(agents, -1)` has a row for each agent.

    The history holds `disagreement`, the farthest that an agent lies from the mean model, and
    `central_gap`, between that model's objective and what L-BFGS reaches on the pooled data.
    """

    row_width = 1
    has_checked_derivatives = has_solution = True
    uses_blas_threads = False
    may_have_saddles = False
    preconditions_steps = False  # its step sizes are the paper's
    headline: Mapping[str, str] = {"central_gap": "lower", "disagreement": "lower"}

    def __init__(
        self,
        X: Matrix,
        y: ArrayLike,
        graph: str | ArrayLike = "ring",
        agents: int | None = None,
        *,
        lambda2: float = 1e-3,
        alpha: float = 10.0,
        l2: float = 0.0,
        radius: float = 10.0,
        seed: int = 0,
    ) -> None:
        self._X = sp.csr_array(_design.checked_matrix("X", X))
        n, features = self._X.shape
        self._loss = Logistic(_design.checked_signs("y", y, n))
        if agents is not None:
            _checks.integer("agents", agents, low=2, high=n)
        self.laplacian = _graphs.laplacian(graph, agents, seed)
        self.agents = _checks.integer("agents", self.laplacian.shape[0], low=2, high=n)
        self.lambda2 = _checks.number("lambda2", lambda2, closed=True)
        self.alpha = _checks.number("alpha", alpha, closed=True)
        self.l2 = _checks.number("l2", l2, closed=True)
        self._radius, size = radius, self.agents * features
        super().__init__(n, size, size, y_set=Ball(radius))

        # With each row moved to its agent's columns, the local models are one linear model.
        shifts = np.repeat(np.arange(n) * self.agents // n * features, np.diff(self._X.indptr))
        parts = self._X.data, self._X.indices + shifts, self._X.indptr
        self._stacked = SparseDesign(sp.csr_array(parts, shape=(n, size)))

    def loss(self, x: Array, y: Array, batch: Indices) -> float:
        x, v = self.checked_pair(x, y)
        return self._value(self._rows(x, self.checked_batch(batch))[:, 1], Pair(x, v))

    def value_at(self, point: Pair) -> float:
        return self._value(self._slopes_and_losses(point.x)[1], point)

    def gradient_at(self, point: Pair, batch: Indices | None = None) -> Pair:
        if batch is not None:
            return super().gradient_at(point, batch)
        return self._value_and_gradient(point)[1]

    def proximal_best_response(
        self, x: Array, centre: Array, sigma: float
    ) -> tuple[Array, float, Pair]:
        v = centre + sigma * self._times_laplacian(x)
        self.y_set.project_in_place(v)
        return v, *self._value_and_gradient(Pair(x, v))

    def curvature_in_x(self, point: Pair, sigma: float) -> tuple[Array, Array] | None:
        """The agents' mean Hessian is exact for agreeing moves, and the graph rules the rest."""
        if max(self.agents, self._X.shape[1]) > _HIGHEST_ORDER:
            return None  # a diagonal could not tell agreeing moves from the far stiffer others
        curvatures = self._loss.mean_curvatures(self._slopes_and_losses(point.x)[0])
        mean = self._unstacked.gram(self.all_samples, np.maximum(curvatures, 1e-3) / self.n)
        own = _regulariser.curvatures(point.x, self.lambda2, self.alpha) + self.l2
        mean += np.diag(own.reshape(self.agents, -1).mean(axis=0))
        laplacian = self.laplacian.toarray()
        return laplacian + sigma * laplacian @ laplacian, mean

    def worst_case(self, x: Array) -> float:
        x = _checks.vector("x", x, self.x_size)
        unconstrained = self.value_at(Pair(x, np.zeros(self.y_size)))
        return unconstrained + self._radius * norm(self._times_laplacian(x))

    def metrics(self, x: Array, y: Array) -> dict[str, float]:
        models = x.reshape(self.agents, -1)
        mean = models.mean(axis=0)
        return {
            "disagreement": float(np.linalg.norm(models - mean, axis=1).max()),
            "central_gap": abs(self._centralised(mean)[0] - self._central_optimum),
        }

    def smoothness(self) -> float:
        local = _design.squared_row_norms(self._X).max() / 4 * (1 + self.agents / self.n)
        degree = self.laplacian.diagonal().max()
        return float(local + 2 * self.lambda2 * self.alpha + self.l2 + 2 * degree)

    @cached_property
    def _unstacked(self) -> SparseDesign:
        return SparseDesign(self._X)

    @cached_property
    def _central_optimum(self) -> float:
        from scipy.optimize import minimize

        start = np.zeros(self._X.shape[1])
        options = {"ftol": 1e-13, "gtol": 1e-8}
        return minimize(self._centralised, start, jac=True, method="L-BFGS-B", options=options).fun

    def _centralised(self, model: Array) -> tuple[float, Array]:
        """The centralised objective and its gradient: those of one agent, when all agree."""
        point = Pair(np.tile(model, self.agents), np.zeros(self.y_size))
        value, gradient = self._value_and_gradient(point)
        return value / self.agents, gradient.x.reshape(self.agents, -1).mean(axis=0)

    def _slopes_and_losses(self, x: Array) -> tuple[Array, Array]:
        return _design.slopes_and_losses(self._stacked, self._loss, x[None])

    def _value(self, losses: Array, point: Pair) -> float:
        x, v = point
        penalty = _regulariser.value(x, self.lambda2, self.alpha) + self.l2 / 2 * dot(x, x)
        local = self.agents * float(losses.mean()) + penalty
        return local + dot(v + x / 2, self._times_laplacian(x))

    def _value_and_gradient(self, point: Pair) -> tuple[float, Pair]:
        slopes, losses = self._slopes_and_losses(point.x)
        in_x = self._stacked.weighted_sum(slopes, np.full(self.n, self.agents / self.n))[0]
        self.add_shared_x(point, in_x)
        return self._value(losses, point), Pair(in_x, self._times_laplacian(point.x))

    def _times_laplacian(self, stacked: Array) -> Array:
        """(L ⊗ I) @ stacked."""
        return (self.laplacian @ stacked.reshape(self.agents, -1)).reshape(-1)

    def _rows(self, x: Array, batch: Indices) -> Array:
        return self._loss.batch_rows(self._stacked.batch_scores(x[None], batch), batch)

    def gradient_rows(self, point: Pair, batch: Indices) -> Array:
        return self.agents * self._rows(point.x, batch)[:, :1]

    def add_rows(self, rows: Array, batch: Indices, weight: float, out: Pair) -> None:
        self._stacked.add_batch(rows, batch, weight, out.x[None])

    def add_shared_x(self, point: Pair, out: Array) -> None:
        _regulariser.add_gradient(point.x, self.lambda2, self.alpha, out)
        blend(out, 1.0, self.l2, point.x)
        out += self._times_laplacian(point.x + point.y)

    def add_shared_y(self, point: Pair, out: Array) -> None:
        out += self._times_laplacian(point.x)
