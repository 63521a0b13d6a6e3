"""saddlekit-ui: MLflow's UI on our store, and the links that open its sweeps."""

from functools import partial
from typing import Any

from saddlekit.experiment import console
from saddlekit.experiment.config.address import Address
from saddlekit.experiment.tracking import (
    dashboard,
    entries,
    links,
    liveness,
    lookup,
    notes,
    server,
    views,
)
from saddlekit.experiment.tracking.dashboard import Panel
from saddlekit.experiment.tracking.ranking import Member, Ranking
from saddlekit.experiment.tracking.tracker import Tracker, save_latest

_HOW_TO_KEEP_CHARTS = 'Click "Override saved view" once, or a reload or Back will drop the charts.'
# This MLflow filter selects the runs that saddlekit logged.
_OUR_RUNS = "tags.`version.saddlekit` LIKE '%'"


def serve(port: int | None, compare: list[str] | None = None) -> None:
    """Print links to the sweeps, and start MLflow's UI unless one already serves the store.

    Args:
        port: The port to serve on, or None to choose one.
        compare: The ids of the sweeps to show together. An empty list means the last two, and None
            asks for an overview of every study.
    """
    address = Address.from_environment()
    if address.database and not address.database.exists():
        raise ValueError(f"there is no store at {address.database}; saddlekit-train makes one")
    routes = _routes(address, compare)
    find = partial(links.running_port, address)

    def show(port: int | None, state: str) -> None:
        lines = [f"{title}: {links.link(address, to, port)}" for title, to in routes.items()]
        advice = _HOW_TO_KEEP_CHARTS if lines else f"No runs yet: {links.link(address, '', port)}"
        console.say("\n".join([*lines, advice, state]).strip())

    if address.is_server:
        show(None, "")
    elif (running := find()) and server.answers(running, find):
        show(running, "MLflow's UI is already running.")
    elif links.is_free(port := int(links.next_port()) if port is None else port):
        console.say(f"Starting MLflow's UI, whose messages go to {server.log_file(address)}")
        server.run(address, port, lambda: show(port, "MLflow's UI is ready. Ctrl-C ends it."))
    else:
        raise ValueError(f"port {port} is not free; choose another with --port or MLFLOW_PORT")


def _routes(address: Address, compare: list[str] | None) -> dict[str, str]:
    """Return the routes to print, by title. A missing view is made anew, so no link is dead."""
    tracker = Tracker(address)
    with tracker.session() as client:
        liveness.close_killed(client)
        # A parent run is known by its count of jobs. Release 0.2.0 called a comparison's "heats".
        counts = "jobs", "heats"
        sweeps = [run for n in counts for run in lookup.search(client, f"params.{n} LIKE '%'")]
        sweeps.sort(key=lambda run: -run.info.start_time)
        if compare is None:
            return _overview(client, sweeps)
    chosen = _sweeps_to_compare(sweeps, compare)
    with tracker.session() as client:
        panels = dashboard.arrange(client, chosen)
    if not panels:
        raise ValueError("the runs of these sweeps were deleted")
    _print_across_experiments(panels)
    return _titled(" and ".join(map(dashboard.name_of, chosen)), panels)


def _overview(client: Any, sweeps: list[Any]) -> dict[str, str]:
    """Return routes to the latest sweep, and to each study's last sweep.

    A study whose last run belongs to no sweep gets the route to its last runs instead.
    """
    by_id = {sweep.info.run_id: sweep for sweep in sweeps}
    arranged = {sweep.info.run_id: dashboard.arrange(client, [sweep]) for sweep in sweeps[:1]}
    found = _titled("latest sweep", next(iter(arranged.values()), []))
    for study in sorted(client.search_experiments(), key=lambda each: each.name):
        number = study.experiment_id
        for last in client.search_runs([number], _OUR_RUNS, max_results=1):
            lookup.furnish(client, study)
            member = Member("", last)
            save_latest(client, study, Ranking([member]).headline, member.is_estimator)
            parent = last.data.tags.get(entries.PARENT)
            if parent in by_id and parent not in arranged:
                arranged[parent] = dashboard.arrange(client, [by_id[parent]])
            own = [panel for panel in arranged.get(parent, []) if panel.experiment_id == number]
            found |= _titled(study.name, own) or {study.name: views.route(number, views.LATEST)}
    return found


def _titled(name: str, panels: list[Panel]) -> dict[str, str]:
    """Return the panels' routes under `name`, to which several panels add their own titles."""
    return {f"{name}, {each.title}" if len(panels) > 1 else name: each.route for each in panels}


def _sweeps_to_compare(sweeps: list[Any], starts: list[str]) -> list[Any]:
    """Return the sweeps that `--compare` names, oldest first, or the last two if it names none.

    Args:
        sweeps: The parent runs of all sweeps, newest first.
        starts: For each sweep, the id that starts its name, or the start of its run id.
    """
    matches = [
        [run for run in sweeps if entries.short(dashboard.key_of(run)) == start]
        or [run for run in sweeps if run.info.run_id.startswith(start)]
        for start in starts
    ]
    if all(len(found) == 1 for found in matches) and (starts or len(sweeps) > 1):
        return [run for run in sweeps[::-1] if [run] in matches] if starts else sweeps[1::-1]
    latest = "".join(f"\n  {run.info.run_id[:8]}  {dashboard.name_of(run)}" for run in sweeps[:20])
    raise ValueError(
        f"--compare needs two sweeps, or the run id of each; the latest are:{latest or ' none'}"
    )


def _print_across_experiments(panels: list[Panel]) -> None:
    """Print one ranking for each problem whose runs no single link can show together."""
    by_problem: dict[str, list[Panel]] = {}
    for panel in panels:
        by_problem.setdefault(panel.problem, []).append(panel)
    for problem, own in by_problem.items():
        if len(own) > 1:
            ranking = Ranking([member for panel in own for member in panel.ranking.members])
            console.say(
                f"The runs on {problem} are in {len(own)} experiments, and each has its own link."
                f" To chart sweeps together, give them one sweep.name. {ranking.rule}"
            )
            rows = ranking.table()
            console.table([{name: notes.cell(name, row[name]) for name in row} for row in rows])
