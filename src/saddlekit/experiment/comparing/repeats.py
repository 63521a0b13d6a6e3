"""The task of running a series. It is one run in MLflow, with the median curves."""

import shutil
import sys
from collections import Counter

import numpy as np
import pandas as pd

from saddlekit._files import atomic_write, read_arrays
from saddlekit._vectors import Array
from saddlekit.experiment import behaviour, headlines
from saddlekit.experiment.comparing.series import Series
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.config.paths import REPEATS
from saddlekit.experiment.contest import Contestant, run_unless_stopped
from saddlekit.experiment.launch import scores
from saddlekit.experiment.launch.context import Context
from saddlekit.experiment.launch.tasks import LoggedTask
from saddlekit.experiment.outcome import CALLS, Outcome, score, typical_score
from saddlekit.experiment.report.curves import COUNTS, Trace
from saddlekit.experiment.run import steady_numerics
from saddlekit.experiment.spec import digest
from saddlekit.experiment.steps import staleness
from saddlekit.experiment.store import ENDS, Record, load_table, save_table
from saddlekit.experiment.tracking import entries

# This file holds the history of every seed.
_RUNS = "runs.csv"


class RepeatedRuns(LoggedTask):
    """The task that runs one series on all its seeds.

    Its folder is named by a digest of all that decides its results, so that `resume` reuses it for
    just as long as those hold.
    """

    def __init__(self, series: Series, context: Context) -> None:
        self.series = series
        contestant = series.contestant
        spec = series.spec(series.seeds[0])
        code = code_of(contestant, series.behaviour_key)
        folder = REPEATS / digest(series.name, contestant.subject, spec, series.seeds, code)
        record = Record.find(folder, warn=True) if contestant.options.resume else None
        # What made a run fail, such as a lack of memory, may have passed.
        if record and record.status != "failed":
            record.reopen_if_damaged()
        else:
            shutil.rmtree(folder, ignore_errors=True)
            study = context.destination.study(contestant.options.study, contestant.study)
            tags = context.tags | contestant.data_tags | entries.given_tag(spec)
            record = Record(series.name, study, self._parameters(), tags, folder=folder)
            record.curve = contestant.algo.label if series.tuning else series.name
            record.headline = contestant.headline
        super().__init__(record, contestant.options)

    def compute(self, context: Context) -> None:
        series = self.series
        record = self.record
        outcomes: dict[int, Outcome] = {}
        with steady_numerics():
            for seed in series.seeds:
                outcomes[seed] = run_unless_stopped(series.spec(seed), context.raise_if_stopped)
                if result := outcomes[seed].result:
                    record.describe(result.method)
        runs = pd.concat(series.rows(seed, outcome) for seed, outcome in outcomes.items())
        ends = {seed: each.result.x for seed, each in outcomes.items() if each.result}
        statuses = Counter(outcome.status for outcome in outcomes.values())
        record.history = _medians(runs)
        record.metrics = {"diverged_runs": statuses["diverged"], "failed_runs": statuses["failed"]}
        record.headline = headlines.among(record.headline, list(record.history))
        record.score = self._score(list(outcomes.values()))
        with self.writing():
            save_table(record.folder / _RUNS, runs)
            with atomic_write(record.folder / ENDS) as stream:
                np.savez(stream, x=list(ends.values()), seeds=list(ends))
            save_table(self.marker, record.history)
            record.end(*_ending(list(outcomes.values())), complete=True)

    def end(self, seed: int) -> Array:
        """Return the last x of the run on this seed, which must not have raised an exception."""
        with (self.record.folder / ENDS).open("rb") as stream:
            stored = read_arrays(stream)
        return stored["x"][stored["seeds"].tolist().index(seed)]

    def table(self) -> pd.DataFrame:
        """Return every seed's history, with the columns that identify this series."""
        return self.series.labelled(load_table(self.record.folder / _RUNS))

    def _score(self, outcomes: list[Outcome]) -> dict[str, float]:
        """Return one score for all the seeds, under the name of its kind."""
        contestant = self.series.contestant
        name = CALLS if contestant.case.tolerances else scores.name_of(contestant.measure_kind)
        return {name: typical_score(name, [score(outcome) for outcome in outcomes])}

    def _parameters(self) -> Node:
        series = self.series
        spec = series.spec(series.seeds[0])
        found = spec.parameters(spec.algo.given)
        del found["seed"]
        return found | {"steps": series.kind, "seeds": ",".join(map(str, series.seeds))}


def code_of(contestant: Contestant, key: str) -> object:
    """Return all that can change a contestant's results, apart from its Spec.

    That is the behaviour of our code, by its entry `key` in `sweep.behaviour`, the user's own code,
    and the sketch of the problem.
    """
    ours = behaviour.version(contestant.options.behaviour, key)
    return ours, staleness.users_code(contestant.spec), contestant.sketch


def _ending(outcomes: list[Outcome]) -> tuple[str, str]:
    """Return a series' status and message. It has failed if any run raised an exception."""
    if raised := [outcome for outcome in outcomes if outcome.traceback]:
        print(raised[0].traceback, end="", file=sys.stderr)
        return "failed", f"{len(raised)} of {len(outcomes)} runs {raised[0].message}"
    lost = sum(outcome.is_lost for outcome in outcomes)
    status = "budget" if lost < len(outcomes) else "diverged"
    return status, f"{lost} of {len(outcomes)} runs diverged or failed"


def _medians(runs: pd.DataFrame) -> pd.DataFrame:
    """Return each column's median over the seeds, at the oracle calls of the longest history."""
    seeds = [run for _, run in runs.groupby("seed")]
    grid = max(seeds, key=len)["oracle_calls"].to_numpy()
    found = {}
    for name in runs.select_dtypes("number").columns.drop(["score", "seed", "state_bytes"]):
        traces = [Trace.of(run, "oracle_calls", name) for run in seeds]
        if name in COUNTS:
            # A lost run's measures are infinite from its end on, but its counts are not.
            traces = [trace._replace(is_lost=False) for trace in traces]
        found[name] = np.median([trace.at(grid) for trace in traces], axis=0)
    return pd.DataFrame(found | {"oracle_calls": grid})
