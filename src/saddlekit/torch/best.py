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
        module: The network whose weights are kept.
        limits: The limits that they must meet.
        tolerance: The violation of an inequality that is allowed, as a share of its limit. For a
            limit of 0 it is in the value's own units.
        equality_tolerance: The same for an equality.

    Attributes:
        weights: The module's `state_dict`, on the CPU, or None before the first `update`.
        loss: The loss of those weights.
        violation: How far their worst limit is beyond its tolerance.

    Raises:
        ValueError: If a tolerance is negative.

    Examples:
        >>> best = BestFeasible(torch.nn.Linear(2, 1), Limits({"size": 1.0}))
        >>> best.update(0.7, {"size": torch.tensor(0.9)})
        True
        >>> best.update(0.2, {"size": torch.tensor(1.5)})
        False
        >>> best.restore()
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
        """Keep the present weights if they are the best so far, and return whether they are.

        Measure the loss and the values on many rows, and not on one batch.
        """
        loss = loss.item() if isinstance(loss, Tensor) else float(loss)
        violation = self._violation(values)
        if not math.isfinite(loss + violation) or (violation, loss) >= (self.violation, self.loss):
            return False
        self.loss = loss
        self.violation = violation
        self.weights = self._module.state_dict()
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
        """Return what it has kept, for a checkpoint."""
        return {"weights": self.weights, "loss": self.loss, "violation": self.violation}

    def load_state_dict(self, state: dict[str, Any]) -> None:
        """Take up what `state_dict` returned."""
        self.weights = state["weights"]
        self.loss = state["loss"]
        self.violation = state["violation"]

    def _violation(self, values: Values) -> float:
        """Return how far the worst limit is beyond its tolerance, as a share of that limit."""
        values = checked_values(values, self._limits.names)
        beyond = [0.0]
        for bound in self._limits.bounds:
            value = values[bound.name]
            Form.of(value).check(Asked.of(bound))
            if isinstance(value, Rate):
                value.warn_of_odd_labels()
            found = (value.value if isinstance(value, Rate) else value).detach().cpu().numpy()
            # The limit takes the value's precision, or a count exactly at it might seem beyond it.
            bound = bound._replace(limit=bound.limit.astype(found.dtype))
            shares = bound.violation(found.ravel()) / np.abs(bound.limit + (bound.limit == 0))
            worst = shares.max(where=bound.is_asked, initial=0)
            beyond.append(worst - (self._tolerance if bound.sign else self._of_equality))
        return float(np.max(beyond))
