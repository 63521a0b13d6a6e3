"""The scikit-learn estimator, and how it is fitted."""

from saddlekit.classifier.estimator import RobustClassifier, ZeroModelWarning

__all__ = ["RobustClassifier", "ZeroModelWarning"]
