"""A linear classifier whose rates, as counted from its predictions, keep within limits.

Read the files in this order:

1. `classifier` holds the public class, and `fitting` its three ways to fit.
2. `sample` and `limits` define the tables of counts and the rates in them, and `task` judges a
   model by those.
3. `search` finds a model. It solves the `relaxation` under the `constraints`, through `runs`, and
   ends with `local_search`, `lines` and `rounding`.
4. `folds`, `components`, `stacking` and `expected` serve `cv`. `confidence` and `intervals` serve
   `confidence`.
5. `messages`, `report` and `scorer` tell the user how the limits were met.
"""

from saddlekit.estimators.constrained.classifier import ConstrainedClassifier

__all__ = ["ConstrainedClassifier"]
