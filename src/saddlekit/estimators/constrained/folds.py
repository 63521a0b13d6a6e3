"""Which rows each fold of `cv` fits, and which it scores."""

from collections.abc import Iterable
from numbers import Integral
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray
from sklearn.model_selection import check_cv
from sklearn.utils import check_random_state
from sklearn.utils.metadata_routing import get_routing_for_object

from saddlekit._vectors import Indices
from saddlekit.designs import Matrix
from saddlekit.estimators.constrained.sample import Sample
from saddlekit.estimators.rows import Rows


class Fold(NamedTuple):
    """The positions of a fold's rows in the sample, which leaves out rows of weight 0."""

    train: Indices
    test: Indices


def check(cv: object) -> None:
    """Raise ValueError unless `cv` is None, a number of folds, a splitter or an iterable."""
    is_count = isinstance(cv, Integral) and int(cv) >= 2
    is_splitter = not isinstance(cv, str) and (hasattr(cv, "split") or isinstance(cv, Iterable))
    if not (cv is None or is_count or is_splitter):
        raise ValueError(
            "cv must be None, a number of folds from 2 up, a splitter such as "
            f"KFold(5), or a list of (train, test) indices, got {cv!r}"
        )


def stratified(sample: Sample, count: int, random_state: Any) -> list[Fold]:
    """Deal the rows of each class in each group to the folds in turn, in a random order.

    Unlike StratifiedKFold, this takes strata with fewer rows than there are folds.
    """
    n = len(sample.cells)
    if count > n:
        raise ValueError(f"cv={count} needs as many rows as folds, but there are only {n}")
    random = check_random_state(0 if random_state is None else random_state)
    order = np.lexsort((random.permutation(n), sample.cells))
    places = np.empty(n, int)
    places[order] = np.arange(n) % count

    folds = []
    for fold in range(count):
        is_test = places == fold
        # No model can be fitted without a class, so a fold that holds all of one also fits it.
        is_needed = ~np.isin(sample.labels, sample.labels[~is_test])
        folds.append(Fold(np.flatnonzero(~is_test | is_needed), np.flatnonzero(is_test)))
    return folds


def from_splitter(
    cv: Any,
    X: Matrix,
    y: NDArray[Any],
    groups: ArrayLike | None,
    sample: Sample,
    kept: Indices,
) -> list[Fold]:
    """Split the user's rows as scikit-learn would. `kept` lists those that the sample holds."""
    splitter = check_cv(cv)
    codes = None
    if get_routing_for_object(splitter).consumes("split", ["groups"]):
        if len(sample.groups) > 1:
            raise ValueError(
                f"cv={cv!r} holds out whole groups, but a limit on a gap must see every group "
                "in every fit. Use a number of folds, or a list of (train, test) indices"
            )
        codes = None if groups is None else Rows(X, y, groups, None).group_codes

    places = np.full(len(y), -1)
    places[kept] = np.arange(len(kept))
    folds = []
    for parts in splitter.split(X, y, codes):
        train, test = (places[part][places[part] >= 0] for part in parts)
        if np.isin(test, train).any():
            raise ValueError("cv has a fold that tests on rows that it also trains on")
        if len(np.unique(sample.labels[train])) < sample.classes:
            raise ValueError(
                "cv has a fold whose training rows lack a class; use a number of folds"
            )
        if test.size:
            folds.append(Fold(train, test))

    if not folds:
        raise ValueError("cv gave no folds; a generator is used up by one fit, so pass a list")
    tested = np.concatenate([fold.test for fold in folds])
    if not np.isin(sample.cells, sample.cells[tested]).all():
        raise ValueError("cv never tests some class of some group; use a number of folds")
    return folds
