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
    """An estimator on a Spec's data. Making one raises ValueError for any bad value."""

    # The top-level config keys that mean nothing for it, and are refused if they are set.
    unused_keys: ClassVar[tuple[str, ...]]
    algorithm: Algorithm
    # The measures of `report` that a table leads with, each with "lower" or "higher".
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
    def run(self, progress: Callable[[float], Any] | None) -> Result: ...

    @abstractmethod
    def report(self, folder: Path) -> dict[str, float]:
        """Write the fitted model and its figures, and return its measures on held-out rows."""

    def parameters(self, settings: Node) -> Node:
        return self.spec.parameters(settings)
