"""Quasi-Newton descent on a smooth function over a feasible set. It knows nothing of minimax."""
