"""`minimize` and `minimax`, which offer `solve` with SciPy's arguments and its kind of result.

Read `minimize.py` or `minimax.py` first. Then `call.py` reads their options and makes the result,
`program.py` turns their constraints into a problem, and `function.py` calls each of the user's
functions.
"""

from saddlekit.scipy_front.minimax import minimax
from saddlekit.scipy_front.minimize import minimize

__all__ = ["minimax", "minimize"]
