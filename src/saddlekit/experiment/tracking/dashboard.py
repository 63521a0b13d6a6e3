"""Laying out the views of one sweep, or of several together, from what MLflow holds of them."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from saddlekit.experiment.spec import digest
from saddlekit.experiment.tracking import entries, layout, looks, lookup, views
from saddlekit.experiment.tracking.ranking import Member, Ranking, grouped
from saddlekit.experiment.tracking.summaries import Summaries


class Panel(NamedTuple):
    """The view of one problem in one experiment.

    A view never spans two experiments, since MLflow cannot be relied on to link across them.

    Attributes:
        title: The problem's name, with the experiment's if the problem is in several.
        problem: The runs' parameter `problem`.
        experiment_id: The experiment that holds the view.
        route: The part of the view's link that follows the server's address.
        ranking: The view's runs, in order.
    """

    title: str
    problem: str
    experiment_id: str
    route: str
    ranking: Ranking


def key_of(sweep: Any) -> str:
    """Return the key of a sweep's run, or the start of its id, since release 0.1.0 gave no key."""
    return sweep.data.tags.get(entries.KEY, sweep.info.run_id[:16])


def name_of(sweep: Any) -> str:
    """Return a sweep's name, led by the short id that marks its runs where they are compared."""
    short = entries.short(key_of(sweep))
    name = sweep.info.run_name
    return name if name.startswith(short) else f"{short} {name}"


def arrange(client: Any, sweeps: Sequence[Any]) -> list[Panel]:
    """Rank, sum up, name and colour these sweeps' runs, and save a view for each problem."""
    members: list[Member] = []
    summaries: dict[str, Summaries] = {}
    for sweep in sweeps:
        own = _members(client, sweep)
        members += own
        present = Summaries(client, sweep, grouped(own))
        # The variants of a sweep that has not run to its end may have unequal seeds.
        if sweep.info.status in ("FINISHED", "FAILED"):
            summaries[key_of(sweep)] = present

    places: dict[tuple[str, str], list[Member]] = {}
    for member in members:
        place = member.params.get("problem", ""), member.run.info.experiment_id
        places.setdefault(place, []).append(member)
    keys = [key_of(sweep) for sweep in sweeps]
    key = keys[0] if len(sweeps) == 1 else views.COMPARED + digest(keys)
    name = " and ".join(map(name_of, sweeps))
    remarks = dict.fromkeys(sweep.data.tags.get(entries.REMARK, "") for sweep in sweeps)

    panels = []
    for (problem, number), own in places.items():
        ranking = Ranking(own)
        experiment = client.get_experiment(number)
        is_ambiguous = sum(other == problem for other, _ in places) > 1
        title = f"{problem} in {experiment.name}" if is_ambiguous else problem
        view_key = views.key_of(key, problem)
        is_summed_up = ranking.has_seeds and all(each.sweep in summaries for each in own)
        parents = [sweep for sweep in sweeps if sweep.info.experiment_id == number]
        rows = _tag_runs(client, view_key, parents, ranking, summaries if is_summed_up else {})

        width = max(len(entries.name_in(row.run.data.tags)) for row in rows)
        state = layout.of_sweep(view_key, ranking, is_summed_up, " ".join(remarks).strip(), width)
        titled = name if len(places) == 1 else f"{problem}: {name}"
        views.save(client, experiment, view_key, titled, state)
        panels.append(Panel(title, problem, number, views.route(number, view_key), ranking))
    return panels


def _members(client: Any, sweep: Any) -> list[Member]:
    """Return the runs of a sweep, from the oldest to the newest."""
    key = key_of(sweep)
    # Runs of release 0.1.0 are found only by their parent, and runs that the sweep took over from
    # an earlier one only by their tag.
    queries = f"`{entries.PARENT}` = '{sweep.info.run_id}'", f"`{views.MEMBER}{key}` LIKE '%'"
    runs = {
        run.info.run_id: run
        for query in queries
        for run in lookup.search(client, f"tags.{query} and params.algo LIKE '%'")[::-1]
    }
    return [Member(key, run) for run in runs.values()]


def _tag_runs(
    client: Any,
    view_key: str,
    parents: Sequence[Any],
    ranking: Ranking,
    summaries: dict[str, Summaries],
) -> list[looks.Row]:
    """Tag each run of a view with its place, name and colour, and return all but the parents.

    The sweeps' own runs come first, then the variants' summaries, and then all the seeds.
    """
    leading: list[looks.Row] = []
    # The seeds are keyed by run id, since two sweeps may share a run.
    seeds: dict[str, looks.Row] = {}
    colour_of: dict[str, str] = {}
    changed = looks.new_colours(ranking.groups)
    for at, group in enumerate(ranking.groups):
        for member in group.members:
            row = looks.Row(member.run, member, member.params.get("seed"))
            seeds.setdefault(member.run.info.run_id, row)
            if at in changed:
                colour_of[member.run.info.run_id] = changed[at]
        if summaries:
            summary = summaries[group.first.sweep].of(group)
            leading.append(looks.Row(summary, group.first, None))
            present = group.first.tags.get(entries.COLOUR, "")
            colour_of[summary.info.run_id] = changed.get(at, present)
    rows = [*leading, *seeds.values()]
    new_names = looks.renamed(rows, ranking)

    for place, run in enumerate([*parents, *(row.run for row in rows)]):
        tags = views.placed(view_key, place) | new_names.get(run.info.run_id, {})
        if colour := colour_of.get(run.info.run_id):
            tags[entries.COLOUR] = colour
        lookup.set_tags(client, run, tags)
    return rows
