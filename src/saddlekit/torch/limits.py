"""Named limits in a training loop, each with a multiplier that needs no step size."""

import warnings
import zlib
from collections.abc import Mapping, Sequence
from typing import Any, Self

import numpy as np
import pandas as pd
import torch
from torch import Tensor

from saddlekit import _checks
from saddlekit._limits import Bounds, parse_limits
from saddlekit.run.result import ConvergenceWarning
from saddlekit.torch import _calls, _controller, _earlier, _labels, _ranks, _readings, _running_rate
from saddlekit.torch._calls import Call
from saddlekit.torch._controller import State
from saddlekit.torch._forms import Asked, Form, Values, checked_values
from saddlekit.torch._player import EXTRA_STATE, VERSION, Player
from saddlekit.torch._tensors import described, untracked, widened
from saddlekit.torch.rates import Rate

_STEPS_BETWEEN_LOOKS = 1000  # This applies on the CPU, where looking waits for no device.
_LEAST_STEPS = 100  # `eval` says nothing of a run that has hardly begun.
# A stored state is padded to have room for this many more multipliers than there are limits. So it
# has the same shape before and after the first step, which a checkpoint that loads in place needs.
_SPARE_ENTRIES = 1024
# The checksum is stored as two digits in this base, since float32 would round it as one number.
_EXACT_IN_FLOAT32 = 2**16


class Limits(Player):
    """Turns a loss and named values into their Lagrangian, loss + Σ y·(value − limit).

    Each step of training also updates y, by a proportional-integral controller like that of
    Sohrabi et al. (2024), but on the scale of asinh y, so that it has no step size to choose. In
    eval mode or without gradients, y stays still.

    Args:
        at_most: From each name to its upper bound. That is one number, or one for each entry of
            the value. An entry that is infinite asks for nothing.
        at_least: The same for lower bounds. A name that is in both has a range.
        equal: The same for equalities, where an entry that is NaN asks for nothing.
        accumulate: How many calls there are to a step of the optimiser.

    Raises:
        ValueError: If a limit is no number or vector, or if two limits on one name clash.
        RuntimeError: If it is called for training inside `nn.DataParallel`.

    Warns:
        ConvergenceWarning: If a limit is not met. It comes from `report` and `eval`, and on the
            CPU also during a long run.

    Examples:
        >>> x, limits = torch.zeros((), requires_grad=True), Limits({"x": 1.0})
        >>> optimiser = torch.optim.SGD([x], lr=0.05)
        >>> for step in range(300):
        ...     optimiser.zero_grad()
        ...     limits((x - 3) ** 2, {"x": x}).backward()
        ...     optimiser.step()
        >>> round(x.item(), 1), round(float(limits.report().loc["x", "multiplier"]))
        (1.0, 4)
    """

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
        self._asked = [Asked.of(bound) for bound in self.bounds]
        self._accumulate = _checks.integer("accumulate", accumulate)
        # The state goes by position, so a stored one has this checksum of the names and kinds.
        self._order = zlib.crc32(repr([(b.name, b.kind) for b in self.bounds]).encode())
        self._calls_on_cpu = 0
        self._warned_at: dict[str, float] = {}
        self._has_warned_of_closure = False
        self._lay_out({})

    def forward(
        self, loss: Tensor, values: Values, exact: Mapping[str, Tensor] | None = None
    ) -> Tensor:
        """Return the Lagrangian, to call `backward` on.

        Args:
            loss: One number, such as a batch's mean loss.
            values: From each name to a tensor or a `Rate`, of the same size at every call.
            exact: A name that is here too takes its value from here, and only its gradient from
                `values`.
        """
        if not isinstance(loss, Tensor) or loss.numel() != 1:
            raise ValueError(f"loss must be one number, such as a mean, got {described(loss)}")
        loss = widened(loss.reshape(()) if loss.ndim else loss)
        values = checked_values(values, self.names, exact)
        forms = {name: Form.of(value) for name, value in values.items()}
        call = self._begin_call(loss.device)
        if not self._forms:
            if call is not Call.STEP:
                return loss
            self._lay_out(forms)
            _warn_of_constants(loss, values)
        elif forms != self._forms:
            name = next(name for name in forms if forms[name] != self._forms[name])
            raise ValueError(f"{name!r} must keep the kind and the size that it first had")
        if call is Call.STEP:
            self._share_with_ranks()
        elif call is Call.REPEAT:
            self._warn_of_closure()

        entries = {name: self._entries(name, value, call) for name, value in values.items()}
        limited = _joined([_chosen(entries[asked.name], asked.places) for asked in self._asked])
        excess = limited - self._held["limits"][0].to(loss.device)
        if call is Call.STEP:
            self._update(loss, excess)
        # y is copied, since it may change again before this call's backward.
        y = self._held["state"][-1].to(loss.device, copy=True)
        return loss + (excess * y).sum()

    def report(self) -> pd.DataFrame:
        """Say where each limit stands. This waits for the device.

        Returns:
            A row for each limit. Its `value` is estimated from the batches of the last 25 to 100
            steps, and its `uncertainty` covers their noise and their trend, at about 95%. It also
            has its `kind`, `limit`, `violation` and `multiplier`.
        """
        readings = self._readings()
        self._warn_if_unmet(readings, is_final=True)
        return readings[_readings.COLUMNS]

    def train(self, mode: bool = True) -> Self:
        if self.training and not mode and self._forms and self._device.type != "meta":
            readings = self._readings()
            self._warn_if_unmet(readings[readings["steps"] >= _LEAST_STEPS], is_final=True)
        return super().train(mode)

    def extra_repr(self) -> str:
        return ", ".join(f"{b.name!r} {b.kind} {b.limit.squeeze()}" for b in self.bounds)

    def get_extra_state(self) -> Tensor:
        forms = [number for name in self.names for number in self._forms.get(name, Form(0))]
        header = [VERSION, *divmod(self._order, _EXACT_IN_FLOAT32), *forms]
        learned = [self._held[key].flatten() for key in self._learned_keys()]
        numbers = torch.cat([learned[0].new_tensor(header), *learned])
        entries = sum(asked.size for asked in self._asked) + _SPARE_ENTRIES
        room = len(header) + entries * (len(State._fields) + _running_rate.ROWS)
        return torch.cat([numbers, numbers.new_zeros(max(room - len(numbers), 0))])

    @torch.inference_mode(False)
    def set_extra_state(self, state: Any) -> None:
        numbers = self._checked(state)
        start = 2 + len(Form._fields) * len(self.names)
        high, low, *forms = map(round, numbers[:start].tolist())
        self._take_forms(high * _EXACT_IN_FLOAT32 + low, np.reshape(forms, (-1, 3)).tolist())
        for key in self._learned_keys():
            held = self._held[key]
            if len(numbers) < start + held.numel():
                raise ValueError("this state of Limits is cut short")
            held.copy_(numbers[start : start + held.numel()].view_as(held))
            start += held.numel()

    @torch.inference_mode(False)
    def _load_from_state_dict(self, state_dict: Any, prefix: str, *rest: Any) -> None:
        if prefix + "controller.state" in state_dict:
            order, forms, rows, means = _earlier.take_state(state_dict, prefix, len(self.names))
            self._take_forms(order, forms)
            self._held["state"].copy_(_earlier.controller_state(rows, self._held["limits"][0]))
            for key, stored in zip(self._learned_keys()[1:], means, strict=True):
                self._held[key].copy_(stored)
            state_dict[prefix + EXTRA_STATE] = self.get_extra_state()
        super()._load_from_state_dict(state_dict, prefix, *rest)

    @staticmethod
    def _arguments_in(earlier: dict[str, Any]) -> dict[str, Any]:
        found: dict[str, Any] = {"accumulate": earlier["_accumulate"]}
        for name, kind, limit in earlier["bounds"]:
            found.setdefault(kind, {})[name] = limit
        return found

    def _learned_keys(self) -> list[str]:
        return ["state", *(f"means of {name}" for name in self.names)]

    def _take_forms(self, order: int, rows: Sequence[Sequence[int]]) -> None:
        """Lay the state out as a stored one is. Its forms are all 0 if it had taken no step."""
        if order != self._order:
            raise ValueError(
                f"this state is of other limits than {self.names}, or of these in another order"
            )
        forms = {name: Form(*row) for name, row in zip(self.names, rows, strict=True)}
        self._lay_out(forms if any(form.size for form in forms.values()) else {})

    def _lay_out(self, forms: dict[str, Form]) -> None:
        """Start afresh, with a multiplier for each limited entry, in the order of the bounds."""
        for asked in self._asked if forms else []:
            forms[asked.name].check(asked)
        self._forms = forms
        self._make_constants()
        self._held["state"] = self._zeros(len(State._fields), self._held["limits"].shape[1])
        self._held["has_odd_labels"] = self._zeros(len(self.names))
        for name in self.names:
            rates = forms[name].rates if forms else 0
            self._held[f"means of {name}"] = self._zeros(_running_rate.ROWS, rates)

    def _make_constants(self) -> None:
        bounds: list[float] = []
        signs: list[int] = []
        for asked in self._asked:
            own = self._forms[asked.name].limits_of(asked) if self._forms else asked.limits
            bounds += own
            signs += [asked.sign] * len(own)
        place: dict[str, Any] = {"dtype": self._dtype, "device": self._device}
        self._held["limits"] = torch.tensor([bounds, signs], **place)
        self._held["shares"] = torch.tensor(_controller.schedule(self._accumulate), **place)

    def _move(self, device: torch.device, dtype: torch.dtype) -> None:
        super()._move(device, dtype)
        self._make_constants()  # A bound that was rounded to float32 would stay so in float64.

    def _entries(self, name: str, value: Tensor | Rate, call: Call) -> Tensor:
        if not isinstance(value, Rate):
            return value
        if call is Call.EVALUATION:
            return value.entries(*value.ratios())
        means = self._held[f"means of {name}"]
        if call is Call.STEP:
            with untracked():
                _running_rate.observe(means, value, self._accumulate)
                if value.has_odd_labels is not None:
                    self._held["has_odd_labels"][self.names.index(name)] += value.has_odd_labels
        return _running_rate.estimate(means, value)

    def _update(self, loss: Tensor, excess: Tensor) -> None:
        with untracked():
            if _ranks.count() > 1:
                pooled = _ranks.total(_joined([loss, excess])) / _ranks.count()
                loss = pooled[0]
                excess = pooled[1:]
            state, limits, shares = (self._held[key] for key in ("state", "limits", "shares"))
            _controller.update(state, limits, shares, loss, excess, self._accumulate)
        if loss.is_cpu and not torch.compiler.is_compiling():
            self._calls_on_cpu += 1
            if self._calls_on_cpu % (_STEPS_BETWEEN_LOOKS * self._accumulate) == 0:
                self._warn_if_unmet(self._readings(), is_final=False)

    def _readings(self) -> pd.DataFrame:
        bounds = [(asked, self._forms.get(asked.name)) for asked in self._asked]
        return _readings.table(self._held["state"], self._held["limits"], bounds, self._accumulate)

    def _warn_if_unmet(self, readings: pd.DataFrame, is_final: bool) -> None:
        """Warn of odd labels and unmet limits. A limit is named again once the steps double."""
        for name, is_odd in zip(self.names, self._held["has_odd_labels"].tolist(), strict=True):
            if is_odd:
                _labels.warn(repr(name), stacklevel=4)
            if is_final and _running_rate.has_had_no_rows(self._held[f"means of {name}"]):
                message = f"{name!r} has had no rows to count, so its limit has had no effect"
                warnings.warn(message, stacklevel=3)
        sentences = []
        for name, sentence in _readings.complaints(readings, is_final).items():
            steps = readings.loc[[name], "steps"].max()
            if steps >= 2 * self._warned_at.get(name, 0):
                self._warned_at[name] = steps
                sentences.append(sentence)
        if sentences:
            warnings.warn(_readings.summed_up(sentences), ConvergenceWarning, stacklevel=3)

    def _warn_of_closure(self) -> None:
        if torch.compiler.is_compiling() or self._has_warned_of_closure:
            return
        if _calls.is_in_repeated_closure():
            self._has_warned_of_closure = True
            warnings.warn(
                "the optimiser calls its closure several times in a step, as LBFGS does. Limits"
                " holds y still meanwhile, but is made for many small steps, and may swing about a"
                " limit. Use Adam or SGD, or give a problem without batches to saddlekit.minimize",
                stacklevel=5,
            )


def _chosen(value: Tensor, places: list[int] | None) -> Tensor:
    return value if places is None else value.reshape(-1)[places]


def _joined(parts: list[Tensor]) -> Tensor:
    # With one limit, which is usual, each operation that is saved shows in the time of a step.
    if len(parts) == 1 and parts[0].ndim <= 1:
        return parts[0]
    return torch.cat([part.reshape(-1) for part in parts])


def _warn_of_constants(loss: Tensor, values: Values) -> None:
    if torch.compiler.is_compiling() or not loss.requires_grad:
        return
    for name, value in values.items():
        if not (value.total if isinstance(value, Rate) else value).requires_grad:
            warnings.warn(
                f"{name!r} has no gradient, so its multiplier cannot move it: pass a smooth "
                "stand-in as its value, and this in `exact`",
                stacklevel=5,
            )
