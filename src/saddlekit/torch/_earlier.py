"""Reading the state of `Limits` in version 1, which was held in buffers."""

from collections.abc import MutableMapping

import torch
from torch import Tensor

from saddlekit.torch._controller import State, unit_of
from saddlekit.torch._tensors import widened


def take_state(
    state_dict: MutableMapping[str, Tensor], prefix: str, names: int
) -> tuple[int, list[list[int]], Tensor, list[Tensor]]:
    """Remove a module's entries, and return its checksum, forms, controller's state and means."""
    order = int(state_dict.pop(prefix + "order"))
    forms = state_dict.pop(prefix + "forms").tolist()
    rows = [state_dict.pop(prefix + key) for key in ("controller.state", "controller.y")]
    keys = (f"{prefix}rates.{at}.means" for at in range(names))
    means = [state_dict.pop(key) for key in keys if key in state_dict]
    return order, forms, widened(torch.vstack(rows)), means


def controller_state(earlier: Tensor, bounds: Tensor) -> Tensor:
    """Convert a controller's state to the present version, keeping its multipliers and means."""
    steps, _, first_loss, first_size, size, excess, gain, *_, y = earlier.to(bounds)
    zeros = torch.zeros_like(y)
    state = State(
        steps=steps,
        first_loss=first_loss,
        first_size=first_size,
        loss=first_loss,
        last=excess,
        recent=excess,
        mean=excess,
        slow=excess,
        noise=size,
        variance=(size.square() - excess.square()).clamp(min=0),
        long_variance=zeros,
        size=size,
        gain=gain,
        filtered=zeros,
        active_steps=steps,
        integral=zeros,
        y=y,
    )
    integral = (y / unit_of(state, bounds.abs())).nan_to_num().asinh()
    return torch.stack(state._replace(integral=integral))
