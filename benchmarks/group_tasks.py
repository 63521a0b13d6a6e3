"""Worst-group tasks for a loop of the user's own, each with its batch size and its steps."""

from functools import cache, partial
from typing import NamedTuple

from torch import nn

from benchmarks.network_tasks import TASKS, Rows, Task, a9a, convolutional, digits, perceptron


class Run(NamedTuple):
    task: Task
    batch_size: int
    steps: int


@cache
def a9a_by_race() -> tuple[Rows, Rows]:
    """Ten groups, of which the smallest has 25 of the 32,561 training rows."""
    train, test = (
        rows._replace(groups=2 * rows.inputs[:, 66:71].argmax(1) + rows.labels) for rows in a9a()
    )
    return train, test


# The constants of `WorstGroupLoss` were chosen on these.
SEEN = {
    "a9a, label by sex": Run(TASKS["a9a, one hidden layer"], 128, 1000),
    "digits, three rare classes": Run(TASKS["digits, three rare classes"], 32, 800),
    "a shortcut, batches of 16": Run(TASKS["a shortcut, rare groups"], 16, 1600),
}
# These were chosen after the constants were fixed.
UNSEEN = {
    "a9a, label by race": Run(Task(a9a_by_race, partial(perceptron, 123, 32, 2)), 128, 1000),
    "digits, five rare, CNN with batch norm": Run(
        Task(partial(digits, rare=5), partial(convolutional, nn.BatchNorm2d)), 32, 400
    ),
    "sequences, attention": Run(TASKS["sequences, attention"], 64, 1000),
}
