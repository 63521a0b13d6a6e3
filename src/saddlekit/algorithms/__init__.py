"""Algorithms for min over x of max over y of f(x, y) = (1/n) Σ fᵢ(x, y), one to a file or folder.

Read them in this order:

1. `base` defines an algorithm and its state, `settings` how it declares a setting, and `oracle` all
   that it may ask of a problem. `sampler` draws the oracle's batches.
2. `smoothed` holds the step that the paper's algorithms, `pvr` and `zerosarah`, share with
   `smoothed_gda`. Their baselines are `stocgda` and `vragda`, and `controls` holds two variants.
3. The rivals are `alternating_gda`, `extragradient`, `sreda`, `storm_gda` and
   `doubly_smoothed_gda`; `sapd_plus` and `catalyst`, which build on `proximal_point`; and `tiada`
   and `adam_gda`, which build on `adaptive`.
4. The folders `sqp`, `saddle_newton` and `multipliers` hold the quasi-Newton algorithms, which take
   full gradients and need no step sizes.

Throughout, Φ(x) is the maximum of f(x, y) over y, and P is the projection onto a player's set. An
oracle call is one sample's gradient at one point, and a pass is n calls.
"""

from saddlekit.algorithms import settings
from saddlekit.algorithms.pvr import PVRSGDA
from saddlekit.algorithms.vragda import VRAGDA
from saddlekit.algorithms.zerosarah import ZeroSarahSGDA

# A user's plain field, such as `batch_size`, then behaves as the built-in setting of that name.
settings.lend(PVRSGDA, VRAGDA, ZeroSarahSGDA)
