"""A user's own problem and algorithm, small enough to sweep in a moment."""

from dataclasses import dataclass

import numpy as np

import saddlekit as sk


class Bowl(sk.Problem):
    """f = mean ‖x − cᵢ‖²/2 + x·y − ‖y‖²/2, whose best y is x."""

    def __init__(self, scale=1.0):
        super().__init__(32, x_size=2, y_size=2)
        self.centres = scale * np.random.default_rng(0).normal(1, 1, (32, 2))

    def loss(self, x, y, batch):
        return np.square(x - self.centres[batch]).sum(axis=1).mean() / 2 + x @ y - y @ y / 2

    def gradient(self, x, y, batch):
        return x - self.centres[batch].mean(axis=0) + y, x - y

    def worst_case(self, x):
        return self.loss(x, x, self.all_samples)


@dataclass(frozen=True)
class Brittle(sk.Algorithm):
    """Exact descent-ascent, which raises at its third iteration on this share of the seeds."""

    share: float = 0.5

    def start(self, state, oracle):
        super().start(state, oracle)
        state.is_doomed = int(oracle.coin(self.share))

    def step(self, state, oracle):
        if state.is_doomed and state.iteration == 2:
            raise ZeroDivisionError("no | luck")
        oracle.full_gradient(state.now, out=state.estimate)
        oracle.descend(state.now, state.estimate.x, self.eta_x, out=state.before.x)
        oracle.ascend(state.now, state.estimate.y, self.eta_y, out=state.before.y)
        state.advance()
