"""Saved views of MLflow's UI, which overlay curves and rank results, and their routes."""

import json
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple
from urllib.parse import quote

TAG = "mlflow.sharedViewState."

_OF_A_SWEEP = re.compile(re.escape(TAG) + r"([0-9a-f]{16})(?:-[\w-]*|[0-9a-f]{16})")
_KEPT = 15  # of sweeps, in an experiment. At 40 in all, the UI lets a user save no more.
_MOST_VARIED = 8  # so that a view fits in a tag
_SCALES = {"stationarity_x": "log", "stationarity_y": "log", "objective": "linear"}
_NUMBER_WIDTH = 190  # in pixels. The table prints every digit, and would cut the exponent off.


class View(NamedTuple):
    key: str
    name: str
    search: str
    # Under any order but that of creation, the UI lists nested runs unfolded, and so draws them.
    order: str
    varied: Sequence[str] = ()
    remark: str = ""
    is_whole: bool = True  # or else it draws only the last few in that order

    def saved(self, time: float) -> str:
        """As the UI itself would store it."""
        charts = [
            {"uuid": metric, "type": "LINE", "metricKey": metric, "metricSectionId": "curves"}
            | {"scaleType": scale, "xAxisKey": "step", "lineSmoothness": 0, "deleted": False}
            for metric, scale in _SCALES.items()
        ]
        heading = self.remark[:300] or "Against oracle calls"
        section = {"uuid": "curves", "name": heading, "display": True}
        widths = {"tags.`status`": 90}
        for metric in ("objective", "stationarity_x", "stationarity_y"):
            widths[f"metrics.`{metric}`"] = _NUMBER_WIDTH
        widths["params.`departures`"] = 200
        for key in [*self.varied[:_MOST_VARIED], "seed"]:
            widths[f"params.`{key}`"] = max(8 * len(key) + 30, 70)
        widths["attributes.`Dataset`"] = 200
        name = {"attributes.`Run Name`": 270}
        state = {
            "searchFilter": self.search,
            "orderByKey": self.order,
            "orderByAsc": self.is_whole,
            "runsHiddenMode": "SHOW_ALL" if self.is_whole else "FIRST_10_RUNS",
            "selectedColumns": list(widths),
            "columnOrder": list(name | widths),
            "columnWidths": name | widths,
            "compareRunCharts": charts,
            "compareRunSections": [section | {"columns": 2, "cardHeight": 400}],
            "isAccordionReordered": True,
        }
        about = {"name": self.name[:200], "createdAt": int(time * 1000)}
        return json.dumps(about | {"state": json.dumps(state)})


LATEST = View(
    "latest", "Latest runs", "params.algo LIKE '%'", "attributes.end_time", is_whole=False
)


def membership(sweep_key: str, problem: str) -> dict[str, str]:
    """The tag by which a sweep's view finds a run. A run has one parent, but may have several."""
    return {f"sweep.{sweep_key}": re.sub(r"[^\w-]", "_", problem, flags=re.A)[:100]}


def of_sweep(sweep_key: str, problem: str, name: str, varied: Sequence[str], remark: str) -> View:
    """Objectives are ranked only where all are those of one problem, on one data set."""
    [(tag, value)] = membership(sweep_key, problem).items()
    apart = [f"params.`{key}`" for key in varied if key.split(".")[0] in ("problem", "data")]
    order = apart[0] if apart else "metrics.`objective`"
    return View(f"{sweep_key}-{value}", name, f"tags.`{tag}` = '{value}'", order, varied, remark)


def save(client: Any, experiment: Any, view: View, time: float) -> None:
    """Also prune the views of old sweeps. What a user has saved or changed stays as it is."""
    from mlflow.exceptions import MlflowException

    number, tag, tags = experiment.experiment_id, TAG + view.key, experiment.tags
    # Release 0.2.0 saved views with no results in their table.
    if tag not in tags or ("columnWidths" not in tags[tag] and _our_time(tags[tag])):
        try:
            client.set_experiment_tag(number, tag, view.saved(time))
        except MlflowException:  # another job may have been first
            if tag not in client.get_experiment(number).tags:
                raise
    if sweep := _OF_A_SWEEP.fullmatch(tag):
        for old in _oldest_first(tags, but=sweep[1])[: 1 - _KEPT]:
            with suppress(MlflowException):  # another sweep was first, or we may not delete
                client.delete_experiment_tag(number, old)


def _oldest_first(tags: Mapping[str, str], but: str) -> list[str]:
    others = [tag for tag in tags if (sweep := _OF_A_SWEEP.fullmatch(tag)) and sweep[1] != but]
    times = {tag: time for tag in others if (time := _our_time(tags[tag]))}
    return sorted(times, key=times.__getitem__)


def _our_time(saved: str) -> int | None:
    """When we saved this view. None if the UI did, which adds a second time."""
    with suppress(ValueError, KeyError, TypeError):
        return None if "updatedAt" in (view := json.loads(saved)) else int(view["createdAt"])
    return None


def route(experiment_ids: Sequence[str], view_key: str) -> str:
    """The UI looks for the view in the experiment whose id is the least, as text."""
    options = f"viewStateShareKey={view_key}&compareRunsMode=CHART&workflowType=machine_learning"
    if len(experiment_ids) == 1:
        return f"#/experiments/{experiment_ids[0]}/runs?{options}"
    listed = quote(json.dumps(sorted(experiment_ids), separators=(",", ":")))
    return f"#/compare-experiments/s?experiments={listed}&{options}"
