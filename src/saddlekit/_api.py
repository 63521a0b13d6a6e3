"""The public names that need no optional library. The package imports them all at once."""

# ruff: noqa: F401
from saddlekit import sets
from saddlekit._vectors import Pair
from saddlekit.algorithms.adam_gda import AdamGDA
from saddlekit.algorithms.alternating_gda import AlternatingGDA
from saddlekit.algorithms.base import Algorithm
from saddlekit.algorithms.catalyst import Catalyst
from saddlekit.algorithms.doubly_smoothed_gda import DoublySmoothedGDA
from saddlekit.algorithms.extragradient import Extragradient
from saddlekit.algorithms.multipliers import Multipliers
from saddlekit.algorithms.pvr import PVRSGDA
from saddlekit.algorithms.saddle_newton import SaddleNewton
from saddlekit.algorithms.sapd_plus import SAPDPlus
from saddlekit.algorithms.settings import setting
from saddlekit.algorithms.smoothed import Smoothed
from saddlekit.algorithms.smoothed_gda import SmoothedGDA
from saddlekit.algorithms.sqp import SQP
from saddlekit.algorithms.sreda import SREDA
from saddlekit.algorithms.stocgda import StocGDA
from saddlekit.algorithms.storm_gda import StormGDA
from saddlekit.algorithms.tiada import TiAda
from saddlekit.algorithms.vragda import VRAGDA
from saddlekit.algorithms.zerosarah import ZeroSarahSGDA
from saddlekit.data import load_dataset
from saddlekit.method.method import Method
from saddlekit.problems.base import Problem
from saddlekit.problems.consensus import Consensus
from saddlekit.problems.constrained import Constrained
from saddlekit.problems.gradient_check import check_gradient
from saddlekit.problems.poisoning import DataPoisoning
from saddlekit.problems.power_control import PowerControl
from saddlekit.problems.robust_logistic import RobustLogistic
from saddlekit.problems.split import SplitProblem
from saddlekit.run.result import ConvergenceWarning, Interrupted, Result
from saddlekit.solve import iterate, solve
