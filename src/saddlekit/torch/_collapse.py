"""Noticing that a robust loss has made a classifier's output constant.

If some rows must be wrong, the worst case can be least when the model gives every class the same
probability. Every row then has the same loss, which is all that a loss function can see of it.
"""

import math
import warnings
from typing import Self

import torch
from torch import Tensor

from saddlekit.run.result import ConvergenceWarning
from saddlekit.torch._player import Player
from saddlekit.torch._tensors import keep_if_finite

_NEWEST_SHARE = 0.02  # The running means cover about the last 50 steps.
_LEAST_ROWS = 8  # A smaller batch says too little about the spread of the losses.
_LEAST_STEPS = 100  # An untrained model is nearly constant too, so it gets this long to learn.
_STEPS_BETWEEN_LOOKS = 250  # This applies on the CPU, where looking waits for no device.

# The spread is the standard deviation of the losses over their mean. tests/test_torch_losses.py has
# collapsed models under these thresholds, and weak but sound ones over them.
_LEAST_SPREAD = 0.03
# A noisy optimiser leaves more spread, so more is allowed where the mean is near that of chance.
_LEAST_SPREAD_AT_CHANCE = 0.1
_CHANCE_LOSSES = [math.log(classes) for classes in (2, 3, 4)]
# A mean loss is near that of chance if their ratio is in this range.
_NEAR_CHANCE = 0.93, 1.02


class Reweighting(Player):
    """A module that reweights the losses of rows, and warns once if those all become equal."""

    _cure: str  # This advice ends the warning.

    def __init__(self) -> None:
        super().__init__()
        # These are the running mean and spread of the losses, and the steps that they have seen.
        self._held["losses"] = self._zeros(3)
        self._steps_on_cpu = 0
        self._has_warned = False

    def train(self, mode: bool = True) -> Self:
        if self.training and not mode and self._device.type != "meta":
            self._warn_if_collapsed()
        return super().train(mode)

    def _observe(self, losses: Tensor) -> None:
        """Add a batch to the running mean and spread of the losses."""
        if len(losses) < _LEAST_ROWS:
            return
        means = self._held["losses"]
        deviation, mean = torch.std_mean(losses.to(means))
        seen = torch.stack([mean, deviation / mean.abs(), means[2] + 1 / _NEWEST_SHARE])
        found = means.lerp(seen, _NEWEST_SHARE)
        keep_if_finite(means, found, found.sum())
        if losses.is_cpu and not torch.compiler.is_compiling():
            self._steps_on_cpu += 1
            if self._steps_on_cpu % _STEPS_BETWEEN_LOOKS == 0:
                self._warn_if_collapsed()

    def _warn_if_collapsed(self) -> None:
        """Warn once if the losses have too little spread. This waits for the device."""
        mean, spread, steps = self._held["losses"].tolist()
        if self._has_warned or round(steps) < _LEAST_STEPS:
            return
        # The running means began at 0, as Adam's do, and are corrected in the same way.
        mean, spread = (each / (1 - (1 - _NEWEST_SHARE) ** steps) for each in (mean, spread))
        low, high = _NEAR_CHANCE
        is_at_chance = any(low < mean / loss < high for loss in _CHANCE_LOSSES)
        if spread < (_LEAST_SPREAD_AT_CHANCE if is_at_chance else _LEAST_SPREAD):
            self._has_warned = True
            warnings.warn(
                f"after {steps:.0f} steps under {self}, every row has nearly the same loss,"
                f" {mean:.3g}. The model has probably collapsed to a constant, or has not begun to"
                f" learn. {self._cure}",
                ConvergenceWarning,
                stacklevel=3,
            )
