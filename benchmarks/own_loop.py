"""saddlekit.torch with nothing tuned, beside Cooper and hand-written group DRO, both tuned."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import islice
from time import process_time
from typing import NamedTuple, cast

import cooper
import numpy as np
import torch
from torch import Tensor, nn

from benchmarks import group_tasks, limit_tasks
from benchmarks.limit_tasks import Measured, Task
from benchmarks.network_tasks import Rows, losses, perceptron, worst_accuracy
from benchmarks.timing import Table
from saddlekit.torch import Limits, RobustLoss, WorstGroupLoss, demographic_parity

UNITS, NEAR = (1e-2, 1.0, 1e2), 0.05
# Cooper's rate is each of these over the limit's square, so that its grid fits every unit.
DUAL_RATES = (1e-5, 1e-4, 1e-3, 1e-2, 1e-1)
GROUP_STEPS, SEEDS, TUNING_SEEDS = (1e-3, 3e-3, 1e-2, 3e-2, 1e-1), range(5), (100, 101)

Lagrangian = Callable[[Measured], Tensor]
GroupLoss = Callable[[Tensor, Tensor], Tensor]


class Ending(NamedTuple):
    loss: float
    ratio: float  # of the value to its limit


class Cooper:
    """Its Lagrangian, with projected gradient ascent on the multiplier before each step in x."""

    def __init__(self, kind: str, limit: float, rate: float = 1e-3) -> None:
        self._limit, self._sign = limit, -1 if kind == "at_least" else 1
        self._multiplier = cooper.multipliers.DenseMultiplier(num_constraints=1)
        sense = cooper.ConstraintType["EQUALITY" if kind == "equal" else "INEQUALITY"]
        self._constraint = cooper.Constraint(sense, multiplier=self._multiplier)
        self._ascent = torch.optim.SGD(
            self._multiplier.parameters(), rate / limit**2, maximize=True
        )

    def __call__(self, measured: Measured) -> Tensor:
        loss, value, counted = measured
        smooth = self._sign * (value - self._limit)
        exact = None if counted is None else self._sign * (counted - self._limit)
        excess = cooper.ConstraintState(violation=smooth, strict_violation=exact)
        state = cooper.CMPState(loss, {self._constraint: excess})
        self._ascent.zero_grad()
        state.compute_dual_lagrangian().backward()
        self._ascent.step()
        self._multiplier.post_step_()
        return cast(Tensor, state.compute_primal_lagrangian().lagrangian)


class HandWritten:
    """Online group DRO (Sagawa, Koh, Hashimoto and Liang 2020)."""

    def __init__(self, n_groups: int, step: float = 0.01) -> None:
        self._step, self._weights = step, torch.full((n_groups,), 1 / n_groups)

    def __call__(self, each: Tensor, groups: Tensor) -> Tensor:
        sums = torch.zeros_like(self._weights).index_add(0, groups, each)
        means = sums / groups.bincount(minlength=len(sums)).clamp(min=1)
        self._weights = (self._weights.log() + self._step * means.detach()).softmax(0)
        return self._weights @ means


def ours(kind: str, limit: float) -> Lagrangian:
    limits = Limits(**{kind: {"value": limit}})  # type: ignore[arg-type]
    return lambda m: limits(
        m.loss, {"value": m.value}, None if m.exact is None else {"value": m.exact}
    )


def batches(rows: Rows, size: int, steps: int) -> Iterator[Rows]:
    def shuffled() -> Iterator[Tensor]:
        while True:
            yield from torch.randperm(len(rows.labels)).tensor_split(round(len(rows.labels) / size))

    return (Rows(*(part[batch] for part in rows)) for batch in islice(shuffled(), steps))


@contextmanager
def one_thread() -> Iterator[None]:
    """So that the figures do not depend on the machine's."""
    threads = torch.get_num_threads()
    torch.set_num_threads(1)
    yield
    torch.set_num_threads(threads)


def limited(
    task: Task, player: Callable[[str, float], Lagrangian], unit: float, seed: int
) -> Ending:
    torch.manual_seed(seed)
    network, lagrangian = task.network(), player(task.kind, unit * task.limit)
    optimiser = task.optimiser(network.parameters(), fused=True)
    schedule = torch.optim.lr_scheduler.CosineAnnealingLR(optimiser, task.steps)
    for batch in batches(task.data(), 128, task.steps):
        loss, value, exact = task.measure(network, batch)
        optimiser.zero_grad()
        lagrangian(Measured(loss, unit * value, None if exact is None else unit * exact)).backward()
        optimiser.step()
        schedule.step()
    loss, value, exact = task.measure(network.eval(), task.data())
    return Ending(loss.item(), (value if exact is None else exact).item() / task.limit)


def _near(endings: list[Ending]) -> int:
    return sum(abs(ending.ratio - 1) <= NEAR for ending in endings)


def _cells(endings: list[Ending]) -> list[str]:
    ratios = ", ".join(f"{ending.ratio:.2f}" for ending in endings)
    return [ratios, f"{np.mean([ending.loss for ending in endings]):.4g}"]


def _rank(endings: list[Ending]) -> tuple[int, float]:
    """The most runs near the limit, and then the least loss or, with none, the least distance."""
    near = _near(endings)
    scores = [ending.loss if near else abs(ending.ratio - 1) for ending in endings]
    return -near, float(np.nan_to_num(np.mean(scores), nan=np.inf))


@one_thread()
def limits() -> Table:
    def in_each_unit(task: Task, player: Callable[[str, float], Lagrangian]) -> list[Ending]:
        return [limited(task, player, unit, seed) for seed, unit in enumerate(UNITS)]

    rows = []
    near = np.zeros(2, int)
    for name, task in limit_tasks.TASKS.items():
        plain = limited(task, lambda *_: lambda measured: measured.loss, 1.0, 0)
        mine = in_each_unit(task, ours)
        theirs = {rate: in_each_unit(task, partial(Cooper, rate=rate)) for rate in DUAL_RATES}
        rate, best = min(theirs.items(), key=lambda pair: _rank(pair[1]))
        rows.append([name, f"{plain.ratio:.2f}", *_cells(mine), *_cells(best), f"{rate:g}"])
        near += _near(mine), _near(best)
    counts = [f"{count} of {len(limit_tasks.TASKS) * len(UNITS)}" for count in near]
    rows.append(["within 5%", "", counts[0], "", counts[1], "", ""])
    header = ["task", "no limit", "Limits", "its loss", "Cooper, tuned", "its loss", "its rate"]
    return Table("Value over limit at the end of a user's loop, in three units", header, rows)


def grouped(run: group_tasks.Run, player: Callable[[int], GroupLoss], seed: int) -> float:
    train, test = run.task.data()
    torch.manual_seed(seed)
    network, weighted = run.task.network(), player(int(train.groups.max()) + 1)
    optimiser = torch.optim.Adam(network.parameters(), 3e-3, fused=True)
    for inputs, labels, groups in batches(train, run.batch_size, run.steps):
        optimiser.zero_grad()
        weighted(losses(network, inputs, labels), groups).backward()
        optimiser.step()
    return worst_accuracy(network, test)


def _group_scores(run: group_tasks.Run) -> list[float]:
    def tuning_score(player: Callable[[int], GroupLoss]) -> float:
        return sum(grouped(run, player, seed) for seed in TUNING_SEEDS)

    tuned = max((partial(HandWritten, step=step) for step in GROUP_STEPS), key=tuning_score)
    players = lambda _: lambda each, _: each.mean(), WorstGroupLoss, tuned
    return [float(np.mean([grouped(run, player, seed) for seed in SEEDS])) for player in players]


@one_thread()
def worst_groups() -> Table:
    scores: dict[str, list[float]] = {}
    for half, runs in {"seen": group_tasks.SEEN, "unseen": group_tasks.UNSEEN}.items():
        scores |= (found := {name: _group_scores(run) for name, run in runs.items()})
        scores[f"mean of the {half} tasks above"] = list(np.mean(list(found.values()), axis=0))
    rows = [[name, *(f"{score:.3f}" for score in found)] for name, found in scores.items()]
    header = ["task", "mean loss", "WorstGroupLoss", "hand-written, tuned"]
    return Table("Worst-group test accuracy in a user's loop", header, rows)


def _step_seconds(size: int) -> dict[str, float]:
    """Medians, with the contenders taking turns. The weights stay still, so all see the same."""
    torch.manual_seed(0)
    network, inputs = perceptron(128, 256, 256, 2), torch.randn(size, 128)
    labels, groups = torch.randint(2, (size,)), torch.randint(4, (size,))
    optimiser = torch.optim.Adam(network.parameters(), 0.0)

    def of_groups(player: GroupLoss) -> GroupLoss:
        return lambda each, _: player(each, groups)

    def of_rows(player: nn.Module) -> GroupLoss:
        return lambda each, _: player(each)

    def of_value(player: Lagrangian) -> GroupLoss:
        return lambda each, logits: player(Measured(each.mean(), logits.square().mean()))

    fair = Limits({"parity": 0.9})
    contenders: dict[str, GroupLoss] = {
        "the mean loss": lambda each, _: each.mean(),
        "WorstGroupLoss": of_groups(WorstGroupLoss(4)),
        "hand-written group DRO": of_groups(HandWritten(4)),
        "Limits, one value": of_value(ours("at_most", 1.0)),
        "Cooper, one value": of_value(Cooper("at_most", 1.0)),
        "Limits, parity of four groups": lambda each, logits: fair(
            each.mean(), {"parity": demographic_parity(logits, groups, 4)}
        ),
        "RobustLoss, cvar": of_rows(RobustLoss("cvar", tail=0.1)),
    }
    for kind in ("chi2", "kl"):
        for setting in ("penalty", "radius"):
            contenders[f"RobustLoss, {kind} {setting}"] = of_rows(
                RobustLoss(kind, **{setting: 0.5})
            )
    seconds: dict[str, list[float]] = {name: [] for name in contenders}
    for _ in range(200):
        for name, contender in contenders.items():
            began = process_time()
            optimiser.zero_grad()
            logits = network(inputs)
            contender(
                nn.functional.cross_entropy(logits, labels, reduction="none"), logits
            ).backward()
            optimiser.step()
            seconds[name].append(process_time() - began)
    return {name: float(np.median(each)) for name, each in seconds.items()}


@one_thread()
def step_cost() -> Table:
    found = {size: _step_seconds(size) for size in (128, 1024)}
    plain, *others = found[128]
    rows = [[plain, *(f"{1e3 * each[plain]:.2f} ms" for each in found.values())]]
    rows += [[n, *(f"{each[n] / each[plain] - 1:+.0%}" for each in found.values())] for n in others]
    header = ["loss", *(f"batch of {size:,}" for size in found)]
    return Table("A step of Adam on a network of 100,000 weights", header, rows)
