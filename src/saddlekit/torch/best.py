"""The best weights that met the limits, since a run's last ones swing about them."""

import copy
import math
import warnings
from typing import Any

import numpy as np
from torch import Tensor, nn

from saddlekit import _checks
from saddlekit.run.result import ConvergenceWarning
from saddlekit.torch._forms import Asked, Form, Values, checked_values
from saddlekit.torch.limits import Limits
from saddlekit.torch.rates import Rate


class BestFeasible:
    """Keeps the weights of least loss that meet the limits, and until some do, the nearest.

    Args:
        tolerance, equality_tolerance: The violation that is allowed, as a share of the limit. For a
            limit of 0 it is in the value's own units.

    Attributes:
        weights: The module's `state_dict`, on the CPU, or None before the first `update`.
        loss, violation: Their loss, and how far their worst limit is beyond its tolerance.
    """

    def __init__(
        self,
        module: nn.Module,
        limits: Limits,
        *,
        tolerance: float = 0.0,
        equality_tolerance: float = 0.01,
    ) -> None:
        self._module = module
        self._limits = limits
        self._tolerance = _checks.number("tolerance", tolerance, closed=True)
        self._of_equality = _checks.number("equality_tolerance", equality_tolerance, closed=True)
        self.weights: dict[str, Any] | None = None
        self.loss = self.violation = math.inf

    def update(self, loss: Tensor | float, values: Values) -> bool:
        """Whether it kept the module's weights. Measure both on many rows, and not on one batch."""
        loss = loss.item() if isinstance(loss, Tensor) else float(loss)
        violation = self._violation(values)
        if not math.isfinite(loss + violation) or (violation, loss) >= (self.violation, self.loss):
            return False
        self.loss, self.violation, self.weights = loss, violation, self._module.state_dict()
        for key, part in self.weights.items():
            is_tensor = isinstance(part, Tensor)
            self.weights[key] = part.to("cpu", copy=True) if is_tensor else copy.deepcopy(part)
        return True

    def restore(self) -> None:
        """Load the kept weights into the module."""
        if self.weights is None:
            raise ValueError("no weights are kept: `update` has had no finite loss and values")
        self._module.load_state_dict(self.weights)
        if self.violation:
            warnings.warn(
                "no weights met every limit, so these are the nearest: "
                f"their worst limit is missed by {self.violation:.2%} beyond its tolerance",
                ConvergenceWarning,
                stacklevel=2,
            )

    def state_dict(self) -> dict[str, Any]:
        return {"weights": self.weights, "loss": self.loss, "violation": self.violation}

    def load_state_dict(self, state: dict[str, Any]) -> None:
        self.weights, self.loss, self.violation = map(state.__getitem__, self.state_dict())

    def _violation(self, values: Values) -> float:
        values = checked_values(values, self._limits.names)
        beyond = [0.0]
        for bound in self._limits.bounds:
            value = values[bound.name]
            Form.of(value).check(Asked.of(bound))
            if isinstance(value, Rate):
                value.warn_of_odd_labels()
            found = (value.value if isinstance(value, Rate) else value).detach().cpu().numpy()
            # In the value's precision, or a count that is exactly at its limit might seem beyond.
            bound = bound._replace(limit=bound.limit.astype(found.dtype))
            shares = bound.violation(found.ravel()) / np.abs(bound.limit + (bound.limit == 0))
            worst = shares.max(where=bound.is_asked, initial=0)
            beyond.append(worst - (self._tolerance if bound.sign else self._of_equality))
        return float(np.max(beyond))
