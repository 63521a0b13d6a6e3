"""The logistic loss from arithmetic alone, so that loops over it vectorise.

Calls into the C library's exp and log1p would take half of a batch gradient's time.
"""

import math
from typing import Any

import numpy as np
from numba import types
from numba.extending import intrinsic

from saddlekit._compile import ordered_kernel
from saddlekit._vectors import Array, Indices

_EXP_SERIES = np.array([1 / math.factorial(k) for k in range(14)])
_ATANH_SERIES = np.array([1 / (2 * k + 1) for k in range(16)])
# log 2 in two parts, the first so short that its multiples are exact.
_LOG2_HEAD = math.floor(math.log(2) * 2**32) / 2**32
_LOG2_TAIL = 1.9082149292705877e-10


@intrinsic
def _float_with_bits(_context: Any, _bits: Any) -> Any:
    def generate(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        return builder.bitcast(arguments[0], context.get_value_type(types.float64))

    return types.float64(types.int64), generate


@ordered_kernel
def logistic_rows(scores: Array, signs: Indices, batch: Indices) -> Array:
    """For each score, the row (dℓ/dscore, ℓ), where ℓ = log(1 + exp(−sign · score))."""
    rows, own_signs = np.empty((batch.size, 2)), np.empty(batch.size)
    for k in range(batch.size):
        own_signs[k] = signs[np.uint64(batch[k])]
    flat = rows.reshape(-1)
    for k in range(batch.size):
        margin = own_signs[k] * scores[k]
        # e = exp(−|margin|) = 2^power · exp(rest), where |rest| ≤ log(2)/2.
        exponent = -abs(margin) if abs(margin) < 300.0 else -300.0
        power = np.rint(exponent * (1 / math.log(2)))
        rest = exponent - power * _LOG2_HEAD - power * _LOG2_TAIL
        e = 0.0
        for j in range(14):
            e = e * rest + _EXP_SERIES[13 - j]
        e *= _float_with_bits((np.int64(power) + 1023) << 52)
        # log(1 + e) = 2·atanh(s) with s = e/(2 + e) ≤ 1/3. One division serves both results.
        inverse = 1.0 / ((1.0 + e) * (2.0 + e))
        s = e * (1.0 + e) * inverse
        flat[2 * k] = -own_signs[k] * (e if margin > 0.0 else 1.0) * (2.0 + e) * inverse
        series = 0.0
        for j in range(16):
            series = series * (s * s) + _ATANH_SERIES[15 - j]
        flat[2 * k + 1] = 2.0 * s * series - (0.0 if margin > 0.0 else margin)
    return rows
