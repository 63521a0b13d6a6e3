"""The two players of a TorchProblem, as one module whose parameters are flat vectors."""

import copy
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

import numpy as np
import torch
from torch import Tensor, nn
from torch.utils._pytree import tree_map_only

from saddlekit._vectors import Array
from saddlekit.problems._torch_data import OWN_LOOP

Player = Tensor | nn.Module | list[Tensor] | tuple[Tensor, ...] | dict[str, Tensor]

# Steps shrink for a unit with more inputs than this, and for a network with more trained layers
# than this. See test_wide_and_deep_networks_take_shorter_steps.
_WIDE = 128
_DEEP = 8
# A last layer that is trained alone learns this much faster, since its loss is convex and no later
# layer magnifies its step. The factor was chosen by judgement.
_HEAD_SPEEDUP = 8.0


class Players(nn.Module):
    """Copies of both players, so that the user's own are never written to.

    The methods name a player by its index, which is 0 for x and 1 for y.

    Attributes:
        trained: For each player, its trainable parameters by name, in the order of its flat vector.
    """

    def __init__(self, x: Player, y: Player) -> None:
        super().__init__()
        self.x = _copied("x", x)
        self.y = _copied("y", y)
        self.trained = [_trained(name, getattr(self, name)) for name in "xy"]
        self._in_half = [layer for layer in self.modules() if _is_half_layer(layer)]

    def forward(self, function: Callable[..., Any], *data: Any) -> Any:
        return function(self.x, self.y, *data)

    def call(self, function: Callable[..., Any], flat: tuple[Tensor, ...], *data: Any) -> Any:
        """Call function(x, y, *data), with the players' parameters taken from two flat tensors."""
        return self.call_with(function, self.pieces(0, flat[0]) + self.pieces(1, flat[1]), *data)

    def call_with(self, function: Callable[..., Any], pieces: list[Tensor], *data: Any) -> Any:
        """Do as `call` does, given a tensor for each trained parameter of x and then of y."""
        values = dict(zip([*self.trained[0], *self.trained[1]], pieces, strict=True))
        # The hooks last for this call only, so that no copy of a player has them.
        with ExitStack() as hooks:
            for layer in self._in_half:
                hooks.enter_context(layer.register_forward_pre_hook(_rounded, with_kwargs=True))
            return torch.func.functional_call(self, values, (function, *data))

    def pieces(self, player: int, flat: Tensor) -> list[Tensor]:
        """Return views of a flat tensor, in the shapes of the player's parameters."""
        shapes = [old.shape for old in self.trained[player].values()]
        return list(map(Tensor.view, flat.split([shape.numel() for shape in shapes]), shapes))

    @property
    def drops(self) -> bool:
        """Whether any dropout layer is active."""
        kind = nn.modules.dropout._DropoutNd
        return any(isinstance(part, kind) and part.training and part.p for part in self.modules())

    @contextmanager
    def evaluating(self) -> Iterator[None]:
        """Put every module in eval mode, and restore each one's own mode afterwards."""
        modes = {part: part.training for part in self.modules()}
        self.eval()
        try:
            yield
        finally:
            for part, mode in modes.items():
                part.training = mode

    @property
    def layers(self) -> int:
        """The number of weight matrices in x, frozen or not. It is 0 if x is loose tensors."""
        if type(self.x) in (nn.Parameter, nn.ParameterList, nn.ParameterDict):
            return 0
        return sum(part.ndim > 1 for part in self.x.parameters())

    def weight_sizes(self, pace: float) -> list[tuple[int, float]] | None:
        """Return each trained tensor's size and usual weight, or None if x is no network.

        The usual weight is what a common initialisation gives, 1/√(3·fan_in), times `pace`. A
        step's effects add up over a unit's inputs and over the trained layers, so wide and deep
        networks get less.
        """
        if not self.layers:
            return None
        *body, head = (part.requires_grad for part in self.x.parameters() if part.ndim > 1)
        depth = max(sum(body) + head, _DEEP)
        sizes = []
        fan_in = 1
        pace = pace * (_HEAD_SPEEDUP if head and not any(body) else _DEEP / depth)
        # A bias or a gain takes the fan-in of the weight matrix before it.
        for part in self.x.parameters():
            fan_in = part[0].numel() if part.ndim > 1 else fan_in
            if part.requires_grad:
                size = (min(_WIDE / fan_in, 1.0) / (3 * fan_in)) ** 0.5
                sizes.append((part.numel(), pace * size))
        return sizes

    def first(self, player: int) -> Tensor:
        """Return a flat copy of the player's start."""
        return torch.cat([part.detach().reshape(-1) for part in self.trained[player].values()])

    def vector(self, player: int) -> Array:
        """Return the player's start as a float64 NumPy vector."""
        return self.first(player).cpu().double().numpy()

    def tensor(self, player: int, vector: Array) -> Tensor:
        """Return the vector in the player's dtype and on its device, sharing memory if it can."""
        like = self.like(player)
        vector = np.require(vector, requirements=["C", "W"])
        return torch.as_tensor(vector, dtype=like.dtype, device=like.device)

    def like(self, player: int) -> Tensor:
        """Return one of the player's parameters, to show its dtype and device."""
        return next(iter(self.trained[player].values()))

    def filled(self, player: int, vector: Array) -> Any:
        """Return a copy of the player that holds these values."""
        name = "xy"[player]
        twin = copy.deepcopy(getattr(self, name))
        values = self.tensor(player, vector).clone()
        nn.utils.vector_to_parameters(values, _trained(name, twin).values())
        return twin.detach() if isinstance(twin, Tensor) else twin


def _copied(name: str, player: Player) -> Any:
    """Copy a player into a module or a parameter, or raise ValueError if it cannot be one."""

    def parameter(tensor: object) -> nn.Parameter:
        if not isinstance(tensor, Tensor) or not tensor.is_floating_point():
            found = getattr(tensor, "dtype", type(tensor).__name__)
            raise ValueError(f"{name} must be an nn.Module or float tensors, got {found}")
        return nn.Parameter(tensor.detach().clone())

    if isinstance(player, torch.optim.Optimizer):
        raise ValueError(f"{name} is an optimiser: pass its module. {OWN_LOOP}")
    if isinstance(player, nn.Module):
        for path, layer in player.named_modules(prefix=name):
            if fault := _breaks_finite_sum(layer):
                kind = type(layer).__name__
                raise ValueError(f"{path} is {kind}, which {fault}. {OWN_LOOP}")
        return copy.deepcopy(player)
    if isinstance(player, dict):
        return nn.ParameterDict({key: parameter(value) for key, value in player.items()})
    if isinstance(player, list | tuple):
        return nn.ParameterList(map(parameter, player))
    return parameter(player)


def _is_half_layer(layer: nn.Module) -> bool:
    """Return whether this is one of PyTorch's own layers, with weights of under 32 bits.

    A user's layer does not count, since it may be handed the targets too.
    """
    weights = layer.parameters(recurse=nn.utils.parametrize.is_parametrized(layer))
    is_half = any(part.element_size() < 4 and part.is_floating_point() for part in weights)
    return is_half and type(layer).forward.__module__.startswith("torch.nn.")


def _rounded(layer: nn.Module, *inputs: Any) -> Any:
    """Round a half-precision layer's inputs to its dtype, so that the data need not be."""
    dtype = next(layer.parameters()).dtype
    return tree_map_only(Tensor, lambda t: t.to(dtype) if t.is_floating_point() else t, inputs)


def _breaks_finite_sum(layer: nn.Module) -> str | None:
    """Return why a layer makes a sample's loss depend on its batch, or None if it does not."""
    if isinstance(layer, nn.modules.batchnorm._BatchNorm):
        if layer.running_mean is None:
            return "mixes the samples of a batch; use LayerNorm or GroupNorm"
        if layer.training:
            return "mixes the samples of a batch in training mode; call .eval(), or use LayerNorm"
    return None


def _trained(name: str, player: Tensor | nn.Module) -> dict[str, Tensor]:
    """Return a player's trainable parameters by name. They must share one dtype and device."""
    named = [(name, player)] if isinstance(player, Tensor) else player.named_parameters(name)
    trained: dict[str, Tensor] = {key: value for key, value in named if value.requires_grad}
    kinds = {f"{value.dtype} on {value.device}" for value in trained.values()}
    if len(kinds) != 1:
        found = " and ".join(sorted(kinds)) or "none"
        raise ValueError(f"{name} needs trainable parameters of one dtype and device, got {found}")
    return trained
