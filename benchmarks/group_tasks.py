"""Worst-group tasks for a loop of the user's own, each with its batch size and its steps."""

from typing import NamedTuple

from benchmarks.network_tasks import TASKS, Task


class Run(NamedTuple):
    task: Task
    batch_size: int
    steps: int


# The constants of `WorstGroupLoss` were chosen on these.
SEEN = {
    "a9a, label by sex": Run(TASKS["a9a, one hidden layer"], 128, 1000),
    "digits, three rare classes": Run(TASKS["digits, three rare classes"], 32, 800),
    "a shortcut, batches of 16": Run(TASKS["a shortcut, rare groups"], 16, 1600),
}
