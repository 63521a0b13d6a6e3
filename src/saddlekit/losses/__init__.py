"""What a row pays for its scores."""

from saddlekit.losses.base import ClassLoss, Loss
from saddlekit.losses.huber import Huber
from saddlekit.losses.logistic import Logistic
from saddlekit.losses.softmax import Softmax

__all__ = ["ClassLoss", "Huber", "Logistic", "Loss", "Softmax"]
