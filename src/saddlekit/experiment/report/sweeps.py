"""A sweep's runs as one table of histories, scored against a reference that is solved for now."""

import json
import sys
from collections.abc import Sequence
from contextlib import chdir
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd
import yaml

from saddlekit._files import read_arrays
from saddlekit._vectors import Pair
from saddlekit.experiment import console, store
from saddlekit.experiment.config import build
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.outcome import LOST
from saddlekit.experiment.report import names, standings
from saddlekit.experiment.report.gaps import STATIONARITY
from saddlekit.experiment.scoring import measures, reference
from saddlekit.experiment.spec import TOLERANCES, Case, in_words, setting
from saddlekit.experiment.store import CONFIG, HISTORY, SOLUTION, Record
from saddlekit.problems.base import Problem
from saddlekit.run.start import checked_start

_KEYS_OF_A_CASE = ("problem", "data", "start_scale", *TOLERANCES)
_MEASURES = ["objective", "stationarity_x", "stationarity_y"]


def histories(sweep: Record, solves: bool) -> pd.DataFrame:
    """Without `solves`, runs are scored by their stationarity, and no problem is built."""
    home, runs = _runs_of(sweep)
    # A sweep of p repeats the runs of an algorithm that has none, and those are no new evidence.
    cases: dict[Case, dict[object, Record]] = {}
    for run in runs:
        spec = run.known_spec()
        cases.setdefault(spec.case, {})[spec.variant, spec.seed] = run
    tables: list[pd.DataFrame] = []
    with chdir(home):
        sys.path.extend(str(Path(path).resolve()) for path in [".", *sweep.import_paths])
        for case, distinct in cases.items():
            own = list(distinct.values())
            table = _scored(_rows(own), own, solves)
            tables.append(table.assign(**_about(case, own[0], list(cases)), task=len(tables)))
    found = pd.concat(tables, ignore_index=True)
    return found.assign(run=found.groupby(["task", "run"]).ngroup())


def _runs_of(sweep: Record) -> tuple[Path, list[Record]]:
    """The working folder that the sweep had, and all its runs."""
    home = sweep.working_folder()
    if home is None:
        raise ValueError(f"the runs of {sweep.folder} are not found, such as {sweep.children[0]}")
    runs = [Record.load(home / name) for name in sweep.children]
    if any("seeds" in run.parameters for run in runs):
        raise ValueError(f"the comparison in {sweep.folder} kept no references; run it again")
    if not all(run.spec for run in runs):
        # A sweep that an earlier release began has runs without one, so all are read as those are.
        runs = [replace(run, spec=None) for run in runs]
    for run in runs:
        if why := run.damage(HISTORY, SOLUTION):
            raise ValueError(f"{why}; resume=true runs it again")
        if (outcome := run.outcome()).status == "failed":
            console.warn(f"{run.name} counts as lost: it {outcome.message}")
    return home, runs


def _about(case: Case, run: Record, beside: Sequence[Case]) -> Node:
    """The columns that say which Case a run belongs to."""
    described = {"problem": run.parameters["problem"]}
    for key, value in case.problem.given.items():
        described[f"problem.{key}" if key in _KEYS_OF_A_CASE else key] = value
    if case.data:
        checksum = run.tags.get("data.checksum", "")[:12]
        described["data"] = f"{run.tags.get('data.name', case.data.name)} {checksum}".strip()
        described |= {f"data.{key}": value for key, value in case.data.given.items()}
        for key in ("sources", "prepared"):  # these say only where the data was read from
            others = (other.data.given.get(key) for other in beside if other.data)
            if all(other in (None, case.data.given.get(key)) for other in others):
                described.pop(f"data.{key}", None)
    namesakes = {
        other.problem.target for other in beside if other.problem.name == case.problem.name
    }
    if len(namesakes) > 1:
        described["_target_"] = case.problem.target
    described |= case.tolerances | {"start_scale": case.start_scale}
    return {
        "problem": described["problem"],
        "case": json.dumps(described),
        "subject": ", ".join(setting(*item) for item in described.items()),
        "budget": in_words(case.limits) or standings.NO_BUDGET,
        "has_tolerance": bool(case.tolerances) or not case.limits,
    }


def _rows(runs: list[Record]) -> pd.DataFrame:
    """The histories of one Case's runs, each numbered by its place in `runs`."""
    labels, tables = names.of_variants([run.known_spec().variant for run in runs]), []
    for number, run in enumerate(runs):
        spec, rows = run.known_spec(), run.outcome().rows()
        rows = rows.reindex(columns=["oracle_calls", "seconds", *_MEASURES, "status", "message"])
        rows[STATIONARITY] = rows[_MEASURES[1:]].max(axis=1, skipna=False)
        # What an algorithm would have departed by is unknown if it raised before that showed.
        departures = () if run.departures is None and run.status == "failed" else run.departures
        about = {"algo": spec.variant.algo.name, "variant": labels[spec.variant], "seed": spec.seed}
        tables.append(rows.assign(**about, run=number, departures=names.listed(departures)))
    shared = {"kind": standings.SWEPT, "tuning": np.nan, "budget_calls": np.inf, "is_drawn": False}
    return pd.concat(tables, ignore_index=True).assign(**shared)


def _scored(table: pd.DataFrame, runs: list[Record], solves: bool) -> pd.DataFrame:
    how = "runs are scored by the worse of their two stationarities"
    if solves:
        try:
            return _with_gaps(table, runs)
        except (ValueError, OSError, ImportError, yaml.YAMLError) as error:
            console.warn(f"{runs[0].parameters['problem']} has no reference, so {how}: {error}")
    about = {"measure": STATIONARITY, "how": how, "least": 0.0, "reference": ""}
    return table.assign(score=table[STATIONARITY], **about)


def _with_gaps(table: pd.DataFrame, runs: list[Record]) -> pd.DataFrame:
    case, scored = _case_to_build(runs), []
    if not isinstance(case.build(table["seed"].iloc[0].item()), Problem):
        raise ValueError("an estimator builds its own problem")
    console.say(f"solving for the reference of {case.problem.name}")
    for instance, own in table.groupby(table["seed"] * case.is_drawn):
        seed, problem = int(instance), case.build(int(instance))
        if store.is_another_problem(problem, runs[own["run"].iloc[0]].tags):
            raise ValueError("its data or its code has changed since the sweep")
        measure = measures.kind_for(problem)(problem)
        own = own.assign(score=own["objective"] if measure.is_in_history else np.nan)
        # A sweep keeps only each run's last point, so an inner solve can score only its two ends.
        for at, run in own.groupby("run") if not measure.is_in_history else ():
            x0 = build.start(problem, case.start_scale, run["seed"].iloc[0])
            own.loc[run.index[0], "score"] = measure(checked_start(problem, x0, None))
            is_lost = run["status"].iloc[-1] in LOST
            own.loc[run.index[-1], "score"] = np.inf if is_lost else measure(_end(runs[at]))
        best = {run.variant: _end(runs[run.run]).x for run in standings.best_runs(own).itertuples()}
        least, source = reference.least(measure, build.start(problem, case.start_scale, seed), best)
        about = {"measure": measure.name, "how": measure.how, "least": least, "reference": source}
        calls = problem.n * (case.budget.epochs or np.inf)
        scored.append(own.assign(**about, is_drawn=case.is_drawn, budget_calls=calls))
    return pd.concat(scored).sort_index()


def _case_to_build(runs: list[Record]) -> Case:
    """An earlier release stored no Spec, and saved a config only with a run that had a result."""
    if spec := next((run.spec for run in runs if run.spec), None):
        return spec.case
    for run in runs:
        if (path := run.folder / CONFIG).exists():
            config = build.completed(yaml.safe_load(path.read_bytes()))
            return Case.from_config(config)
    raise ValueError("none of its runs saved a config")


def _end(run: Record) -> Pair:
    with (run.folder / SOLUTION).open("rb") as stream:
        found = read_arrays(stream)
    return Pair(found["x"].astype(float), found["y"])
