"""The maximising player as small modules, for a PyTorch training loop of your own.

Read `robust` first, since it has no state, and then `worst_group`, `limits`, `rates` and `best`.
`_player` and `_calls` say where a module's state is kept and when it moves. `_controller` moves the
multipliers of `Limits`, and `_readings` reports on them.
"""

try:
    from saddlekit.torch.best import BestFeasible
    from saddlekit.torch.limits import Limits
    from saddlekit.torch.rates import (
        Rate,
        demographic_parity,
        equal_opportunity,
        equalized_odds,
        false_discovery_rate,
        false_negative_rate,
        false_positive_rate,
        selection_rate,
    )
    from saddlekit.torch.robust import RobustLoss
    from saddlekit.torch.worst_group import WorstGroupLoss
except ModuleNotFoundError as error:
    if error.name != "torch":
        raise
    raise ImportError(
        "saddlekit.torch needs PyTorch: run `pip install torch`, "
        "or install saddlekit's `torch` extra"
    ) from error

__all__ = [
    "BestFeasible",
    "Limits",
    "Rate",
    "RobustLoss",
    "WorstGroupLoss",
    "demographic_parity",
    "equal_opportunity",
    "equalized_odds",
    "false_discovery_rate",
    "false_negative_rate",
    "false_positive_rate",
    "selection_rate",
]
