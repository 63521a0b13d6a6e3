"""Named limits in a training loop, each with a multiplier that needs no step size."""

import warnings
import zlib
from collections.abc import Mapping
from typing import Any, Self

import numpy as np
import pandas as pd
import torch
from torch import Tensor, nn

from saddlekit import _checks
from saddlekit._limits import Bounds, parse_limits
from saddlekit.run.result import ConvergenceWarning
from saddlekit.torch import _ranks
from saddlekit.torch._controller import PATIENCE, Controller
from saddlekit.torch._forms import Form, Values, checked_values
from saddlekit.torch._running_rate import RunningRate
from saddlekit.torch._tensors import FullPrecision, described, untracked, widened
from saddlekit.torch.rates import Rate, counted


class Limits(FullPrecision):
    """Turns a loss and named values into their Lagrangian, loss + Σ y·(value − limit).

    In training mode each call also updates y. `report`, `eval` and a long run on the CPU warn of
    a limit that stays unmet.

    Args:
        at_most, at_least, equal: From each name to its limit: one number, or one for each entry of
            the value. A name in both of the first two has a range. An entry that is infinite, or
            NaN in `equal`, asks for nothing.
        accumulate: How many calls there are to a step of the optimiser.
    """

    order: Tensor  # a checksum of the bounds' names and kinds, since the state goes by position
    forms: Tensor  # zeros until the first call in training mode, which sizes the other buffers

    def __init__(
        self,
        at_most: Bounds = None,
        *,
        at_least: Bounds = None,
        equal: Bounds = None,
        accumulate: int = 1,
    ) -> None:
        super().__init__()
        given = parse_limits(at_most, at_least, equal, one_may_serve_all=True)
        self.names = list(dict.fromkeys(bound.name for bound in given))
        self.bounds = [
            bound._replace(limit=np.atleast_1d(bound.limit))
            for bound in given
            if bound.is_asked.any()
        ]
        # For each bound, the entries that it limits, or None for all of them.
        self._asked = [
            (bound.name, None if bound.is_asked.all() else np.flatnonzero(bound.is_asked).tolist())
            for bound in self.bounds
        ]
        self._accumulate, self._calls = _checks.integer("accumulate", accumulate), 0
        self._warned: set[str] = set()
        self._order = zlib.crc32(repr([(b.name, b.kind) for b in self.bounds]).encode())
        self._lay_out({}, torch.zeros(0))

    def forward(
        self, loss: Tensor, values: Values, exact: Mapping[str, Tensor] | None = None
    ) -> Tensor:
        """A name that is also in `exact` takes its value from there, and its gradient from here."""
        if not isinstance(loss, Tensor) or loss.numel() != 1:
            raise ValueError(f"loss must be one number, such as a mean, got {described(loss)}")
        loss = widened(loss.reshape(()) if loss.ndim else loss)
        values = _with_exact(checked_values(values, self.names), exact or {})
        forms = {name: Form.of(value) for name, value in values.items()}
        if not self._forms:
            if not self.training:
                return loss
            self._lay_out(forms, self.controller.y.to(loss.device))
            _warn_of_constants(loss, values)
        elif forms != self._forms:
            name = next(name for name in forms if forms[name] != self._forms[name])
            raise ValueError(f"{name!r} must keep the kind and the size that it first had")
        if self.training and self.forms.device != loss.device:
            self.to(loss.device)

        controller, flat = self.controller, {}
        for at, (name, value) in enumerate(values.items()):
            flat[name] = self.rates[at](value) if isinstance(value, Rate) else value
        entries = _joined([_chosen(flat[name], places) for name, places in self._asked])
        excess = entries - controller.bounds.to(loss.device)
        if self.training:
            with untracked():
                self._update(loss, excess)
        # A copy, since y may change again before this call's backward.
        return loss + (excess * controller.y.to(loss.device, copy=True)).sum()

    def report(self) -> pd.DataFrame:
        """Each limit's value over the last hundred steps or so, its violation and its multiplier.

        This waits for the device.
        """
        self._warn_if_stuck()
        return self._table().drop(columns="is_stuck")

    def train(self, mode: bool = True) -> Self:
        if self.training and not mode and not self.forms.is_meta:
            self._warn_if_stuck()
        return super().train(mode)

    def extra_repr(self) -> str:
        return ", ".join(f"{b.name!r} {b.kind} {b.limit.squeeze()}" for b in self.bounds)

    def _update(self, loss: Tensor, excess: Tensor) -> None:
        if _ranks.count() > 1:
            pooled = _ranks.total(_joined([loss, excess])) / _ranks.count()
            loss, excess = pooled[0], pooled[1:]
        self.controller.update(loss, excess)
        if loss.is_cpu and not torch.compiler.is_compiling():  # with no device to wait for
            self._calls += 1
            if self._calls % (PATIENCE * self._accumulate) == 0:
                self._warn_if_stuck()

    @torch.compiler.disable
    @torch.inference_mode(False)
    def _lay_out(self, forms: dict[str, Form], like: Tensor) -> None:
        """One entry of y for each entry of each bound's value, in the order of the bounds."""
        for bound in self.bounds if forms else []:
            forms[bound.name].check(bound)
        self._forms = forms
        limits = [
            np.resize(b.limit, forms[b.name].entries) if forms else b.limit for b in self.bounds
        ]
        limits = [limit[np.isfinite(limit)] for limit in limits]
        self._sizes = [limit.size for limit in limits]
        signs = np.repeat([bound.sign for bound in self.bounds], self._sizes)
        entries = like.new_tensor(np.stack([np.concatenate(limits), signs]))
        self.controller = Controller(entries[0], entries[1], self._accumulate)
        each = [forms.get(name, Form(0)) for name in self.names]
        self.rates = nn.ModuleList(RunningRate(f.rates, self._accumulate).to(like) for f in each)
        self.rates.train(self.training)
        self.register_buffer("forms", torch.tensor(each, device=like.device))
        self.register_buffer("order", torch.tensor(self._order, device=like.device))

    def _load_from_state_dict(self, state_dict: Any, prefix: str, *rest: Any) -> None:
        if int(state_dict.get(prefix + "order", self._order)) != self._order:
            raise ValueError(
                f"this state is of other limits than {self.names}, or of these in another order"
            )
        saved = state_dict.get(prefix + "forms")
        if saved is not None and saved.shape == self.forms.shape:
            forms = {name: Form(*row) for name, row in zip(self.names, saved.tolist(), strict=True)}
            self._lay_out(forms if saved.any() else {}, self.controller.y)
        super()._load_from_state_dict(state_dict, prefix, *rest)

    def _table(self) -> pd.DataFrame:
        controller, rows = self.controller, {}
        now = controller.running
        running = (controller.bounds + now.excess).masked_fill(now.steps == 0, torch.nan)
        columns = torch.stack([running, controller.y, controller.is_stuck()])
        for bound, part in zip(self.bounds, columns.cpu().split(self._sizes, 1), strict=True):
            value, y, is_stuck = part.double().numpy()
            if self._forms.get(bound.name, Form(0)).groups:  # the pairs of a gap are one limit
                whole = np.fmax.reduce(value), y.sum(), is_stuck.any()
                value, y, is_stuck = map(np.atleast_1d, whole)
            y = np.abs(y) if bound.sign else y
            asked = bound._replace(limit=bound.limit[bound.is_asked])
            found = np.broadcast(value, asked.limit, asked.violation(value), y, is_stuck > 0)
            places = np.flatnonzero(bound.is_asked) if bound.limit.size > 1 else range(found.size)
            is_vector = max(found.size, bound.limit.size) > 1
            for at, row in zip(places, found, strict=True):
                label = f"{bound.name}[{at}]" if is_vector else bound.name
                rows[label, bound.kind] = row
        names = ["value", "limit", "violation", "multiplier", "is_stuck"]
        index = pd.MultiIndex.from_tuples(rows, names=["name", "kind"])
        return pd.DataFrame(rows.values(), index, names).reset_index("kind")

    def _warn_if_stuck(self) -> None:
        if not self.controller.is_stuck().any():
            return
        table = self._table()
        new = table[table["is_stuck"] & ~table.index.isin(self._warned)]
        self._warned.update(new.index)
        if missed := [
            f"{row.Index!r} is {row.value:.4g} ({row.kind} {row.limit:.4g}), "
            f"at a multiplier of {row.multiplier:.3g}"
            for row in new.itertuples()
        ]:
            warnings.warn(
                f"a limit is not met, and is coming no nearer: {'; '.join(missed)}. "
                "It may be out of the model's reach, clash with another limit, or need more steps",
                ConvergenceWarning,
                stacklevel=3,
            )


def _chosen(value: Tensor, places: list[int] | None) -> Tensor:
    return value if places is None else value.reshape(-1)[places]


def _joined(parts: list[Tensor]) -> Tensor:
    if len(parts) == 1 and parts[0].ndim <= 1:  # the usual case, in which each operation counts
        return parts[0]
    return torch.cat([part.reshape(-1) for part in parts])


def _with_exact(values: dict[str, Any], exact: Mapping[str, Tensor]) -> dict[str, Tensor | Rate]:
    for name, value in exact.items():
        smooth = values.get(name)
        if not isinstance(smooth, Tensor):
            raise ValueError(f"exact has {name!r}, which needs a tensor of that name in values")
        value = torch.as_tensor(value, dtype=smooth.dtype, device=smooth.device)
        if value.shape != smooth.shape:
            found = f"{described(value)}, and its stand-in has {described(smooth)}"
            raise ValueError(f"exact[{name!r}] has {found}")
        values[name] = counted(value, smooth)
    return values


def _warn_of_constants(loss: Tensor, values: Values) -> None:
    for name, value in values.items():
        if (
            loss.requires_grad
            and not (value.total if isinstance(value, Rate) else value).requires_grad
        ):
            warnings.warn(
                f"{name!r} has no gradient, so its multiplier cannot move it: pass a smooth "
                "stand-in as its value, and this in `exact`",
                stacklevel=5,
            )
