"""One choice of settings on several seeds. It is one run in MLflow, with the median curves."""

import hashlib
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

import saddlekit
from saddlekit._files import write_bytes
from saddlekit.experiment.config import build, staleness, tuned
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.config.paths import HEATS
from saddlekit.experiment.report.curves import COUNTS, value_at
from saddlekit.experiment.report.standings import LONGER, STRETCH, TUNED, UNTUNED
from saddlekit.experiment.running.contestant import Contestant
from saddlekit.experiment.running.context import Context
from saddlekit.experiment.running.job import setting
from saddlekit.experiment.running.solver_job import steady_numerics
from saddlekit.experiment.running.tasks import Task, digest
from saddlekit.experiment.tracking import provenance
from saddlekit.experiment.tracking.record import RECORD, Record, Stored
from saddlekit.experiment.tuning.task import NO_ROWS, scores

_ROWS = {TUNED: 20, UNTUNED: 20, LONGER: 10}
_RUNS = "runs.csv"


class Outcome(NamedTuple):
    record: Record
    runs: pd.DataFrame  # every seed's history


class Heat(Task):
    record: Record

    def __init__(
        self, contestant: Contestant, kind: str, seeds: list[int], tuning: Node | None = None
    ) -> None:
        self.contestant, self.kind, self.seeds = contestant, kind, seeds
        self._settings = tuning["settings"] if tuning else {}
        self._tuning = tuning["seed"] if tuning else None
        stretch = STRETCH if kind == LONGER else 1
        self._budget = {unit: stretch * amount for unit, amount in contestant.budget.items()}
        self.name = f"{contestant.name}, " + (f"tuning {self._tuning}" if tuning else kind)
        config = contestant.config
        own = [config[key] for key in ("algo", "start_scale", "record_every")]
        code = _our_code(), staleness.users_code(config), contestant.sketch
        self.folder = HEATS / digest(self.name, contestant.about, self._settings, seeds, own, code)
        self.marker = self.folder / RECORD

    def stored(self) -> Outcome | None:
        try:
            runs = pd.read_csv(self.folder / _RUNS, float_precision="round_trip")
            return Outcome(Record.load(self.folder), runs)
        except (OSError, ValueError):
            return None

    def store(self, result: Outcome) -> None:
        for name, table in {_RUNS: result.runs, "history.csv": _medians(result.runs)}.items():
            write_bytes(self.folder / name, table.to_csv(index=False).encode())
        result.record.save(self.folder)

    def plan(self, context: Context) -> Stored:
        """Make the record that `run` will fill in."""
        self.record = self._record(context)
        return Stored(self.record, self.folder)

    def ended(self, resume: bool) -> Stored | None:
        """Its run, if it has ended in this command or, when resuming, in an earlier one."""
        try:
            found = Record.load(self.folder)
        except (OSError, ValueError):
            return None
        found.tags = self.record.tags | found.tags  # an earlier one is in this comparison too
        return Stored(found, self.folder) if resume or found.key == self.record.key else None

    def run(self, context: Context) -> Outcome:
        record = self.record
        record.start()
        record.tags = record.tags | provenance.versions()
        feed = context.feed(record)
        try:
            with steady_numerics():
                runs = pd.concat([self._history(seed, context) for seed in self.seeds])
            diverged = runs[runs["status"] == "diverged"]["seed"].nunique()
            status = "budget" if diverged < len(self.seeds) else "diverged"
            record.end(status, f"{diverged} of {len(self.seeds)} runs diverged")
            record.metrics, record.complete = {"diverged_runs": diverged}, True
            self.store(outcome := Outcome(record, runs))
        except BaseException:
            feed.drop()  # its parent closes it
            raise
        feed.end(self.folder)
        return outcome

    def _history(self, seed: int, context: Context) -> pd.DataFrame:
        contestant = self.contestant
        every = contestant.config["record_every"]
        if every is None and "epochs" in self._budget:
            every = self._budget["epochs"] / _ROWS[self.kind]
        elif every is None and "seconds" in self._budget:
            every = NO_ROWS  # measuring would empty the processor's caches
        result = contestant.solve(self._settings, seed, context, every, self._budget)
        about = {"score": scores(result.history, contestant), "seed": seed, "status": result.status}
        return result.history.assign(**about, state_bytes=result.state_bytes)

    def labels(self) -> Node:
        """What tells this heat's runs from the others in one table."""
        contestant, config = self.contestant, self.contestant.config
        given = build.given(config["algo"])
        return {
            "problem": contestant.subject["problem"],
            "subject": ", ".join(setting(*item) for item in contestant.subject.items()),
            "is_drawn": build.takes_seed(config),
            "algo": contestant.algo,
            "variant": contestant.variant,
            "kind": self.kind,
            "tuning": self._tuning,
            "budget": tuned.in_words(contestant.budget),
            "budget_calls": self._budget.get("epochs", np.inf) * contestant.n,
            **{name: (self._settings | given).get(name) for name in ("batch_size", "p")},
        }

    def _record(self, context: Context) -> Record:
        contestant = self.contestant
        settings = build.given(tuned.completed(contestant.config["algo"], self._settings))
        parameters = {"algo": contestant.algo, "variant": contestant.variant, "steps": self.kind}
        parameters |= {"p" if key == "p" else f"algo.{key}": v for key, v in settings.items()}
        for key, value in build.given(contestant.subject).items():
            parameters[key if key in ("problem", "data") else f"problem.{key}"] = value
        parameters |= self._budget | {"seeds": ",".join(map(str, self.seeds))}
        study = context.destination.study(contestant.config["sweep"]["name"], contestant.study)
        return Record(self.name, study, parameters, context.tags | contestant.data_tags)


def _medians(runs: pd.DataFrame) -> pd.DataFrame:
    """Over the seeds, at the oracle calls of the longest history."""
    seeds = [run for _, run in runs.groupby("seed")]
    grid = max(seeds, key=len)["oracle_calls"].to_numpy()
    found = {}
    for name in runs.loc[:, :"score"].columns.drop("score"):
        # A diverged run's measures are infinite from there on, but not its counts.
        own = [run.assign(status="") for run in seeds] if name in COUNTS else seeds
        found[name] = np.median([value_at(run, "oracle_calls", name, grid) for run in own], axis=0)
    return pd.DataFrame(found | {"oracle_calls": grid})


@cache
def _our_code() -> str:
    """A stored heat is void once any of saddlekit has changed."""
    files = sorted(Path(saddlekit.__file__).parent.rglob("*.py"))
    return hashlib.sha256(b"".join(path.read_bytes() for path in files)).hexdigest()
