"""The first release's home of the classifier, which programs and pickles still name.

This package and its `estimator.py` only re-export names. The code is in `saddlekit.estimators`.
"""

from saddlekit.estimators import RobustClassifier, ZeroModelWarning

__all__ = ["RobustClassifier", "ZeroModelWarning"]
