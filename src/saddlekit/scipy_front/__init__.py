"""SciPy's `minimize`, with its arguments and its result, as a front to `solve`.

`call` reads the options and makes the result. `program` turns SciPy's constraints into a problem,
and `function` calls each of the user's functions.
"""

from saddlekit.scipy_front.call import minimize

__all__ = ["minimize"]
