"""Finite differences, beside the derivatives that they estimate."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from saddlekit import sets
from saddlekit._vectors import Pair
from saddlekit.numerics.differences import Differences, X, Y, central

POINT = Pair(np.array([1.0, 2.0]), np.array([3.0]))


def about(x_set, unit=1.0):
    """f = y·‖x/unit‖²/2."""

    def gradient(at):
        return Pair(at.y * at.x / unit**2, np.array([at.x @ at.x / unit**2 / 2]))

    point = Pair(unit * POINT.x, POINT.y)
    return Differences(gradient, (x_set, sets.WholeSpace()), point, np.finfo(float).eps)


def test_a_central_difference_is_exact_for_a_quadratic():
    assert central(lambda at: at.x @ at.x + at.y @ at.y, POINT, Y, np.array([0.5])) == 3


@pytest.mark.parametrize("unit", [1e-9, 1, 1e9])
def test_an_adaptive_step_finds_the_derivative_in_any_unit(unit):
    move, change = about(sets.WholeSpace(), unit).adaptive(X, np.array([1.0, 0.0]))
    assert_allclose(move, [1, 0], rtol=1e-4)
    assert_allclose(np.r_[change.x * unit**2, change.y * unit], [3, 0, 1], rtol=1e-2)


def test_an_adaptive_step_turns_away_from_a_bound():
    move, change = about(sets.Box(0, 2)).adaptive(X, np.array([0.0, 1.0]))
    assert_allclose(np.r_[move, change.x, change.y], [0, 1, 0, 3, 2], rtol=1e-4)


def test_only_entries_that_the_set_fixes_hold_terms():
    assert about(sets.Box(0, 5)).held_terms() == 0
    assert about(sets.Box([0, 2], [5, 2])).held_terms() == pytest.approx(4, rel=0.5)
