"""Where the first release kept the classifier. Programs and pickles still name it."""

from saddlekit.estimators import RobustClassifier, ZeroModelWarning

__all__ = ["RobustClassifier", "ZeroModelWarning"]
