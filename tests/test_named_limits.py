"""A problem and a training loop read `at_most`, `at_least` and `equal` in the same way."""

import numpy as np
import pytest
import torch

import saddlekit.torch as st
from saddlekit.problems.limits import NamedLimits

FRONTS = {
    "problem": lambda at_most=None, at_least=None, equal=None: NamedLimits(
        at_most, at_least, equal, None
    ),
    "loop": st.Limits,
}


@pytest.mark.parametrize("front", FRONTS)
@pytest.mark.parametrize(
    ("limits", "words"),
    [
        ({"at_most": {"v": 1}, "at_least": {"v": 2}}, "clash"),
        ({"at_most": {"v": [3, 1]}, "equal": {"v": [np.nan, 2]}}, "clash"),
        ({"at_least": {"v": 3}, "equal": {"v": 2}}, "clash"),
        ({"at_most": {"v": [1, 2]}, "at_least": {"v": [0, 0, 0]}}, "differ in shape"),
        ({"at_most": {"v": np.inf}}, "at least one limit"),
        ({"at_least": {"v": [0, np.inf]}}, "must be a number"),
        ({"equal": {"v": np.nan}}, "must be a number"),
        ({"at_most": {"v": [[1]]}}, "must be a number"),
    ],
)
def test_both_refuse_the_same_limits(front, limits, words):
    with pytest.raises(ValueError, match=words):
        FRONTS[front](**limits)


def test_an_entry_that_asks_for_nothing_is_as_if_it_were_left_out():
    given = {
        "at_most": {"v": [np.inf, 0.2, np.inf], "w": np.inf},
        "equal": {"v": [np.nan] * 2 + [1]},
    }
    padded, plain = st.Limits(**given), st.Limits({"a": 0.2}, equal={"b": 1})
    for step in range(30):
        v = torch.sin(step + torch.arange(3.0)).add(1).requires_grad_()
        found = padded(v.sum(), {"v": v, "w": v[0]})
        assert found.item() == pytest.approx(plain(v.sum(), {"a": v[1], "b": v[2]}).item())
    assert padded.report()["multiplier"].abs().min() > 0
    assert padded.report().index.tolist() == FRONTS["problem"](**given).names.tolist()

    best = st.BestFeasible(torch.nn.Linear(1, 1), padded)
    best.update(1.0, {"v": torch.tensor([99, 0.3, 1]), "w": torch.tensor(99.0)})
    assert best.violation == pytest.approx(0.5)
