"""From a problem's constants to step sizes."""

import math

from saddlekit.algorithms.base import Algorithm
from saddlekit.method.probe import Constants

# Each level of back-off multiplies the steps by the first, and r by the second.
SHRINK = 0.6
_SMOOTHING_GROWTH = 3.0
# η_x times the curvature. Descent is stable below 2, and the probe's curvature may be too low.
_STRIDE = 1.25
# r as a share of the curvature: from next to none to the paper's 2L, which makes K convex in x.
_LEAST_SMOOTHING = 0.02
_MOST_SMOOTHING = 2.0
_FIRST_RHO = 0.5
# ρ as a share of η_x·r, the rate at which x is drawn to z. A slower z would hold x back.
_LEAST_TRAIL = 0.25
# Damping by y may cost x's step about this factor. Beyond it, smoothing has to do the damping.
_DEAREST_DAMPING = 100.0


def steps_for(algorithm: Algorithm, found: Constants, back_off: float) -> dict[str, float]:
    """Smaller steps, and more smoothing, the higher the back-off level."""
    lifetime = algorithm.error_lifetime()
    in_x = math.hypot(found.curvature, found.curvature_noise * math.sqrt(lifetime or 0))
    coupling = math.hypot(found.coupling, found.coupling_noise if lifetime is None else 0)
    in_y = found.concavity
    # The players swing about each other. One's curvature must damp that, and the other's step
    # must be small enough not to feed it. The damping is x's, unless only y can give any.
    if found.nonconvexity and _DEAREST_DAMPING * found.concavity * found.curvature > coupling**2:
        in_x += 2 * coupling**2 / found.concavity
    else:
        in_y += 2 * coupling**2 / found.curvature

    shrink = SHRINK**back_off
    smoothing = min(_LEAST_SMOOTHING * _SMOOTHING_GROWTH**back_off, _MOST_SMOOTHING)
    r = smoothing * found.curvature if "r" in algorithm.settings() else 0.0
    share = shrink * algorithm.stable_share()
    eta_x = algorithm.eta_x or _STRIDE * share / (in_x + r)
    return {
        "eta_x": eta_x,
        "eta_y": share / (in_y or in_x),  # 0 only if the coupling's square underflows
        "r": r,
        # z damps a swing only if it trails, so ρ falls faster than the steps do.
        "rho": min(max(_FIRST_RHO * shrink**3, _LEAST_TRAIL * eta_x * r), 1.0),
    }
