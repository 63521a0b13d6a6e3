"""The descriptions that MLflow shows on the page of an experiment and of a sweep's run."""

import hashlib
from collections.abc import Mapping, Sequence
from typing import Any
from urllib.parse import quote

from saddlekit.experiment import console
from saddlekit.experiment.outcome import WORST_CASE
from saddlekit.experiment.report.text import for_markdown, markdown
from saddlekit.experiment.tracking import entries, views
from saddlekit.experiment.tracking.ranking import Ranking

NOTE = "mlflow.note.content"
# This folder of a sweep's artifacts holds its report.
REPORT = "report"

# This tag holds a digest of the description as it was written, which shows whether a user edited
# it.
_DIGEST_TAG = "saddlekit.note"
# More links to a report's files than this would leave no room for the tables.
_MOST_LINKS = 8
# A description is cut this many characters short of a tag's limit, for its closing sentences.
_ROOM_FOR_ENDING = 200
_REMARK_ON_MEAN = "The score is a geometric mean, as in a report."
_REMARK_ON_MEDIAN = (
    "A report takes the geometric mean of Φ − Φ* instead, and may order variants otherwise."
)


def of_experiment(name: str, latest: str) -> str:
    """Return an experiment's description, given the route to the view of its latest runs."""
    return (
        f"saddlekit's study {for_markdown(name)}. Open its [latest runs]({latest}), or a sweep from"
        " the **Views** menu. A view's first row opens that sweep's summary and report."
    )


def of_sweep(run: Any, routes: Mapping[str, str], parts: Sequence[str] = ()) -> dict[str, str]:
    """Return the tags that describe a sweep, with links to `routes` and then the `parts`.

    The links share one line, since no other can be clicked until the description is unfolded. If a
    user has written or edited the description, no tags are returned, so that it stays.
    """
    present = run.data.tags
    if present.get(NOTE) and _digest(present[NOTE]) != present.get(_DIGEST_TAG):
        return {}
    links = [f"[{for_markdown(title)}]({to})" for title, to in routes.items()]
    again = f"`saddlekit-ui --compare {run.info.run_id}` gives a fresh link to this sweep's charts."
    text = "\n\n".join([" · ".join(links), *filter(None, parts)]).strip()
    if len(text) > entries.LONGEST_TEXT - _ROOM_FOR_ENDING:
        kept = text[: entries.LONGEST_TEXT - _ROOM_FOR_ENDING].rpartition("\n")[0]
        text = f"{kept}\n\nThe artifacts have the rest."
    text = f"{text}\n\n{again}"
    return {NOTE: text, _DIGEST_TAG: _digest(text)}


def routes_to_report(run: Any, files: Sequence[str]) -> dict[str, str]:
    """Return the routes to the pages and then the figures of a sweep's report, by file name."""
    shown = [name for kind in (".md", ".png") for name in sorted(files) if name.endswith(kind)]
    return {
        name: views.route_to_run(run, f"/artifacts/{REPORT}/{quote(name)}")
        for name in (shown or files)[:_MOST_LINKS]
    }


def of_ranking(title: str, ranking: Ranking) -> str:
    """Return the table of variants in Markdown, under a paragraph that says how to read it."""
    ways = [f"{way.title()} {name} is better." for name, way in ranking.headline.items()]
    remarks = [ranking.rule, *ways]
    if ranking.has_seeds:
        remarks.append("Measures are medians over the seeds, in which a lost run counts as worst.")
        remarks += [
            _REMARK_ON_MEDIAN if name == WORST_CASE else _REMARK_ON_MEAN for name in ranking.scores
        ]
    about = for_markdown(" ".join(remarks))
    return f"**{for_markdown(title)}.** {about}\n\n{table(ranking.table())}"


def table(rows: Sequence[Mapping[str, object]], footnotes: Sequence[str] = ()) -> str:
    """Return rows as a Markdown table that reads well in MLflow, with any footnotes below it."""
    names = list(dict.fromkeys(name for each in rows for name in each))
    lines = [names, *([cell(name, each.get(name, "")) for name in names] for each in rows)]
    # MLflow's tables have no padding, and would wrap a run's name.
    header, *cells = (
        [for_markdown(text).replace(" ", "\N{NO-BREAK SPACE}") + "&emsp;" for text in line]
        for line in lines
    )
    return "\n".join([markdown(header, cells) if rows else "", *map(for_markdown, footnotes)])


def cell(name: str, value: object) -> str:
    """Format a value for a table, in which a score keeps the digits in which variants differ."""
    return console.cell("score" if name in entries.SCORES else name, value)


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:8]
