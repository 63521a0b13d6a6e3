"""Finite differences, and quasi-Newton descent over a feasible set. It knows of no algorithm.

For descent, read `metric` (a curvature as a change of scale), `quasi_newton` (the BFGS and L-BFGS
models), `direction` (a model's minimiser within a set) and then `line_search`.

For derivatives, read `differences` (steps and directional differences), `noise` (a function's noise
level), `sparsity` (sparse matrices from a few products) and then `jacobian`, which uses all three.

`bounds` serves both, with each entry's limits and typical size.
"""
