"""Rows of people in groups, and their rates counted in the plainest way."""

import numpy as np


def people(n, groups=2, seed=0):
    """Later groups have higher features and more positives. The last columns name the group."""
    rng = np.random.default_rng(seed)
    group = rng.integers(groups, size=n)
    place = group / (groups - 1) - 0.5
    X = rng.normal(size=(n, 4)) + place[:, None] * [0.8, 0, 0.3, 0]
    y = X @ [1.5, -1, 0.5, 0] + place - 0.5 + rng.logistic(size=n) > 0
    return np.column_stack([X, np.eye(groups)[group, 1:]]), y.astype(int), group


def counted(name, selected, positive, groups=None, weights=None):
    selected, positive = np.asarray(selected, bool), np.asarray(positive, bool)
    weights = np.ones(len(selected)) if weights is None else weights
    everyone = weights > 0

    def share(hits, among):
        return weights[hits & among].sum() / (weights[among].sum() or 1)

    def gap(among):
        present = np.unique(groups[among & everyone])
        return np.ptp([share(selected, among & (groups == group)) for group in present])

    return {
        "demographic_parity": lambda: gap(everyone),
        "equal_opportunity": lambda: gap(positive),
        "equalized_odds": lambda: max(gap(positive), gap(~positive)),
        "false_positive_rate": lambda: share(selected, ~positive),
        "false_negative_rate": lambda: share(~selected, positive),
        "false_discovery_rate": lambda: share(~positive, selected),
        "selection_rate": lambda: share(selected, everyone),
    }[name]()
