"""Which calls of a module are steps of training, and which only evaluate or repeat one.

A training loop may run a forward pass again: activation checkpointing does so inside `backward`,
and an optimiser with a line search calls its closure many times. y must move only once for those.
"""

import threading
from collections.abc import Callable
from enum import Enum
from typing import Any

import torch
from torch.nn import Module
from torch.optim.optimizer import register_optimizer_step_pre_hook


class Call(Enum):
    """The three kinds of call of a module. Each value says what such a call does."""

    STEP = "moves y"
    REPEAT = "gives the loss of the last step, at the same y"
    EVALUATION = "reads y, and does not communicate with other ranks"


_closure = threading.local()


def is_in_backward() -> bool:
    """Return whether this call is inside `backward`, which a compiled graph cannot tell.

    The private function is the one that PyTorch's own checkpointing and FSDP call.
    """
    return not torch.compiler.is_compiling() and torch._C._current_graph_task_id() != -1


def is_in_repeated_closure() -> bool:
    """Return whether an optimiser is calling its closure again within one step."""
    return getattr(_closure, "is_repeated", False)


def _marking_repeats(closure: Callable[..., Any]) -> Callable[..., Any]:
    """Wrap a closure so that every call after its first is marked as a repeat."""
    calls = 0

    def marked(*arguments: Any, **options: Any) -> Any:
        nonlocal calls
        outer = is_in_repeated_closure()
        _closure.is_repeated = outer or calls > 0
        calls += 1
        try:
            return closure(*arguments, **options)
        finally:
            _closure.is_repeated = outer

    return marked


def _before_step(
    _: torch.optim.Optimizer, arguments: tuple[Any, ...], options: dict[str, Any]
) -> tuple[tuple[Any, ...], dict[str, Any]] | None:
    """Wrap the closure that an optimiser's step is given. The first argument is the optimiser."""
    if callable(options.get("closure")):
        return arguments, options | {"closure": _marking_repeats(options["closure"])}
    if len(arguments) == 2 and callable(arguments[1]) and not isinstance(arguments[1], Module):
        return (arguments[0], _marking_repeats(arguments[1])), options
    return None


register_optimizer_step_pre_hook(_before_step)
