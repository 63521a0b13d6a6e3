"""The exponential and the logarithm from arithmetic alone, so that loops over them vectorise.

Calls into the C library would take half of a gradient's time.
"""

import math
from typing import Any

import numpy as np
from numba import types
from numba.extending import intrinsic

from saddlekit._compile import inlined

# These Taylor series are long enough for double precision on the ranges used below.
_EXP_SERIES = np.array([1 / math.factorial(k) for k in range(14)])
_ATANH_SERIES = np.array([1 / (2 * k + 1) for k in range(16)])
# log 2 is split in two parts, the first so short that its multiples are exact.
_LOG2_HEAD = math.floor(math.log(2) * 2**32) / 2**32
_LOG2_TAIL = 1.9082149292705877e-10


@intrinsic
def _float_with_bits(_context: Any, _bits: Any) -> Any:
    """Reinterpret the bits of an int64 as a float64, inside a kernel."""

    def generate(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        return builder.bitcast(arguments[0], context.get_value_type(types.float64))

    return types.float64(types.int64), generate


@inlined
def decay(distance: float) -> float:
    """Return exp(−distance) for a distance ≥ 0.

    It levels off at exp(−300), well above the subnormal numbers, on which arithmetic is slow.
    """
    exponent = -distance if distance < 300.0 else -300.0
    # The result is 2^power · exp(rest), where |rest| ≤ log(2)/2.
    power = np.rint(exponent * (1 / math.log(2)))
    rest = exponent - power * _LOG2_HEAD - power * _LOG2_TAIL
    series = 0.0
    for j in range(14):
        series = series * rest + _EXP_SERIES[13 - j]
    # A float whose biased exponent is power + 1023, and whose 52 fraction bits are 0, is 2^power.
    return series * _float_with_bits((np.int64(power) + 1023) << 52)


@inlined
def atanh_ratio(s: float) -> float:
    """Return atanh(s)/s for |s| ≤ 1/3. With s = e/(2 + e), log(1 + e) is 2·atanh(s)."""
    series = 0.0
    for j in range(16):
        series = series * (s * s) + _ATANH_SERIES[15 - j]
    return series
