"""Stochastic solvers for finite-sum nonconvex-concave minimax problems."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from saddlekit import sets
from saddlekit._vectors import Pair
from saddlekit.algorithms.alternating_gda import AlternatingGDA
from saddlekit.algorithms.base import Algorithm
from saddlekit.algorithms.catalyst import Catalyst
from saddlekit.algorithms.extragradient import Extragradient
from saddlekit.algorithms.multipliers import Multipliers
from saddlekit.algorithms.pvr import PVRSGDA
from saddlekit.algorithms.sapd_plus import SAPDPlus
from saddlekit.algorithms.settings import setting
from saddlekit.algorithms.smoothed import Smoothed
from saddlekit.algorithms.smoothed_gda import SmoothedGDA
from saddlekit.algorithms.sreda import SREDA
from saddlekit.algorithms.stocgda import StocGDA
from saddlekit.algorithms.vragda import VRAGDA
from saddlekit.algorithms.zerosarah import ZeroSarahSGDA
from saddlekit.data import load_dataset
from saddlekit.method.method import Method
from saddlekit.problems.base import Problem
from saddlekit.problems.consensus import Consensus
from saddlekit.problems.gradient_check import check_gradient
from saddlekit.problems.poisoning import DataPoisoning
from saddlekit.problems.power_control import PowerControl
from saddlekit.problems.robust_logistic import RobustLogistic
from saddlekit.problems.split import SplitProblem
from saddlekit.run.result import ConvergenceWarning, Interrupted, Result
from saddlekit.solve import iterate, solve

if TYPE_CHECKING:
    from saddlekit.estimators import RobustClassifier, RobustRegressor, ZeroModelWarning
    from saddlekit.problems.torch_problem import TorchProblem as TorchProblem
    from saddlekit.problems.worst_group import WorstGroup as WorstGroup

# The PyTorch problems are left out, so that `from saddlekit import *` works without PyTorch.
__all__ = [
    "PVRSGDA",
    "SREDA",
    "VRAGDA",
    "Algorithm",
    "AlternatingGDA",
    "Catalyst",
    "Consensus",
    "ConvergenceWarning",
    "DataPoisoning",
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
    "Smoothed",
    "SmoothedGDA",
    "SplitProblem",
    "StocGDA",
    "ZeroModelWarning",
    "ZeroSarahSGDA",
    "check_gradient",
    "iterate",
    "load_dataset",
    "sets",
    "setting",
    "solve",
]

# scikit-learn and PyTorch take seconds to import, so these wait until they are asked for.
_LAZY = {
    "RobustClassifier": "saddlekit.estimators",
    "RobustRegressor": "saddlekit.estimators",
    "ZeroModelWarning": "saddlekit.estimators",
    "TorchProblem": "saddlekit.problems.torch_problem",
    "WorstGroup": "saddlekit.problems.worst_group",
}


def __getattr__(name: str) -> Any:
    if name not in _LAZY:
        raise AttributeError(f"module 'saddlekit' has no attribute {name!r}")
    return getattr(import_module(_LAZY[name]), name)
