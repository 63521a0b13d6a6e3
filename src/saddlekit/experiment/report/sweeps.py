"""A sweep's runs as one table of histories, scored against a reference that is solved for now."""

import json
import sys
from collections.abc import Mapping, Sequence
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
from saddlekit.experiment.store import CONFIG, HISTORIES_FORMAT, HISTORY, SOLUTION, Record
from saddlekit.method.base import STEP_SIZES
from saddlekit.problems.base import Problem
from saddlekit.run.start import checked_start

_KEYS_OF_A_CASE = ("problem", "data", "start_scale", *TOLERANCES)
_MEASURES = ["objective", "stationarity_x", "stationarity_y"]
# A problem's own measure with one of these names gets another, so that neither is lost.
_RESERVED_COLUMNS = {
    "score",
    "least",
    "gap",
    "stationarity",
    "problem",
    "case",
    "subject",
    "budget",
    "limits",
    "measure",
    "how",
    "reference",
    "kind",
    "tuning",
    "format",
    "sweep",
    "digits",
    "low",
    "high",
    "value",
    "runs",
    "diverged",
    "name",
    "title",
    "place",
}


def histories(sweep: Record, solves: bool) -> pd.DataFrame:
    """Return every run's rows, numbered in the order of the sweep's jobs.

    Without `solves`, runs are scored by their stationarity, and no problem is built.
    """
    home, runs = _runs_of(sweep)
    for run in runs:
        if (outcome := run.outcome()).status == "failed":
            console.warn(f"{run.name} counts as lost: it {outcome.message}")
    cases: dict[Case, dict[int, Record]] = {}
    for number, run in enumerate(runs):
        cases.setdefault(run.known_spec().case, {})[number] = run
    tables: list[pd.DataFrame] = []
    with chdir(home):
        sys.path.extend(str(Path(path).resolve()) for path in [".", *sweep.import_paths])
        for case, own in cases.items():
            table = _scored(_rows(own), own, solves)
            tables.append(table.assign(**_case_columns(case, own[min(own)], list(cases))))
    found = pd.concat(tables, ignore_index=True).sort_values("run", kind="stable")
    return found.assign(sweep=sweep.key, format=HISTORIES_FORMAT).reset_index(drop=True)


def home_of(sweep: Record) -> Path:
    """Return the working folder that the sweep had, or raise ValueError if its runs are gone."""
    home = sweep.working_folder()
    if home is None:
        raise ValueError(
            f"the runs of {sweep.folder} are not found, such as {sweep.children[0]};"
            " to move a sweep, pack it where it ran with saddlekit-report --bundle study.zip"
        )
    return home


def _runs_of(sweep: Record) -> tuple[Path, list[Record]]:
    """Return the sweep's working folder and all its runs, which must be whole and reportable."""
    home = home_of(sweep)
    runs = [Record.load(home / name) for name in sweep.children]
    if any("seeds" in run.parameters for run in runs):
        raise ValueError(f"the comparison in {sweep.folder} kept no references; run it again")
    if not all(run.spec for run in runs):
        # A sweep that an earlier release began has runs without one, so all are read as those are.
        runs = [replace(run, spec=None) for run in runs]
    for run in runs:
        if why := run.damage(HISTORY, SOLUTION):
            raise ValueError(f"{why}; resume=true runs it again")
    return home, runs


def _case_columns(case: Case, run: Record, beside: Sequence[Case]) -> Node:
    """Return the columns that say which Case a run belongs to, among the Cases `beside` it."""
    described = {"problem": run.parameters["problem"]}
    for key, value in case.problem.given.items():
        described[f"problem.{key}" if key in _KEYS_OF_A_CASE else key] = value
    if case.data:
        checksum = run.tags.get("data.checksum", "")[:12]
        described["data"] = f"{run.tags.get('data.name', case.data.name)} {checksum}".strip()
        described |= {f"data.{key}": value for key, value in case.data.given.items()}
        # These keys say only where the data was read from, so they are kept only if they differ.
        for key in ("sources", "prepared"):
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
        "limits": json.dumps(case.limits),
        "has_tolerance": case.stops_at_a_tolerance,
    }


def _rows(runs: Mapping[int, Record]) -> pd.DataFrame:
    """Return the histories of one Case's runs, given by their numbers, as one table."""
    labels = names.of_variants([run.known_spec().variant for run in runs.values()])
    tables = []
    seen = set()
    for number, run in runs.items():
        spec = run.known_spec()
        # A sweep of p repeats the runs of an algorithm that has none, which is no new evidence.
        is_repeat = (spec.variant, spec.seed) in seen
        seen.add((spec.variant, spec.seed))
        about = _run_columns(run) | {"variant": labels[spec.variant], "run": number}
        tables.append(_history_with_metrics(run).assign(**about, is_repeat=is_repeat))
    shared = {"kind": standings.SWEPT, "tuning": np.nan, "budget_calls": np.inf, "is_drawn": False}
    return pd.concat(tables, ignore_index=True).assign(**shared)


def _history_with_metrics(run: Record) -> pd.DataFrame:
    """Return a run's history, with what was measured only at its end put in every row."""
    rows = run.outcome().rows().assign(**run.metrics).rename(columns=_column_of)
    rows = rows.assign(**{name: np.nan for name in _MEASURES if name not in rows})
    return rows.assign(**{STATIONARITY: rows[_MEASURES[1:]].max(axis=1, skipna=False)})


def _column_of(measure: str) -> str:
    return f"metric {measure}" if measure in _RESERVED_COLUMNS else measure


def _run_columns(run: Record) -> Node:
    """Return the columns that describe one run: its algorithm, seed, settings and departures."""
    spec = run.known_spec()
    variant = spec.variant
    found = {key: run.parameters.get(key) for key in ("p", "epochs")}
    found |= {name: run.parameters.get(f"algo.{name}") for name in STEP_SIZES}
    # What an algorithm would have departed by is unknown if it raised before that showed.
    departures = () if run.departures is None and run.status == "failed" else run.departures
    # The rule `tuned` gives automatic steps where no tuning fits, and a reader must see that.
    steps = run.parameters.get("steps") if variant.steps == "tuned" else variant.steps
    options = variant.method_options | {"steps": steps, "smoothness": variant.smoothness}
    headline = {_column_of(k): way for k, way in run.headline.items() if k not in _MEASURES}
    return found | {
        "algo": variant.algo.name,
        "seed": spec.seed,
        "curve": run.curve,
        "run_id": run.run_id,
        "departures": names.listed(departures),
        "given": json.dumps(variant.algo.given),
        "options": json.dumps(options | {"_target_": variant.algo.target}),
        "headline": json.dumps(headline),
        # Only an estimator's headline is measured once, on held-out rows, and not in its history.
        "is_estimator": any(name in run.metrics for name in run.headline),
    }


def _scored(table: pd.DataFrame, runs: Mapping[int, Record], solves: bool) -> pd.DataFrame:
    """Add each row's score and its reference, or score by stationarity if there is no reference."""
    how = "runs are scored by the worse of their two stationarities"
    if solves and not table["is_estimator"].any():
        try:
            return _with_gaps(table, runs)
        except (ValueError, OSError, ImportError, yaml.YAMLError) as error:
            problem = runs[min(runs)].parameters["problem"]
            console.warn(f"{problem} has no reference, so {how}: {error}")
    about = {"measure": STATIONARITY, "how": how, "least": 0.0, "reference": ""}
    return table.assign(score=table[STATIONARITY], **about)


def _with_gaps(table: pd.DataFrame, runs: Mapping[int, Record]) -> pd.DataFrame:
    """Build the problem again, solve for its reference, and score the rows against that.

    A problem that is drawn from the seed gets a reference for each seed.

    Raises:
        ValueError: The runs fitted an estimator, or the problem has changed since the sweep.
    """
    case = _case_to_build(list(runs.values()))
    scored = []
    if not isinstance(case.build(table["seed"].iloc[0].item()), Problem):
        raise ValueError("an estimator builds its own problem")
    console.say(f"solving for the reference of {case.problem.name}")
    for instance, own in table.groupby(table["seed"] * case.is_drawn):
        seed = int(instance)
        problem = case.build(seed)
        if store.is_another_problem(problem, runs[own["run"].iloc[0]].tags):
            raise ValueError("its data or its code has changed since the sweep")
        measure = measures.kind_for(problem)(problem)
        own = own.assign(score=own["objective"] if measure.is_in_history else np.nan)
        # A sweep keeps only each run's last point, so an inner solve can score only its two ends.
        for at, run in own.groupby("run") if not measure.is_in_history else ():
            x0 = build.start(problem, case.start_scale, run["seed"].iloc[0])
            own.loc[run.index[0], "score"] = measure(checked_start(problem, x0, None))
            is_lost = run["status"].iloc[-1] in LOST
            own.loc[run.index[-1], "score"] = np.inf if is_lost else measure(_last_point(runs[at]))
        best = {
            run.variant: _last_point(runs[run.run]).x
            for run in standings.best_runs(own).itertuples()
        }
        least, source = reference.least(measure, build.start(problem, case.start_scale, seed), best)
        about = {"measure": measure.name, "how": measure.how, "least": least, "reference": source}
        calls = problem.n * (case.budget.epochs or np.inf)
        scored.append(own.assign(**about, is_drawn=case.is_drawn, budget_calls=calls))
    return pd.concat(scored).sort_index()


def _case_to_build(runs: list[Record]) -> Case:
    """Return the Case of these runs, from a Spec or else from a saved config.

    An earlier release stored no Spec, and saved a config only with a run that had a result.
    """
    if spec := next((run.spec for run in runs if run.spec), None):
        return spec.case
    for run in runs:
        if (path := run.folder / CONFIG).exists():
            config = build.completed(yaml.safe_load(path.read_bytes()))
            return Case.from_config(config)
    raise ValueError("none of its runs saved a config")


def _last_point(run: Record) -> Pair:
    """Read the x and y at which a run ended."""
    with (run.folder / SOLUTION).open("rb") as stream:
        found = read_arrays(stream)
    return Pair(found["x"].astype(float), found["y"])
