"""Summing up logged runs by variant, and putting them in order.

It reads only what MLflow holds, so that someone who has nothing but the server sees the same.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from saddlekit.experiment import earlier, headlines
from saddlekit.experiment.headlines import Headline
from saddlekit.experiment.outcome import CALLS, LOST, typical_score
from saddlekit.experiment.report import names
from saddlekit.experiment.spec import BUDGETS, TOLERANCES
from saddlekit.experiment.tracking import entries

# Runs are ranked against each other only if they agree in these parameters.
_CASE_KEYS = ("problem", "data", "start_scale", *BUDGETS, *TOLERANCES)
# A view leads with at most this many measures, which was chosen by judgement.
_MOST_HEADLINES = 4


class Member:
    """A run in MLflow, seen as one of a sweep's runs.

    Attributes:
        sweep: The sweep's key.
        run: MLflow's run, whose `params`, `metrics` and `tags` are attributes here too.
        name: The run's own name.
        curve: The part of that name which its other seeds share.
        is_estimator: Whether it fitted an estimator.
        case: The parameters that give its problem, data, start, budget and tolerances.
        is_lost: Whether it was lost or interrupted, and so has no result.
        seeds: The seeds that it stands for, as text.
    """

    def __init__(self, sweep: str, run: Any) -> None:
        self.sweep = sweep
        self.run = run
        self.params: dict[str, str] = run.data.params
        self.metrics: dict[str, float] = run.data.metrics
        self.tags: dict[str, str] = run.data.tags
        self.name = entries.name_in(self.tags)
        self.curve = self.tags.get(entries.CURVE) or earlier.curve_of(self.name)
        self.is_estimator = entries.is_estimator(self.tags, self.params)
        self.case = {k: v for k, v in self.params.items() if _is_of_the_case(k)}
        self.is_lost = self.tags.get("status") in (*LOST, "interrupted")
        # A run of a comparison stands for several seeds.
        self.seeds = self.params.get("seeds", self.params.get("seed", "")).split(",")

    @property
    def variant(self) -> tuple[Any, ...]:
        """The key that this run shares with its other seeds.

        An estimator's case is left out, since it may choose settings of its own on each seed.
        """
        case = () if self.is_estimator else tuple(sorted(self.case.items()))
        place = self.sweep, self.run.info.experiment_id, self.params.get("problem")
        return *place, self.params.get("variant"), self.curve, case

    @property
    def score(self) -> tuple[str, float] | None:
        """The name and the value of the score that was logged, if there is one."""
        for name in entries.SCORES:
            if (value := self.metrics.get(name)) is not None:
                return name, math.inf if math.isnan(value) else value
        # Earlier releases logged no score, but the calls to a tolerance follow from the last row.
        has_tolerance = any(key in self.params for key in TOLERANCES)
        if has_tolerance and "seed" in self.params and not self.is_estimator:
            is_met = self.tags.get("status") == "converged"
            return CALLS, self.metrics.get("oracle_calls", math.inf) if is_met else math.inf
        return None

    def cost(self, measure: str, way: str) -> float:
        """Return a measure's last value, signed so that lower is better, or ∞ without a result."""
        value = self.score[1] if self.score and self.score[0] == measure else None
        value = self.metrics.get(measure, math.nan) if value is None else value
        if self.is_lost or math.isnan(value):
            return math.inf
        return value if way == "lower" else -value


@dataclass
class Group:
    """The seeds of one variant on one case."""

    members: list[Member]

    @property
    def first(self) -> Member:
        return self.members[0]

    @cached_property
    def distinct(self) -> list[Member]:
        """One member for each seed, since a sweep of p repeats an algorithm that has no p."""
        return list({tuple(member.seeds): member for member in self.members}.values())

    def cost(self, measure: str, way: str) -> float:
        """Return the typical cost over the seeds, which is the median for all but a score."""
        costs = [member.cost(measure, way) for member in self.distinct]
        is_score = measure in entries.SCORES
        return typical_score(measure, costs) if is_score else float(np.median(costs))

    def value(self, measure: str, way: str) -> float:
        """Return the typical value over the seeds, which is NaN if too many of them have none."""
        cost = self.cost(measure, way)
        return math.nan if not math.isfinite(cost) else cost if way == "lower" else -cost

    @property
    def tally(self) -> str:
        """A count of the seeds and of their failures, such as "3 seeds, 1 lost"."""
        seeds = lost = missed = 0
        for member in self.distinct:
            own = len(member.seeds)
            counted = sum(member.metrics.get(f"{status}_runs", 0) for status in LOST)
            seeds += own
            lost += int(counted) or own * member.is_lost
            missed += own == 1 and not member.is_lost and member.score == (CALLS, math.inf)
        parts = [f"{seeds} seeds" if seeds > 1 else "1 seed"]
        parts += [f"{lost} lost"] if lost else []
        parts += [f"{missed} missed the tolerance"] if missed else []
        return ", ".join(parts)

    @property
    def measures(self) -> Headline:
        """The group's headline and its score, each with the way in which it is better."""
        scores = {member.score[0]: "lower" for member in self.members if member.score}
        return _headline_of(self.members) | scores


class Ranking:
    """The runs of one problem, by case and then from the best variant to the worst.

    Attributes:
        headline: The measures to lead with, of those that were logged.
        scores: The names of the runs' scores. Only cases of different kinds give several.
        varied: The parameters that tell the runs apart.
        groups: The variants in order, each with its own runs in order.
    """

    def __init__(self, members: Sequence[Member]) -> None:
        self.members = members
        self.is_estimator = all(member.is_estimator for member in members)
        self.headline = _headline_of(members)
        self.scores = list(dict.fromkeys(each.score[0] for each in members if each.score))
        given = {key for each in members for key in entries.given_in(each.tags, each.params)}
        varied = names.varied([member.params for member in members], given)
        self.varied = [key for key in varied if key != "seeds"]
        self._varied_case_keys = [key for key in self.varied if _is_of_the_case(key)]
        ended = [each for each in members if each.run.info.status == "FINISHED"]
        self._is_scored = bool(self.scores) and all(member.score for member in ended)

        self.groups = sorted(map(self._best_first, grouped(members)), key=self._sort_key)

    @property
    def has_seeds(self) -> bool:
        return any(len(group.distinct) > 1 for group in self.groups)

    @property
    def measures(self) -> Headline:
        return self.headline | dict.fromkeys(self.scores, "lower")

    @property
    def rule(self) -> str:
        """A sentence that says what the order is."""
        best = " or ".join(self.scores) if self._is_scored else next(iter(self.headline))
        apart = f" for each {', '.join(self._varied_case_keys)}" if self._varied_case_keys else ""
        return f"Ranked by {best}{apart}, best first."

    def table(self) -> list[dict[str, object]]:
        """Return a row for each variant, with its typical measures and its tally of seeds."""
        is_joint = len({member.sweep for member in self.members}) > 1
        rows: list[dict[str, object]] = []
        for group in self.groups:
            first = group.first
            row: dict[str, object] = {"sweep": entries.short(first.sweep)} if is_joint else {}
            row["variant"] = first.curve
            row |= {key: first.params.get(key, "") for key in self._varied_case_keys}
            row |= {name: group.value(name, way) for name, way in self.measures.items()}
            rows.append(row | {"runs": group.tally})
        return rows

    def _criterion(self, group: Group) -> tuple[str, str]:
        """Return the measure that ranks a group, and the way in which it is better."""
        if not self._is_scored:
            return next(iter(self.headline.items()))
        own = (member.score[0] for member in group.members if member.score)
        return next(own, self.scores[0]), "lower"

    def _best_first(self, group: Group) -> Group:
        judge = self._criterion(group)
        return Group(sorted(group.members, key=lambda member: member.cost(*judge)))

    def _sort_key(self, group: Group) -> tuple[Any, ...]:
        case = [_in_natural_order(group.first.params.get(key)) for key in self._varied_case_keys]
        return *case, group.cost(*self._criterion(group))


def grouped(members: Sequence[Member]) -> list[Group]:
    """Group the runs by variant, in the order in which the variants first appear."""
    variants: dict[tuple[Any, ...], list[Member]] = {}
    for member in members:
        variants.setdefault(member.variant, []).append(member)
    return [Group(own) for own in variants.values()]


def _is_of_the_case(parameter: str) -> bool:
    return parameter.split(".")[0] in _CASE_KEYS


def _headline_of(members: Sequence[Member]) -> Headline:
    """Return the headline that these runs declare and have logged, or else the objective."""
    declared: Headline = {}
    for member in members:
        declared |= entries.headline_in(member.tags, member.params)
    logged = {name for member in members for name in member.metrics}
    found = headlines.among(declared, logged) or headlines.among(headlines.OBJECTIVE, logged)
    return dict(list((found or declared or headlines.OBJECTIVE).items())[:_MOST_HEADLINES])


def _in_natural_order(value: str | None) -> tuple[int, float, str]:
    """Return a sort key for a parameter, which MLflow holds as text, so that 2 precedes 10."""
    try:
        return 0, float(value or ""), ""
    except ValueError:
        return 1, 0.0, value or ""
