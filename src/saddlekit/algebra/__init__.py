"""Dense and sparse matrices, and the quadratic programs that sets and algorithms both solve.

Read `matrices` first, which hides whether a matrix is dense or sparse. `quadratic` builds on it to
solve convex quadratic programs with PIQP.
"""
