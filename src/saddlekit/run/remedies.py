"""What a run may do in the place of ending. The loop carries it out."""

from collections.abc import Callable
from typing import NamedTuple

from saddlekit.run import roughness, stopping
from saddlekit.run.referee import Escape
from saddlekit.run.state import Run

# These thresholds were chosen by judgement.

# By this iteration x is no round number, so values in single precision stand out.
_FIRST_LOOK_FOR_NOISE = 2
# An algorithm starts again if the noise is this many times what it expected.
_NOISIER = 100
# It then allows for a relative noise of at most this.
_NOISIEST = 1e-3
# A relative noise above `_FAINT_NOISE` explains a stall if the residual is at most
# `_NOISY_RESIDUAL` times its cube root.
_FAINT_NOISE = 1e-10
_NOISY_RESIDUAL = 10


class HandOver:
    """The method's next algorithm is to go on."""


class GoBack:
    """The run is to end at a point that was handed over, since the next algorithm did worse."""


class AllowForNoise(NamedTuple):
    """The algorithm is to start again, and expect this share of noise in the problem's values."""

    precision: float


Remedy = Escape | HandOver | GoBack | AllowForNoise


def for_stall(run: Run, fault: Callable[[], str | None]) -> HandOver | AllowForNoise | None:
    """Choose the remedy for a run that has stalled, or return None if it should end.

    Another algorithm would do no better on a problem in which `fault` finds something, or where
    noise explains the stall.
    """
    if run.stall_cause:
        return None
    is_unsuited = run.giving_up is not None and not run.giving_up.may_try_again
    if run.problem.has_checked_derivatives or (is_unsuited and run.has_successor):
        return HandOver() if run.has_successor else None
    if fault():
        return None
    if noise := roughness.noise(run):
        if allowance := _allowance(run, noise):
            return allowance
        residual = max(stopping.accuracy(run).balance.shares)
        if noise.share > _FAINT_NOISE and residual <= _NOISY_RESIDUAL * noise.share ** (1 / 3):
            return None
    return HandOver() if run.has_successor else None


def for_early_noise(run: Run) -> AllowForNoise | None:
    """Look for noise once, early in the run, if a cheap sign hints at it.

    A line search may otherwise wander in noise for long before it stalls.
    """
    is_early = run.iterations == _FIRST_LOOK_FOR_NOISE and run.policy.knows_gradient
    if is_early and not run.problem.has_checked_derivatives and roughness.hints_at_noise(run):
        return _allowance(run, roughness.noise(run))
    return None


def _allowance(run: Run, noise: roughness.Noise | None) -> AllowForNoise | None:
    """Return a restart that allows for this noise, if it is far more than the run expects."""
    precision = min(noise.share, _NOISIEST) if noise else 0.0
    return AllowForNoise(precision) if precision > _NOISIER * run.oracle.precision else None
