"""Dense and sparse matrices, and the quadratic programs that sets and algorithms both solve."""
