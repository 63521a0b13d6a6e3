"""What a row pays for its scores."""

from saddlekit.losses.base import Loss, chances
from saddlekit.losses.huber import Huber
from saddlekit.losses.logistic import Logistic
from saddlekit.losses.softmax import Softmax

__all__ = ["Huber", "Logistic", "Loss", "Softmax", "chances"]
