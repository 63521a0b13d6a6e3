"""The table of uncertainties: the settings of each, and the adversary that it stands for."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, NamedTuple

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

if TYPE_CHECKING:
    from saddlekit.estimators.rows import Rows

# With the least aversion of each, at which all ranks weigh the same.
SPECTRA = {"extremile": (spectral.extremile, 1.0), "exponential": (spectral.exponential, 0.0)}
# How many times the weights may inflate a mean loss. The least default penalty stays up to the
# first, since χ² doubles that of normal errors. Beyond it the losses are skewed, and a model that
# followed their tail would leave the rest, so the penalty rises to meet the second.
_USUAL_INFLATION = 2.25
_SAFE_INFLATION = 1.5


class Settings(NamedTuple):
    """`penalty` and the groups' `baselines` are in the loss's units."""

    penalty: Any = None
    tail: float = 1.0
    radius: float | None = None
    spectrum: str = "extremile"
    aversion: float = 1.0
    baselines: Any = None


class Kind(NamedTuple):
    """The first of its `settings` says how robust it is, unless a `radius` is given."""

    adversary: Callable[["Rows", Settings], Uncertainty]
    settings: tuple[str, ...] = ()
    needs_groups: bool = False
    needs_baselines: bool = False
    # If it moves the rows and not their weights, the radius that it takes by default.
    distance: float | None = None


def _divergence(penalised: Callable[[int, float, Array | None], ByRow]) -> Kind:
    def adversary(rows: "Rows", settings: Settings) -> Uncertainty:
        def at(penalty: float) -> ByRow:
            return penalised(rows.n, penalty, rows.counts)

        if settings.radius is None:
            return at(settings.penalty)
        return WithinRadius(rows.n, at, settings.radius, rows.counts)

    return Kind(adversary, ("penalty", "radius"))


def _chi_square(n: int, penalty: float, counts: Array | None) -> ByRow:
    return ChiSquare(n, penalty * n, counts)


def _cvar(rows: "Rows", settings: Settings) -> Uncertainty:
    return CVaR(rows.n, settings.tail, rows.counts)


def _spectral(rows: "Rows", settings: Settings) -> Uncertainty:
    return Spectral(rows.n, SPECTRA[settings.spectrum][0](settings.aversion), rows.counts)


def _groups(rows: Any, _: Settings) -> Uncertainty:
    return Groups(rows.group_codes, rows.counts)


def _regrets(rows: Any, settings: Settings) -> Uncertainty:
    return Regrets(rows.group_codes, settings.baselines, rows.counts)


UNCERTAINTIES = {
    "chi2": _divergence(_chi_square),
    "cvar": Kind(_cvar, ("tail",)),
    "group": Kind(_groups, needs_groups=True),
    "kl": _divergence(KullbackLeibler),
    "regret": Kind(_regrets, needs_groups=True, needs_baselines=True),
    "spectral": Kind(_spectral, ("aversion", "spectrum")),
    "wasserstein": Kind(lambda rows, _: rows.plain(), ("radius",), distance=1e-3),
}
SETTINGS = tuple(dict.fromkeys(name for kind in UNCERTAINTIES.values() for name in kind.settings))


def default_penalty(kind: str, least: float, rows: "Rows", losses: Array) -> float:
    """The first of `least` and its doublings whose weights do not inflate these losses much."""
    mean = np.average(losses, weights=rows.counts)
    penalty = least
    while True:
        adversary = rows.uncertainty(kind, penalty)
        risks = adversary.risks(losses)
        most = _USUAL_INFLATION if penalty == least else _SAFE_INFLATION
        if not dot(adversary.best_response(risks), risks) > most * mean:
            return penalty
        penalty *= 2
