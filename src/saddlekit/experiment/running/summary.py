"""How a command ends: one table, where to look next, and the exit code."""

import sys
from collections.abc import Sequence

from saddlekit.experiment import console
from saddlekit.experiment.report.text import for_markdown, markdown
from saddlekit.experiment.running.context import Context
from saddlekit.experiment.running.runner import Outcome
from saddlekit.experiment.tracking import views
from saddlekit.experiment.tracking.record import Record


def row(outcome: Outcome) -> dict[str, object]:
    last = outcome.history.tail(1).to_dict("records")
    found: dict[str, object] = {"run": outcome.record.name, "status": outcome.record.status}
    for name, value in (last[0] if last else {}).items():
        if name != "iteration":
            found[f"metric {name}" if name in found else str(name)] = value
    return found


def in_markdown(rows: Sequence[dict[str, object]], footnotes: Sequence[str] = ()) -> str:
    names = list(dict.fromkeys(name for each in rows for name in each))
    lines = [names, *([console.cell(name, each.get(name, "")) for name in names] for each in rows)]
    # MLflow's tables have no padding, and would wrap a run's name.
    header, *cells = (
        [for_markdown(text).replace(" ", "\N{NO-BREAK SPACE}") + "&emsp;" for text in line]
        for line in lines
    )
    table = markdown(header, cells) if rows else ""
    return "\n".join([table, *map(for_markdown, footnotes)])


def exit_code(outcomes: list[Outcome], context: Context, parent: Record | None = None) -> int:
    """In a sweep, a run that diverged is a result like any other."""
    if context.stopped:
        return console.INTERRUPTED
    bad = ("failed",) if parent else ("failed", "diverged")
    records = [outcome.record for outcome in outcomes]
    if parent and parent.status == "failed":
        return 1
    return int(any(each.status in bad or not each.logged for each in records))


def point_to(records: Sequence[Record], context: Context) -> None:
    """Print the links of the first record, and say whether any is missing from MLflow."""
    if records[0].logged:
        console.say(views.how_to_view(context.address, records[0].routes))
    if not all(each.logged for each in records):
        console.say(console.UNLOGGED)


def conclude(
    outcomes: list[Outcome], context: Context, footnotes: list[str], parent: Record | None = None
) -> None:
    if outcomes:
        console.say("")
        console.table([row(outcome) for outcome in outcomes])
        console.say("\n".join([*footnotes, ""]))
    point_to([*([parent] if parent else []), *(outcome.record for outcome in outcomes)], context)
    if context.stopped:
        console.say(console.STOPPED)
    if code := exit_code(outcomes, context, parent):
        sys.exit(code)
