"""The checkpoints and warm starts of versions 0.1 and 0.2, in today's terms."""

from saddlekit._state import Fields
from saddlekit.compat import multipliers

# Each step rule's former name, a field that only its state had, and its name today.
_RULES = [
    ("AutomaticSteps", "caution", "estimated"),
    ("ScaledSteps", "x_steps", "warm-up and decay"),
    ("CurvedSteps", "share", "damped Newton"),
]


def identity(header: Fields) -> Fields:
    """Return the identity of a run in format 1 or 2, with the parts of its method filled in.

    Those formats name less of the method, and format 1 draws no blocks.
    """
    found: Fields = {"consecutive": 1, "lr_multiplier": 1.0}
    if rules := [rule for _, mark, rule in _RULES if mark in header["steps"]]:
        found["step_sizes"] = rules[0]
    if "frame" in header:
        found["precondition"] = header["frame"]["due_calls"] < float("inf")
    return found | header["identity"]


def states(old: Fields, searches_steps: bool) -> Fields:
    """Convert the states in a checkpoint of format 1 or 2 to today's parts.

    Format 1 has no `watch` or `frame`, so the resumed run keeps those of a new run.
    """
    state = old["state"]
    if searches_steps and "centre" in state:
        state = multipliers.upgraded(state)
    return old | {"state": state, "variables": old.get("frame")} | _parts(old["steps"])


def warm_start(lessons: Fields) -> Fields:
    """Convert the `lessons` of a result from version 0.2 to a warm start."""
    return {
        key.replace(former, rule): _parts(steps)
        for key, steps in lessons.items()
        for former, _, rule in _RULES
        if key.startswith(former)
    }


def _parts(steps: Fields) -> Fields:
    """Split an old step rule's state, which held that of the updates too, into today's parts."""
    if "x_steps" in steps:
        x, y = ({"steps": steps[f"{p}_steps"], "mean_square": steps[f"{p}_square"]} for p in "xy")
        return {"x_update": x | {key: steps[key] for key in ("roots", "momentum")}, "y_update": y}
    own = {"back_off" if key == "caution" else key: value for key, value in steps.items()}
    return {"x_update": {"factor": own.pop("factor")} if "factor" in own else {}, "steps": own}
