"""The state of `Multipliers` in checkpoints of earlier formats.

In format 2 it was one flat namespace, and in format 3 it held the state of an SQP of its own.
"""

from dataclasses import fields

from saddlekit._state import KIND, Fields, Saved

# Each part of today's state, and the name of its class.
_PARTS = {
    "subproblem": "Subproblem",
    "inner": "InnerLoop",
    "outer": "OuterLoop",
    "runaway": "RunawayTest",
    "stall": "StallTest",
    "attempts": "Attempts",
}
# Each field that has been renamed, and its name in format 2.
_FORMER = {
    "last_nan": "met_nan",
    "peak_sizes": "extent",
    "decrement": "decrease",
    "default_size": "length",
    "trust_radius": "leash",
    "has_hessian": "is_model_sound",
    "refreshed_at": "renewed",
    "refresh_at": "renewal",
    "best_point": "safe",
    "best_residual": "mark",
    "total_growth": "raised",
    "decreases": "falls",
    "x_scale": "reach",
    "f_scale": "depth",
    "far_iterations": "far",
    "back_offs": "retreats",
    "window": "stretch",
    "last_value": "level",
    "has_perturbed": "has_tried_elsewhere",
    "stalled_at": "stuck_at",
    "base": "diagonal",
    "curvatures": "bends",
}


def upgraded(state: Fields) -> Fields:
    """Convert the flat state of format 2 to typed parts. Other algorithms' states pass through."""
    if "leash" not in state:  # Only Multipliers had this field.
        return state
    flat: Fields = state | {"has_begun": "target" in state}
    for name in ("model", "y_model"):
        if model := flat.pop(name, None):
            flat[name] = _typed("BFGS" if "matrix" in model else "LBFGS", model)
    parts = {name: _typed(kind, flat) for name, kind in _PARTS.items()}
    return _typed("MultipliersState", flat | parts)


def without_sqp(state: Fields) -> Fields:
    """Drop the fields that format 3 kept for the SQP inside `Multipliers`.

    A run that was still in that SQP had not begun as `Multipliers`, and now does so from its point.
    """
    if state.get(KIND) != "MultipliersState":
        return state
    kept = _typed("MultipliersState", state, {})
    kept["attempts"] = _typed("Attempts", state["attempts"], {})
    return kept | {"has_begun": False} if state.get("sqp") else kept


def _typed(kind: str, flat: Fields, former_names: dict[str, str] = _FORMER) -> Fields:
    """Pick the fields of the class `kind` out of a flat state, where they have their former names.

    A field that the run had not set yet is left out, and so keeps its default.
    """
    names = {
        each.name: former_names.get(each.name, each.name) for each in fields(Saved.kinds[kind])
    }
    return {KIND: kind} | {name: flat[former] for name, former in names.items() if former in flat}
