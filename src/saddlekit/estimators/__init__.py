"""The scikit-learn estimators. Each is a loss, an uncertainty set and a call of `solve`."""

from saddlekit.estimators.base import ZeroModelWarning
from saddlekit.estimators.classifier import RobustClassifier
from saddlekit.estimators.regressor import RobustRegressor

__all__ = ["RobustClassifier", "RobustRegressor", "ZeroModelWarning"]
