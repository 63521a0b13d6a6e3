"""Any finite-sum minimax problem that can be written in PyTorch."""

import warnings
from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager, nullcontext
from functools import partial
from typing import Any

import numpy as np

from saddlekit import _checks
from saddlekit._vectors import Array, Indices, Pair
from saddlekit.problems.base import Problem
from saddlekit.problems.split import SplitProblem
from saddlekit.sets import FeasibleSet, WholeSpace

try:
    import torch
    from torch import Tensor
    from torch.utils._pytree import tree_map
except ModuleNotFoundError as error:
    raise ImportError(
        "TorchProblem needs PyTorch: run `pip install torch`, or install saddlekit's `torch` extra"
    ) from error

from saddlekit.problems._torch_data import OWN_LOOP, Collate, seed_of, seeded_torch, source
from saddlekit.problems._torch_graph import (
    Precision,
    depends_on,
    has_kinks,
    is_autocast,
    is_partial,
    kept_for_backward,
    without_autocast,
)
from saddlekit.problems._torch_players import Player, Players

_BLOCK_BYTES = 2**25  # of activations, in a full pass


class _UnlessAutocast:
    """A flag that reads False under autocast, which may begin after the problem is built."""

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __set__(self, problem: "TorchProblem", value: bool) -> None:
        vars(problem)[self._name] = value

    def __get__(self, problem: "TorchProblem | None", owner: type) -> bool:
        return problem is None or (vars(problem)[self._name] and not is_autocast(problem._device))


class TorchProblem(SplitProblem):
    """f(x, y) = the mean over samples of loss(x, y, *sample), plus shared(x, y).

    Args:
        x, y: Each player's start: a module, a tensor, or a list or dict of tensors. The functions
            below receive them in the same form. Parameters that need no gradient stay fixed.
        loss: Returns one value for each sample of a batch.
        data: Tensors with a row for each sample, of which `loss` gets a batch each. Or a
            map-style Dataset, whose batch is several arguments if it is a tuple, and else one.
        x_set, y_set: Sets for each player's parameters, flattened in order.
        shared: Terms that depend on no sample, such as a regulariser. They are added exactly.
        worst_case: Φ as a function of x, if it is known.
        metrics: Returns further columns for the history. It and `worst_case` see eval mode.
        collate_fn: Makes a batch of a Dataset's items, as for a DataLoader.
        pace: A factor on the learning rate of every run, as `solve`'s `lr_multiplier` is for one.
    """

    is_exact: Any = _UnlessAutocast()
    is_smooth: Any = _UnlessAutocast()

    def __init__(
        self,
        x: Player,
        y: Player,
        loss: Callable[..., Tensor],
        data: Any,
        x_set: FeasibleSet | None = None,
        y_set: FeasibleSet | None = None,
        *,
        shared: Callable[[Any, Any], Tensor] | None = None,
        worst_case: Callable[[Any], Any] | None = None,
        metrics: Callable[[Any, Any], Mapping[str, Any]] | None = None,
        collate_fn: Collate | None = None,
        pace: float = 1.0,
    ) -> None:
        self._pace = _checks.number("pace", pace)
        self._players = Players(x, y)
        self._losses = loss
        self._shared = shared
        self._worst_case = worst_case
        self._metrics = metrics
        like = self._players.like(0)
        self._first_y = self._players.vector(1)
        # Targets keep their digits, whatever the module's precision.
        at_least_single = like.new_empty(0, dtype=torch.promote_types(like.dtype, torch.float32))
        self._data = source(data, collate_fn, at_least_single)
        self._device = like.device
        self._noise = 0
        x_size = sum(part.numel() for part in self._players.trained[0].values())
        super().__init__(self._data.n, x_size, self._first_y.size, x_set, y_set)
        double = torch.float64 in (like.dtype, self._players.like(1).dtype)
        self.row_dtype = np.float64 if double else np.float32
        if pace != 1 and self.weight_sizes() is None:
            raise ValueError("pace is for an x that is a module with weight matrices; set eta_x")
        self.is_deep = self._players.layers > 1 or pace != 1
        self._vectorises = True
        if like.dtype != at_least_single.dtype and (cause := self._failure()):
            self._data = source(data, collate_fn, like)
            if not self._failure():
                warnings.warn(
                    f"all data is rounded to {like.dtype}, targets too, since the loss fails in "
                    f"float32 ({cause}); to avoid that, convert inputs and outputs in the loss",
                    stacklevel=2,
                )
        self._check_loss()
        self.pass_block = self._rows_that_fit()

    def unpack(self, x: Array, y: Array) -> tuple[Any, Any]:
        """Copies of both players that hold a result's flat `x` and `y`."""
        x, y = self.checked_pair(x, y)
        return self._players.filled(0, x), self._players.filled(1, y)

    def start(self) -> tuple[Array, Array]:
        return self._players.vector(0), self._players.vector(1)

    @torch.no_grad()
    def loss(self, x: Array, y: Array, batch: Indices) -> float:
        flat = self._flat(x, y)
        shared = self._players.call(self._shared, flat) if self._shared else 0.0
        parts = (self._batch_losses(flat, rows).cpu().double() for rows in self._blocks(batch))
        return sum(float(part.sum()) for part in parts) / len(batch) + float(shared)

    @torch.no_grad()
    def worst_case(self, x: Array) -> float | None:
        if (known := self._worst_case) is None:
            return None
        with self._players.evaluating():
            return float(self._players.call(lambda x, _: known(x), self._flat(x, self._first_y)))

    @torch.no_grad()
    def metrics(self, x: Array, y: Array) -> dict[str, float]:
        if self._metrics is None:
            return {}
        with self._players.evaluating():
            found = self._players.call(self._metrics, self._flat(x, y))
        return {name: float(value) for name, value in found.items()}

    def weight_sizes(self) -> list[tuple[int, float]] | None:
        return self._players.weight_sizes(self._pace)

    def offers(self, method: str) -> bool:
        given = dict.fromkeys(("add_shared_x", "add_shared_y"), self._shared)
        given |= {"worst_case": self._worst_case, "metrics": self._metrics}
        is_ours = getattr(type(self), method) is getattr(TorchProblem, method)
        return given[method] is not None if is_ours and method in given else super().offers(method)

    def draw_noise(self, seed: int) -> None:
        self._noise = seed

    def _flat(self, x: Array, y: Array) -> tuple[Tensor, Tensor]:
        return self._players.tensor(0, x), self._players.tensor(1, y)

    def _nudged(self, player: int, feasible: FeasibleSet) -> Tensor:
        start = self._players.first(player)
        size = float(torch.linalg.vector_norm(start.float(), 1)) / len(start) or 1.0
        noise = torch.randn(len(start), generator=torch.Generator().manual_seed(player))
        near = start.add_(noise.to(start), alpha=0.1 * size)
        if not isinstance(feasible, WholeSpace):
            near = self._players.tensor(player, feasible.project(near.cpu().double()))
        return near.requires_grad_()

    def _blocks(self, batch: Indices) -> list[Indices]:
        """A batch may be too large for memory, as a full pass is."""
        return [batch[i : i + self.pass_block] for i in range(0, len(batch), self.pass_block)]

    def _rows(self, batch: Indices) -> list[Any]:
        return self._data.read(batch, self._noise)

    def _noise_of(self, batch: Indices) -> AbstractContextManager[None]:
        is_fixed = not self.is_random
        return (
            nullcontext() if is_fixed else seeded_torch(seed_of(batch, self._noise), self._device)
        )

    def _batch_losses(self, flat: tuple[Tensor, ...], batch: Indices) -> Any:
        with self._noise_of(batch):
            return self._players.call(self._losses, flat, *self._rows(batch))

    @torch.enable_grad()
    def _add_derivative(
        self,
        function: Callable[..., Tensor],
        point: Pair,
        weight: float,
        out: tuple[Array | None, Array | None],
        *data: Any,
    ) -> None:
        """out += weight · the gradient of the function's sum, for each player that has an out."""

        def move(place: Tensor, leaf: Any) -> None:
            place.add_(leaf.grad.to_dense().cpu(), alpha=weight)
            leaf.grad = None  # so that only one layer's gradient is held at a time

        pieces = []
        for player, vector in enumerate(self._flat(*point)):
            leaves = [piece.detach() for piece in self._players.pieces(player, vector)]
            if out[player] is not None:
                places = self._players.pieces(player, torch.from_numpy(out[player]))
                for leaf, place in zip(leaves, places, strict=True):
                    leaf.requires_grad_().register_post_accumulate_grad_hook(partial(move, place))
            pieces += leaves

        # Activation checkpointing runs layers again in `backward`, which must see these weights.
        def differentiate(*arguments: Any) -> None:
            total = function(*arguments).sum()
            if total.requires_grad:
                wanted = [piece for piece in pieces if piece.requires_grad]
                with without_autocast(self._device):
                    total.backward(inputs=None if is_partial(total) else wanted)

        self._players.call_with(differentiate, pieces, *data)
        torch.clear_autocast_cache()  # or an autocast round a run would keep every step's weights

    def add_gradient(self, point: Pair, batch: Indices, weight: float, out: Pair) -> None:
        for block in self._blocks(batch):
            with self._noise_of(block):
                self._add_derivative(self._losses, point, weight, out, *self._rows(block))

    # Two whole gradients cost far less than a row for each sample.
    add_difference = Problem.add_difference

    def add_shared_x(self, point: Pair, out: Array) -> None:
        if self._shared:
            self._add_derivative(self._shared, point, 1.0, (out, None))

    def add_shared_y(self, point: Pair, out: Array) -> None:
        if self._shared:
            self._add_derivative(self._shared, point, 1.0, (None, out))

    def gradient_rows(self, point: Pair, batch: Indices) -> Array:
        def single(flat: tuple[Tensor, ...], sample: list[Any]) -> Tensor:
            rows = tree_map(lambda part: part[None], sample)
            return self._players.call(self._losses, flat, *rows).sum()

        if self._vectorises:
            each = torch.func.vmap(
                torch.func.grad(single), in_dims=(None, 0), randomness="different"
            )
            try:
                with self._noise_of(batch):
                    parts = each(self._flat(*point), self._rows(batch))
            except (RuntimeError, ValueError) as error:
                self._vectorises = False
                cause = str(error).splitlines()[0]
                warnings.warn(f"taking samples one at a time, which is slow: {cause}", stacklevel=2)
            else:
                kind = torch.float64 if self.row_dtype is np.float64 else torch.float32
                return torch.cat([part.detach().to("cpu", kind) for part in parts], 1).numpy()
        return Problem.gradient_rows(self, point, batch)

    def _failure(self) -> str | None:
        """Why PyTorch cannot differentiate the loss on this data, if it cannot."""
        point = Pair(*self.start())
        rows = self.all_samples[:2]
        out = np.zeros(self.x_size), None
        try:
            with seeded_torch(0, self._device):
                self._add_derivative(self._losses, point, 1.0, out, *self._rows(rows))
        except RuntimeError as error:
            return str(error).splitlines()[0]
        except AttributeError:  # it returns no tensor, which the check of the loss will name
            pass
        return None

    @torch.enable_grad()
    def _rows_that_fit(self) -> int:
        """How many samples a full pass can take at once."""
        flat = tuple(self._players.first(player).requires_grad_() for player in (0, 1))
        kept = []
        for rows in (2, 4):
            with kept_for_backward() as sizes:
                self._batch_losses(flat, self.all_samples[:rows])
            kept.append(sum(sizes))
        each = max((kept[1] - kept[0]) // 2, 1)
        return int(min(np.clip(_BLOCK_BYTES // each, 8, 4096), self._data.most_rows))

    @torch.enable_grad()
    def _check_loss(self) -> None:
        """Raise ValueError unless the loss is a function of each sample and both players."""
        # Away from the start, since a start such as zero may hide a fault.
        flat = self._nudged(0, self.x_set), self._nudged(1, self.y_set)
        batch = np.random.default_rng(0).choice(self.n, min(self.n, 7), replace=False)

        def losses(rows: Indices) -> Tensor:
            values = self._batch_losses(flat, rows)
            if not isinstance(values, Tensor) or values.shape not in ((len(rows),), (len(rows), 1)):
                found = tuple(values.shape) if isinstance(values, Tensor) else type(values).__name__
                raise ValueError(
                    f"loss must return one value per sample, shape ({len(rows)},), got {found}; "
                    "pass reduction='none', and leave the mean to saddlekit"
                )
            return values.reshape(-1)

        def differ(a: Tensor, b: Tensor) -> bool:
            slack = 10 * precision.eps**0.5
            return bool((a - b).abs().max() > min(slack, 0.05) * a.abs().max())

        buffers = [buffer.clone() for buffer in self._players.buffers()]
        self.is_random = True
        seen = []
        with Precision() as precision:
            for seed in (1, 2, 3, 0):
                self.draw_noise(seed)
                seen.append(values := losses(batch))
        if differ(values, losses(batch)):
            raise ValueError("loss is random by a generator of its own; use torch's global one")
        is_fixed = all(torch.allclose(values, each, 1e-5, 0, equal_nan=True) for each in seen)
        self.is_random = self._players.drops or not is_fixed
        if self.n > 2 and not self.is_random and differ(values[:2], losses(batch[:2])):
            raise ValueError(
                "loss is not per-sample: a value changes with the rest of its batch. " + OWN_LOOP
            )
        total = values.sum() + (self._players.call(self._shared, flat) if self._shared else 0)
        if total.ndim:
            raise ValueError(f"shared must return one number, got shape {tuple(total.shape)}")
        is_still = all(map(torch.equal, buffers, self._players.buffers()))
        self.is_exact = is_still and precision.eps <= torch.finfo(torch.float32).eps
        self.is_smooth = self.is_exact and not has_kinks(total)
        for name, part in zip("xy", flat, strict=True):
            if not depends_on(total, part):
                raise ValueError(f"loss does not depend on {name}; use the {name} it is passed")
