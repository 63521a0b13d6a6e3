"""The reweightings of the samples that an adversary may choose, and their penalties.

Read `base` first, for the interface. `groups` weights groups of samples. `rows` weights each
sample, with a χ² penalty or CVaR's cap, and the rest build on it: `entropy` has the
Kullback-Leibler penalty, `spectral` weights the losses by rank, and `ball` turns a penalty into a
limit on the divergence.
"""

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
