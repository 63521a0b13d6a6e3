"""A linear classifier whose counted rates keep within limits."""

from saddlekit.estimators.constrained.classifier import ConstrainedClassifier

__all__ = ["ConstrainedClassifier"]
