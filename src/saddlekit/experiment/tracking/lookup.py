"""Finding runs and experiments in a store."""

import itertools
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from saddlekit.experiment import console
from saddlekit.experiment.config.address import Address
from saddlekit.experiment.tracking import notes, relocation, views

_EXPERIMENT_KIND = {"mlflow.experimentKind": "custom_model_development"}
_RUNS_PER_PAGE = 1000


def experiment_named(client: Any, name: str, address: Address) -> Any:
    """Return a study's experiment, which is created if need be.

    MLflow keeps the name of a deleted experiment taken, and its UI cannot restore one. The study
    then goes on in "name (2)".
    """
    for count in itertools.count(1):
        own = name if count == 1 else f"{name} ({count})"
        if (found := client.get_experiment_by_name(own)) is None:
            beside = address.database and address.database.parent.resolve() / relocation.ARTIFACTS
            with ignoring("RESOURCE_ALREADY_EXISTS"):
                client.create_experiment(own, beside and beside.as_uri(), _EXPERIMENT_KIND)
                if own != name:
                    console.warn(f"the experiment {name} was deleted, so its runs now go to {own}")
            found = client.get_experiment_by_name(own)
        if found.lifecycle_stage != "deleted":
            break
    furnish(client, found)
    return found


def furnish(client: Any, experiment: Any) -> None:
    """Give an experiment a description and make it open as model training, where it lacks those."""
    latest = views.route(experiment.experiment_id, views.LATEST)
    wanted = _EXPERIMENT_KIND | {notes.NOTE: notes.of_experiment(experiment.name, latest)}
    for key in wanted.keys() - experiment.tags.keys():
        views.set_tag(client, experiment.experiment_id, key, wanted[key])


def find_run(client: Any, run_id: str | None, stage: str = "active") -> Any:
    """Return the run with this id if it is at this stage of its lifecycle, and otherwise None."""
    with ignoring("RESOURCE_DOES_NOT_EXIST"):
        run = client.get_run(run_id) if run_id else None
        return run if run and run.info.lifecycle_stage == stage else None


def search(client: Any, query: str) -> list[Any]:
    """Return the matching runs of every experiment, with the newest first."""
    numbers = [experiment.experiment_id for experiment in client.search_experiments()]
    found: list[Any] = []
    token = None
    while numbers:
        page = client.search_runs(numbers, query, max_results=_RUNS_PER_PAGE, page_token=token)
        found += page
        if not (token := page.token):
            break
    return found


def set_tags(client: Any, run: Any, tags: Mapping[str, str]) -> None:
    """Send only the tags that differ, so that a store which is up to date is not written to."""
    from mlflow.entities import RunTag

    if changed := [RunTag(k, v) for k, v in tags.items() if run.data.tags.get(k) != v]:
        client.log_batch(run.info.run_id, tags=changed)


@contextmanager
def ignoring(code: str) -> Iterator[None]:
    """Suppress those of MLflow's errors that have this error code."""
    try:
        yield
    except Exception as error:
        if getattr(error, "error_code", None) != code:
            raise
