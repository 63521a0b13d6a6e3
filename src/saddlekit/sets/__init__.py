"""Feasible sets: closed convex sets that a solver can project onto.

Either player may have any of them. Most take their dimension from the vectors that they are given.
To write your own, see `FeasibleSet`.

Read `base` first, for the interface, and then `box` and `ball`, the simplest sets. `simplex`,
`l1_ball` and `row_budget` share the projection in `_threshold`. `ellipsoid`, `psd`, `polytope`,
`product` and `modelled` (sets from CVXPY) can be read in any order. `_probing` studies a set of
which only the projection is known. `weighted` and `permutahedron` are not public, and serve the
estimators' adversaries.
"""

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
