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
# This tag holds a remark on a sweep, which its views show above the charts.
REMARK = "remark"
# This tag lists the names of the algorithm's settings that the user gave.
GIVEN = "saddlekit.given"
# This tag names the folder of the run with an equal Spec, whose result this run shares.
SOLVED_AS = "saddlekit.solved_as"
PARENT = "mlflow.parentRunId"
SHOWN = "mlflow.runName"
# This tag keeps a run's own name, whatever a view has put before it.
NAME = "saddlekit.name"
# This tag holds the part of a run's name that its other seeds share.
CURVE = "saddlekit.curve"
ESTIMATOR = "saddlekit.estimator"
# Every one of MLflow's databases holds at least this many characters in a tag.
LONGEST_TEXT = 5000
# Names are cut to these lengths, to stay within MLflow's limits. The margins were chosen by
# judgement.
_LONGEST_NAME = 230
LONGEST_RUN_NAME = 240
# A run's score is logged under one of these names.
SCORES = (CALLS, WORST_CASE, MOREAU)
_HEADLINE_TAG = "saddlekit.headline"
# These problems are estimators, which earlier releases did not tag as such.
_ESTIMATORS = ("classifier", "regressor", "constrained")

Row = Mapping[Any, Any]


def accepted_names(names: Iterable[Any]) -> dict[Any, str]:
    """Map each name to a distinct one that MLflow accepts, which is itself where possible."""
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
    """Replace whatever MLflow refuses in the name of a metric or a parameter."""
    # MLflow refuses a colon only on Windows.
    if sys.platform == "win32":
        name = name.replace(":", "_")
    parts = re.sub(r"[^/\w.\- :]", "_", name)[:_LONGEST_NAME].split("/")
    # A name must also be a plain relative path.
    return "/".join(re.sub(r"^\.+$|^\.\.", "_", part) or "_" for part in parts)


def params(record: Record) -> dict[str, str]:
    """Return a record's parameters and departures, as text under names that MLflow accepts."""
    found = record.parameters
    if record.departures is not None:
        found = found | {"departures": listed(record.departures)}
    return {name: str(found[key])[:LONGEST_TEXT] for key, name in accepted_names(found).items()}


def tags(record: Record) -> dict[str, str]:
    """Return a record's own tags, with those by which the tracker and the views know its run."""
    found = record.tags | {KEY: record.key, "status": record.status, "message": record.message}
    if "algo" in record.parameters:
        found.setdefault(COLOUR, colour(record.curve))
        found |= {NAME: record.name[:LONGEST_RUN_NAME], CURVE: record.curve}
        found[_HEADLINE_TAG] = json.dumps(headline(record))
    if record.parent_id:
        found[PARENT] = record.parent_id
    return {key: value[:LONGEST_TEXT] for key, value in found.items()}


def headline(record: Record) -> dict[str, str]:
    """Return a record's headline, under the names that its measures have in MLflow."""
    names = accepted_names(record.headline)
    return {names[name]: way for name, way in record.headline.items()}


def headline_in(tags: Mapping[str, str], parameters: Mapping[str, Any]) -> dict[str, str]:
    """Return the headline of a logged run, whichever release logged it."""
    with suppress(KeyError, ValueError, TypeError):
        return dict(json.loads(tags[_HEADLINE_TAG]))
    return headlines.of_earlier_run(parameters)


def is_estimator(tags: Mapping[str, str], parameters: Mapping[str, Any]) -> bool:
    """Say whether a run of any release fitted an estimator, rather than solved a problem."""
    is_a_problem = "problem.sketch" in tags
    return ESTIMATOR in tags or (parameters.get("problem") in _ESTIMATORS and not is_a_problem)


def short(sweep_key: str) -> str:
    """Return the short id that starts a sweep's name, where no menu cuts it off."""
    return sweep_key[:4]


def marked(name: str, status: str) -> str:
    """Put the status before the name of a lost run.

    Beside the charts, the UI shows nothing of a run but its name.
    """
    return f"{status}: {name}" if status in LOST else name


def unmarked(name: str) -> str:
    """Remove the status that `marked` puts before a name."""
    return re.sub(f"^({'|'.join(LOST)}): ", "", name)


def name_in(tags: Mapping[str, str]) -> str:
    """Return a logged run's own name, without what a view or a status has put before it."""
    return tags.get(NAME) or unmarked(tags.get(SHOWN, ""))


def scores(record: Record) -> dict[str, float]:
    """Return a record's scores, with NaN in the place of any that is not finite.

    MLflow would chart an infinite score as the largest number, and flatten all other bars.
    """
    return {name: each if math.isfinite(each) else math.nan for name, each in record.score.items()}


def given_tag(spec: Spec) -> dict[str, str]:
    """Return the tag that lists the algorithm's settings that the user gave."""
    return {GIVEN: json.dumps(list(spec.variant.algo.given))}


def given_in(tags: Mapping[str, str], parameters: Mapping[str, Any]) -> list[str]:
    """Return the names of the settings that the user gave, for a run of any release."""
    if GIVEN in tags:
        return json.loads(tags[GIVEN])
    return list(earlier.given_in(parameters.get("variant", "")))


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:8]


def shown_rows(record: Record, rows: Sequence[Row]) -> Sequence[Row]:
    """Return the rows of a history that are to be logged.

    An estimator is judged on held-out rows, so it gets no curves and no count of its calls.
    """
    if not is_estimator(record.tags, record.parameters):
        return rows
    last = rows[-1:] if record.has_ended else []
    counts = "oracle_calls", "iteration"
    return [{name: row[name] for name in row if name not in counts} for row in last]


def metrics(record: Record, row: Row, names: Mapping[Any, str]) -> list[Any]:
    """Return the numbers of one row as MLflow's metrics, under the accepted `names`."""
    from mlflow.entities import Metric

    time = int((record.started + row.get("seconds", 0)) * 1000)
    return [
        Metric(names[name], float(value), time, step(row))
        for name, value in row.items()
        if isinstance(value, Real)
    ]


def step(row: Row) -> int:
    """Return a row's step in MLflow, which is its count of oracle calls."""
    return int(row.get("oracle_calls", 0))


def datasets(record: Record) -> list[Any]:
    """Return a run's input for MLflow: its data or, if the problem takes none, the problem."""
    from mlflow.entities import Dataset, DatasetInput, InputTag

    settings = record.parameters
    known = record.tags
    name = known.get("data.name") or settings.get("data") or settings.get("problem")
    if not name:
        return []
    digest = known.get("data.checksum", "")[:8] or _digest(known.get("problem.sketch", ""))
    dataset = Dataset(name[:_LONGEST_NAME], digest, "code", json.dumps({"tags": {}}))
    return [DatasetInput(dataset, [InputTag("mlflow.data.context", "training")])]
