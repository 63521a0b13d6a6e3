"""The base of the modules, which keeps their state where other libraries cannot spoil it.

Libraries treat a buffer as theirs: they cast it, leave it as raw memory, average it, and expect its
shape never to change. So the state is held in plain attributes, and goes into a `state_dict` as the
module's extra state.
"""

from collections.abc import Callable
from typing import Any, Self

import torch
from torch import Tensor, nn

from saddlekit.torch import _calls, _ranks
from saddlekit.torch._calls import Call

EXTRA_STATE = "_extra_state"  # PyTorch stores the result of `get_extra_state` under this key.
VERSION = 2

_CPU = torch.device("cpu")


class Player(nn.Module):
    """A module for the maximising player, whose state is the tensors in `_held`.

    They follow `.to()` and the device of the loss, but never go below float32, where a small step
    would round to nothing.
    """

    def __init__(self) -> None:
        super().__init__()
        self._held: dict[str, Tensor] = {}
        # A model may be built on the meta device or in bfloat16, and the state must be in neither.
        self._device = _CPU
        self._dtype = torch.promote_types(torch.get_default_dtype(), torch.float32)
        self._has_step_pending = False
        self._is_shared_with_ranks = False

    def __setstate__(self, state: dict[str, Any]) -> None:
        """Unpickle the module. One from version 0.3 is built anew and given its earlier state."""
        if "_held" in state:
            super().__setstate__(state)
            return
        earlier = nn.Module()
        earlier.__setstate__(state)
        type(self).__init__(self, **self._arguments_in(state))
        self.load_state_dict(earlier.state_dict())
        self.training = earlier.training

    @staticmethod
    def _arguments_in(earlier: dict[str, Any]) -> dict[str, Any]:
        """Return the arguments that a module with these attributes was made with."""
        raise NotImplementedError

    def _zeros(self, *shape: int) -> Tensor:
        return torch.zeros(shape, dtype=self._dtype, device=self._device)

    def _begin_call(self, device: torch.device) -> Call:
        """Decide what kind of call this is, and bring the state to the device of its loss."""
        call = self._kind_of_call()
        if call is Call.EVALUATION:
            return call
        if getattr(self, "_is_replica", False):
            raise RuntimeError(
                f"{type(self).__name__} cannot be called inside nn.DataParallel, which gives each"
                " replica a part of the batch and then discards it. Call it on the outputs that"
                " DataParallel returns, or use DistributedDataParallel, as torchrun does"
            )
        if self._device != device:
            self._move(device, self._dtype)
        return call

    def _kind_of_call(self) -> Call:
        if not self.training:
            return Call.EVALUATION
        if _calls.is_in_backward():
            # Reentrant checkpointing first runs without gradients, and leaves the step for now.
            return Call.STEP if self._has_step_pending else Call.REPEAT
        is_repeated = _calls.is_in_repeated_closure()
        has_gradients = torch.is_grad_enabled()
        self._has_step_pending = not (has_gradients or is_repeated)
        if is_repeated:
            return Call.REPEAT
        # A trainer evaluates without gradients, even if it never puts this module in eval mode.
        return Call.STEP if has_gradients else Call.EVALUATION

    def _share_with_ranks(self) -> None:
        """Copy the first rank's state to the others once, since it alone may have been loaded."""
        if not self._is_shared_with_ranks and _ranks.count() > 1:
            self._is_shared_with_ranks = True
            for tensor in self._held.values():
                _ranks.take_first(tensor)

    def _move(self, device: torch.device, dtype: torch.dtype) -> None:
        """Move and cast the state. On the meta device it has no values, so it returns as zeros."""
        has_values = self._device.type != "meta"
        self._device = device
        self._dtype = dtype
        self._held = {
            name: tensor.to(device, dtype) if has_values else self._zeros(*tensor.shape)
            for name, tensor in self._held.items()
        }

    @torch.inference_mode(False)
    def _apply(self, fn: Callable[[Tensor], Tensor], recurse: bool = True) -> Self:
        # Only the place and type of the result are used, since `to_empty` would lose the values.
        probe = fn(self._zeros(0))
        self._move(probe.device, torch.promote_types(probe.dtype, torch.float32))
        return super()._apply(fn, recurse)

    def _checked(self, stored: Any) -> Tensor:
        """Check a stored extra state, and return a copy of the numbers that follow its version."""
        name = type(self).__name__
        if not isinstance(stored, Tensor) or stored.ndim != 1 or not len(stored):
            raise ValueError(f"this is no state of {name}")
        if stored.dtype not in (torch.float32, torch.float64):
            raise ValueError(
                f"the state of {name} was rounded to {stored.dtype}; cast the module with `.to()`,"
                " and not the entries of its state_dict"
            )
        if round(stored[0].item()) != VERSION:
            raise ValueError(f"this state of {name} is damaged, or is from a later release")
        if self._device.type == "meta":
            self._move(_CPU, self._dtype)
        return stored[1:].detach().to(self._device, self._dtype, copy=True)
