"""A record and its history as the parameters, tags, metrics and data set that MLflow accepts."""

import hashlib
import json
import math
import re
import sys
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from numbers import Real
from typing import Any

from saddlekit.experiment import earlier, headlines
from saddlekit.experiment.outcome import CALLS, LOST, MOREAU, WORST_CASE
from saddlekit.experiment.report.names import colour, listed
from saddlekit.experiment.spec import Spec
from saddlekit.experiment.store import Record

KEY = "saddlekit.key"
COLOUR = "mlflow.runColor"
REMARK = "remark"  # a sweep's, which its views show above the charts
GIVEN = "saddlekit.given"  # the names of the algorithm's settings that the user gave
SOLVED_AS = "saddlekit.solved_as"  # the folder of the run with an equal Spec, whose result it has
PARENT = "mlflow.parentRunId"
SHOWN = "mlflow.runName"
NAME = "saddlekit.name"  # a run's own name, whatever a view has put before it
CURVE = "saddlekit.curve"  # the part of that name which its other seeds share
ESTIMATOR = "saddlekit.estimator"
LONGEST_TEXT = 5000  # the least that any of MLflow's databases holds in a tag
_LONGEST_NAME = 230
LONGEST_RUN_NAME = 240
SCORES = (CALLS, WORST_CASE, MOREAU)  # the names of the metrics that hold one
_HEADLINE = "saddlekit.headline"
_ESTIMATORS = ("classifier", "regressor", "constrained")  # Earlier releases did not tag them.

Row = Mapping[Any, Any]


def accepted_names(names: Iterable[Any]) -> dict[Any, str]:
    """For each name a distinct one that MLflow accepts: itself, if it can be."""
    cleaned = {name: _cleaned(str(name)) for name in names}
    found = {name: clean for name, clean in cleaned.items() if clean == name}
    for name, clean in cleaned.items():
        count = 1
        while name not in found:
            candidate = f"{clean} {count}" if count > 1 else clean
            if candidate not in found.values():
                found[name] = candidate
            count += 1
    return found


def _cleaned(name: str) -> str:
    if sys.platform == "win32":  # only there does MLflow refuse it
        name = name.replace(":", "_")
    parts = re.sub(r"[^/\w.\- :]", "_", name)[:_LONGEST_NAME].split("/")
    # A name must also be a plain relative path.
    return "/".join(re.sub(r"^\.+$|^\.\.", "_", part) or "_" for part in parts)


def params(record: Record) -> dict[str, str]:
    found = record.parameters
    if record.departures is not None:
        found = found | {"departures": listed(record.departures)}
    return {name: str(found[key])[:LONGEST_TEXT] for key, name in accepted_names(found).items()}


def tags(record: Record) -> dict[str, str]:
    found = record.tags | {KEY: record.key, "status": record.status, "message": record.message}
    if "algo" in record.parameters:
        found.setdefault(COLOUR, colour(record.curve))
        found |= {NAME: record.name[:LONGEST_RUN_NAME], CURVE: record.curve}
        found[_HEADLINE] = json.dumps(headline(record))
    if record.parent_id:
        found[PARENT] = record.parent_id
    return {key: value[:LONGEST_TEXT] for key, value in found.items()}


def headline(record: Record) -> dict[str, str]:
    """Under the names that its measures have in MLflow."""
    names = accepted_names(record.headline)
    return {names[name]: way for name, way in record.headline.items()}


def headline_in(tags: Mapping[str, str], parameters: Mapping[str, Any]) -> dict[str, str]:
    """The headline of a logged run of any release."""
    with suppress(KeyError, ValueError, TypeError):
        return dict(json.loads(tags[_HEADLINE]))
    return headlines.of_earlier_run(parameters)


def is_estimator(tags: Mapping[str, str], parameters: Mapping[str, Any]) -> bool:
    is_a_problem = "problem.sketch" in tags
    return ESTIMATOR in tags or (parameters.get("problem") in _ESTIMATORS and not is_a_problem)


def short(sweep_key: str) -> str:
    """The id that starts a sweep's name, where no menu cuts it off."""
    return sweep_key[:4]


def marked(name: str, status: str) -> str:
    """Beside the charts, the UI shows nothing of a run but its name, so that tells of a loss."""
    return f"{status}: {name}" if status in LOST else name


def unmarked(name: str) -> str:
    return re.sub(f"^({'|'.join(LOST)}): ", "", name)


def name_in(tags: Mapping[str, str]) -> str:
    return tags.get(NAME) or unmarked(tags.get(SHOWN, ""))


def scores(record: Record) -> dict[str, float]:
    """MLflow would chart an infinite score as the largest number, and flatten all other bars."""
    return {name: each if math.isfinite(each) else math.nan for name, each in record.score.items()}


def given_tag(spec: Spec) -> dict[str, str]:
    return {GIVEN: json.dumps(list(spec.variant.algo.given))}


def given_in(tags: Mapping[str, str], parameters: Mapping[str, Any]) -> list[str]:
    """The names of the settings that the user gave, for a run of any release."""
    if GIVEN in tags:
        return json.loads(tags[GIVEN])
    return list(earlier.given_in(parameters.get("variant", "")))


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:8]


def shown_rows(record: Record, rows: Sequence[Row]) -> Sequence[Row]:
    """An estimator is judged on held-out rows, so it gets no curves and no count of its calls."""
    if not is_estimator(record.tags, record.parameters):
        return rows
    last = rows[-1:] if record.has_ended else []
    counts = "oracle_calls", "iteration"
    return [{name: row[name] for name in row if name not in counts} for row in last]


def metrics(record: Record, row: Row, names: Mapping[Any, str]) -> list[Any]:
    from mlflow.entities import Metric

    time = int((record.started + row.get("seconds", 0)) * 1000)
    return [
        Metric(names[name], float(value), time, step(row))
        for name, value in row.items()
        if isinstance(value, Real)
    ]


def step(row: Row) -> int:
    return int(row.get("oracle_calls", 0))


def datasets(record: Record) -> list[Any]:
    """What a run was given: its data or, for a problem that takes none, the problem."""
    from mlflow.entities import Dataset, DatasetInput, InputTag

    settings = record.parameters
    known = record.tags
    name = known.get("data.name") or settings.get("data") or settings.get("problem")
    if not name:
        return []
    digest = known.get("data.checksum", "")[:8] or _digest(known.get("problem.sketch", ""))
    dataset = Dataset(name[:_LONGEST_NAME], digest, "code", json.dumps({"tags": {}}))
    return [DatasetInput(dataset, [InputTag("mlflow.data.context", "training")])]
