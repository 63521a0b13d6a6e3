"""The reference for each problem of a comparison, or for each seed's if the seed draws it."""

from collections.abc import Sequence

import pandas as pd

from saddlekit._vectors import Array
from saddlekit.experiment import behaviour
from saddlekit.experiment.comparing.repeats import RepeatedRuns, code_of
from saddlekit.experiment.config import build
from saddlekit.experiment.config.paths import REFERENCES
from saddlekit.experiment.contest import Contestant
from saddlekit.experiment.launch.context import Context
from saddlekit.experiment.launch.grid import Grid
from saddlekit.experiment.launch.tasks import SmallTask, complete_all
from saddlekit.experiment.report import standings
from saddlekit.experiment.run import Progress
from saddlekit.experiment.scoring import reference
from saddlekit.experiment.scoring.reference import Reference
from saddlekit.experiment.spec import digest


def solve_reference(
    contestant: Contestant, seed: int, best_runs: dict[str, Array], progress: Progress | None = None
) -> Reference:
    """Find the least score on this seed's problem, given the last x of the best runs by name."""
    measure = contestant.measure(seed)
    x0 = build.start(measure.problem, contestant.case.start_scale, seed)
    return reference.least(measure, x0, best_runs, progress)


class ReferenceSolve(SmallTask):
    """The task of one reference solve, whose result a later command may reuse with `resume`."""

    def __init__(self, contestant: Contestant, seed: int, best_runs: dict[str, Array]) -> None:
        self.contestant = contestant
        self.study = contestant.study
        self.seed = seed
        self.best_runs = best_runs
        case = contestant.case
        self.name = f"the reference for {case.problem.name}"
        ends = {name: x.tolist() for name, x in best_runs.items()}
        code = code_of(contestant, behaviour.key_of_reference(case))
        about = contestant.subject, case.start_scale, seed, ends, code
        self.marker = REFERENCES / f"{digest(*about)}.json"
        self.is_done = contestant.options.resume and self.take_up()

    def find(self, context: Context) -> dict[str, object]:
        found = solve_reference(
            self.contestant, self.seed, self.best_runs, context.raise_if_stopped
        )
        return found._asdict()


def with_references(grid: Grid, tasks: Sequence[RepeatedRuns], runs: pd.DataFrame) -> pd.DataFrame:
    """Solve for each problem's reference, and add the columns `least` and `reference`.

    Args:
        grid: The comparison, whose launcher shares the solves out.
        tasks: The tasks that made the runs.
        runs: The table of histories, whose column `task` holds indices into `tasks`.

    Returns:
        The table, with Φ* in `least`, and in `reference` the words that say what found it.
    """
    instances = runs.groupby(["case", runs["seed"].where(runs["is_drawn"], 0)]).ngroup()
    solves = {}
    for instance, own in runs.groupby(instances):
        best = standings.best_runs(own)
        ends = {run.variant: tasks[run.task].end(run.seed) for run in best.itertuples()}
        first = own.iloc[0]
        seed = int(first["seed"]) if first["is_drawn"] else 0
        solves[instance] = ReferenceSolve(tasks[first["task"]].series.contestant, seed, ends)
    complete_all(grid, "references", list(solves.values()))
    found = pd.DataFrame({instance: solve.found for instance, solve in solves.items()}).T
    least = instances.map(found["value"]).astype(float)
    return runs.assign(least=least, reference=instances.map(found["source"]))
