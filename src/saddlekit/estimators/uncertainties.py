"""The table of uncertainties: the settings of each, and the adversary that it stands for."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from saddlekit._vectors import Array, dot
from saddlekit.problems.uncertainty import (
    ChiSquare,
    CVaR,
    Groups,
    KullbackLeibler,
    Regrets,
    Spectral,
    Uncertainty,
    WithinRadius,
    spectral,
)
from saddlekit.problems.uncertainty.rows import ByRow

# Each spectrum comes with its least aversion, at which all ranks weigh the same.
SPECTRA = {"extremile": (spectral.extremile, 1.0), "exponential": (spectral.exponential, 0.0)}

# These say how many times the worst-case weights may inflate a mean loss. The least default penalty
# stays up to the first, since χ² doubles the mean loss of normal errors. Beyond it the losses are
# skewed, and a model that followed their tail would leave the rest, so the penalty rises to meet
# the second. tests/test_harm.py checks both cases.
_USUAL_INFLATION = 2.25
_SAFE_INFLATION = 1.5


class Nominal(NamedTuple):
    """The nominal distribution of the rows, which is all that an adversary knows of them.

    Attributes:
        n: The number of rows.
        counts: Their weights, which average 1, or None if all are equal.
        group_codes: Each row's group, counted from 0, or None without groups.
    """

    n: int
    counts: Array | None
    group_codes: Any


class Settings(NamedTuple):
    """The estimator's arguments that shape an adversary. Each kind reads only its own.

    `penalty` and the groups' `baselines` are in the loss's units.
    """

    penalty: Any = None
    tail: float = 1.0
    radius: float | None = None
    spectrum: str = "extremile"
    aversion: float = 1.0
    baselines: Any = None


class Kind(NamedTuple):
    """One choice of an estimator's `uncertainty`.

    Attributes:
        adversary: Builds the uncertainty set.
        settings: The arguments that it uses. The first says how robust it is, unless a `radius` is
            given.
        needs_groups: Whether `fit` must be given groups.
        needs_baselines: Whether each group must first be fitted alone.
        distance: The default radius, if it moves the rows and not their weights.
    """

    adversary: Callable[[Nominal, Settings], Uncertainty]
    settings: tuple[str, ...] = ()
    needs_groups: bool = False
    needs_baselines: bool = False
    distance: float | None = None


def mean_loss(rows: Nominal) -> Uncertainty:
    """Return an adversary with no choice. All rows form one group, whose risk is the mean loss."""
    return Groups(np.zeros(rows.n, np.uint8), rows.counts)


def _divergence(penalised: Callable[[int, float, Array | None], ByRow]) -> Kind:
    """Return the kind for a divergence, which is penalised, or else bounded by a radius."""

    def adversary(rows: Nominal, settings: Settings) -> Uncertainty:
        def at(penalty: float) -> ByRow:
            return penalised(rows.n, penalty, rows.counts)

        if settings.radius is None:
            return at(settings.penalty)
        return WithinRadius(rows.n, at, settings.radius, rows.counts)

    return Kind(adversary, ("penalty", "radius"))


def _chi_square(n: int, penalty: float, counts: Array | None) -> ByRow:
    return ChiSquare(n, penalty * n, counts)


def _cvar(rows: Nominal, settings: Settings) -> Uncertainty:
    return CVaR(rows.n, settings.tail, rows.counts)


def _spectral(rows: Nominal, settings: Settings) -> Uncertainty:
    return Spectral(rows.n, SPECTRA[settings.spectrum][0](settings.aversion), rows.counts)


def _groups(rows: Nominal, _: Settings) -> Uncertainty:
    return Groups(rows.group_codes, rows.counts)


def _regrets(rows: Nominal, settings: Settings) -> Uncertainty:
    return Regrets(rows.group_codes, settings.baselines, rows.counts)


UNCERTAINTIES = {
    "chi2": _divergence(_chi_square),
    "cvar": Kind(_cvar, ("tail",)),
    "group": Kind(_groups, needs_groups=True),
    "kl": _divergence(KullbackLeibler),
    "regret": Kind(_regrets, needs_groups=True, needs_baselines=True),
    "spectral": Kind(_spectral, ("aversion", "spectrum")),
    # The Wasserstein worst case is the mean loss plus a norm, which `Columns.objective` adds.
    "wasserstein": Kind(lambda rows, _: mean_loss(rows), ("radius",), distance=1e-3),
}
SETTINGS = tuple(dict.fromkeys(name for kind in UNCERTAINTIES.values() for name in kind.settings))


def default_penalty(kind: str, least: float, rows: Nominal, losses: Array) -> float:
    """Return the first of `least` and its doublings whose weights inflate these losses little."""
    mean = np.average(losses, weights=rows.counts)
    penalty = least
    while True:
        adversary = UNCERTAINTIES[kind].adversary(rows, Settings(penalty))
        risks = adversary.risks(losses)
        most = _USUAL_INFLATION if penalty == least else _SAFE_INFLATION
        if not dot(adversary.best_response(risks), risks) > most * mean:
            return penalty
        penalty *= 2
