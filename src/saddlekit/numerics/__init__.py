"""Finite differences, and quasi-Newton descent over a feasible set. It knows of no algorithm."""
