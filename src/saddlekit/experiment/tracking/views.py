"""Keeping saved views in MLflow's experiments, the tags that they search by, and their routes."""

import json
import re
import time
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from saddlekit.experiment.spec import digest

TAG = "mlflow.sharedViewState."
LATEST = "latest"  # the key of the view of an experiment's last runs
COMPARED = "compared-"  # It starts the key of a view of several sweeps.
MEMBER, RANK = "sweep.", "rank."  # They start the names of a run's tags.

# An experiment keeps this many views of each kind. At 40 in all, the UI lets a user save no more.
_KEPT = {
    re.compile(re.escape(TAG) + r"([0-9a-f]{16})(?:-[\w-]*|[0-9a-f]{16})"): 15,
    re.compile(re.escape(TAG + COMPARED) + r"([0-9a-f]{16})-[\w-]*"): 5,
}
_UNRANKED = 999_999
_OPTIONS = "workflowType=machine_learning"


def key_of(sweep_key: str, problem: str) -> str:
    """The key of a sweep's view of one problem."""
    plain = re.sub(r"[^\w-]", "_", problem, flags=re.A)[:60]
    return f"{sweep_key}-{plain}" + (f"-{digest(problem)[:6]}" if plain != problem else "")


def membership(sweep_key: str, problem: str) -> dict[str, str]:
    """The tags by which a sweep and its view find a run, which may be in several sweeps."""
    return {MEMBER + sweep_key: problem} | placed(key_of(sweep_key, problem), _UNRANKED)


def placed(view_key: str, place: int) -> dict[str, str]:
    """The tag that gives a run its place in a view. MLflow sorts it as text."""
    return {RANK + view_key: f"{place:06d}"}


def save(client: Any, experiment: Any, key: str, name: str, state: Mapping[str, Any]) -> None:
    """Also prune the oldest views of its kind. What a user has saved or changed stays as it is."""
    from mlflow.exceptions import MlflowException

    number = experiment.experiment_id
    tag = TAG + key
    tags = experiment.tags
    short_name = name.encode()[:100].decode(errors="ignore")
    view = {"name": short_name, "state": json.dumps(state)}
    if tag in tags and not _our_time(tags[tag]):
        return
    if tag not in tags or json.loads(tags[tag]).get("state") != view["state"]:
        created = {"createdAt": int(time.time() * 1000)}
        set_tag(client, number, tag, json.dumps(view | created, ensure_ascii=False))
    for kind, most in _KEPT.items():
        if own := kind.fullmatch(tag):
            for old in _oldest_first(tags, kind, but=own[1])[: 1 - most]:
                with suppress(MlflowException):  # another sweep was first, or we may not delete
                    client.delete_experiment_tag(number, old)


def set_tag(client: Any, experiment_id: str, key: str, value: str) -> None:
    from mlflow.exceptions import MlflowException

    try:
        client.set_experiment_tag(experiment_id, key, value)
    except MlflowException:  # another job may have been first
        if key not in client.get_experiment(experiment_id).tags:
            raise


def _oldest_first(tags: Mapping[str, str], kind: re.Pattern[str], but: str) -> list[str]:
    others = [tag for tag in tags if (sweep := kind.fullmatch(tag)) and sweep[1] != but]
    times = {tag: saved for tag in others if (saved := _our_time(tags[tag]))}
    return sorted(times, key=times.__getitem__)


def _our_time(saved: str) -> int | None:
    """When we saved this view. None if the UI did, which adds a second time."""
    with suppress(ValueError, KeyError, TypeError):
        return None if "updatedAt" in (view := json.loads(saved)) else int(view["createdAt"])
    return None


def route(experiment_id: str, view_key: str) -> str:
    options = f"viewStateShareKey={view_key}&compareRunsMode=CHART&{_OPTIONS}"
    return f"#/experiments/{experiment_id}/runs?{options}"


def route_to_run(run: Any, page: str = "") -> str:
    """Unlike a view, a run's own page never expires."""
    return f"#/experiments/{run.info.experiment_id}/runs/{run.info.run_id}{page}?{_OPTIONS}"
