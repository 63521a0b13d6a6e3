"""A run that sums up the seeds of one variant, so that a view can chart and rank the variants.

MLflow's own grouping would take the mean, leave out failed seeds, and see only the first 100 runs.
"""

from collections.abc import Sequence
from statistics import median
from typing import Any

from saddlekit.experiment.spec import digest
from saddlekit.experiment.tracking import entries, lookup
from saddlekit.experiment.tracking.ranking import Group

# All of these runs' metrics have this suffix, and no other run's do. So a chart of one has a bar
# for each variant, and a user's mean of a metric over a sweep's runs counts no summary.
SUFFIX = " over seeds"

_SWEEP_TAG = "saddlekit.summary_of"
_CONTENT_TAG = "saddlekit.summary"


class Summaries:
    """The summary runs of one sweep.

    Constructing it deletes each summary whose runs have since changed or been deleted.
    """

    def __init__(self, client: Any, sweep: Any, groups: Sequence[Group]) -> None:
        self._client = client
        self._sweep = sweep
        self._runs: dict[str, Any] = {}
        wanted = {_content_digest(group) for group in groups}
        for run in lookup.search(client, f"tags.`{_SWEEP_TAG}` = '{sweep.info.run_id}'"):
            content = run.data.tags.get(_CONTENT_TAG)
            if content in wanted and content not in self._runs and run.info.status == "FINISHED":
                self._runs[content] = run
            else:
                client.delete_run(run.info.run_id)

    def of(self, group: Group) -> Any:
        """Return the run that sums up this group, after logging it if it is not there yet."""
        content = _content_digest(group)
        if content not in self._runs:
            self._runs[content] = self._log_summary(group, content)
        return self._runs[content]

    def _log_summary(self, group: Group, content: str) -> Any:
        """Create a run with the group's typical values and the parameters that its seeds share."""
        from mlflow.entities import Metric, Param

        client = self._client
        sweep = self._sweep.info
        name = f"{group.first.curve}, {group.tally}"[: entries.LONGEST_RUN_NAME]
        tags = {_SWEEP_TAG: sweep.run_id, _CONTENT_TAG: content, entries.PARENT: sweep.run_id}
        tags |= {entries.NAME: name, "status": group.tally}
        run = client.create_run(group.first.run.info.experiment_id, sweep.start_time, tags, name)

        step = int(median(member.metrics.get("oracle_calls", 0) for member in group.members))
        metrics = [
            Metric(measure + SUFFIX, value, sweep.start_time, step)
            for measure, value in _typical_values(group).items()
        ]
        # Without the parameter `algo`, a search for an algorithm's runs does not find this one.
        shared = [
            Param(key, value)
            for key, value in group.first.params.items()
            if key not in ("algo", "variant", "seed")
            and all(member.params.get(key) == value for member in group.members)
        ]
        client.log_batch(run.info.run_id, metrics=metrics, params=shared)
        client.set_terminated(run.info.run_id, "FINISHED", sweep.end_time)
        return client.get_run(run.info.run_id)


def _typical_values(group: Group) -> dict[str, float]:
    return {name: group.value(name, way) for name, way in group.measures.items()}


def _content_digest(group: Group) -> str:
    """Return a digest of what a group's summary shows, by which a stale one is recognised."""
    return digest(group.first.variant, group.tally, _typical_values(group))
