"""Saved views of MLflow's UI that overlay curves, and the links that open them."""

import json
import os
import re
from typing import NamedTuple

from saddlekit.experiment.tracking.address import Address

TAG = "mlflow.sharedViewState."
HOST = "127.0.0.1"

_SCALES = {"stationarity_x": "log", "stationarity_y": "log", "objective": "linear"}


class View(NamedTuple):
    key: str
    name: str
    search: str
    # Under any order but that of creation, the UI lists nested runs unfolded, and so draws them.
    order: str = "tags.`mlflow.runName`"
    is_whole: bool = True  # or else it draws only the last few in that order

    def saved(self, time: float) -> str:
        """As the UI itself would store it."""
        charts = [
            {"uuid": metric, "type": "LINE", "metricKey": metric, "metricSectionId": "curves"}
            | {"scaleType": scale, "xAxisKey": "step", "lineSmoothness": 0, "deleted": False}
            for metric, scale in _SCALES.items()
        ]
        section = {"uuid": "curves", "name": "Against oracle calls", "display": True}
        state = {
            "searchFilter": self.search,
            "orderByKey": self.order,
            "orderByAsc": self.is_whole,
            "runsHiddenMode": "SHOW_ALL" if self.is_whole else "FIRST_10_RUNS",
            "selectedColumns": [
                "attributes.`Dataset`",
                "params.`departures`",
                "metrics.`objective`",
            ],
            "compareRunCharts": charts,
            "compareRunSections": [section | {"columns": 2, "cardHeight": 400}],
            "isAccordionReordered": True,
        }
        about = {"name": self.name[:200], "createdAt": int(time * 1000)}
        return json.dumps(about | {"state": json.dumps(state)})


LATEST = View("latest", "Latest runs", "params.algo LIKE '%'", "attributes.end_time", False)


def membership(sweep_key: str, problem: str) -> dict[str, str]:
    """The tag by which a sweep's view finds a run. A run has one parent, but may have several."""
    return {f"sweep.{sweep_key}": re.sub(r"[^\w-]", "_", problem, flags=re.A)[:100]}


def of_sweep(sweep_key: str, problem: str, name: str) -> View:
    [(tag, value)] = membership(sweep_key, problem).items()
    return View(f"{sweep_key}-{value}", name, f"tags.`{tag}` = '{value}'")


def route(experiment_id: str, view_key: str) -> str:
    options = f"viewStateShareKey={view_key}&compareRunsMode=CHART&workflowType=machine_learning"
    return f"#/experiments/{experiment_id}/runs?{options}"


def default_port() -> str:
    return os.environ.get("MLFLOW_PORT") or "5000"


def link(address: Address, route: str, port: int | None = None) -> str:
    if address.is_server:
        return f"{re.split('[?#]', str(address))[0].rstrip('/')}/{route}"
    return f"http://{HOST}:{port or default_port()}/{route}"


def how_to_view(address: Address, routes: dict[str, str]) -> str:
    """`routes` are by title."""
    how = "at" if address.is_server else "by starting saddlekit-ui (or make ui), and opening"
    lines = [
        f"  {title}: {link(address, each)}" if len(routes) > 1 else f"  {link(address, each)}"
        for title, each in (routes or {"": ""}).items()
    ]
    return "\n".join([f"Compare the curves {how}", *lines])
