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
    """The laws do not depend on n, and a smaller n has the first rows of a larger one."""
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
