"""Where MLflow's own variables ask for a command's runs to go."""

import os
from dataclasses import dataclass
from typing import Any

from saddlekit.experiment import console
from saddlekit.experiment.config.address import Address
from saddlekit.experiment.store import Record
from saddlekit.experiment.tracking import entries
from saddlekit.experiment.tracking.lookup import find_run
from saddlekit.experiment.tracking.tracker import Tracker

_NAME = "MLFLOW_EXPERIMENT_NAME"
_ID = "MLFLOW_EXPERIMENT_ID"
_RUN = "MLFLOW_RUN_ID"


@dataclass
class Destination:
    """The experiment and the run that MLflow's environment variables name.

    Attributes:
        experiment: The experiment's name, if a variable names or implies one.
        run_id: The value of `MLFLOW_RUN_ID`, if it is set.
        held: The parameters, metrics and tags that this run already has.
    """

    experiment: str | None = None
    run_id: str | None = None
    held: Any = None

    @classmethod
    def from_environment(cls, address: Address) -> "Destination":
        """Read the variables, and raise ValueError if they conflict or name a missing run.

        An id is looked up at once, so that a wrong one is named before any work.
        """
        name, number, run_id = (os.environ.get(variable) or None for variable in (_NAME, _ID, _RUN))
        if not (number or run_id):
            return cls(name)
        with Tracker(address).session(writes=False) as client:
            run = find_run(client, run_id)
            own = run.info.experiment_id if run else number
            experiment = client.get_experiment(own).name if own else None
        if run_id and not run:
            raise ValueError(f"{_RUN} is {run_id}, but {address} has no such run")
        if name not in (None, experiment) or number not in (None, own):
            given = " and ".join(v for v in (_NAME, _ID, _RUN) if os.environ.get(v))
            raise ValueError(f"{given} name different experiments")
        return cls(experiment, run_id, run and run.data)

    def study(self, named: str | None, default: str) -> str:
        """Return the name of the experiment to log to, given `sweep.name` as `named`.

        As in MLflow, an experiment that the program names goes before the environment's.
        """
        if named and self.experiment not in (None, named):
            if self.run_id:
                raise ValueError(f"{_RUN} is in {self.experiment}, but sweep.name is {named}")
            advice = f"set sweep.name=null to log to {self.experiment}"
            console.warn_once(f"sweep.name={named} goes before {_NAME} and {_ID}; {advice}")
        return named or self.experiment or default

    def claim(self, record: Record) -> None:
        """Make the given run, if there is one, that of this single run or this sweep's parent."""
        if self.run_id is None:
            return
        key = self.held.tags.get(entries.KEY)
        if key != record.key and (key or "objective" in self.held.metrics):
            raise ValueError(f"{_RUN} names a run that holds another's results; unset it")
        for name, value in entries.params(record).items():
            had = self.held.params.get(name, value)
            if had.removesuffix(".0") != value.removesuffix(".0"):
                raise ValueError(f"{_RUN} names a run with {name}={had}, which cannot be {value}")
        record.run_id = self.run_id
