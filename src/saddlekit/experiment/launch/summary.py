"""How a command ends: one table, where to look next, and the exit code."""

import sys
from collections.abc import Sequence

from saddlekit.experiment import console
from saddlekit.experiment.launch.context import Context
from saddlekit.experiment.report.curves import COUNTS, sound
from saddlekit.experiment.report.names import listed
from saddlekit.experiment.store import Record
from saddlekit.experiment.tracking import entries, links

# A problem's measure with one of these names is shown as "metric <name>", to avoid a clash.
_OWN_COLUMNS = ("run", "status", "departures", "cause")


def row(run: Record) -> dict[str, object]:
    """Return a run's row in the final table: its status, last measures and departures."""
    found: dict[str, object] = {"run": run.name, "status": run.status}
    end = sound(run.history.tail(1), run.status).drop(columns="iteration", errors="ignore")
    if run.status == "failed":  # The last measures of a failed run are not a result.
        end = end.filter(COUNTS)
    if entries.is_estimator(run.tags, run.parameters):
        end = end.filter(["seconds", "objective"])
        found |= {name: run.metrics[name] for name in run.headline if name in run.metrics}
    for last in end.to_dict("records"):
        found |= {f"metric {k}" if k in _OWN_COLUMNS else str(k): v for k, v in last.items()}
    found["departures"] = listed(run.departures)
    return found | ({"cause": run.message} if run.status == "failed" else {})


def print_table(runs: Sequence[Record], footnotes: list[str]) -> None:
    if runs:
        console.say("")
        console.table([row(run) for run in runs])
        console.say("\n".join([*footnotes, ""]))


def exit_code(runs: list[Record], context: Context, parent: Record | None = None) -> int:
    """Return 130 after a stop, 1 if a run failed or was not logged, and otherwise 0.

    A single run that diverged gives 1 too. In a sweep, that is a result like any other.
    """
    if context.stopped:
        return console.INTERRUPTED
    records, bad = ([parent, *runs], ["failed"]) if parent else (runs, ["failed", "diverged"])
    return int(any(each.status in bad or not each.logged for each in records))


def conclude(runs: list[Record], context: Context, parent: Record | None = None) -> None:
    """Print where the curves are and whether any is missing from MLflow, and exit on a fault."""
    first = parent or runs[0]
    if first.logged:
        console.say(links.how_to_view(context.address, first.routes))
    if not all(each.logged for each in [first, *runs]):
        console.say(console.UNLOGGED)
    if context.stopped:
        console.say(console.STOPPED)
    if code := exit_code(runs, context, parent):
        sys.exit(code)
