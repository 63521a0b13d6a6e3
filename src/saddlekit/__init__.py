"""Stochastic solvers for finite-sum nonconvex-concave minimax problems.

saddlekit solves

    min over x ∈ X of max over y ∈ Y of f(x, y) = (1/n) Σ fᵢ(x, y)

where f is concave in y and may be nonconvex in x. The inner maximum, which is the worst case of
an x, is written Φ(x). The package implements PVR-SGDA and ZeroSARAH-SGDA (Jiang, Zhu, Zheng and So,
arXiv:2501.05677), their baselines and rivals, and solvers that need no step size.

Examples:
    >>> import saddlekit as sk
    >>> problem = sk.PowerControl.fading(users=4, channels=64)
    >>> sk.solve(problem).status
    'converged'
    >>> sk.solve(problem, sk.PVRSGDA(), epochs=20).status
    'budget'

Where to start (`help` on any of these names gives its arguments and an example):

- To solve a problem, call `solve`, or `iterate` in a loop of your own. Both give a `Result`.
- To minimise the largest of several functions, call `minimax`. To minimise under constraints with
  SciPy's arguments, call `minimize`.
- To fit a model in scikit-learn's way, use `RobustClassifier`, `RobustRegressor` or
  `ConstrainedClassifier`.
- To train a network, use a loss from `saddlekit.torch` in your own loop, or pass a `TorchProblem`
  to `solve`.
- To write a problem, subclass `Problem` or `Constrained`, take X and Y from `sets`, and test it
  with `check_gradient`.
- To write an algorithm, subclass `Algorithm` or `Smoothed`.
- To tune and compare algorithms, run the command `saddlekit-init FOLDER`, which starts a study.

To read the source, begin with `solve.py`. Go on to `method`, which decides what runs, then `run`,
which holds the loop, and then `algorithms` and `problems`.
"""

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

# These names need scikit-learn, PyTorch or scipy.optimize, which are slow to import, so each is
# imported from its module on first use.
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
    """Import a public name when it is first asked for."""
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
    """The class of this module, which keeps `saddlekit.solve` a function."""

    def __setattr__(self, name: str, value: Any) -> None:
        # Importing the module `solve` would put it in the place of the function.
        if name != "solve" or not isinstance(value, ModuleType):
            super().__setattr__(name, value)


sys.modules[__name__].__class__ = _Package
# A program that is asked for its help does not wait for Numba, unless it uses one of the names.
if {"--help", "-h"}.isdisjoint(sys.argv):
    __getattr__("solve")
