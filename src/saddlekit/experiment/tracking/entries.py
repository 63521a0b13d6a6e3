"""A record and its history as the parameters, tags, metrics and data set that MLflow accepts."""

import hashlib
import json
import re
import sys
from collections.abc import Iterable, Mapping
from numbers import Real
from typing import Any

from saddlekit.experiment import earlier
from saddlekit.experiment.report.names import colour, listed
from saddlekit.experiment.report.text import for_markdown
from saddlekit.experiment.spec import Spec
from saddlekit.experiment.store import Record

KEY = "saddlekit.key"
COLOUR = "mlflow.runColor"
REMARK = "remark"  # a sweep's, which its views show above the charts
GIVEN = "saddlekit.given"  # the names of the algorithm's settings that the user gave
SOLVED_AS = "saddlekit.solved_as"  # the folder of the run with an equal Spec, whose result it has
PARENT = "mlflow.parentRunId"
LONGEST_TEXT = 5000  # the least that any of MLflow's databases holds in a tag
_LONGEST_NAME = 230
_NOTE, _NOTE_DIGEST = "mlflow.note.content", "saddlekit.note"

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
    if record.parent_id:
        found[PARENT] = record.parent_id
    return {key: value[:LONGEST_TEXT] for key, value in found.items()}


def given_tag(spec: Spec) -> dict[str, str]:
    return {GIVEN: json.dumps(list(spec.variant.algo.given))}


def given_in(tags: Mapping[str, str], parameters: Mapping[str, Any]) -> list[str]:
    """The names of the settings that the user gave, for a run of any release."""
    if GIVEN in tags:
        return json.loads(tags[GIVEN])
    return list(earlier.given_in(parameters.get("variant", "")))


def note(sweep: Record, present: Mapping[str, str]) -> dict[str, str]:
    """A sweep's description: its links and its table. One that a user has written stays."""
    if present.get(_NOTE) and _digest(present[_NOTE]) != present.get(_NOTE_DIGEST):
        return {}
    links = [f"[Curves on {for_markdown(title)}]({to})" for title, to in sweep.routes.items()]
    again = f"Old links expire; `saddlekit-ui --compare {sweep.run_id}` renews them."
    text = f"{' · '.join(links)}\n\n{again}\n\n{sweep.summary}".strip()
    if len(text) > LONGEST_TEXT:
        text = text[: LONGEST_TEXT - 50].rpartition("\n")[0] + "\n\nThe artifacts have the rest."
    return {_NOTE: text, _NOTE_DIGEST: _digest(text)}


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:8]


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

    settings, known = record.parameters, record.tags
    name = known.get("data.name") or settings.get("data") or settings.get("problem")
    if not name:
        return []
    digest = known.get("data.checksum", "")[:8] or _digest(known.get("problem.sketch", ""))
    dataset = Dataset(name[:_LONGEST_NAME], digest, "code", json.dumps({"tags": {}}))
    return [DatasetInput(dataset, [InputTag("mlflow.data.context", "training")])]
