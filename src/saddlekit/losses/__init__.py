"""The losses of a linear model's scores.

Read `base` first, for the interface. `logistic` and `softmax` are the losses of classification, and
`huber` and then `quantile` those of regression. `_elementary` has the exp and log that let their
loops vectorise.
"""

from saddlekit.losses.base import Loss, probabilities
from saddlekit.losses.huber import Huber
from saddlekit.losses.logistic import Logistic
from saddlekit.losses.quantile import Quantile
from saddlekit.losses.softmax import Softmax

__all__ = ["Huber", "Logistic", "Loss", "Quantile", "Softmax", "probabilities"]
