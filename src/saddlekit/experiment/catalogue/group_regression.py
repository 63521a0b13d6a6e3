"""One robust regression for groups of synthetic samples that follow different linear laws."""

import numpy as np

from saddlekit import _checks
from saddlekit.experiment.catalogue._group_losses import GroupLosses

_TARGET_NOISE = 0.3  # This is the standard deviation of a target about its group's law.


def build(
    *,
    n: int,
    features: int,
    groups: int,
    spread: float,
    least_scale: float,
    radius: float,
    additive_noise: float,
    curved_noise: float,
) -> GroupLosses:
    """Return the problem on synthetic data, with the Cauchy loss.

    The laws do not depend on n, and a smaller n has the first rows of a larger one.

    Args:
        n: The number of samples.
        features: The size of x.
        groups: The number of groups, which take the samples in turn.
        spread: How far each group's law departs from the common one.
        least_scale: The scale of the last feature. The scales fall geometrically from 1.
        radius: The radius of the ball that holds x.
        additive_noise: The noise in the samples' gradients, as `GroupLosses` defines it.
        curved_noise: The noise in the samples' curvature, as `GroupLosses` defines it.
    """
    groups = _checks.integer("groups", groups, low=2, high=_checks.integer("features", features))
    n = _checks.integer("n", n, low=groups)
    scales = np.geomspace(1, _checks.number("least_scale", least_scale, high=1), features)
    # Group g departs from the common law, whose weights are all 1, along feature g.
    departures = np.eye(groups, features)
    laws = 1 + _checks.number("spread", spread, closed=True) * departures
    draws = np.random.default_rng(0).normal(size=(n, features + 1))
    X = draws[:, :features] * scales
    membership = np.arange(n) % groups
    targets = (X * laws[membership]).sum(axis=1) + _TARGET_NOISE * draws[:, features]
    noise = {"additive_noise": additive_noise, "curved_noise": curved_noise}
    return GroupLosses(X, targets, membership, "cauchy", radius=radius, **noise)
