"""How a run is watched and ended, which follows from its method's rule for step sizes."""

from dataclasses import dataclass

from saddlekit.method.method import Method, StepSizes


@dataclass(frozen=True)
class StoppingPolicy:
    """All that the schedule, the stopping test and the diagnosis need to know of a method.

    Attributes:
        may_intervene: The run may refuse to start, leave a saddle, and hand back an earlier
            feasible point. Otherwise its iterates are the algorithm's own, and faults are named
            only at the end.
        keeps_best_point: The steps may overshoot, so the best point that was measured is kept.
        is_training: The run is judged by how far its objective fell, and is held to no tolerance
            but the user's own.
        knows_gradient: Each iteration finds f and ∇f over all samples. Testing is then almost free,
            so the run is tested at each iteration, and stops once it has converged.
        watches_for_swings: A path much longer than the distance that it covers is named.
        asks_referee: A second solve may be asked whether the problem has a solution at all.
        rows: The number of rows in the history, if the user chooses none.
        open_epochs: The fewest epochs after which a run with no budget gives up.
    """

    may_intervene: bool = True
    keeps_best_point: bool = False
    is_training: bool = False
    knows_gradient: bool = False
    watches_for_swings: bool = False
    asks_referee: bool = False
    rows: int = 50
    open_epochs: int = 2_000


# The counts of rows and epochs were chosen by judgement.
_ADAPTIVE = StoppingPolicy(keeps_best_point=True, watches_for_swings=True, asks_referee=True)
_POLICIES: dict[StepSizes, StoppingPolicy] = {
    "constant": StoppingPolicy(may_intervene=False, watches_for_swings=True, asks_referee=True),
    "estimated": _ADAPTIVE,
    "damped Newton": _ADAPTIVE,
    # A row costs a pass, and a network's run has few passes.
    "warm-up and decay": StoppingPolicy(
        keeps_best_point=True, is_training=True, rows=20, open_epochs=100
    ),
    "line search": StoppingPolicy(knows_gradient=True, open_epochs=20_000),
}


def policy_for(method: Method) -> StoppingPolicy:
    return _POLICIES[method.step_sizes]
