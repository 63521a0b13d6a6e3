"""The losses of a linear model's scores."""

from saddlekit.losses.base import Loss, probabilities
from saddlekit.losses.huber import Huber
from saddlekit.losses.logistic import Logistic
from saddlekit.losses.quantile import Quantile
from saddlekit.losses.softmax import Softmax

__all__ = ["Huber", "Logistic", "Loss", "Quantile", "Softmax", "probabilities"]
