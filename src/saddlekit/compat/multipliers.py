"""The state of `Multipliers` in a checkpoint of format 2."""

from saddlekit._state import Fields


def upgraded(state: Fields) -> Fields:
    return state
