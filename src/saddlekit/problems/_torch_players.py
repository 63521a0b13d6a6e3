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

_WIDE, _DEEP = 128, 8  # inputs of a unit, and layers
# A head's loss is convex, and no later layer magnifies its step, so it learns this much faster.
_HEAD = 8.0


class Players(nn.Module):
    """Holds copies of both players, so that the user's own are never written to."""

    def __init__(self, x: Player, y: Player) -> None:
        super().__init__()
        self.x = _copied("x", x)
        self.y = _copied("y", y)
        self.trained = [_trained(name, getattr(self, name)) for name in "xy"]
        self._in_half = [layer for layer in self.modules() if _is_half_layer(layer)]

    def forward(self, function: Callable[..., Any], *data: Any) -> Any:
        return function(self.x, self.y, *data)

    def call(self, function: Callable[..., Any], flat: tuple[Tensor, ...], *data: Any) -> Any:
        """function(x, y, *data), with the players' parameters taken from two flat tensors."""
        return self.call_with(function, self.pieces(0, flat[0]) + self.pieces(1, flat[1]), *data)

    def call_with(self, function: Callable[..., Any], pieces: list[Tensor], *data: Any) -> Any:
        values = dict(zip([*self.trained[0], *self.trained[1]], pieces, strict=True))
        with ExitStack() as hooks:  # for this call only, so that no copy of a player has them
            for layer in self._in_half:
                hooks.enter_context(layer.register_forward_pre_hook(_rounded, with_kwargs=True))
            return torch.func.functional_call(self, values, (function, *data))

    def pieces(self, player: int, flat: Tensor) -> list[Tensor]:
        """Views of a flat tensor, in the shapes of the player's parameters."""
        shapes = [old.shape for old in self.trained[player].values()]
        return list(map(Tensor.view, flat.split([shape.numel() for shape in shapes]), shapes))

    @property
    def drops(self) -> bool:
        kind = nn.modules.dropout._DropoutNd
        return any(isinstance(part, kind) and part.training and part.p for part in self.modules())

    @contextmanager
    def evaluating(self) -> Iterator[None]:
        modes = {part: part.training for part in self.modules()}
        self.eval()
        try:
            yield
        finally:
            for part, mode in modes.items():
                part.training = mode

    @property
    def layers(self) -> int:
        """How many weight matrices x has, frozen or not. Loose tensors are no network's."""
        if type(self.x) in (nn.Parameter, nn.ParameterList, nn.ParameterDict):
            return 0
        return sum(part.ndim > 1 for part in self.x.parameters())

    def weight_sizes(self, pace: float) -> list[tuple[int, float]] | None:
        """For a network: what a usual initialisation gives a weight of each trained tensor.

        A step's effects add up over a unit's inputs and over the trained layers, so wide and deep
        networks get less.
        """
        if not self.layers:
            return None
        *body, head = (part.requires_grad for part in self.x.parameters() if part.ndim > 1)
        depth = max(sum(body) + head, _DEEP)
        sizes = []
        fan_in = 1
        pace = pace * (_HEAD if head and not any(body) else _DEEP / depth)
        for part in self.x.parameters():  # a bias or a gain follows the weights before it
            fan_in = part[0].numel() if part.ndim > 1 else fan_in
            if part.requires_grad:
                size = (min(_WIDE / fan_in, 1.0) / (3 * fan_in)) ** 0.5
                sizes.append((part.numel(), pace * size))
        return sizes

    def first(self, player: int) -> Tensor:
        """A flat copy of the player's start."""
        return torch.cat([part.detach().reshape(-1) for part in self.trained[player].values()])

    def vector(self, player: int) -> Array:
        return self.first(player).cpu().double().numpy()

    def tensor(self, player: int, vector: Array) -> Tensor:
        """In the player's dtype and on its device, sharing the vector's memory where it can."""
        like = self.like(player)
        vector = np.require(vector, requirements=["C", "W"])
        return torch.as_tensor(vector, dtype=like.dtype, device=like.device)

    def like(self, player: int) -> Tensor:
        return next(iter(self.trained[player].values()))

    def filled(self, player: int, vector: Array) -> Any:
        """A copy of the player that holds these values."""
        name = "xy"[player]
        twin = copy.deepcopy(getattr(self, name))
        values = self.tensor(player, vector).clone()
        nn.utils.vector_to_parameters(values, _trained(name, twin).values())
        return twin.detach() if isinstance(twin, Tensor) else twin


def _copied(name: str, player: Player) -> Any:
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
    """Only PyTorch's own layers count, since a user's may be handed the targets too."""
    weights = layer.parameters(recurse=nn.utils.parametrize.is_parametrized(layer))
    is_half = any(part.element_size() < 4 and part.is_floating_point() for part in weights)
    return is_half and type(layer).forward.__module__.startswith("torch.nn.")


def _rounded(layer: nn.Module, *inputs: Any) -> Any:
    """A layer in half precision rounds what it is given, so that the data need not be."""
    dtype = next(layer.parameters()).dtype
    return tree_map_only(Tensor, lambda t: t.to(dtype) if t.is_floating_point() else t, inputs)


def _breaks_finite_sum(layer: nn.Module) -> str | None:
    if isinstance(layer, nn.modules.batchnorm._BatchNorm):
        if layer.running_mean is None:
            return "mixes the samples of a batch; use LayerNorm or GroupNorm"
        if layer.training:
            return "mixes the samples of a batch in training mode; call .eval(), or use LayerNorm"
    return None


def _trained(name: str, player: Tensor | nn.Module) -> dict[str, Tensor]:
    named = [(name, player)] if isinstance(player, Tensor) else player.named_parameters(name)
    trained: dict[str, Tensor] = {key: value for key, value in named if value.requires_grad}
    kinds = {f"{value.dtype} on {value.device}" for value in trained.values()}
    if len(kinds) != 1:
        found = " and ".join(sorted(kinds)) or "none"
        raise ValueError(f"{name} needs trainable parameters of one dtype and device, got {found}")
    return trained
