"""The module that the first release's pickles name."""

from saddlekit.estimators.base import FitConvergenceWarning, ZeroModelWarning
from saddlekit.estimators.classifier import RobustClassifier
from saddlekit.losses import probabilities as chances

__all__ = ["FitConvergenceWarning", "RobustClassifier", "ZeroModelWarning", "chances"]
