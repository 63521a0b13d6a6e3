"""Max-min fair power control over interfering channels."""

import math
from collections.abc import Mapping
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from saddlekit import _checks
from saddlekit._compile import kernel
from saddlekit._vectors import Array, Indices, Pair
from saddlekit.problems.split import SplitProblem
from saddlekit.sets import RowBudget, Simplex


class PowerControl(SplitProblem):
    """Max-min fair power control: maximise the least rate of users who share channels.

        f(x, y) = −Σₖ yₖ Rₖ(x),    Rₖ(x) = Σ over the channels of log(1 + SINRₖ)
        SINRₖ = gₖₖ xₖ / (noise + Σ over j ≠ k of gⱼₖ xⱼ), on each channel

    This is one of the paper's motivating applications. y lies in the simplex, so the objective is
    minus the least rate, in nats. `x.reshape(users, channels)` has a row of powers for each user. A
    sample is a channel.

    Args:
        gains: The power ratios `gains[channel, from, to]`, which are not in decibels. One channel
            needs no first axis.
        noise: The power of the noise at each receiver.
        budget: The most that each user's powers may sum to.

    Raises:
        ValueError: If `gains` has the wrong shape or a negative entry, or if `noise` or `budget` is
            not positive.

    Examples:
        At full power, each of these two users has an SINR of 1, and so the rate log 2.

        >>> import saddlekit as sk
        >>> problem = sk.PowerControl([[1.0, 0.5], [0.5, 1.0]], noise=0.5)
        >>> round(problem.worst_case([1.0, 1.0]), 4)
        -0.6931
    """

    has_checked_derivatives = has_solution = True
    uses_blas_threads = False
    headline: Mapping[str, str] = {"least_rate": "higher"}

    def __init__(self, gains: ArrayLike, noise: float = 0.1, budget: float = 1.0) -> None:
        self.gains = np.array(_checks.finite("gains", gains), ndmin=3)
        shape = self.gains.shape
        if len(shape) != 3 or shape[1] != shape[2] or 0 in shape:
            raise ValueError(f"gains must have shape (channels, users, users), got {shape}")
        if self.gains.min() < 0:
            where = np.argwhere(self.gains < 0)[0].tolist()
            raise ValueError(f"gains{where} is negative; give power ratios, not decibels")
        self.noise = _checks.number("noise", noise)
        channels, users, _ = shape
        super().__init__(channels, users * channels, users, RowBudget(users, budget), Simplex())
        self.row_width = 2 * users

    @classmethod
    def fading(
        cls, users: int, channels: int, crosstalk: float = 0.3, seed: int = 0, **options: float
    ) -> Self:
        """Build the problem with gains drawn from Rayleigh fading.

        Args:
            users: The number of users.
            channels: The number of channels.
            crosstalk: The mean gain between different users. A user's own gain has mean 1.
            seed: The seed of the gains.
            **options: `noise` or `budget`, for the constructor.
        """
        shape = _checks.integer("channels", channels), _checks.integer("users", users), users
        means = np.where(np.eye(users), 1, _checks.number("crosstalk", crosstalk, closed=True))
        return cls(means * np.random.default_rng(seed).exponential(size=shape), **options)

    def loss(self, x: Array, y: Array, batch: Indices) -> float:
        """Return the estimate of f(x, y) from a batch of channels."""
        rows = self.gradient_rows(self.checked_pair(x, y), self.checked_batch(batch))
        return float(rows[:, self.y_size :].mean(axis=0) @ y)

    def worst_case(self, x: Array) -> float:
        """Return Φ(x), which is minus the least rate of any user."""
        return float(self.gradient_at(self.checked_pair(x, np.zeros(self.y_size))).y.max())

    def metrics(self, x: Array, y: Array) -> dict[str, float]:
        """Return the `least_rate` of any user, in nats."""
        return {"least_rate": -self.worst_case(x)}

    def smoothness(self) -> float:
        """Return a bound on ∇f's Lipschitz constant, from the ratios of gain to noise."""
        squares = (self.gains / self.noise) ** 2
        return max(float(squares.sum(axis=1).max()), math.sqrt(squares.sum()))

    def gradient_rows(self, point: Pair, batch: Indices) -> Array:
        """Return a row for each channel: the gradient in its own powers, and then that in y."""
        return _sample_gradients(self.gains, self.noise, batch, *point)

    def add_rows(self, rows: Array, batch: Indices, weight: float, out: Pair) -> None:
        """Add weight · each row to its channel's entries of `out.x`, and to `out.y`."""
        _add_rows(rows, batch, weight, *out)


@kernel
def _sample_gradients(gains: Array, noise: float, batch: Indices, x: Array, y: Array) -> Array:
    """Compute each channel's row: the gradient in its own powers, and then that in y."""
    channels = gains.shape[0]
    users = y.size
    rows = np.zeros((batch.size, 2 * users))
    for at, channel in enumerate(batch):
        gain = gains[channel]
        power = x[channel::channels]
        for k in range(users):
            interference = noise
            for other in range(users):
                interference += 0.0 if other == k else gain[other, k] * power[other]
            sinr = gain[k, k] * power[k] / interference
            weight = channels * y[k] / (interference * (1.0 + sinr))
            for other in range(users):
                rows[at, other] += weight * gain[other, k] * (-1.0 if other == k else sinr)
            rows[at, users + k] = -channels * math.log1p(sinr)
    return rows


@kernel
def _add_rows(rows: Array, batch: Indices, weight: float, out_x: Array, out_y: Array) -> None:
    users = out_y.size
    channels = out_x.size // out_y.size
    for at, channel in enumerate(batch):
        for k in range(users):
            out_x[k * channels + channel] += weight * rows[at, k]
            out_y[k] += weight * rows[at, users + k]
