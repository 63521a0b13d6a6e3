"""The paper's distributionally robust logistic regression, as `sk.RobustLogistic`."""

import saddlekit as sk
from saddlekit.data import Dataset
from saddlekit.experiment.catalogue import ratio


def build(data: Dataset, *, lambda1: int | float | str, lambda2: float, alpha: float) -> sk.Problem:
    """Return the problem on this data, where `lambda1` may be a ratio such as "1/n^2"."""
    test = None if data.X_test is None else (data.X_test, data.y_test)
    penalty = ratio("lambda1", lambda1, "n", data.X.shape[0])
    return sk.RobustLogistic(data.X, data.y, penalty, lambda2, alpha, test=test)
