"""The charts and the columns of a view, in the form in which MLflow's UI saves them."""

import json
from collections.abc import Mapping, Sequence
from typing import Any

from saddlekit.experiment.headlines import STATIONARITY
from saddlekit.experiment.outcome import WORST_CASE
from saddlekit.experiment.tracking import summaries, views
from saddlekit.experiment.tracking.ranking import Ranking

State = dict[str, Any]
# A section is a heading with its charts.
Section = tuple[str, list[State]]

# Widths are in pixels, and were chosen by judgement. The table prints every digit of a number, so a
# narrower column would cut off its exponent.
_NUMBER_WIDTH = 190
_LETTER_WIDTH = 8
# At most this many of the varied parameters get a column, which was chosen by judgement.
_MOST_VARIED = 8
# A view's state and its name must together fit in a tag of `entries.LONGEST_TEXT` characters.
_LONGEST_STATE = 4700


def of_sweep(key: str, ranking: Ranking, is_summed_up: bool, remark: str, width: int) -> State:
    """Return the state of a sweep's view, in which bars of the results come before the curves.

    Args:
        key: The view's key, which names the tag that orders its runs.
        ranking: The view's runs.
        is_summed_up: Whether the bars show a summary of each variant's seeds, and not each run.
        remark: A text to show above the charts, which may be empty.
        width: The length of the longest name of a run.
    """
    measures = dict(ranking.measures)
    if WORST_CASE in measures:
        # The objective is the same Φ, only taken a little past the budget.
        measures.pop("objective", None)
    heading, bars = _bars(measures, summaries.SUFFIX if is_summed_up else "")
    if ranking.is_estimator:
        sections = [(f"{heading} {ranking.rule} {remark}".strip(), bars)]
    else:
        sections = [(f"{heading} {ranking.rule}", bars), _curves(ranking.headline, remark)]

    logged = {name for member in ranking.members for name in member.metrics}
    others = [f"plain_{name}" for name in ranking.headline]
    others += [] if ranking.is_estimator else ["objective", *STATIONARITY, "oracle_calls"]
    numbers = [name + summaries.SUFFIX for name in measures] if is_summed_up else []
    numbers += [*ranking.measures, *(name for name in others if name in logged)]
    settings = [*ranking.varied[:_MOST_VARIED], "seed"]
    rank = f"tags.`{views.RANK}{key}`"
    # Under any order but that of creation, the UI lists nested runs unfolded, and so draws them.
    order = {"searchFilter": f"{rank} LIKE '%'", "orderByKey": rank, "orderByAsc": True}
    return _view_state(order | {"runsHiddenMode": "SHOW_ALL"}, sections, numbers, settings, width)


def of_latest(headline: Mapping[str, str], is_estimator: bool) -> State:
    """Return the state of the view of an experiment's last ten runs, given the last's headline."""
    if is_estimator:
        section = _bars(headline)
        numbers = list(headline)
    else:
        section = _curves(headline, "")
        numbers = [*headline, "objective", *STATIONARITY]
    order = {"searchFilter": "params.algo LIKE '%'", "orderByKey": "attributes.end_time"}
    shown = {"orderByAsc": False, "runsHiddenMode": "FIRST_10_RUNS"}
    return _view_state(order | shown, [section], numbers, ["seed"], width=30)


def _curves(headline: Mapping[str, str], remark: str) -> Section:
    """Return the section that draws each measure against oracle calls.

    The x axis is the metric `oracle_calls`. MLflow's steps hold the same count, but their axis
    would only say "Step".
    """
    scales = dict.fromkeys([*headline, *STATIONARITY, "objective"], "linear")
    scales |= dict.fromkeys(STATIONARITY, "log")
    line = {"type": "LINE", "lineSmoothness": 0}
    line |= {"xAxisKey": "metric", "selectedXAxisMetricKey": "oracle_calls"}
    lines = [line | {"metricKey": name, "scaleType": scale} for name, scale in scales.items()]
    return remark or "Each run against oracle calls", lines


def _bars(measures: Mapping[str, str], suffix: str = "") -> Section:
    """Return the section that has a bar chart for each measure.

    A chart cannot have a title of its own, so the heading says which way is better.
    """
    ways = list(measures.values())
    usual = max(ways, key=ways.count, default="lower")
    others = [name for name, way in measures.items() if way != usual]
    but = f", except for {' and '.join(others)}" if others else ""
    bars = [{"type": "BAR", "metricKey": name + suffix} for name in measures]
    return f"{usual.title()} is better{but}.", bars


def _view_state(
    order: State, sections: Sequence[Section], numbers: list[str], settings: list[str], width: int
) -> State:
    """Assemble a view's state from its order, its charts and its columns.

    If very long names make it too large for a tag, the last columns are dropped, and then the last
    charts.

    Args:
        order: The entries that select and sort the runs.
        sections: The headings and their charts.
        numbers: The metrics that get a column.
        settings: The parameters that get a column.
        width: The length of the longest name of a run.
    """
    widths = {"attributes.`Run Name`": min(_LETTER_WIDTH * width + 150, 700), "tags.`status`": 130}
    widths |= {f"metrics.`{name}`": max(_column_width(name), _NUMBER_WIDTH) for name in numbers}
    widths |= {f"params.`{key}`": _column_width(key) for key in settings}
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


def _column_width(heading: str) -> int:
    return max(_LETTER_WIDTH * len(heading) + 40, 80)
