"""Finding each algorithm's best settings, by one protocol for all.

Start with `task`, which tunes a contestant from several seeds and makes its entry for a tuned file.
Each seed is one `search`, which draws settings from a `space` and scores them by `trials`. Before
that, `scale` finds the order of magnitude of the step sizes. docs/tuning.md describes the protocol.
"""

from typing import Any


def conduct(*arguments: Any) -> None:
    """Run `saddlekit-tune`. Configs that users have saved name its conductor here."""
    from saddlekit.experiment.commands.tune import tune

    tune(*arguments)
