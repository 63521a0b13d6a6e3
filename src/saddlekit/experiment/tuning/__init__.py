"""Finding each algorithm's best settings, by one protocol for all."""

from typing import Any


def conduct(*arguments: Any) -> None:
    """Configs that users have saved name the conductor of a tuning here."""
    from saddlekit.experiment.commands.tune import tune

    tune(*arguments)
