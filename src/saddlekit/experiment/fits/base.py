"""What a run asks of an estimator."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from pathlib import Path
from typing import Any, ClassVar

from saddlekit.algorithms.base import Algorithm
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.spec import Spec
from saddlekit.run.result import Result


class EstimatorFit(ABC):
    """An estimator on a Spec's data. Constructing one raises ValueError for any bad value.

    Attributes:
        unused_keys: The top-level config keys that mean nothing for it, and are refused if set.
        algorithm: The algorithm that the fit runs.
        headline: The measures of `report` that a table leads with, each with "lower" or "higher".
        spec: The run's Spec.
        data: The data set, which must have held-out rows.
        estimator: The estimator that `run` fits.
        problem_name: The name under which the problem is recorded.
        notes: Remarks for the user on how the config was read.
    """

    unused_keys: ClassVar[tuple[str, ...]]
    algorithm: Algorithm
    headline: dict[str, str]

    def __init__(self, spec: Spec, estimator: Any) -> None:
        data = spec.case.dataset()
        if data is None or data.X_test is None:
            raise ValueError("data.holdout must be above 0, unless data.test_path is given")
        self.spec = spec
        self.data = data
        self.estimator = estimator
        self.problem_name = spec.case.problem.name
        self.notes: list[str] = []

    @abstractmethod
    def run(self, progress: Callable[[float], Any] | None) -> Result:
        """Fit the estimator to the training rows, and return the solver's result."""

    @abstractmethod
    def report(self, folder: Path) -> dict[str, float]:
        """Write the fitted model and its figures, and return its measures on held-out rows."""

    def parameters(self, settings: Node) -> Node:
        """Return the parameters under which the run is recorded."""
        return self.spec.parameters(settings)
