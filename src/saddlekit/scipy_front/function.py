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
# A run comes back to its latest points, so this many are cached. Fewer are kept if the Jacobian has
# more than `_LARGE_JACOBIAN` entries. All three figures were chosen by judgement.
_CACHED_POINTS = 16
_CACHED_POINTS_IF_LARGE = 3
_LARGE_JACOBIAN = 100_000


class Function:
    """A user's function as a vector of values with a dense or sparse Jacobian.

    The latest points are cached, so that coming back to one costs no further call.

    Args:
        name: The function's name in error messages.
        fun: The function of x and `args`.
        jac: A function for the Jacobian, True if `fun` returns it too, or any of SciPy's ways to
            ask for differences.
        args: Further arguments for `fun` and `jac`.
        differences: What takes the Jacobian, unless `jac` is a function or True.
        hessian: A function of x and a weight for each value. It returns the Hessian of the weighted
            sum, in any of SciPy's forms.

    Attributes:
        calls: The calls of `fun` so far, which SciPy reports as `nfev`.
        gradient_calls: The Jacobians taken so far, which SciPy reports as `njev`.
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
        self._cache = _point_cache(_CACHED_POINTS)
        self.calls = self.gradient_calls = 0

    def value(self, x: Array) -> Array:
        """Return the values at x, as a vector."""
        known = self._cache(x.tobytes())
        if "value" not in known:
            known["value"] = self._evaluate(x, known)
            if self.calls == 1 and known["value"].size * x.size > _LARGE_JACOBIAN:
                self._cache = _point_cache(_CACHED_POINTS_IF_LARGE)
                self._cache(x.tobytes()).update(known)
        return known["value"]

    def slopes(self, x: Array) -> Matrix:
        """Return the Jacobian at x, with a row for each value."""
        here = self.value(x)
        known = self._cache(x.tobytes())
        if "slopes" not in known:
            self.gradient_calls += 1
            if self.differences is None:
                known["slopes"] = copied(self._jac(x.copy(), *self._args))
            else:
                known["slopes"] = self.differences.at(lambda at: self._evaluate(at, {}), x, here)
        found = known["slopes"]
        shape = (here.size, x.size)
        is_transposed = found.ndim == 2 and here.size > 1 and found.shape[0] != here.size
        if np.prod(found.shape) != here.size * x.size or is_transposed:
            raise ValueError(
                f"the jac of {self._name} has shape {found.shape}, where it must be {shape}"
            )
        return found.reshape(shape)

    def _evaluate(self, x: Array, known: dict[str, Array]) -> Array:
        """Call `fun` and return its values. A Jacobian that comes with them is put in `known`."""
        self.calls += 1
        found = self._fun(x.copy(), *self._args)
        if self._jac is True:
            self.gradient_calls += 1
            found, known["slopes"] = found[0], copied(found[1])
        return matrices.dense(copied(found)).ravel()


def _point_cache(points: int) -> Callable[[bytes], dict[str, Array]]:
    """Return a cache from a point's bytes to a dict of what is known there.

    Only the latest `points` points are kept.
    """
    return lru_cache(points)(lambda _: {})


def copied(found: Any) -> Matrix:
    """Check what a user's function returned and copy it, since it may reuse one buffer."""
    if found is None:
        raise ValueError("a function returned None, where it must return numbers")
    _checks.real("what a function returned", found)
    if not sparse.issparse(found):
        return np.array(found, float)
    if found.ndim == 1:
        return found.toarray().astype(float)
    return matrices.compact(sparse.csr_array(found, dtype=float, copy=True))
