"""The formulas that turn a problem's probed constants into step sizes."""

import math

from saddlekit.algorithms.base import Algorithm
from saddlekit.method.probe import Constants

# These figures were chosen by judgement. tests/test_steps.py tests the steps that they give, and
# requires under three times the oracle calls of good steps on a9a.

# Each level of back-off multiplies the steps by `SHRINK`, and r by `_SMOOTHING_GROWTH`.
SHRINK = 0.6
_SMOOTHING_GROWTH = 3.0
# This is η_x times the curvature. Descent is stable below 2, and the probed curvature may be too
# low.
_STRIDE = 1.25
# As a share of the curvature, r runs from next to none up to the paper's 2L, which makes the
# smoothed function K convex in x.
_LEAST_SMOOTHING = 0.02
_MOST_SMOOTHING = 2.0
# This is ρ before any back-off.
_FIRST_RHO = 0.5
# ρ is at least this share of η_x·r, the rate at which x is drawn to z. A slower z would hold x
# back.
_LEAST_TRAIL = 0.25
# Damping by y may cost x's step about this factor. Beyond it, smoothing has to do the damping.
_MOST_DAMPING_COST = 100.0


def steps_for(algorithm: Algorithm, found: Constants, back_off: float) -> dict[str, float]:
    """Return η_x, η_y, r and ρ. A higher back-off level gives shorter steps and more smoothing.

    With s = SHRINK^back_off times the algorithm's stable share,

        η_x = 1.25·s / (L_x + r)        η_y = s / L_y

    L_x is the curvature in x with a batch's noise, and L_y is the concavity in y. One of the two
    also gets a term for the coupling between the players.
    """
    lifetime = algorithm.error_lifetime()
    curvature_x = math.hypot(found.curvature, found.curvature_noise * math.sqrt(lifetime or 0))
    coupling = math.hypot(found.coupling, found.coupling_noise if lifetime is None else 0)
    curvature_y = found.concavity
    # The players swing about each other. One's curvature must damp that, and the other's step
    # must be small enough not to feed it. The damping is x's, unless only y can give any.
    if found.nonconvexity and _MOST_DAMPING_COST * found.concavity * found.curvature > coupling**2:
        curvature_x += 2 * coupling**2 / found.concavity
    else:
        curvature_y += 2 * coupling**2 / found.curvature

    shrink = SHRINK**back_off
    smoothing = min(_LEAST_SMOOTHING * _SMOOTHING_GROWTH**back_off, _MOST_SMOOTHING)
    r = smoothing * found.curvature if "r" in algorithm.settings() else 0.0
    share = shrink * algorithm.stable_share()
    eta_x = algorithm.eta_x or _STRIDE * share / (curvature_x + r)
    return {
        "eta_x": eta_x,
        # The curvature in y is 0 only if the coupling's square underflows.
        "eta_y": share / (curvature_y or curvature_x),
        "r": r,
        # z damps a swing only if it trails, so ρ falls faster than the steps do.
        "rho": min(max(_FIRST_RHO * shrink**3, _LEAST_TRAIL * eta_x * r), 1.0),
    }
