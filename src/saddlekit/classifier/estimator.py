"""The module that the first release's pickles name."""

from saddlekit.estimators.base import ZeroModelWarning
from saddlekit.estimators.classifier import RobustClassifier
from saddlekit.estimators.linear import FitConvergenceWarning
from saddlekit.losses import probabilities as chances

__all__ = ["FitConvergenceWarning", "RobustClassifier", "ZeroModelWarning", "chances"]
