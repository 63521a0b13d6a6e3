"""A product of sets."""

from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.linalg import block_diag

from saddlekit import _checks
from saddlekit._vectors import Array, Indices
from saddlekit.sets.base import FeasibleSet


class Part(NamedTuple):
    """One factor of a product.

    Attributes:
        entries: Where its block lies in the whole vector.
        size: The block's number of entries.
        feasible: The block's set.
    """

    entries: slice
    size: int
    feasible: FeasibleSet


class Product(FeasibleSet):
    """The Cartesian product of sets: consecutive blocks of a vector, each in a set of its own.

    The blocks may be in different units. Each gets a scale of its own from the algorithms without
    step sizes, and the test of success judges each by itself.

    Args:
        *blocks: For each block, a pair of its number of entries and its set.

    Raises:
        ValueError: If there is no block, one is not such a pair, or a set does not fit its size.

    Examples:
        >>> import saddlekit as sk
        >>> both = sk.sets.Product((2, sk.sets.Simplex()), (1, sk.sets.NonNegative()))
        >>> both.project([1.0, 1.0, -3.0])
        array([0.5, 0.5, 0. ])
    """

    def __init__(self, *blocks: tuple[int, FeasibleSet]) -> None:
        if not blocks:
            raise ValueError("Product needs at least one pair such as (3, Simplex())")
        for block in blocks:
            is_pair = isinstance(block, tuple | list) and len(block) == 2
            if not (is_pair and isinstance(block[1], FeasibleSet)):
                raise ValueError(f"Product takes pairs such as (3, Simplex()), got {block!r}")
            block[1].check_size(_checks.integer("a block's size", block[0]))
        ends = pairwise(np.cumsum([0, *(size for size, _ in blocks)]).tolist())
        self.parts = [Part(slice(*end), *block) for end, block in zip(ends, blocks, strict=True)]
        self.is_bounded = all(part.feasible.is_bounded for part in self.parts)
        self.is_separable = all(part.feasible.is_separable for part in self.parts)

    def __repr__(self) -> str:
        return f"Product({', '.join(repr(part[1:]) for part in self.parts)})"

    @property
    def is_known_by_projection(self) -> bool:
        """Whether any block's set gives only its projection."""
        return any(part.feasible.is_known_by_projection for part in self.parts)

    def check_size(self, size: int) -> None:
        """Raise ValueError unless the size is the sum of the blocks' sizes."""
        if size != (own := self.parts[-1].entries.stop):
            raise ValueError(f"the blocks of {self} have {own} entries, but the vector has {size}")

    def centre(self, size: int) -> Array:
        """Return the blocks' centres, joined."""
        self.check_size(size)
        return self._joined(lambda part: part.feasible.centre(part.size))

    def maximise(self, direction: ArrayLike) -> Array:
        """Maximise over each block, and join the results."""
        slope = np.ravel(_checks.unmasked("direction", direction))
        self.check_size(slope.size)
        return self._joined(lambda part: part.feasible.maximise(slope[part.entries]))

    def is_unbounded(self, size: int) -> NDArray[np.bool_]:
        """Return for each entry whether its block's set is unbounded."""
        return np.concatenate([part.feasible.is_unbounded(part.size) for part in self.parts])

    def best_response(self, point: Array, direction: Array) -> Array:
        """Maximise over the bounded blocks, and keep `point` on the others."""
        return self._joined(
            lambda part: part.feasible.best_response(point[part.entries], direction[part.entries])
        )

    def project_in_place(self, point: Array) -> None:
        """Project each block onto its own set."""
        for part in self.parts:
            part.feasible.project_in_place(point[part.entries])

    def tangent_part(self, point: Array, direction: Array) -> Array:
        """Project each block of the direction onto its own tangent cone."""
        return self._joined(
            lambda part: part.feasible.tangent_part(point[part.entries], direction[part.entries])
        )

    def gradient_mapping(self, point: Array, direction: Array, share: float) -> Array:
        """Return each block's gradient mapping, or its exact tangent part where it has one."""

        def mapped(part: Part) -> Array:
            own = point[part.entries], direction[part.entries]
            if part.feasible.is_known_by_projection:
                return part.feasible.gradient_mapping(*own, share)
            return part.feasible.tangent_part(*own)

        return self._joined(mapped)

    def projected_moves(self, point: Array, nearest: Array, moves: Array) -> Array:
        """Apply the Jacobian of each block's projection to its columns of `moves`."""

        def followed(part: Part) -> Array:
            own = point[part.entries], nearest[part.entries], moves[:, part.entries]
            return part.feasible.projected_moves(*own)

        return self._joined(followed)

    def projection_error(self, size: int) -> float:
        """Return the largest relative error of any block's projection."""
        return max(part.feasible.projection_error(part.size) for part in self.parts)

    def blocks(self, size: int) -> Indices:
        """Return the labels of every set's own blocks, renumbered so that none is shared."""
        labels = [part.feasible.blocks(part.size) for part in self.parts]
        firsts = np.cumsum([0, *(own.max() + 1 for own in labels[:-1])])
        return np.concatenate([own + first for own, first in zip(labels, firsts, strict=True)])

    def linear_limits(self, size: int) -> tuple[Array, Array, Array] | None:
        """Return the blocks' limits joined, or None unless every block is a polytope."""
        found = [own for part in self.parts if (own := part.feasible.linear_limits(part.size))]
        if len(found) < len(self.parts):
            return None

        def sides(which: int) -> Array:
            """Join the lower (1) or upper (2) limits, with all the bounds before all the rows."""
            split = [np.split(own[which], [own[0].shape[1]]) for own in found]
            return np.concatenate([pair[k] for k in (0, 1) for pair in split])

        return block_diag(*(own[0] for own in found)), sides(1), sides(2)

    def _joined(self, of_part: Callable[[Part], Array]) -> Array:
        return np.concatenate([of_part(part) for part in self.parts], axis=-1)
