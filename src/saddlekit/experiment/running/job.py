"""One configured run, checked and ready to go."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from pathlib import Path

from saddlekit.algorithms.base import Algorithm
from saddlekit.data import Dataset
from saddlekit.experiment.config import build
from saddlekit.experiment.config.build import Node
from saddlekit.method.method import Method
from saddlekit.run.result import Result

_LOGGED = ("seed", "epochs", "iterations", "seconds", "tol", "rtol", "start_scale")
METHOD_KEYS = ("consecutive", "as_published", "lr_multiplier")


class Job(ABC):
    """Building a job raises ValueError for any bad value, so none reaches a tracked run."""

    algorithm: Algorithm
    method: Method | None = None  # an estimator's is known only from its result
    steps: str  # where the step sizes came from

    def __init__(self, config: Node, data: Dataset | None) -> None:
        self.config, self.data = config, data
        self.algo, self.problem_name = map(build.name_of, (config["algo"], config["problem"]))
        self.data_tags = {"data.name": data.name, "data.checksum": data.checksum} if data else {}
        given = build.given(config["algo"]).items()
        self.variant = " ".join([self.algo, *(setting(*item) for item in given)])
        self.portable = config  # gives the same job whatever tuned files a worker's disk has
        self.notes: list[str] = []
        self.footnotes: list[str] = []  # said under the table of results
        if config["p"] is not None and "p" not in config["algo"]:
            self.footnotes.append(f"{self.algo} has no p: its runs coincide for every p.")

    @abstractmethod
    def run(self, checkpoint: Path, progress: Callable[[float], None]) -> Result: ...

    def identity(self) -> dict[str, str]:
        """Tags for what the config leaves open, by which a resumed run is known again."""
        return {"algorithm": repr(self.algorithm)} | self.data_tags

    def check_same(self, tags: dict[str, str], folder: Path) -> None:
        """Raise ValueError if the run with these tags had other data or settings."""
        if tags.get("data.checksum") != (self.data and self.data.checksum):
            raise ValueError(f"resume: {folder} is from another data set; drop resume=true")
        if tags["algorithm"] != repr(self.algorithm):
            raise ValueError(f"resume: {folder} ran {tags['algorithm']}; drop resume=true")

    def check_resume(self, checkpoint: Path) -> None:  # noqa: B027
        """Raise ValueError if this checkpoint is another run's."""

    def resolved(self) -> Node:
        """The config that gives this very run again, whatever is tuned later."""
        # Step sizes that the run chose stay null, since giving them would be another method.
        settings = self.algorithm.settings()
        chosen = {"algo": self.config["algo"] | settings, "p": settings.get("p"), "steps": "auto"}
        return self.config | chosen

    def report(self, result: Result, folder: Path) -> dict[str, float]:
        """Write further artifacts, and return further final metrics."""
        return {}

    @property
    def study(self) -> str:
        """The name of the MLflow experiment."""
        default = self.problem_name + (f"_{self.data.name}" if self.data else "")
        return self.config["sweep"]["name"] or default

    def parameters(self, algorithm: Algorithm) -> Node:
        """The settings that took effect, under their config keys."""
        config = self.config
        found = {"variant": self.variant, "steps": self.steps}
        for group in ("algo", "problem", *(["data"] if self.data else [])):
            values = algorithm.settings() if group == "algo" else config[group]
            found[group] = build.name_of(config[group])
            for key, value in build.given(values).items():
                found[key if (group, key) == ("algo", "p") else f"{group}.{key}"] = value
        for place in ("data.sources", "data.prepared"):  # the checksum says what was read
            found.pop(place, None)
        found |= build.given({key: config[key] for key in _LOGGED})
        return found | {key: config[key] for key in METHOD_KEYS if config[key]}


def setting(key: str, value: object) -> str:
    return f"{key}={value:g}" if isinstance(value, float) else f"{key}={value}"
