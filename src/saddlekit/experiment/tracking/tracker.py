"""Bringing a run in MLflow up to date with its record. What failed is simply done again."""

import math
import re
import sys
import time
from bisect import bisect
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext
from typing import Any

from saddlekit.experiment.config.address import Address
from saddlekit.experiment.report.curves import sound
from saddlekit.experiment.store import Record
from saddlekit.experiment.tracking import entries, relocation, store, views
from saddlekit.experiment.tracking.entries import KEY, PARENT, Row

_BATCH = 1000  # MLflow's limit on the entries of one request
_LIVE_ROWS = 50  # in each update of a running curve; the rest are sent at the end
_STATUS = dict.fromkeys(["converged", "budget", "stalled"], "FINISHED") | {"interrupted": "KILLED"}
_KIND = {"mlflow.experimentKind": "custom_model_development"}


class TrackingError(OSError):
    """MLflow could not store what it was sent."""


class Unreachable(TrackingError):
    """The fault is the store's, so other runs would fare no better."""


class Tracker:
    def __init__(self, address: Address) -> None:
        self.address = address.completed()

    @contextmanager
    def session(self, writes: bool = True) -> Iterator[Any]:
        """MLflow's client. Its errors come out as TrackingError, without credentials."""
        try:
            client = store.client(self.address)
            with store.lock(self.address) if writes else nullcontext():
                yield client
        except Exception as error:  # MLflow lets through those of requests, SQLAlchemy and others
            # The cause is dropped, since a traceback would print the address in it.
            raise self._explain(error) from None

    def sync(self, record: Record, rows: Sequence[Row] = ()) -> bool:
        """Log what the record's run lacks. True if that took it to its end.

        `rows` are the history so far of a run that has not ended.
        """
        has_ended = record.has_ended
        with self.session() as client:
            run = self._find_or_create(client, record)
            is_whole = has_ended and _is_whole(client, run, record)
            # A run that was logged under one sweep stays there when another takes it up.
            parents = [run.data.tags.get(PARENT) if is_whole else None, record.parent_id]
            record.parent_id = next((each for each in parents if find_run(client, each)), None)
            _describe(client, record, run)
            if is_whole:
                record.logged = True
                return False
            if run.info.status != "RUNNING":
                client.update_run(record.run_id, status="RUNNING")
            logged = _objective(client, run)
        if has_ended:
            self._finish(record, logged)
        else:
            new = rows[bisect(rows, max(logged, default=-1), key=entries.step) :]
            self._log_rows(record, [dict(row) for row in new[:: len(new) // _LIVE_ROWS + 1]])
        return has_ended

    def was_deleted(self, record: Record) -> bool:
        """Whether the store keeps this run among those that a user has thrown away."""
        with self.session(writes=False) as client:
            return find_run(client, record.run_id, stage="deleted") is not None

    def _find_or_create(self, client: Any, record: Record) -> Any:
        """By its key too, since its creator may have died before it saved the id."""
        experiment = experiment_named(client, record.study, self.address)
        number, query = experiment.experiment_id, f"tags.`{KEY}` = '{record.key}'"
        run = find_run(client, record.run_id)
        if not (run := run or next(iter(client.search_runs([number], query)), None)):
            started = int(record.started * 1000)
            run = client.create_run(number, started, {KEY: record.key}, record.name[:250])
        record.run_id, record.uri = run.info.run_id, str(self.address)
        record.routes = self._save_views(client, record, experiment)
        return run

    def _log_rows(self, record: Record, rows: Sequence[Row]) -> None:
        """No row is split between two requests."""
        names = entries.accepted_names({name: None for row in rows for name in row})
        each = max(_BATCH // max(len(names), 1), 1)
        for at in range(0, len(rows), each):
            batch = [m for row in rows[at : at + each] for m in entries.metrics(record, row, names)]
            with self.session() as client:
                client.log_batch(record.run_id, metrics=batch)

    def _finish(self, record: Record, logged: dict[int, float]) -> None:
        """`logged` is the objective that the run has, by step."""
        rows = sound(record.history, record.status).to_dict("records")
        has_diverged = record.status == "diverged"
        if _is_another_curve(logged, rows[:-1] if has_diverged else rows):
            # Metrics cannot be taken back, and this run was started again on another path.
            with self.session() as client:
                client.set_terminated(record.run_id, "KILLED")
                client.delete_run(record.run_id)
            self.sync(record)
            return

        last = rows[-1] if rows else {}
        rows[-1:] = [record.metrics | last] if rows else []  # which spares them a request
        self._log_rows(record, [row for row in rows if entries.step(row) not in logged])
        names = entries.accepted_names([*last, *record.metrics])
        tags = {f"metric.{new}": str(old) for old, new in names.items() if old != new}
        with self.session() as client:
            run = client.get_run(record.run_id)
            if has_diverged:  # beside the charts, the UI shows nothing of a run but its name
                tags["mlflow.runName"] = f"diverged: {record.name}"[:250]
            _describe(client, record, run, tags)
            # The last row may have gained a measure since it was sent.
            final = entries.metrics(record, last | record.metrics, names)
            had = run.data.metrics | {"seconds": last.get("seconds")}  # other, if it was run again
            lacking = [m for m in final if not _same(had.get(m.key), m.value)]
            client.log_batch(record.run_id, metrics=lacking)
        with self.session(writes=False) as client:
            for path in record.artifacts():
                client.log_artifact(record.run_id, str(path))
        with self.session() as client:
            if record.children:
                _close_children(client, record)
            ended = int(record.end_time() * 1000)
            client.set_terminated(record.run_id, _STATUS.get(record.status, "FAILED"), ended)
        record.logged = True

    def _save_views(self, client: Any, record: Record, own: Any) -> dict[str, str]:
        """The routes to a sweep's views, or else to the latest runs, by title."""
        routes = {}
        for study, problem, *varied in record.panels:
            is_own = study == record.study
            experiment = own if is_own else experiment_named(client, study, self.address)
            title = problem if is_own else f"{problem} in {study}"
            name = record.name if len(record.panels) == 1 else f"{problem}: {record.name}"
            remark = record.tags.get(entries.REMARK, "")
            view = views.of_sweep(record.key, problem, name, varied, remark)
            views.save(client, experiment, view, record.started)
            routes[title] = views.route([experiment.experiment_id], view.key)
        return routes or {record.study: views.route([own.experiment_id], views.LATEST.key)}

    def _explain(self, error: Exception) -> TrackingError:
        where, text = self.address, str(error)
        if re.search("disk is full|No space left", text):
            return Unreachable(f"the disk that holds {where} is full")
        if re.search("Failed to establish|Failed to resolve|timed out|Connection aborted", text):
            return Unreachable(f"the tracking server at {where} is down or out of reach")
        cause = self.address.hidden_in(text or repr(error)).splitlines()[0]
        is_general = re.search("too many [45]\\d\\d error|OperationalError", text)
        return (Unreachable if is_general else TrackingError)(f"cannot log to {where}: {cause}")


def experiment_named(client: Any, name: str, address: Address) -> Any:
    """It is created if need be, and given what makes it open as model training."""
    if (found := client.get_experiment_by_name(name)) is None:
        beside = address.database and address.database.parent.resolve() / relocation.ARTIFACTS
        with _ignoring("RESOURCE_ALREADY_EXISTS"):
            client.create_experiment(name, beside and beside.as_uri(), _KIND)
        found = client.get_experiment_by_name(name)
    if found.lifecycle_stage == "deleted":
        raise ValueError(f"the experiment {name} was deleted; restore it, or set sweep.name")
    for key in _KIND.keys() - found.tags.keys():
        client.set_experiment_tag(found.experiment_id, key, _KIND[key])
    views.save(client, found, views.LATEST, time.time())
    return found


def find_run(client: Any, run_id: str | None, stage: str = "active") -> Any:
    with _ignoring("RESOURCE_DOES_NOT_EXIST"):
        run = client.get_run(run_id) if run_id else None
        return run if run and run.info.lifecycle_stage == stage else None


@contextmanager
def _ignoring(code: str) -> Iterator[None]:
    try:
        yield
    except Exception as error:
        if getattr(error, "error_code", None) != code:
            raise


def _close_children(client: Any, parent: Record) -> None:
    """Mark as killed those of a sweep's runs that nobody is left to end."""
    studies = {parent.study, *(study for study, *_ in parent.panels)}
    found = [client.get_experiment_by_name(study) for study in studies]
    search = f"tags.`{PARENT}` = '{parent.run_id}' and attributes.status = 'RUNNING'"
    for run in client.search_runs([each.experiment_id for each in found if each], search):
        client.set_tag(run.info.run_id, "status", "interrupted")
        client.set_terminated(run.info.run_id, "KILLED")


def _describe(client: Any, record: Record, run: Any, more: dict[str, str] | None = None) -> None:
    from mlflow.entities import Param, RunTag

    tags = entries.tags(record) | (more or {})
    if record.panels:
        tags |= entries.note(record, run.data.tags)
    # Parameters cannot change once logged. Automatic steps may, if the run is resumed.
    params = [Param(k, v) for k, v in entries.params(record).items() if k not in run.data.params]
    changed = [RunTag(k, v) for k, v in tags.items() if run.data.tags.get(k) != v]
    if params or changed:
        client.log_batch(run.info.run_id, params=params, tags=changed)
    had = {each.dataset.digest for each in run.inputs.dataset_inputs} if run.inputs else set()
    if datasets := [each for each in entries.datasets(record) if each.dataset.digest not in had]:
        client.log_inputs(run.info.run_id, datasets)


def _objective(client: Any, run: Any) -> dict[int, float]:
    if "objective" not in run.data.metrics:
        return {}
    return {m.step: m.value for m in client.get_metric_history(run.info.run_id, "objective")}


def _is_another_curve(logged: dict[int, float], rows: Sequence[Row]) -> bool:
    ours = defaultdict(list)
    for row in rows:
        ours[entries.step(row)].append(row["objective"])
    shared = ours.keys() & logged.keys()
    return any(not any(_same(logged[step], value) for value in ours[step]) for step in shared)


def _same(logged: float | None, value: float) -> bool:
    """MLflow stores an infinite value as the largest finite one."""
    if logged is None:
        return False
    if math.isnan(value):
        return math.isnan(logged)
    return math.isclose(logged, max(min(value, sys.float_info.max), -sys.float_info.max))


def _is_whole(client: Any, run: Any, record: Record) -> bool:
    """A run is ended last of all, so its end vouches for all but files that were lost since."""
    if run.info.status != _STATUS.get(record.status, "FAILED"):
        return False
    if record.ended and run.info.end_time != int(record.ended * 1000):
        return False
    listed = {file.path for file in client.list_artifacts(run.info.run_id)}
    return {path.name for path in record.artifacts()} <= listed
