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

# A block of a full pass keeps about this many bytes of activations, and its number of rows lies in
# this range. These and the next values were chosen by judgement.
_BLOCK_BYTES = 2**25
_BLOCK_ROWS = 8, 4096
# The loss is checked on this many samples, with noise of this relative size added to the start.
_CHECKED_SAMPLES = 7
_NUDGE = 0.1


class _UnlessAutocast:
    """A flag that reads False under autocast, which may begin after the problem is built."""

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __set__(self, problem: "TorchProblem", value: bool) -> None:
        vars(problem)[self._name] = value

    def __get__(self, problem: "TorchProblem | None", owner: type) -> bool:
        return problem is None or (vars(problem)[self._name] and not is_autocast(problem._device))


class TorchProblem(SplitProblem):
    """A finite-sum minimax problem whose gradients come from PyTorch's autograd.

        f(x, y) = (1/n) Σᵢ loss(x, y, *sampleᵢ) + shared(x, y)

    The problem works on copies of both players, in their own dtype and on their own device. A
    solver sees each as a flat NumPy vector, and `unpack` turns those back into players.

    Args:
        x: The minimising player's start: a module, a tensor, or a list or dict of tensors. The
            functions below receive it in the same form. A module's parameters that need no gradient
            stay fixed.
        y: The maximising player's start, in any of the same forms.
        loss: A function `loss(x, y, *batch)` that returns one value for each sample.
        data: Tensors with a row for each sample, of which `loss` gets a batch each. Or a map-style
            Dataset, whose batch is several arguments if it is a tuple, and else one.
        x_set: The feasible set of x's parameters, flattened in order. By default there is none.
        y_set: The same for y.
        shared: A function `shared(x, y)` for the terms that depend on no sample, such as a
            regulariser. They are added exactly.
        worst_case: Φ as a function of x, if it is known. It sees the modules in eval mode.
        metrics: A function `metrics(x, y)` that returns a dict of further columns for the history.
            It too sees eval mode.
        collate_fn: A function that makes a batch of a Dataset's items, as for a DataLoader.
        pace: A factor on the learning rate of every run, as `solve`'s `lr_multiplier` is for one.
            It needs an x that is a module with weight matrices.

    Raises:
        ValueError: If the problem is no finite sum, as with BatchNorm in training mode or a loss
            that is already averaged; if f ignores a player; or if `data` is of another kind, such
            as a DataLoader.

    Examples:
        >>> import torch
        >>> import saddlekit as sk
        >>> def loss(x, y, a):
        ...     return y * (x - a) - y**2 / 2
        >>> data = torch.tensor([1.0, 2.0, 6.0])
        >>> problem = sk.TorchProblem(torch.zeros(1), torch.ones(1), loss, data)
        >>> round(problem.loss(*problem.start(), problem.all_samples), 4)
        -3.5
        >>> problem.unpack([3.0], [0.0])
        (tensor([3.]), tensor([0.]))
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
        if like.dtype != at_least_single.dtype and (cause := self._autograd_failure()):
            self._data = source(data, collate_fn, like)
            if not self._autograd_failure():
                warnings.warn(
                    f"all data is rounded to {like.dtype}, targets too, since the loss fails in "
                    f"float32 ({cause}); to avoid that, convert inputs and outputs in the loss",
                    stacklevel=2,
                )
        self._check_loss()
        self.pass_block = self._rows_that_fit()

    def unpack(self, x: Array, y: Array) -> tuple[Any, Any]:
        """Return copies of both players that hold a result's flat `x` and `y`."""
        x, y = self.checked_pair(x, y)
        return self._players.filled(0, x), self._players.filled(1, y)

    def start(self) -> tuple[Array, Array]:
        """Return the parameters that the players were given with, as flat vectors."""
        return self._players.vector(0), self._players.vector(1)

    @torch.no_grad()
    def loss(self, x: Array, y: Array, batch: Indices) -> float:
        """Return the batch's mean loss plus the shared terms."""
        flat = self._flat(x, y)
        shared = self._players.call(self._shared, flat) if self._shared else 0.0
        parts = (self._batch_losses(flat, rows).cpu().double() for rows in self._blocks(batch))
        return sum(float(part.sum()) for part in parts) / len(batch) + float(shared)

    @torch.no_grad()
    def worst_case(self, x: Array) -> float | None:
        """Return Φ(x) in eval mode, or None if no `worst_case` function was given."""
        if (known := self._worst_case) is None:
            return None
        with self._players.evaluating():
            return float(self._players.call(lambda x, _: known(x), self._flat(x, self._first_y)))

    @torch.no_grad()
    def metrics(self, x: Array, y: Array) -> dict[str, float]:
        """Return what the `metrics` function gives in eval mode, as floats."""
        if self._metrics is None:
            return {}
        with self._players.evaluating():
            found = self._players.call(self._metrics, self._flat(x, y))
        return {name: float(value) for name, value in found.items()}

    def weight_sizes(self) -> list[tuple[int, float]] | None:
        """Return each trained tensor's size and usual weight, or None if x is no network."""
        return self._players.weight_sizes(self._pace)

    def offers(self, method: str) -> bool:
        """Return whether an optional method is offered, as by a function that was passed in."""
        given = dict.fromkeys(("add_shared_x", "add_shared_y"), self._shared)
        given |= {"worst_case": self._worst_case, "metrics": self._metrics}
        is_ours = getattr(type(self), method) is getattr(TorchProblem, method)
        return given[method] is not None if is_ours and method in given else super().offers(method)

    def draw_noise(self, seed: int) -> None:
        """Fix the seed of dropout and of a Dataset's augmentations until the next call."""
        self._noise = seed

    def _flat(self, x: Array, y: Array) -> tuple[Tensor, Tensor]:
        return self._players.tensor(0, x), self._players.tensor(1, y)

    def _nudged(self, player: int, feasible: FeasibleSet) -> Tensor:
        """Return a random feasible point near the start of player 0 (x) or player 1 (y)."""
        start = self._players.first(player)
        size = float(torch.linalg.vector_norm(start.float(), 1)) / len(start) or 1.0
        noise = torch.randn(len(start), generator=torch.Generator().manual_seed(player))
        near = start.add_(noise.to(start), alpha=_NUDGE * size)
        if not isinstance(feasible, WholeSpace):
            near = self._players.tensor(player, feasible.project(near.cpu().double()))
        return near.requires_grad_()

    def _blocks(self, batch: Indices) -> list[Indices]:
        """Cut a batch into blocks, since it may be too large for memory, as a full pass is."""
        return [batch[i : i + self.pass_block] for i in range(0, len(batch), self.pass_block)]

    def _rows(self, batch: Indices) -> list[Any]:
        """Return the data that the loss gets for this batch."""
        return self._data.read(batch, self._noise)

    def _noise_of(self, batch: Indices) -> AbstractContextManager[None]:
        """Return a context in which a random loss draws the same noise for the same batch."""
        if not self.is_random:
            return nullcontext()
        return seeded_torch(seed_of(batch, self._noise), self._device)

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
        """Add weight · the gradient of the function's sum to each `out` that is not None."""

        def move(place: Tensor, leaf: Any) -> None:
            place.add_(leaf.grad.to_dense().cpu(), alpha=weight)
            # Dropping it means that only one layer's gradient is held at a time.
            leaf.grad = None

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
        # An autocast around a whole run would otherwise keep every step's weights.
        torch.clear_autocast_cache()

    def add_gradient(self, point: Pair, batch: Indices, weight: float, out: Pair) -> None:
        """Add weight · Σ ∇fᵢ(point) to `out`, by one backward pass for each block of the batch."""
        for block in self._blocks(batch):
            with self._noise_of(block):
                self._add_derivative(self._losses, point, weight, out, *self._rows(block))

    # Two whole gradients cost far less than a row for each sample.
    add_difference = Problem.add_difference

    def add_shared_x(self, point: Pair, out: Array) -> None:
        """Add the gradient in x of `shared` to `out`."""
        if self._shared:
            self._add_derivative(self._shared, point, 1.0, (out, None))

    def add_shared_y(self, point: Pair, out: Array) -> None:
        """Add the gradient in y of `shared` to `out`."""
        if self._shared:
            self._add_derivative(self._shared, point, 1.0, (None, out))

    def gradient_rows(self, point: Pair, batch: Indices) -> Array:
        """Return each sample's whole gradient as a row, by `torch.func.vmap`.

        If the loss cannot be vectorised, it warns once and takes the samples one at a time.
        """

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

    def _autograd_failure(self) -> str | None:
        """Return why PyTorch cannot differentiate the loss on this data, or None if it can."""
        point = Pair(*self.start())
        rows = self.all_samples[:2]
        out = np.zeros(self.x_size), None
        try:
            with seeded_torch(0, self._device):
                self._add_derivative(self._losses, point, 1.0, out, *self._rows(rows))
        except RuntimeError as error:
            return str(error).splitlines()[0]
        except AttributeError:
            # The loss returned no tensor, which `_check_loss` will report.
            pass
        return None

    @torch.enable_grad()
    def _rows_that_fit(self) -> int:
        """Return how many samples a full pass can take at once.

        The memory for one sample is measured as the growth from a batch of 2 to one of 4.
        """
        flat = tuple(self._players.first(player).requires_grad_() for player in (0, 1))
        kept = []
        for rows in (2, 4):
            with kept_for_backward() as sizes:
                self._batch_losses(flat, self.all_samples[:rows])
            kept.append(sum(sizes))
        each = max((kept[1] - kept[0]) // 2, 1)
        return int(min(np.clip(_BLOCK_BYTES // each, *_BLOCK_ROWS), self._data.most_rows))

    @torch.enable_grad()
    def _check_loss(self) -> None:
        """Raise ValueError unless the loss is a function of each sample and both players.

        The same trials set `is_random`, `is_exact` and `is_smooth`.
        """
        # The trials are made away from the start, since a start such as zero may hide a fault.
        flat = self._nudged(0, self.x_set), self._nudged(1, self.y_set)
        batch = np.random.default_rng(0).choice(
            self.n, min(self.n, _CHECKED_SAMPLES), replace=False
        )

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
            # Rounding may explain a relative difference of 10·√ε, but none above 5%. Both figures
            # were chosen by judgement.
            slack = 10 * precision.eps**0.5
            return bool((a - b).abs().max() > min(slack, 0.05) * a.abs().max())

        buffers = [buffer.clone() for buffer in self._players.buffers()]
        self.is_random = True
        seen = []
        with Precision() as precision:
            for seed in (1, 2, 3, 0):
                self.draw_noise(seed)
                values = losses(batch)
                seen.append(values)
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
        buffers_are_unchanged = all(map(torch.equal, buffers, self._players.buffers()))
        self.is_exact = buffers_are_unchanged and precision.eps <= torch.finfo(torch.float32).eps
        self.is_smooth = self.is_exact and not has_kinks(total)
        for name, part in zip("xy", flat, strict=True):
            if not depends_on(total, part):
                raise ValueError(f"loss does not depend on {name}; use the {name} it is passed")
