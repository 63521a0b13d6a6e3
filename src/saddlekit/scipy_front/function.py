"""One of a user's functions of x, with whatever derivatives were given for it."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

import numpy as np
from scipy import sparse

from saddlekit import _checks
from saddlekit._vectors import Array
from saddlekit.algebra import matrices
from saddlekit.algebra.matrices import Matrix
from saddlekit.numerics.jacobian import Jacobians

_DIFFERENCES = (None, False, "2-point", "3-point", "cs")
# A run comes back to its latest points, so this many are kept, or fewer of a large Jacobian.
_REMEMBERED = 16
_REMEMBERED_IF_LARGE = 3
_LARGE = 100_000


class Function:
    """As a vector with its Jacobian, dense or sparse. It is called once at a point.

    Args:
        differences: What takes the Jacobian, unless `jac` is a function or True.
        hessian: From x and a weight for each value, the Hessian of their sum, in any of SciPy's
            forms.
    """

    def __init__(
        self,
        name: str,
        fun: Any,
        jac: Any,
        args: Any,
        differences: Jacobians,
        hessian: Callable[[Array, Array], Any] | None = None,
    ) -> None:
        if not callable(fun) or not (callable(jac) or jac is True or jac in _DIFFERENCES):
            raise ValueError(f"{name} and its jac must be functions, got {fun!r} and {jac!r}")
        self._name = name
        self._fun = fun
        self._jac = jac
        self._args = args if isinstance(args, tuple) else (args,)
        self.differences = None if callable(jac) or jac is True else differences
        self.hessian = hessian
        self._known = _memory_of(_REMEMBERED)
        self.calls = self.gradient_calls = 0

    def value(self, x: Array) -> Array:
        known = self._known(x.tobytes())
        if "value" not in known:
            known["value"] = self._called(x, known)
            if self.calls == 1 and known["value"].size * x.size > _LARGE:
                self._known = _memory_of(_REMEMBERED_IF_LARGE)
                self._known(x.tobytes()).update(known)
        return known["value"]

    def slopes(self, x: Array) -> Matrix:
        here = self.value(x)
        known = self._known(x.tobytes())
        if "slopes" not in known:
            self.gradient_calls += 1
            if self.differences is None:
                known["slopes"] = copied(self._jac(x.copy(), *self._args))
            else:
                known["slopes"] = self.differences.at(lambda at: self._called(at, {}), x, here)
        found = known["slopes"]
        shape = (here.size, x.size)
        is_turned = found.ndim == 2 and here.size > 1 and found.shape[0] != here.size
        if np.prod(found.shape) != here.size * x.size or is_turned:
            raise ValueError(
                f"the jac of {self._name} has shape {found.shape}, where it must be {shape}"
            )
        return found.reshape(shape)

    def _called(self, x: Array, known: dict[str, Array]) -> Array:
        self.calls += 1
        found = self._fun(x.copy(), *self._args)
        if self._jac is True:
            self.gradient_calls += 1
            found, known["slopes"] = found[0], copied(found[1])
        return matrices.dense(copied(found)).ravel()


def _memory_of(points: int) -> Callable[[bytes], dict[str, Array]]:
    """From a point's bytes, what is known there. Only the latest points are remembered."""
    return lru_cache(points)(lambda _: {})


def copied(found: Any) -> Matrix:
    """A user's function may return the same buffer each time."""
    if found is None:
        raise ValueError("a function returned None, where it must return numbers")
    _checks.real("what a function returned", found)
    if not sparse.issparse(found):
        return np.array(found, float)
    if found.ndim == 1:
        return found.toarray().astype(float)
    return matrices.compact(sparse.csr_array(found, dtype=float, copy=True))
