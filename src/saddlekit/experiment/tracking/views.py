"""Keeping saved views in MLflow's experiments, the tags that they search by, and their routes."""

import json
import re
import time
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from saddlekit.experiment.spec import digest

TAG = "mlflow.sharedViewState."
# This is the key of the view of an experiment's last runs.
LATEST = "latest"
# This prefix starts the key of a view of several sweeps.
COMPARED = "compared-"
# These prefixes start the tags that give a run's sweeps and its place in each view.
MEMBER = "sweep."
RANK = "rank."

# An experiment keeps this many views of each kind. At 40 in all, the UI lets a user save no more.
_MOST_VIEWS_KEPT = {
    re.compile(re.escape(TAG) + r"([0-9a-f]{16})(?:-[\w-]*|[0-9a-f]{16})"): 15,
    re.compile(re.escape(TAG + COMPARED) + r"([0-9a-f]{16})-[\w-]*"): 5,
}
# A run has this place, which is the last, until its sweep is ranked.
_UNRANKED = 999_999
_OPTIONS = "workflowType=machine_learning"


def key_of(sweep_key: str, problem: str) -> str:
    """Return the key of a sweep's view of one problem."""
    plain = re.sub(r"[^\w-]", "_", problem, flags=re.A)[:60]
    return f"{sweep_key}-{plain}" + (f"-{digest(problem)[:6]}" if plain != problem else "")


def membership(sweep_key: str, problem: str) -> dict[str, str]:
    """Return the tags by which a sweep and its view find a run, which may be in several sweeps."""
    return {MEMBER + sweep_key: problem} | placed(key_of(sweep_key, problem), _UNRANKED)


def placed(view_key: str, place: int) -> dict[str, str]:
    """Return the tag that gives a run its place in a view, padded since MLflow sorts it as text."""
    return {RANK + view_key: f"{place:06d}"}


def save(client: Any, experiment: Any, key: str, name: str, state: Mapping[str, Any]) -> None:
    """Save a view, and delete the oldest of its kind beyond the number that is kept.

    A view that a user has saved or changed stays as it is.
    """
    from mlflow.exceptions import MlflowException

    number = experiment.experiment_id
    tag = TAG + key
    tags = experiment.tags
    short_name = name.encode()[:100].decode(errors="ignore")
    view = {"name": short_name, "state": json.dumps(state)}
    if tag in tags and not _time_saved_by_us(tags[tag]):
        return
    if tag not in tags or json.loads(tags[tag]).get("state") != view["state"]:
        created = {"createdAt": int(time.time() * 1000)}
        set_tag(client, number, tag, json.dumps(view | created, ensure_ascii=False))
    for kind, most in _MOST_VIEWS_KEPT.items():
        if own := kind.fullmatch(tag):
            for old in _oldest_first(tags, kind, but=own[1])[: 1 - most]:
                # Another sweep may have deleted it first, or deleting may be forbidden.
                with suppress(MlflowException):
                    client.delete_experiment_tag(number, old)


def set_tag(client: Any, experiment_id: str, key: str, value: str) -> None:
    """Set an experiment's tag, and ignore an error if another job has set it first."""
    from mlflow.exceptions import MlflowException

    try:
        client.set_experiment_tag(experiment_id, key, value)
    except MlflowException:
        if key not in client.get_experiment(experiment_id).tags:
            raise


def _oldest_first(tags: Mapping[str, str], kind: re.Pattern[str], but: str) -> list[str]:
    """Return the tags of the unedited views of one kind, except those of the sweep `but`."""
    others = [tag for tag in tags if (sweep := kind.fullmatch(tag)) and sweep[1] != but]
    times = {tag: saved for tag in others if (saved := _time_saved_by_us(tags[tag]))}
    return sorted(times, key=times.__getitem__)


def _time_saved_by_us(saved: str) -> int | None:
    """Return when saddlekit saved this view, or None if the UI did, which adds `updatedAt`."""
    with suppress(ValueError, KeyError, TypeError):
        return None if "updatedAt" in (view := json.loads(saved)) else int(view["createdAt"])
    return None


def route(experiment_id: str, view_key: str) -> str:
    """Return the part of a view's link that follows the server's address."""
    options = f"viewStateShareKey={view_key}&compareRunsMode=CHART&{_OPTIONS}"
    return f"#/experiments/{experiment_id}/runs?{options}"


def route_to_run(run: Any, page: str = "") -> str:
    """Return the route to a run's own page, which unlike a view never expires."""
    return f"#/experiments/{run.info.experiment_id}/runs/{run.info.run_id}{page}?{_OPTIONS}"
