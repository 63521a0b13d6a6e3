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

# Above this order, a matrix's eigenvectors do not repay finding. It was chosen by judgement.
_HIGHEST_ORDER = 1_500
# Each sample counts as having at least this curvature, so that the preconditioner stays bounded
# where the loss is flat. It too was chosen by judgement.
_LEAST_CURVATURE = 1e-3


class Consensus(SplitProblem):
    """Logistic regression by a network of agents, who each hold some rows and must agree.

        f(x, v) = Σᵢ fᵢ(xᵢ) + vᵀ(L ⊗ I)x + ½ xᵀ(L ⊗ I)x,    ‖v‖ ≤ radius

    This is an augmented Lagrangian for distributed optimisation, one of the paper's motivating
    applications. L is the graph's Laplacian, and v holds the multipliers. Agent i's fᵢ is the mean
    logistic loss of the i-th block of rows, plus (l2/2)‖xᵢ‖² and the regulariser of
    `RobustLogistic`. `x.reshape(agents, -1)` has a row for each agent.

    The history holds `disagreement`, the farthest that an agent lies from the mean model, and
    `central_gap`, between that model's objective and what L-BFGS reaches on the pooled data.

    Args:
        X: The data, a dense or sparse matrix with a row for each sample.
        y: The labels, of two classes. The greater label is the positive class.
        graph: "ring", "grid", "random", or a list of pairs of agents. It must be connected.
        agents: The number of agents, from 2 to the number of rows. By default a named graph has 8,
            and a list has those that it names.
        lambda2: The weight λ₂ of the nonconvex regulariser, λ₂ Σⱼ αxⱼ²/(1 + αxⱼ²).
        alpha: That regulariser's sharpness α.
        l2: The weight of the ridge penalty.
        radius: The bound on ‖v‖. Raise it if `disagreement` stalls.
        seed: The seed of the "random" graph.

    Attributes:
        laplacian: The sparse matrix L.
        agents: The number of agents.

    Raises:
        ValueError: If the data or a parameter is invalid, or if the graph is disconnected.

    Examples:
        >>> import saddlekit as sk
        >>> X = [[1.0, 0.0], [0.0, 1.0], [1.0, 1.0], [2.0, 1.0]]
        >>> problem = sk.Consensus(X, [1, 0, 0, 1], "ring", agents=2)
        >>> problem.x_size  # Each of the two agents has two weights.
        4
        >>> round(problem.worst_case([0.0] * 4), 4)  # Each loses log 2.
        1.3863
    """

    row_width = 1
    has_checked_derivatives = has_solution = True
    uses_blas_threads = False
    may_have_saddles = False
    # The step sizes keep the meaning that they have in the paper.
    preconditions_steps = False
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
        self._radius = radius
        size = self.agents * features
        super().__init__(n, size, size, y_set=Ball(radius))

        # With each row moved to its agent's columns, the local models are one linear model.
        shifts = np.repeat(np.arange(n) * self.agents // n * features, np.diff(self._X.indptr))
        parts = self._X.data, self._X.indices + shifts, self._X.indptr
        self._stacked = SparseDesign(sp.csr_array(parts, shape=(n, size)))

    def loss(self, x: Array, y: Array, batch: Indices) -> float:
        """Return the batch's estimate of f(x, v), where the argument `y` is v."""
        x, v = self.checked_pair(x, y)
        return self._value(self._rows(x, self.checked_batch(batch))[:, 1], Pair(x, v))

    def value_at(self, point: Pair) -> float:
        """Return f over all samples, from one pass."""
        return self._value(self._slopes_and_losses(point.x)[1], point)

    def gradient_at(self, point: Pair, batch: Indices | None = None) -> Pair:
        """Return ∇f with its shared terms, over a batch or from one pass over all samples."""
        if batch is not None:
            return super().gradient_at(point, batch)
        return self._value_and_gradient(point)[1]

    def proximal_best_response(
        self, x: Array, centre: Array, sigma: float
    ) -> tuple[Array, float, Pair]:
        """Return v = P(centre + σ(L ⊗ I)x), with f and ∇f at (x, v)."""
        v = centre + sigma * self._times_laplacian(x)
        self.y_set.project_in_place(v)
        return v, *self._value_and_gradient(Pair(x, v))

    def curvature_in_x(self, point: Pair, sigma: float) -> tuple[Array, Array] | None:
        """Return (L + σL², the agents' mean Hessian), or None if either would be too large.

        The mean Hessian is exact for moves on which the agents agree, and the graph's term
        dominates all other moves.
        """
        if max(self.agents, self._X.shape[1]) > _HIGHEST_ORDER:
            # A diagonal could not tell moves on which the agents agree from the far stiffer others.
            return None
        curvatures = self._loss.mean_curvatures(self._slopes_and_losses(point.x)[0])
        weights = np.maximum(curvatures, _LEAST_CURVATURE) / self.n
        mean = self._unstacked.gram(self.all_samples, weights)
        own = _regulariser.curvatures(point.x, self.lambda2, self.alpha) + self.l2
        mean += np.diag(own.reshape(self.agents, -1).mean(axis=0))
        laplacian = self.laplacian.toarray()
        return laplacian + sigma * laplacian @ laplacian, mean

    def worst_case(self, x: Array) -> float:
        """Return Φ(x) = f(x, 0) + radius·‖(L ⊗ I)x‖."""
        x = _checks.vector("x", x, self.x_size)
        unconstrained = self.value_at(Pair(x, np.zeros(self.y_size)))
        return unconstrained + self._radius * norm(self._times_laplacian(x))

    def metrics(self, x: Array, y: Array) -> dict[str, float]:
        """Return the agents' `disagreement`, and the `central_gap` of their mean model."""
        models = x.reshape(self.agents, -1)
        mean = models.mean(axis=0)
        return {
            "disagreement": float(np.linalg.norm(models - mean, axis=1).max()),
            "central_gap": abs(self._centralised(mean)[0] - self._central_optimum),
        }

    def smoothness(self) -> float:
        """Return a bound on ∇f's Lipschitz constant, from the longest row and largest degree."""
        local = _design.squared_row_norms(self._X).max() / 4 * (1 + self.agents / self.n)
        degree = self.laplacian.diagonal().max()
        return float(local + 2 * self.lambda2 * self.alpha + self.l2 + 2 * degree)

    @cached_property
    def _unstacked(self) -> SparseDesign:
        return SparseDesign(self._X)

    @cached_property
    def _central_optimum(self) -> float:
        """The objective that L-BFGS reaches on the pooled data, from 0."""
        from scipy.optimize import minimize

        start = np.zeros(self._X.shape[1])
        options = {"ftol": 1e-13, "gtol": 1e-8}
        return minimize(self._centralised, start, jac=True, method="L-BFGS-B", options=options).fun

    def _centralised(self, model: Array) -> tuple[float, Array]:
        """Return the pooled objective and its gradient: those of one agent, when all agree."""
        point = Pair(np.tile(model, self.agents), np.zeros(self.y_size))
        value, gradient = self._value_and_gradient(point)
        return value / self.agents, gradient.x.reshape(self.agents, -1).mean(axis=0)

    def _slopes_and_losses(self, x: Array) -> tuple[Array, Array]:
        return _design.slopes_and_losses(self._stacked, self._loss, x[None])

    def _value(self, losses: Array, point: Pair) -> float:
        """Return f, given the losses of a batch or of all samples."""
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
        """Return (L ⊗ I) @ stacked."""
        return (self.laplacian @ stacked.reshape(self.agents, -1)).reshape(-1)

    def _rows(self, x: Array, batch: Indices) -> Array:
        """Return the row (slope, loss) of each sample, under its own agent's model."""
        return self._loss.batch_rows(self._stacked.batch_scores(x[None], batch), batch)

    def gradient_rows(self, point: Pair, batch: Indices) -> Array:
        """Return each sample's gradient as one number: its slope times the number of agents."""
        return self.agents * self._rows(point.x, batch)[:, :1]

    def add_rows(self, rows: Array, batch: Indices, weight: float, out: Pair) -> None:
        """Add weight · slope · each sample's features to its own agent's entries of `out.x`."""
        self._stacked.add_batch(rows, batch, weight, out.x[None])

    def add_shared_x(self, point: Pair, out: Array) -> None:
        """Add the gradient in x of both regularisers and both graph terms to `out`."""
        _regulariser.add_gradient(point.x, self.lambda2, self.alpha, out)
        blend(out, 1.0, self.l2, point.x)
        out += self._times_laplacian(point.x + point.y)

    def add_shared_y(self, point: Pair, out: Array) -> None:
        """Add (L ⊗ I)x, which is the whole gradient in v, to `out`."""
        out += self._times_laplacian(point.x)
