"""`minimize` and `minimax`, with SciPy's arguments and its result, as fronts to `solve`.

Each has a module of its name. `call` reads their options and makes the result, `program` turns
their constraints into a problem, and `function` calls each of the user's functions.
"""

from saddlekit.scipy_front.minimax import minimax
from saddlekit.scipy_front.minimize import minimize

__all__ = ["minimax", "minimize"]
