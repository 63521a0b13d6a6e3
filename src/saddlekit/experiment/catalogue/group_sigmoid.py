"""A linear classifier with the sigmoid loss, trained for its worst group."""

import scipy.sparse as sp

from saddlekit import _checks
from saddlekit.data import Dataset
from saddlekit.experiment.catalogue._group_losses import GroupLosses
from saddlekit.problems._design import checked_matrix, checked_signs


def build(
    data: Dataset, *, feature: int, radius: float, additive_noise: float, curved_noise: float
) -> GroupLosses:
    """Return the problem on a data set with two classes.

    The rows of a group share their label, and whether `feature`, counted from 1, is zero.
    """
    X = sp.csr_array(checked_matrix("X", data.X))
    signs = checked_signs("y", data.y, X.shape[0])
    column = _checks.integer("feature", feature, high=X.shape[1]) - 1
    groups = 2 * (X[:, [column]].toarray().ravel() != 0) + (signs > 0)
    noise = {"additive_noise": additive_noise, "curved_noise": curved_noise}
    return GroupLosses(X, signs, groups, "sigmoid", radius=radius, **noise)
