"""Stochastic solvers for finite-sum nonconvex-concave minimax problems."""

from importlib import import_module

from saddlekit import sets
from saddlekit.algorithms.base import Algorithm
from saddlekit.algorithms.pvr import PVRSGDA
from saddlekit.algorithms.smoothed_gda import SmoothedGDA
from saddlekit.algorithms.stocgda import StocGDA
from saddlekit.algorithms.vragda import VRAGDA
from saddlekit.algorithms.zerosarah import ZeroSarahSGDA
from saddlekit.data import load_dataset
from saddlekit.problems.base import Problem
from saddlekit.problems.robust_logistic import RobustLogistic
from saddlekit.run.result import ConvergenceWarning, Interrupted, Result
from saddlekit.solve import solve

__all__ = [
    "PVRSGDA",
    "VRAGDA",
    "Algorithm",
    "ConvergenceWarning",
    "Interrupted",
    "Problem",
    "Result",
    "RobustLogistic",
    "SmoothedGDA",
    "StocGDA",
    "ZeroSarahSGDA",
    "load_dataset",
    "sets",
    "solve",
]

_LATE = {
    "RobustClassifier": "saddlekit.classifier",
    "TorchProblem": "saddlekit.problems.torch_problem",
    "DataPoisoning": "saddlekit.problems.poisoning",
    "PowerControl": "saddlekit.problems.power_control",
    "Consensus": "saddlekit.problems.consensus",
    "check_gradient": "saddlekit.problems.gradient_check",
}


def __getattr__(name: str) -> object:
    if name not in _LATE:
        raise AttributeError(f"module 'saddlekit' has no attribute {name!r}")
    return getattr(import_module(_LATE[name]), name)
