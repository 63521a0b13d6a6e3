"""The reweightings of the samples that an adversary may choose, and what it pays for them."""

from saddlekit.problems.uncertainty.base import Uncertainty
from saddlekit.problems.uncertainty.entropy import KullbackLeibler
from saddlekit.problems.uncertainty.groups import Groups
from saddlekit.problems.uncertainty.rows import ChiSquare, Tail

__all__ = ["ChiSquare", "Groups", "KullbackLeibler", "Tail", "Uncertainty"]
