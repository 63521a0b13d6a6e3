"""Stochastic solvers for finite-sum nonconvex-concave minimax problems."""

import sys
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from saddlekit._api import *  # noqa: F403
    from saddlekit.estimators import RobustClassifier, RobustRegressor, ZeroModelWarning
    from saddlekit.estimators.constrained import ConstrainedClassifier as ConstrainedClassifier
    from saddlekit.estimators.constrained.scorer import limits_scorer as limits_scorer
    from saddlekit.estimators.scorers import tail_scorer as tail_scorer
    from saddlekit.estimators.scorers import worst_group_scorer as worst_group_scorer
    from saddlekit.problems.torch_constrained import TorchConstrained as TorchConstrained
    from saddlekit.problems.torch_problem import TorchProblem as TorchProblem
    from saddlekit.problems.worst_group import WorstGroup as WorstGroup
    from saddlekit.scipy_front import minimax as minimax
    from saddlekit.scipy_front import minimize as minimize

__version__ = "0.4.0"

# The PyTorch problems are left out, so that `from saddlekit import *` works without PyTorch.
# ruff: noqa: F405
__all__ = [
    "PVRSGDA",
    "SQP",
    "SREDA",
    "VRAGDA",
    "AdamGDA",
    "Algorithm",
    "AlternatingGDA",
    "Catalyst",
    "Consensus",
    "Constrained",
    "ConstrainedClassifier",
    "ConvergenceWarning",
    "DataPoisoning",
    "DoublySmoothedGDA",
    "Extragradient",
    "Interrupted",
    "Method",
    "Multipliers",
    "Pair",
    "PowerControl",
    "Problem",
    "Result",
    "RobustClassifier",
    "RobustLogistic",
    "RobustRegressor",
    "SAPDPlus",
    "SaddleNewton",
    "Smoothed",
    "SmoothedGDA",
    "SplitProblem",
    "StocGDA",
    "StormGDA",
    "TiAda",
    "ZeroModelWarning",
    "ZeroSarahSGDA",
    "check_gradient",
    "iterate",
    "limits_scorer",
    "load_dataset",
    "minimax",
    "minimize",
    "sets",
    "setting",
    "solve",
    "tail_scorer",
    "worst_group_scorer",
]

# These need scikit-learn, PyTorch or scipy.optimize, which are slow to import, and so they wait.
_LAZY = {
    "minimax": "saddlekit.scipy_front",
    "minimize": "saddlekit.scipy_front",
    "ConstrainedClassifier": "saddlekit.estimators.constrained",
    "RobustClassifier": "saddlekit.estimators",
    "RobustRegressor": "saddlekit.estimators",
    "ZeroModelWarning": "saddlekit.estimators",
    "limits_scorer": "saddlekit.estimators.constrained.scorer",
    "tail_scorer": "saddlekit.estimators.scorers",
    "worst_group_scorer": "saddlekit.estimators.scorers",
    "TorchProblem": "saddlekit.problems.torch_problem",
    "TorchConstrained": "saddlekit.problems.torch_constrained",
    "WorstGroup": "saddlekit.problems.worst_group",
}


def __getattr__(name: str) -> Any:
    if name in _LAZY:
        return getattr(import_module(_LAZY[name]), name)
    if not name.startswith("_"):
        found = vars(import_module("saddlekit._api"))
        globals().update({key: found[key] for key in found.keys() & __all__})
    if name not in globals():
        raise AttributeError(f"module 'saddlekit' has no attribute {name!r}")
    return globals()[name]


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})


class _Package(ModuleType):
    def __setattr__(self, name: str, value: Any) -> None:
        # Importing the module `solve` would put it in the place of the function.
        if name != "solve" or not isinstance(value, ModuleType):
            super().__setattr__(name, value)


sys.modules[__name__].__class__ = _Package
# A program that is asked for its help does not wait for Numba, unless it uses one of the names.
if {"--help", "-h"}.isdisjoint(sys.argv):
    __getattr__("solve")
