"""The settings that the robust estimators share: their checks, and which of them count."""

from abc import ABC, abstractmethod
from typing import Any

import numpy as np

from saddlekit import _checks
from saddlekit.algorithms.base import Algorithm
from saddlekit.estimators.columns import Columns
from saddlekit.estimators.linear import LinearEstimator
from saddlekit.estimators.uncertainties import SETTINGS, SPECTRA, UNCERTAINTIES, Kind

# This says whether each setting makes a model more robust as it rises.
IS_HARSHER_ABOVE = {"penalty": False, "tail": False, "radius": True, "aversion": True}
# The first is the default tail. The milder ones are tried in turn where the signal is weak.
TAILS = (0.75, 0.875, 0.95, 0.99)
# The default ridge is this, for a loss and columns whose size is about 1.
L2 = 1e-3


class RobustSettings(LinearEstimator, ABC):
    """The arguments of `RobustClassifier` and `RobustRegressor`, which document them."""

    uncertainty: str
    penalty: float | None
    tail: float | None
    l2: float | None
    fit_intercept: bool
    tol: float
    max_epochs: float | None
    random_state: Any

    # A pickle from an earlier release may lack these settings, and takes these defaults.
    warm_start = False
    radius: float | None = None
    spectrum = "extremile"
    aversion = 1.2
    l1 = 0.0

    def check_settings(self) -> None:
        """Raise ValueError if a setting is invalid. `fit` calls this first."""
        _checks.choice("uncertainty", self.uncertainty, UNCERTAINTIES)
        for name in ("penalty", "radius", "max_epochs"):
            if getattr(self, name) is not None:
                _checks.number(name, getattr(self, name))
        if self._is_given("penalty") and self.radius and "penalty" in self._kind().settings:
            raise ValueError("radius takes the place of penalty, so give only one of them")
        if self.tail is not None:
            _checks.number("tail", self.tail, high=1)
        _checks.choice("spectrum", self.spectrum, SPECTRA)
        least = SPECTRA[self.spectrum][1]
        _checks.number("aversion", self.aversion, least, closed=least > 0)
        if self.l2 is not None:
            _checks.number("l2", self.l2, closed=True)
        _checks.number("l1", self.l1, closed=True)
        _checks.number("tol", self.tol)
        for name in ("fit_intercept", "warm_start"):
            if not isinstance(value := getattr(self, name), bool | np.bool_):
                raise ValueError(f"{name} must be True or False, got {value!r}")
        if not isinstance(self.algorithm, Algorithm | None):
            raise ValueError(f"algorithm must be such as sk.PVRSGDA(), got {self.algorithm!r}")

    @abstractmethod
    def _defaults(self) -> "RobustSettings":
        """Return an estimator with the default settings.

        It is of saddlekit's own class, since a user's subclass may require arguments.
        """

    def _kind(self) -> Kind:
        return UNCERTAINTIES[self.uncertainty]

    def _radius(self, columns: Columns) -> float | None:
        """Return the radius to use, or None if there is none.

        A default distance shrinks with the columns, so that it cannot swamp all of them.
        """
        kind = self._kind()
        if "radius" not in kind.settings:
            return None
        return self.radius or (kind.distance and kind.distance * columns.widest)

    def _tails(self) -> tuple[float | None, ...]:
        """Return the tails to try. The first that does not give the zero model is taken."""
        if "tail" not in self._kind().settings:
            return (None,)
        return TAILS if self.tail is None else (self.tail,)

    def _is_given(self, name: str) -> bool:
        """Say whether a setting differs from its default."""
        return bool(getattr(self, name) != getattr(self._defaults(), name))

    def _unused_settings(self) -> list[str]:
        """Return a sentence on each setting that was changed from its default to no effect."""
        return [
            f"{name}={getattr(self, name)} has no effect with uncertainty={self.uncertainty!r}; "
            "it is for "
            + " and ".join(
                repr(key) for key, kind in UNCERTAINTIES.items() if name in kind.settings
            )
            for name in SETTINGS
            if name not in self._kind().settings and self._is_given(name)
        ]

    def _remedy(self) -> str:
        """Return advice on how to make the model less robust."""
        if not (setting := setting_of(self)):
            return "merge the groups that are small or that contradict each other"
        return f"{'lower' if IS_HARSHER_ABOVE[setting] else 'raise'} `{setting}`"


def setting_of(estimator: RobustSettings) -> str | None:
    """Return the name of the setting that says how robust a model is, or None for groups."""
    settings = UNCERTAINTIES[estimator.uncertainty].settings
    return "radius" if estimator.radius and "radius" in settings else next(iter(settings), None)
