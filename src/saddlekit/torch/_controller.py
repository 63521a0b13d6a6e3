"""Multipliers with no step size: a proportional-integral controller on asinh y.

Near 0 that scale is linear, so a slack limit has y = 0 and an equality's y can change sign. Beyond
that it is logarithmic, so a step changes y by a share of itself, whatever its units. The input is
the excess, value − bound, over its usual size, which has no units either.

The constants were chosen on the tasks in benchmarks/limit_tasks.py, on those called SEEN in
benchmarks/short_tasks.py, and on quadratics.
"""

from typing import NamedTuple

import torch
from torch import Tensor, nn

from saddlekit.torch._tensors import keep_if_finite

# y = UNIT · sinh θ · loss / (|excess| + |bound|), with the loss and the excess of the first steps.
UNIT = 0.05
_FIRST_STEPS = 20
_LARGEST_THETA = 16.5  # This allows y about 400,000 times that ratio.

# θ is the integral plus this multiple of the scaled excess.
_PROPORTIONAL_GAIN = 1.5
# Each step adds this multiple of the scaled excess to the integral.
_INTEGRAL_GAIN = 0.04
# A short run has little time to find y, so the integral gain starts this much higher.
_EARLY_GAIN = 0.18
_EARLY_STEPS = 70  # After this many steps of a limit being active, a quarter of that is left.
# Once y times the swing of the excess is this many times the first loss, the early gain raises y
# only slowly. Otherwise plain SGD, whose steps grow with y, would diverge.
_HEAVY = 0.2
# Both gains fall to this share while the excess keeps changing sign, as in noise or an oscillation.
_LEAST_GAIN = 0.06
# One surprise must not throw y far enough to wreck x.
_LARGEST_SIGNAL = 1.0
_LARGEST_STEP = 0.15

# A noisy value ends on either side of its aim, so the aim lies inside an inequality, by a step's
# standard deviation times _MARGIN_STEPS / steps. At 300 steps that is 1.4 standard errors of the
# run's mean. It is at most this share of the bound.
_MARGIN_STEPS = 25
_MOST_MARGIN = 0.2

# The excess is measured against at least these shares of its bound and of its first size.
_OF_BOUND = 0.03
_OF_FIRST_SIZE = 0.003
# A batch counts for at most this many times the usual size. Less would bias a rare event's limit.
_OUTLIER = 100.0

# The filter gives the newest excess this share, times its usual size over its noise.
_FILTER_SHARE = 0.7
_LEAST_FILTER_SHARE = 0.14
# This much of the noise counts as size. It grows with the square of the steps, so that a short run
# is quick and a long one is exact.
_OF_NOISE = 0.035, 0.7
_STEPS_TO_ALL_NOISE = 1100

# A larger y cannot hurry a value that is already falling as fast as the optimiser moves, and would
# only overshoot. So the integral slows by 1 + patience · (y · excess / loss) · (fall in a step).
_PATIENCE = 3000.0
_HIGHEST_PRICE = 0.5  # y · excess / loss counts as at most this, since a loss may start near 0.
_OF_NOISE_IN_A_FALL = 0.2  # A fall counts only beyond this share of the noise.
# If the loss has all but vanished while a limit is violated, y has cost nothing yet, and may rise
# by this much more in a step. Otherwise the model settles on ignoring the limit.
_FREE_GAIN = 1.2
_VANISHED = 0.025  # This share of the first loss counts as vanished.

# These are the newest step's shares in the running means.
RECENT_SHARE = 0.1
MEAN_SHARE = 0.04
SLOW_SHARE = 0.01


class State(NamedTuple):
    """The controller's running values. Each field has an entry for each multiplier."""

    steps: Tensor
    first_loss: Tensor
    first_size: Tensor  # This is the mean |excess| of the first steps.
    loss: Tensor
    last: Tensor  # This and the next three are the excess, averaged over more and more steps.
    recent: Tensor
    mean: Tensor
    slow: Tensor
    noise: Tensor  # This is the mean change of the excess from one step to the next.
    variance: Tensor  # This is the variance of one step's excess, from those same changes.
    long_variance: Tensor  # This is the same over more steps, so it remembers a rare event.
    size: Tensor  # This is the mean |filtered|.
    gain: Tensor  # This follows (mean / size)², which is 1 while the sign stays the same.
    filtered: Tensor  # This is the excess, averaged only as much as its noise needs.
    active_steps: Tensor
    integral: Tensor
    y: Tensor


# The first fields are running means. Step t has the share max(1/t − fade, least) in each.
_SHARES = {
    "steps": (0, 1),
    "first_loss": (1 / _FIRST_STEPS, 0),
    "first_size": (1 / _FIRST_STEPS, 0),
    "loss": (0, 0.2),
    "last": (0, 1),
    "recent": (0, RECENT_SHARE),
    "mean": (0, MEAN_SHARE),
    "slow": (0, SLOW_SHARE),
    "noise": (0, 0.02),
    "variance": (0, 0.02),
    "long_variance": (0, 0.002),
    "size": (0, MEAN_SHARE),
    "gain": (0, 0.02),
}
_LAG = 1 / MEAN_SHARE - 1 / RECENT_SHARE  # `mean` is this many steps older than `recent`.


class Controller(nn.Module):
    """This class is kept because modules that version 0.3 pickled whole name it."""


def schedule(accumulate: int) -> list[list[list[float]]]:
    """Return the fades and the least shares as two columns, spread over a step's calls."""
    fades = [[fade / accumulate] for fade, _ in _SHARES.values()]
    least = [[1.0 if share == 1 else share / accumulate] for _, share in _SHARES.values()]
    return [fades, least]


def update(
    state: Tensor, limits: Tensor, shares: Tensor, loss: Tensor, excess: Tensor, accumulate: int
) -> None:
    """Take one step. An entry keeps its state if its excess, or the loss, is not finite.

    Args:
        state: The fields of `State`, as rows.
        limits: A row of bounds and a row of signs, which are 1 for an upper bound, −1 for a lower
            one and 0 for an equality.
        shares: The result of `schedule`.
    """
    old = State(*state.unbind())
    bound = limits[0].abs()
    sign = limits[1]
    # A loss of exactly 0, as a distance from the start is at first, has no size to go by.
    loss = loss.to(state).abs().add_(loss.logical_not()).expand_as(bound)
    excess = excess.to(state)
    steps = old.steps + 1
    newest = (steps.reciprocal() - shares[0]).clamp_(min=shares[1])

    # During the first steps the present excess counts too, since little else is known.
    floor = (_OF_BOUND * bound).add_(old.first_size, alpha=_OF_FIRST_SIZE)
    floor.addcmul_(newest[1], excess.abs()).clamp_(min=torch.finfo(state.dtype).tiny ** 0.5)
    size = old.size + floor
    largest = (size + old.noise + old.long_variance.sqrt()).mul_(_OUTLIER)
    is_finite = excess.isfinite()
    excess = excess.clamp(-largest, largest).where(is_finite, torch.nan)

    least_share = steps.reciprocal().clamp_(min=_LEAST_FILTER_SHARE / accumulate)
    share = (size / old.noise).mul_(_FILTER_SHARE / accumulate**0.5)
    share = share.clamp_(max=1 / accumulate).maximum(least_share)
    filtered = old.filtered.lerp(excess, share)
    change = (excess - old.last).abs_().mul_(old.steps > 0)
    of_noise = (old.active_steps / _STEPS_TO_ALL_NOISE).square_().clamp_(*_OF_NOISE)
    noise = old.noise.maximum(old.long_variance.sqrt() / 2).mul_(of_noise).mul_(accumulate**-0.5)
    steadiness = (old.mean / (old.size + noise)).square_().nan_to_num_(1).clamp_(_LEAST_GAIN, 1)
    seen = [steps, loss, excess.abs(), loss, *[excess] * 4, change, *[change.square() / 2] * 2]
    means = state[: len(_SHARES)].lerp(torch.stack([*seen, filtered.abs(), steadiness]), newest)

    is_active = (old.integral != 0) | (filtered * sign >= 0)
    active_steps = old.active_steps.add(is_active, alpha=1 / accumulate)
    now = State._make([*means.unbind(), filtered, active_steps, old.integral, old.y])
    # The scale is from before this step, so a rare large excess counts in full.
    scale = size + noise
    margin = old.variance.sqrt().mul_(_MARGIN_STEPS * accumulate**0.5).div_(steps)
    margin = margin.minimum(_MOST_MARGIN * bound)
    raw = excess.addcmul(sign, margin).div_(scale)
    signal = filtered.addcmul(sign, margin).div_(scale).clamp_(-_LARGEST_SIGNAL, _LARGEST_SIGNAL)
    step = _integral_step(now, raw, signal, bound, floor, accumulate)
    lowest = (sign <= 0) * -_LARGEST_THETA
    highest = (sign >= 0) * _LARGEST_THETA
    integral = old.integral.add(step, alpha=1 / accumulate).clamp_(lowest, highest)
    theta = integral.addcmul(now.gain, signal, value=_PROPORTIONAL_GAIN).clamp_(lowest, highest)
    y = theta.sinh_().mul_(unit_of(now, bound)).nan_to_num_()

    found = torch.cat([means, torch.stack([filtered, active_steps, integral, y])])
    keep_if_finite(state, found, found.sum(0))


def unit_of(state: State, bound: Tensor) -> Tensor:
    """Return y / sinh θ, which has the units of the loss over those of the value."""
    return (state.first_loss / (state.first_size + bound)).mul_(UNIT)


def _integral_step(
    now: State, raw: Tensor, signal: Tensor, bound: Tensor, floor: Tensor, accumulate: int
) -> Tensor:
    """Return the change of the integral, from the excess over its scale in two forms.

    The lasting gain takes this step's `raw` excess, so that the limit is met without bias. The high
    gains take the filtered and clipped `signal`, so that one batch cannot make them run away.
    """
    step = (now.gain * raw).mul_(_INTEGRAL_GAIN).clamp_(-_LARGEST_STEP, _LARGEST_STEP)
    early = (now.active_steps / _EARLY_STEPS).add_(1).pow_(-2)
    weight = (now.y * (now.size + now.noise)).div_(now.first_loss).div_(_HEAVY)
    is_rising = now.y * signal > 0
    early.div_(weight.square_().mul_(is_rising).add_(1))
    step.addcmul_(early, signal, value=_EARLY_GAIN)

    fall = (now.mean - now.recent).mul_(now.recent.sign())
    fall.sub_(now.noise, alpha=_OF_NOISE_IN_A_FALL / accumulate**0.5).clamp_(min=0)
    fall.div_(now.recent.abs() + floor)
    price = (now.y * now.filtered).clamp_(min=0).div_(now.loss.maximum(now.first_loss))
    price.clamp_(max=_HIGHEST_PRICE)
    step.div_(fall.mul_(price).mul_(_PATIENCE / _LAG).add_(1))

    has_vanished = (now.loss / now.first_loss).div_(_VANISHED).square_().add_(1).reciprocal_()
    size = now.filtered.abs()
    is_far = size / (size + bound + floor)
    return step.addcmul_(has_vanished.mul_(is_far), now.gain * signal, value=_FREE_GAIN)
