"""The largest step sizes that the paper's two propositions allow.

The paper is Jiang, Zhu, Zheng and So, arXiv:2501.05677, and the symbols here are its own.
tests/test_steps.py checks the formulas against worked values.
"""

import math

from saddlekit import _checks
from saddlekit.algorithms.base import Algorithm
from saddlekit.algorithms.pvr import PVRSGDA
from saddlekit.algorithms.smoothed_gda import SmoothedGDA
from saddlekit.algorithms.zerosarah import ZeroSarahSGDA


def with_safe_steps(algorithm: Algorithm, n: int, smoothness: float, T: float) -> Algorithm:
    """Return the algorithm, with the settings that it leaves open chosen by the propositions.

    Args:
        algorithm: PVR-SGDA, smoothed GDA or ZeroSARAH-SGDA.
        n: The number of samples.
        smoothness: The gradient's Lipschitz constant L. The paper assumes L ≥ 1, so less counts as
            1.
        T: The most iterations that will be run, since ρ is held to at most 1/√T.

    Raises:
        ValueError: If the propositions do not cover the algorithm, or its r, batch size or λ.
    """
    L = max(_checks.number("smoothness", smoothness), 1.0)
    r = algorithm.settings().get("r")
    r = 2 * L if r is None else _checks.number("r", r, 2 * L, 4 * L, closed=True)
    if isinstance(algorithm, PVRSGDA | SmoothedGDA):
        eta_x, eta_y, rho = _proposition_1(L, r, algorithm.for_size(n).settings().get("p", 1.0))
    elif isinstance(algorithm, ZeroSarahSGDA):
        b = _checks.integer(
            "batch_size", algorithm.for_size(n).batch_size, min(n, math.ceil(2 * math.sqrt(n))), n
        )
        if algorithm.lam is not None and not math.isclose(algorithm.lam, 1 / b):
            raise ValueError(f"lam must be 1/b for steps=theory, got {algorithm.lam}")
        algorithm = algorithm.with_defaults(lam=1 / b, batch_size=b)
        eta_x, eta_y, rho = _proposition_2(L, r, b)
    else:
        raise ValueError("steps=theory covers only pvr, zerosarah and smoothed_gda")

    eta_x = algorithm.eta_x or eta_x
    omega = (eta_x * L + eta_x * r + 1) / (eta_x * r - eta_x * L)
    margin = 4 if isinstance(algorithm, ZeroSarahSGDA) else 2
    eta_y = min(eta_y, 1 / (margin * L * (1 + omega) ** 2))
    return algorithm.with_defaults(eta_x=eta_x, eta_y=eta_y, r=r, rho=min(rho, T**-0.5))


def _proposition_1(L: float, r: float, p: float) -> tuple[float, float, float]:
    """Return Proposition 1's bounds on η_x, η_y and ρ, for PVR-SGDA with probability p.

    The second bound on η_y depends on η_x, and is left to the caller.
    """
    gamma = 4 + 2 / L
    return (
        p / (p * (1 + 24 * L + 2 * L**2) + 80 * L**2 * gamma),
        p / (2 * p * (1 + 9 * L) + 10 * gamma * L**2),
        4 * p / (1200 * p + 9 * r * gamma),
    )


def _proposition_2(L: float, r: float, b: int) -> tuple[float, float, float]:
    """Return Proposition 2's bounds on η_x, η_y and ρ, for ZeroSARAH-SGDA with batch size b.

    The second bound on η_y depends on η_x, and is left to the caller.
    """
    gamma = 2 * b + 2 * b / (5 * L)
    tau = 2 * gamma / b**2
    return (
        b / (b * (1 + 24 * L + 2 * L**2) + 310 * L**2 * gamma + 160 * b * tau * L**2 * (1 + b)),
        b / (b * (2 + 18 * L + 20 * tau * L**2 * (1 + b)) + 40 * gamma * L**2),
        4 * b / (1200 * b + 36 * r * gamma + 18 * b * tau * r * (1 + b)),
    )
