"""Multipliers with no step size: a PI controller on asinh y, fed each excess over its usual size.

Near 0 that scale is linear, so a slack limit has y = 0 and an equality's y can change sign. Beyond
that it is logarithmic, so a step changes y by a share of itself, whatever its units.
"""

from typing import NamedTuple

import torch
from torch import Tensor

from saddlekit.torch._tensors import FullPrecision, keep_if_finite

# These were chosen on the first half of the tasks in benchmarks/limit_tasks.py, and on quadratics.
_PROPORTIONAL, _INTEGRAL = 1.0, 0.05  # gains, on asinh y
_FAST, SLOW = 0.2, 0.01  # the newest step's share in a running mean
# The integral looks ahead by this share of the excess's trend, lest it wind up while x catches up.
_LEAD = 0.5
# The gains fall to this share while the excess keeps changing sign, as in noise or an oscillation.
_LEAST_GAIN = 0.05
# An excess is measured against at least these shares of its bound and of its first size.
_OF_BOUND, _OF_FIRST = 0.03, 0.003
_OUTLIER = 20.0  # times the usual size; less would bias the limit on a rare event
_HARDEST = 2.0  # of the gain times that ratio, or one surprise could throw y far enough to wreck x
_FIRST_STEPS = 20  # which set the unit of y: the loss over the size of the excess and the bound
_HEAD_START = 2.6  # of asinh y, which a violated limit gains in those steps
_LINEAR_BELOW = 0.01  # units
_MOST = 18.0  # of asinh y, at 300,000 units

# These only decide when to warn.
_SWAMPING = 10.0  # of asinh y, at 100 units, where the loss hardly counts any more
PATIENCE = 1000  # steps
_SLIGHT, _FAR = 0.01, 0.1  # violations, as shares of the bound
_OF_ZERO = 0.1  # of the first excess stands in there for a bound of 0
_NEARLY_ALL = 0.9


class State(NamedTuple):
    """Each has an entry for each limit. The excess is value − bound."""

    steps: Tensor
    integral: Tensor
    first_loss: Tensor
    first_size: Tensor  # of the excess
    size: Tensor
    excess: Tensor
    gain: Tensor  # (mean excess / mean size)², which is 1 while the sign stays the same
    push: Tensor  # gain · excess / size, over the last few steps
    side: Tensor  # the mean sign of the running excess, over all steps


class Controller(FullPrecision):
    """The signs are 1 for an upper bound, −1 for a lower one, and 0 for an equality."""

    state: Tensor
    y: Tensor
    bounds: Tensor
    _lowest: Tensor
    _highest: Tensor
    _fades: Tensor
    _least_shares: Tensor

    def __init__(self, bounds: Tensor, signs: Tensor, accumulate: int) -> None:
        super().__init__()
        first = _FIRST_STEPS * accumulate
        self._early_gain = _HEAD_START / sum(1 / t - 1 / first for t in range(1, first))
        self._integral_gain, self._patience = _INTEGRAL / accumulate, PATIENCE * accumulate
        self.register_buffer("state", bounds.new_zeros(len(State._fields), len(bounds)))
        self.register_buffer("y", torch.zeros_like(bounds))
        # Call t has the share max(1/t − fade, least) in each field of the state.
        fades = [0, 0, 1 / _FIRST_STEPS, 1 / _FIRST_STEPS, 0, 0, 0, 0, 0]
        least = [accumulate, accumulate, 0, 0, SLOW, SLOW, SLOW, _FAST, 0]
        constants = {
            "bounds": bounds.clone(),
            "_lowest": -_MOST * (signs <= 0).to(bounds),
            "_highest": _MOST * (signs >= 0).to(bounds),
            "_fades": bounds.new_tensor(fades)[:, None] / accumulate,
            "_least_shares": bounds.new_tensor(least)[:, None] / accumulate,
        }
        for name, constant in constants.items():
            self.register_buffer(name, constant, persistent=False)

    @property
    def running(self) -> State:
        return State(*self.state.unbind())

    def update(self, loss: Tensor, excess: Tensor) -> None:
        """An entry whose excess is not finite keeps its state. So do all, if the loss is not."""
        state, old, bound = self.state, self.running, self.bounds.abs()
        within = self._lowest, self._highest
        if not loss.dtype == excess.dtype == state.dtype:
            loss, excess = loss.to(state), excess.to(state)
        steps = old.steps + 1
        shares = (steps.reciprocal() - self._fades).clamp_(self._least_shares)
        early, size = shares[2], excess.abs()

        scale = _scale(old, bound).addcmul_(early, size)
        signal = (excess / scale).clamp_(-_OUTLIER, _OUTLIER)
        ahead = signal.lerp(old.excess / scale, -_LEAD).mul_(old.gain).clamp_(-_HARDEST, _HARDEST)
        push = (old.gain * signal).clamp_(-_HARDEST, _HARDEST)
        integral = old.integral.addcmul(early, signal, value=self._early_gain)
        integral.add_(ahead, alpha=self._integral_gain).clamp_(*within)
        gain = (old.excess / old.size).square_().nan_to_num_(1).clamp_(_LEAST_GAIN, 1)
        # A loss of exactly 0, as a distance from the start is at first, has no size to go by.
        loss, clipped = loss.abs().add_(loss.logical_not()).expand_as(size), signal * scale
        seen = steps, integral, loss, size, clipped.abs(), clipped, gain, push
        found = state.lerp(torch.stack([*seen, old.excess.sign()]), shares)
        keep_if_finite(state, found, found.sum(0))

        new = old  # its fields are views of the state
        level = new.integral.add(new.push, alpha=_PROPORTIONAL).clamp_(*within)
        unit = new.first_loss / (new.first_size + bound)
        self.y.zero_().addcmul_(level.sinh_(), unit, value=_LINEAR_BELOW).nan_to_num_()

    def is_stuck(self) -> Tensor:
        """Whether a limit is violated and comes no nearer, under a huge y or after many steps."""
        now, bound = self.running, self.bounds.abs()
        violation = (
            now.excess * now.integral.sign() / bound.where(bound > 0, _OF_ZERO * now.first_size)
        )
        is_swamped = (now.integral.abs() >= _SWAMPING) & (violation > _SLIGHT)
        is_never_met = (now.steps >= self._patience) & (now.side * now.excess.sign() > _NEARLY_ALL)
        is_still = now.push / now.gain * _scale(now, bound) / now.excess > _NEARLY_ALL
        is_noisy = now.excess.abs() < now.size * _NEARLY_ALL  # then no trend can be told
        return (is_swamped | is_never_met & (violation > _FAR)) & (is_still | is_noisy)


def _scale(state: State, bound: Tensor) -> Tensor:
    return state.size.add(bound, alpha=_OF_BOUND).add_(state.first_size, alpha=_OF_FIRST)
