"""The peers of saddlekit.torch in the benchmarks do what their own packages and papers do."""

import cooper
import pytest
import torch

from benchmarks import limit_tasks, own_loop
from benchmarks.limit_tasks import Measured


def test_our_use_of_cooper_gives_the_iterates_of_its_own_optimiser():
    x, theirs = torch.zeros((), requires_grad=True), torch.zeros((), requires_grad=True)

    class Problem(cooper.ConstrainedMinimizationProblem):
        def __init__(self):
            super().__init__()
            multiplier = cooper.multipliers.DenseMultiplier(num_constraints=1)
            self.limit = cooper.Constraint(cooper.ConstraintType.INEQUALITY, multiplier=multiplier)

        def compute_cmp_state(self):
            excess = cooper.ConstraintState(theirs - 1)
            return cooper.CMPState((theirs - 3) ** 2, {self.limit: excess})

    problem, player = Problem(), own_loop.Cooper("at_most", 1.0, rate=0.3)
    optimiser = cooper.optim.AlternatingDualPrimalOptimizer(
        cmp=problem,
        primal_optimizers=torch.optim.SGD([theirs], 0.1),
        dual_optimizers=torch.optim.SGD(problem.dual_parameters(), 0.3, maximize=True),
    )
    for _ in range(20):
        optimiser.roll()
        x.data -= 0.1 * torch.autograd.grad(player(Measured((x - 3) ** 2, x)), x)[0]
    assert x.item() == pytest.approx(theirs.item()) and x < 2


@pytest.mark.release
@pytest.mark.parametrize("name", limit_tasks.TASKS)
def test_each_task_ends_near_its_limit(name):
    task = limit_tasks.TASKS[name]
    assert own_loop.limited(task, own_loop.ours, 1.0, 0).ratio == pytest.approx(1, abs=0.1)
