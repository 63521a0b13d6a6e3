"""The reweightings of the samples that an adversary may choose, and their penalties."""

from saddlekit.problems.uncertainty.ball import WithinRadius
from saddlekit.problems.uncertainty.base import Uncertainty
from saddlekit.problems.uncertainty.entropy import KullbackLeibler
from saddlekit.problems.uncertainty.groups import Groups, Regrets
from saddlekit.problems.uncertainty.rows import ChiSquare, CVaR
from saddlekit.problems.uncertainty.spectral import Spectral

__all__ = [
    "CVaR",
    "ChiSquare",
    "Groups",
    "KullbackLeibler",
    "Regrets",
    "Spectral",
    "Uncertainty",
    "WithinRadius",
]
