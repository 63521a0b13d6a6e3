"""The worst case of a batch's losses over reweightings of its rows."""

from collections.abc import Callable

from torch import Tensor, nn

from saddlekit import _checks
from saddlekit.torch import _ranks, _worst_cases
from saddlekit.torch._tensors import row_losses_of

# The first setting of each uncertainty has a default, and no units.
_WEIGHTS: dict[str, dict[str, Callable[[Tensor, float], Tensor]]] = {
    "cvar": {"tail": _worst_cases.cvar},
    "chi2": {"radius": _worst_cases.chi2_within, "penalty": _worst_cases.chi2_penalised},
    "kl": {"radius": _worst_cases.kl_within, "penalty": _worst_cases.kl_penalised},
}
_PRICES = {"chi2": _worst_cases.chi2_price, "kl": _worst_cases.kl_price}
# The estimators' tail, and a radius at which the weights' deviation is about half of their mean.
_DEFAULTS = {"tail": 0.75, "radius": 0.1}


class RobustLoss(nn.Module):
    """max over weights q on the batch's rows of q·losses, less any penalty on q. It has no state.

    Args:
        uncertainty: "cvar", "chi2" or "kl", as for `sk.RobustClassifier`.
        tail: The share of the rows, from the worst down, that "cvar" averages. By default 0.75.
        penalty: The price of the divergence of q from equal weights, in the units of the loss.
        radius: A bound on that divergence in place of a price. By default 0.1.
    """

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
        self.uncertainty, self._setting = uncertainty, (given or allowed)[0]
        value = settings[self._setting] if given else _DEFAULTS[self._setting]
        most = 1 if self._setting == "tail" else float("inf")
        self._value = _checks.number(self._setting, value, high=most)

    def forward(self, row_losses: Tensor) -> Tensor:
        losses, ranks = row_losses_of(row_losses), _ranks.count() if self.training else 1
        # By Danskin's theorem, the gradient is that of q·losses with q held still.
        every, own = _ranks.joined(losses.detach()) if ranks > 1 else (losses.detach(), None)
        gaps = every.amax() - every
        weights = _WEIGHTS[self.uncertainty][self._setting](gaps, self._value)
        total = (losses * (ranks * weights[own] if own else weights)).sum()
        if self._setting == "penalty":
            return total - _PRICES[self.uncertainty](gaps, weights, self._value)
        return total

    def extra_repr(self) -> str:
        return f"{self.uncertainty!r}, {self._setting}={self._value:g}"
