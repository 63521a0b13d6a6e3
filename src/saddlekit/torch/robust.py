"""The worst case of a batch's losses over reweightings of its rows."""

import warnings
from collections.abc import Callable
from typing import Any

import torch
from torch import Tensor

from saddlekit import _checks
from saddlekit.torch import _ranks, _worst_cases
from saddlekit.torch._calls import Call
from saddlekit.torch._collapse import Reweighting
from saddlekit.torch._tensors import row_losses_of, untracked

# The first setting of each uncertainty has a default, and no units.
_WEIGHTS: dict[str, dict[str, Callable[[Tensor, float], Tensor]]] = {
    "cvar": {"tail": _worst_cases.cvar},
    "chi2": {"radius": _worst_cases.chi2_within, "penalty": _worst_cases.chi2_penalised},
    "kl": {"radius": _worst_cases.kl_within, "penalty": _worst_cases.kl_penalised},
}
_PRICES = {"chi2": _worst_cases.chi2_price, "kl": _worst_cases.kl_price}
# The tail is the estimators'. At this radius the weights' deviation is about half of their mean.
_DEFAULTS = {"tail": 0.75, "radius": 0.1}


class RobustLoss(Reweighting):
    """The largest q·losses over weights q on the batch's n rows, less any penalty on q.

    For "cvar", no weight exceeds 1/(tail·n). Otherwise the divergence D(q) is held within `radius`,
    or is charged at `penalty`. It is (n/2) Σ (qᵢ − 1/n)² for "chi2", and Σ qᵢ log(n qᵢ) for "kl".
    This is the batch estimate of Levy, Carmon, Duchi and Sidford (2020). It has no state to save.

    Args:
        uncertainty: "cvar", "chi2" or "kl", as for `sk.RobustClassifier`.
        tail: The share of the rows, from the worst down, that "cvar" averages. By default 0.75.
        penalty: The price of the divergence of q from equal weights, in the units of the loss.
        radius: A bound on that divergence in place of a price. By default 0.1.

    Raises:
        ValueError: If a setting is out of range, or does not belong to the uncertainty.

    Warns:
        ConvergenceWarning: If training has made every row's loss the same, as that of a constant
            classifier is. It comes from `eval`, and on the CPU also during training.

    Examples:
        >>> RobustLoss("cvar", tail=0.5)(torch.tensor([1.0, 2.0, 3.0, 5.0]))
        tensor(4.)
    """

    _cure = "Ask for less robustness, with a larger tail or penalty, or a smaller radius"

    def __init__(
        self,
        uncertainty: str = "chi2",
        *,
        tail: float | None = None,
        penalty: float | None = None,
        radius: float | None = None,
    ) -> None:
        super().__init__()
        _checks.choice("uncertainty", uncertainty, _WEIGHTS)
        allowed = list(_WEIGHTS[uncertainty])
        settings = {"tail": tail, "penalty": penalty, "radius": radius}
        given = [name for name, value in settings.items() if value is not None]
        if len(given) > 1 or not set(given) <= set(allowed):
            raise ValueError(
                f"{uncertainty!r} takes {' or '.join(allowed)}, got {' and '.join(given)}"
            )
        self.uncertainty = uncertainty
        self._setting = (given or allowed)[0]
        value = settings[self._setting] if given else _DEFAULTS[self._setting]
        most = 1 if self._setting == "tail" else float("inf")
        self._value = _checks.number(self._setting, value, high=most)

    def forward(self, row_losses: Tensor) -> Tensor:
        """Return the worst case of `row_losses`, which has one entry for each row."""
        losses = row_losses_of(row_losses)
        call = self._begin_call(losses.device)
        if call is Call.STEP:
            with untracked():
                self._observe(losses)
        ranks = 1 if call is Call.EVALUATION else _ranks.count()
        # By Danskin's theorem, the gradient is that of q·losses with q held still.
        every, own = _ranks.joined(losses.detach()) if ranks > 1 else (losses.detach(), None)
        gaps = every.amax() - every
        weights = _WEIGHTS[self.uncertainty][self._setting](gaps, self._value)
        total = (losses * (ranks * weights[own] if own else weights)).sum()
        if self._setting == "penalty":
            return total - _PRICES[self.uncertainty](gaps, weights, self._value)
        return total

    def _begin_call(self, device: torch.device) -> Call:
        """Only warn inside nn.DataParallel, since this module has no y for a replica to lose."""
        if getattr(self, "_is_replica", False):
            warnings.warn(
                "inside nn.DataParallel, RobustLoss sees only a part of each batch, and is less"
                " robust for it; call it on the outputs that DataParallel returns",
                stacklevel=2,
            )
            return Call.EVALUATION
        return super()._begin_call(device)

    @staticmethod
    def _arguments_in(earlier: dict[str, Any]) -> dict[str, Any]:
        return {"uncertainty": earlier["uncertainty"], earlier["_setting"]: earlier["_value"]}

    def extra_repr(self) -> str:
        return f"{self.uncertainty!r}, {self._setting}={self._value:g}"
