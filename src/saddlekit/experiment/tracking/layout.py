"""The charts and the columns of a view, in the form in which MLflow's UI saves them."""

import json
from collections.abc import Mapping, Sequence
from typing import Any

from saddlekit.experiment.headlines import STATIONARITY
from saddlekit.experiment.outcome import WORST_CASE
from saddlekit.experiment.tracking import summaries, views
from saddlekit.experiment.tracking.ranking import Ranking

State = dict[str, Any]
Section = tuple[str, list[State]]  # a heading and its charts

_NUMBER_WIDTH = 190  # in pixels. The table prints every digit, and would cut the exponent off.
_LETTER_WIDTH = 8
_MOST_VARIED = 8
_LONGEST_STATE = 4700  # With the view's name, it must fit in a tag.


def of_sweep(key: str, ranking: Ranking, is_summed_up: bool, remark: str, width: int) -> State:
    """Bars of the results come first, and the curves after them.

    Args:
        width: The length of the longest name of a run.
    """
    measures = dict(ranking.measures)
    if WORST_CASE in measures:
        measures.pop("objective", None)  # It is the same Φ, a little past the budget.
    heading, bars = _bars(measures, summaries.SUFFIX if is_summed_up else "")
    if ranking.is_estimator:
        sections = [(f"{heading} {ranking.rule} {remark}".strip(), bars)]
    else:
        sections = [(f"{heading} {ranking.rule}", bars), _curves(ranking.headline, remark)]

    logged = {name for member in ranking.members for name in member.metrics}
    others = [f"plain_{name}" for name in ranking.headline]
    others += [] if ranking.is_estimator else ["objective", *STATIONARITY, "oracle_calls"]
    numbers = [*ranking.measures, *(name for name in others if name in logged)]
    settings = [*ranking.varied[:_MOST_VARIED], "seed"]
    rank = f"tags.`{views.RANK}{key}`"
    # Under any order but that of creation, the UI lists nested runs unfolded, and so draws them.
    order = {"searchFilter": f"{rank} LIKE '%'", "orderByKey": rank, "orderByAsc": True}
    return _state(order | {"runsHiddenMode": "SHOW_ALL"}, sections, numbers, settings, width)


def of_latest(headline: Mapping[str, str], is_estimator: bool) -> State:
    """It draws the last ten runs of an experiment, with the headline of the last."""
    if is_estimator:
        section = _bars(headline)
        numbers = list(headline)
    else:
        section = _curves(headline, "")
        numbers = [*headline, "objective", *STATIONARITY]
    order = {"searchFilter": "params.algo LIKE '%'", "orderByKey": "attributes.end_time"}
    shown = {"orderByAsc": False, "runsHiddenMode": "FIRST_10_RUNS"}
    return _state(order | shown, [section], numbers, ["seed"], width=30)


def _curves(headline: Mapping[str, str], remark: str) -> Section:
    """The steps are oracle calls too, but their axis would only say "Step"."""
    scales = dict.fromkeys([*headline, *STATIONARITY, "objective"], "linear")
    scales |= dict.fromkeys(STATIONARITY, "log")
    line = {"type": "LINE", "lineSmoothness": 0}
    line |= {"xAxisKey": "metric", "selectedXAxisMetricKey": "oracle_calls"}
    lines = [line | {"metricKey": name, "scaleType": scale} for name, scale in scales.items()]
    return remark or "Each run against oracle calls", lines


def _bars(measures: Mapping[str, str], suffix: str = "") -> Section:
    """A chart cannot have a title of its own, so the heading says which way is better."""
    ways = list(measures.values())
    usual = max(ways, key=ways.count, default="lower")
    others = [name for name, way in measures.items() if way != usual]
    but = f", except for {' and '.join(others)}" if others else ""
    bars = [{"type": "BAR", "metricKey": name + suffix} for name in measures]
    return f"{usual.title()} is better{but}.", bars


def _state(
    order: State, sections: Sequence[Section], numbers: list[str], settings: list[str], width: int
) -> State:
    """Very long names cost the last columns, and then the last charts, so that the rest fits."""
    widths = {"attributes.`Run Name`": min(_LETTER_WIDTH * width + 150, 700), "tags.`status`": 130}
    widths |= {f"metrics.`{name}`": max(_width(name), _NUMBER_WIDTH) for name in numbers}
    widths |= {f"params.`{key}`": _width(key) for key in settings}
    widths |= {"params.`departures`": 200, "attributes.`Dataset`": 200}
    charts = [
        chart | {"uuid": f"{at}.{place}", "metricSectionId": str(at)}
        for at, (_, own) in enumerate(sections)
        for place, chart in enumerate(own)
    ]
    headings = [
        {"uuid": str(at), "name": heading[:300], "display": True, "columns": 2, "cardHeight": 340}
        for at, (heading, _) in enumerate(sections)
    ]
    while True:
        state = order | {
            "selectedColumns": list(widths)[1:],
            "columnOrder": list(widths),
            "columnWidths": widths,
            "compareRunCharts": charts,
            "compareRunSections": headings,
            "isAccordionReordered": True,
        }
        if len(json.dumps(json.dumps(state))) <= _LONGEST_STATE or not charts:
            return state
        if len(widths) > 4:
            widths.popitem()
        else:
            charts.pop()


def _width(heading: str) -> int:
    return max(_LETTER_WIDTH * len(heading) + 40, 80)
