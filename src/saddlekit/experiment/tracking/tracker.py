"""Bringing a run in MLflow up to date with its record. What failed is simply done again."""

import math
import re
import sys
from bisect import bisect
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext
from typing import Any

from saddlekit.experiment.config.address import Address
from saddlekit.experiment.report.curves import sound
from saddlekit.experiment.store import Record
from saddlekit.experiment.tracking import (
    dashboard,
    entries,
    layout,
    liveness,
    lookup,
    notes,
    store,
    views,
)
from saddlekit.experiment.tracking.entries import KEY, PARENT, Row
from saddlekit.experiment.tracking.lookup import find_run

# MLflow accepts at most this many entries in one request.
_ENTRIES_PER_REQUEST = 1000
# An update of a running curve is thinned to at most this many rows, and the rest are sent at the
# end. The number was chosen by judgement.
_LIVE_ROWS = 50
# A run that ends with any other status is FAILED in MLflow.
_MLFLOW_STATUS = {
    "converged": "FINISHED",
    "budget": "FINISHED",
    "stalled": "FINISHED",
    "interrupted": "KILLED",
}


class TrackingError(OSError):
    """MLflow could not store what it was sent."""


class Unreachable(TrackingError):
    """The fault is the store's, so other runs would fare no better."""


class Tracker:
    """The calls that copy records to the MLflow store at one address."""

    def __init__(self, address: Address) -> None:
        self.address = address.completed()

    @contextmanager
    def session(self, writes: bool = True) -> Iterator[Any]:
        """Yield MLflow's client, and hold a SQLite store's lock if the block `writes`.

        Any error in the block comes out as a `TrackingError`, without credentials.
        """
        try:
            client = store.client(self.address)
            with store.lock(self.address) if writes else nullcontext():
                yield client
        except Exception as error:
            # MLflow lets through the errors of requests, SQLAlchemy and others, so all are caught.
            # The cause is dropped, since a traceback would print the address in it.
            raise self._explain(error) from None

    def sync(self, record: Record, rows: Sequence[Row] = ()) -> bool:
        """Log whatever the record's run lacks, and note in the record where that run is.

        Args:
            record: The record of a run or a sweep.
            rows: The history so far of a run that has not ended.

        Returns:
            Whether this call took the run in MLflow to its end.
        """
        has_ended = record.has_ended
        with self.session() as client:
            run = self._find_or_create(client, record)
            is_whole = has_ended and _is_fully_logged(client, run, record)
            # A run that was logged under one sweep stays there when another takes it up.
            parents = [run.data.tags.get(PARENT) if is_whole else None, record.parent_id]
            record.parent_id = next((each for each in parents if find_run(client, each)), None)
            _describe(client, record, run)
            if is_whole:
                record.logged = True
                return False
            if run.info.status != "RUNNING":
                client.update_run(record.run_id, status="RUNNING")
            logged = _logged_objective(client, run)
        if has_ended:
            self._finish(record, logged)
        else:
            rows = entries.shown_rows(record, rows)
            new = rows[bisect(rows, max(logged, default=-1), key=entries.step) :]
            self._log_rows(record, [dict(row) for row in new[:: len(new) // _LIVE_ROWS + 1]])
        return has_ended

    def was_deleted(self, record: Record) -> bool:
        """Say whether the store keeps this run among those that a user has thrown away."""
        with self.session(writes=False) as client:
            return find_run(client, record.run_id, stage="deleted") is not None

    def present(self, sweep: Record) -> dict[str, str]:
        """Lay out and describe a logged sweep, and return the routes to its views by title."""
        with self.session() as client:
            run = client.get_run(sweep.run_id)
            panels = dashboard.arrange(client, [run])
            files = client.list_artifacts(sweep.run_id, notes.REPORT)
            report = notes.routes_to_report(run, [file.path.rpartition("/")[2] for file in files])
            parts = [notes.of_ranking(panel.title, panel.ranking) for panel in panels]
            parts += [f"**All the results**\n\n{sweep.summary}"] if sweep.summary.strip() else []
            charts = {f"Charts of {panel.title}": panel.route for panel in panels}
            lookup.set_tags(client, run, notes.of_sweep(run, report | charts, parts))
        routes = {panel.title: panel.route for panel in panels}
        return {"the sweep's summary and report": views.route_to_run(run)} | routes

    def close_killed(self, dying: int | None = None) -> None:
        """End this machine's runs whose process is gone, or is the one with the id `dying`."""
        with self.session() as client:
            liveness.close_killed(client, dying)

    def _find_or_create(self, client: Any, record: Record) -> Any:
        """Return the record's run, which is created if the store has none.

        It is sought by its key as well as its id, since its creator may have died before it saved
        the id.
        """
        experiment = lookup.experiment_named(client, record.study, self.address)
        number = experiment.experiment_id
        query = f"tags.`{KEY}` = '{record.key}'"
        run = own_run(client, record)
        if not (run := run or next(iter(client.search_runs([number], query)), None)):
            name = record.name[: entries.LONGEST_RUN_NAME]
            run = client.create_run(number, int(record.started * 1000), {KEY: record.key}, name)
        record.run_id = run.info.run_id
        record.uri = str(self.address)
        latest = views.route(number, views.LATEST)
        if not record.children:
            record.routes = {record.study: latest}
            if not run.data.params:
                is_estimator = entries.is_estimator(record.tags, record.parameters)
                save_latest(client, experiment, entries.headline(record), is_estimator)
        elif not record.has_ended:
            lookup.set_tags(client, run, notes.of_sweep(run, {"Latest runs": latest}))
        return run

    def _log_rows(self, record: Record, rows: Sequence[Row]) -> None:
        """Log the rows' metrics in batches, without splitting a row between two requests."""
        names = entries.accepted_names({name: None for row in rows for name in row})
        each = max(_ENTRIES_PER_REQUEST // max(len(names), 1), 1)
        for at in range(0, len(rows), each):
            batch = [m for row in rows[at : at + each] for m in entries.metrics(record, row, names)]
            with self.session() as client:
                client.log_batch(record.run_id, metrics=batch)

    def _finish(self, record: Record, logged: dict[int, float]) -> None:
        """Send an ended run's remaining rows, its results and its files, and then end it.

        Args:
            record: The run's record.
            logged: The values of the objective that MLflow already holds, by step.
        """
        history = sound(record.history, record.status).to_dict("records")
        rows = [dict(row) for row in entries.shown_rows(record, history)]
        has_diverged = record.status == "diverged"
        if _is_another_curve(logged, rows[:-1] if has_diverged else rows):
            # Metrics cannot be taken back, and this run was started again on another path.
            with self.session() as client:
                client.set_terminated(record.run_id, "KILLED")
                client.delete_run(record.run_id)
            self.sync(record)
            return

        last = rows[-1] if rows else {}
        results = record.metrics | entries.scores(record)
        # The results go with the last row, which spares them a request of their own.
        rows[-1:] = [results | last] if rows else []
        self._log_rows(record, [row for row in rows if entries.step(row) not in logged])
        names = entries.accepted_names([*last, *results])
        tags = {f"metric.{new}": str(old) for old, new in names.items() if old != new}
        with self.session() as client:
            run = client.get_run(record.run_id)
            if not record.children:
                tags[entries.SHOWN] = entries.marked(
                    entries.unmarked(run.info.run_name), record.status
                )
            _describe(client, record, run, tags)
            # The last row may have gained a measure since it was sent.
            final = entries.metrics(record, last | results, names)
            # The seconds differ if the run was repeated, and are not sent again for that.
            had = run.data.metrics | {"seconds": last.get("seconds")}
            lacking = [m for m in final if not _matches_logged(had.get(m.key), m.value)]
            client.log_batch(record.run_id, metrics=lacking)
        with self.session(writes=False) as client:
            for path in record.artifacts():
                client.log_artifact(record.run_id, str(path))
        with self.session() as client:
            if record.children:
                _close_children(client, record)
            ended = int(record.end_time() * 1000)
            client.set_terminated(record.run_id, _MLFLOW_STATUS.get(record.status, "FAILED"), ended)
        record.logged = True

    def _explain(self, error: Exception) -> TrackingError:
        """Reword an error of MLflow's, as `Unreachable` if the store itself is at fault."""
        where = self.address
        text = str(error)
        if re.search("disk is full|No space left", text):
            return Unreachable(f"the disk that holds {where} is full")
        if re.search("Failed to establish|Failed to resolve|timed out|Connection aborted", text):
            return Unreachable(f"the tracking server at {where} is down or out of reach")
        if "out-of-date database schema" in text:
            # MLflow advises an upgrade of the store even where the store is the newer of the two.
            return Unreachable(
                f"{where} was written by another version of MLflow. If that was newer, install it"
                " again; if it was older, back the store up and run `mlflow db upgrade` on it"
            )
        cause = self.address.hidden_in(text or repr(error)).splitlines()[0]
        is_general = re.search("too many [45]\\d\\d error|OperationalError", text)
        return (Unreachable if is_general else TrackingError)(f"cannot log to {where}: {cause}")


def own_run(client: Any, record: Record) -> Any:
    """Return the run that a record names, or None if it is gone or is another record's."""
    run = find_run(client, record.run_id)
    return run if run and run.data.tags.get(KEY, record.key) == record.key else None


def save_latest(client: Any, experiment: Any, headline: dict[str, str], is_estimator: bool) -> None:
    """Save the view of an experiment's latest runs."""
    state = layout.of_latest(headline, is_estimator)
    views.save(client, experiment, views.LATEST, "Latest runs", state)


def _close_children(client: Any, parent: Record) -> None:
    """Mark as killed those of a sweep's runs that nobody is left to end."""
    query = f"tags.`{PARENT}` = '{parent.run_id}' and attributes.status = 'RUNNING'"
    for run in lookup.search(client, query):
        liveness.close(client, run)


def _describe(client: Any, record: Record, run: Any, more: dict[str, str] | None = None) -> None:
    """Send the tags, parameters and data sets that the run lacks, and the tags in `more`."""
    from mlflow.entities import Param, RunTag

    tags = entries.tags(record) | (more or {})
    # A view, or a user, may have given the run another colour or place since.
    for key in tags.keys() & run.data.tags.keys():
        if key == entries.COLOUR or key.startswith(views.RANK):
            del tags[key]
    # Parameters cannot change once logged. Automatic steps may, if the run is resumed.
    params = [Param(k, v) for k, v in entries.params(record).items() if k not in run.data.params]
    changed = [RunTag(k, v) for k, v in tags.items() if run.data.tags.get(k) != v]
    if params or changed:
        client.log_batch(run.info.run_id, params=params, tags=changed)
    had = {each.dataset.digest for each in run.inputs.dataset_inputs} if run.inputs else set()
    if datasets := [each for each in entries.datasets(record) if each.dataset.digest not in had]:
        client.log_inputs(run.info.run_id, datasets)


def _logged_objective(client: Any, run: Any) -> dict[int, float]:
    """Return the values of the objective that a run holds in MLflow, by step."""
    if "objective" not in run.data.metrics:
        return {}
    return {m.step: m.value for m in client.get_metric_history(run.info.run_id, "objective")}


def _is_another_curve(logged: dict[int, float], rows: Sequence[Row]) -> bool:
    """Say whether the logged objective disagrees with the rows at any step that both have."""
    ours = defaultdict(list)
    for row in rows:
        ours[entries.step(row)].append(row["objective"])
    shared = ours.keys() & logged.keys()
    return any(
        not any(_matches_logged(logged[step], value) for value in ours[step]) for step in shared
    )


def _matches_logged(logged: float | None, value: float) -> bool:
    """Say whether MLflow holds this value, given that it stores ∞ as the largest finite float."""
    if logged is None:
        return False
    if math.isnan(value):
        return math.isnan(logged)
    return math.isclose(logged, max(min(value, sys.float_info.max), -sys.float_info.max))


def _is_fully_logged(client: Any, run: Any, record: Record) -> bool:
    """Say whether MLflow holds the whole of an ended run.

    A run is ended last of all, so its end vouches for everything but files that were lost since.
    """
    if run.info.status != _MLFLOW_STATUS.get(record.status, "FAILED"):
        return False
    if record.ended and run.info.end_time != int(record.ended * 1000):
        return False
    listed = {file.path for file in client.list_artifacts(run.info.run_id)}
    return {path.name for path in record.artifacts()} <= listed
