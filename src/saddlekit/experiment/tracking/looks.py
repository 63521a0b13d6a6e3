"""Names and colours that tell the runs of one view apart.

A run has one name and one colour in all views. Both change only where a view needs it, so that one
view does not undo what was done for another.
"""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from saddlekit.experiment.report import names
from saddlekit.experiment.tracking import entries
from saddlekit.experiment.tracking.ranking import Group, Member, Ranking

_VISIBLE_CHARACTERS = 18  # Beside its charts, the UI shows about this many characters of a name.
_HEX = re.compile("#[0-9a-fA-F]{6}")
# This tag keeps the name that a view last gave a run, which shows whether a user has changed it.
_SHOWN_TAG = "saddlekit.shown_as"


class Row(NamedTuple):
    """A run of a view.

    Attributes:
        like: The member whose settings it has.
        seed: Its seed, or None for a run that stands for several.
    """

    run: Any
    like: Member
    seed: str | None


def renamed(rows: Sequence[Row], ranking: Ranking) -> dict[str, dict[str, str]]:
    """Return, by run id, the tags that rename runs whose names would be cut before they differ.

    The present names compete with two kinds of prefix, and the most distinct choice wins. A name
    that a user has changed is left alone.
    """
    full = [entries.name_in(row.run.data.tags) for row in rows]
    present = [entries.unmarked(row.run.info.run_name or "") for row in rows]
    choices = [present]
    for has_keys in (True, False):
        leads = _prefixes(rows, ranking, has_keys)
        choices.append(list(map(_with_prefix, leads, full)))
    best = max(choices, key=_distinctness)

    found = {}
    for row, own, now, new in zip(rows, full, present, best, strict=True):
        tags = row.run.data.tags
        if new != now and now == tags.get(_SHOWN_TAG, own):
            shown = new[: entries.LONGEST_RUN_NAME]
            marked = entries.marked(shown, tags.get("status", ""))
            found[row.run.info.run_id] = {
                entries.NAME: own,
                _SHOWN_TAG: shown,
                entries.SHOWN: marked,
            }
    return found


def _with_prefix(lead: str, name: str) -> str:
    """Put a prefix before a name, unless the name already starts with it."""
    return name if name.startswith((f"{lead} ", f"{lead},")) else f"{lead} · {name}"


def _distinctness(labels: Sequence[str]) -> tuple[int, int]:
    """Count the distinct labels, first as the UI cuts them and then in full."""
    return len({label[:_VISIBLE_CHARACTERS] for label in labels}), len(set(labels))


def _prefixes(rows: Sequence[Row], ranking: Ranking, has_keys: bool) -> list[str]:
    """Return what sets each run apart, as in "eta_x=0.1 seed=0" or, without keys, "0.1 #0"."""
    has_sweeps = len({row.like.sweep for row in rows}) > 1
    has_seeds = len({row.seed for row in rows} - {None}) > 1
    leads = []
    for row in rows:
        params = row.like.params
        given = entries.given_in(row.like.tags, params)
        words = [entries.short(row.like.sweep)] if has_sweeps else []
        for key in ranking.varied:
            name = key.rpartition(".")[2]
            is_chosen_by_run = (key == "p" or key.startswith("algo.")) and name not in given
            if key in params and not is_chosen_by_run:
                value = params[key].removesuffix(".0")
                words.append(f"{name}={value}" if has_keys and key != "algo" else value)
        if has_seeds and row.seed is not None:
            words.append(f"seed={row.seed}" if has_keys else f"#{row.seed}")
        leads.append(" ".join(words) or params.get("algo", ""))
    return leads


def new_colours(groups: Sequence[Group]) -> dict[int, str]:
    """Return a new colour for each variant that shares an older one's, by its index in `groups`."""
    present = {at: group.first.tags.get(entries.COLOUR) for at, group in enumerate(groups)}
    taken: set[str] = set()
    found: dict[int, str] = {}
    for at in sorted(present, key=lambda at: _start_time(groups[at])):
        if (colour := present[at]) in taken:
            in_use = dict.fromkeys([*present.values(), *found.values()])
            beside = [each for each in in_use if each and _HEX.fullmatch(each)]
            beside = beside[-names.MOST_COLOURS_APART :]
            found[at] = names.colour(repr(groups[at].first.variant), beside)
        elif colour:
            taken.add(colour)
    return found


def _start_time(group: Group) -> int:
    return min(member.run.info.start_time for member in group.members)
