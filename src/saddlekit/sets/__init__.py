"""Feasible sets. A set takes its dimension from the vectors that it is given."""

from saddlekit.sets.ball import Ball
from saddlekit.sets.base import FeasibleSet
from saddlekit.sets.box import Box, NonNegative, WholeSpace
from saddlekit.sets.ellipsoid import Ellipsoid
from saddlekit.sets.l1_ball import L1Ball
from saddlekit.sets.modelled import from_cvxpy
from saddlekit.sets.polytope import Polytope
from saddlekit.sets.product import Product
from saddlekit.sets.psd import PSD
from saddlekit.sets.row_budget import RowBudget
from saddlekit.sets.simplex import CappedSimplex, Simplex

__all__ = [
    "PSD",
    "Ball",
    "Box",
    "CappedSimplex",
    "Ellipsoid",
    "FeasibleSet",
    "L1Ball",
    "NonNegative",
    "Polytope",
    "Product",
    "RowBudget",
    "Simplex",
    "WholeSpace",
    "from_cvxpy",
]
