"""ConstrainedClassifier on new rows: `confidence`, and the intervals of its report."""

import numpy as np
import pandas as pd
import pytest
from scipy.stats import binom, binomtest

import saddlekit as sk
from rates import counted, people

pytestmark = pytest.mark.filterwarnings("ignore:.* too small for")


def broken(limits, rows, groups, fits, confidence):
    """In how many fits a limit fails in the population, and their mean accuracy there."""
    X, y, group = people(100_000, groups, seed=10**6)
    count, accuracy = 0, 0
    for seed in range(fits):
        model = sk.ConstrainedClassifier(limits, confidence=confidence, random_state=seed)
        model.fit(*people(rows, groups, seed))
        assert all(model.rates_[name] <= limit for name, limit in limits.items())
        selected = model.predict(X)
        count += any(counted(name, selected, y, group) > limit for name, limit in limits.items())
        accuracy += (selected == y).mean() / fits
    return count, accuracy


def test_confidence_makes_a_limit_hold_where_a_plain_fit_often_fails():
    limits = {"false_positive_rate": 0.05}
    count, accuracy = broken(limits, 1000, 2, 25, 0.95)
    assert count <= binom.ppf(0.99, 25, 0.05) < broken(limits, 1000, 2, 25, None)[0]
    assert accuracy > 0.68  # a constant has 0.57


@pytest.mark.release
@pytest.mark.filterwarnings("ignore::saddlekit.ZeroModelWarning")
@pytest.mark.parametrize(
    ("limits", "rows", "groups"),
    [
        ({"false_negative_rate": 0.1}, 1000, 2),
        ({"false_discovery_rate": 0.15}, 3000, 2),
        ({"demographic_parity": 0.15}, 2000, 2),
        ({"equalized_odds": 0.2, "selection_rate": 0.3}, 4000, 3),
    ],
)
def test_coverage(limits, rows, groups):
    count, accuracy = broken(limits, rows, groups, 200, 0.9)
    assert count <= binom.ppf(0.99, 200, 0.1)
    assert accuracy > 0.7


def test_too_few_rows_give_a_constant_and_say_so():
    X, y, _ = people(200)
    model = sk.ConstrainedClassifier({"false_positive_rate": 0.01}, confidence=0.95, random_state=0)
    with pytest.warns(sk.ZeroModelWarning, match="could be shown .* confidence=0.95"):
        model.fit(X, y)
    assert not model.predict(100 * X).any()


def test_where_no_constant_will_do_the_lack_of_a_guarantee_is_named():
    X, y, _ = people(100)
    limits = {"false_positive_rate": 0.25, "false_negative_rate": 0.25}
    with pytest.warns(sk.ConvergenceWarning, match="could not show with confidence=0.99"):
        model = sk.ConstrainedClassifier(limits, confidence=0.99, random_state=0).fit(X, y)
    assert all(counted(name, model.predict(X), y) <= 0.25 for name in limits)


def test_random_state_fixes_the_held_out_rows():
    rows, model = people(1000), sk.ConstrainedClassifier({"selection_rate": 0.2}, confidence=0.9)
    a, b, c = (model.set_params(random_state=seed).fit(*rows).coef_ for seed in (0, 0, 1))
    assert a.tolist() == b.tolist() != c.tolist()


@pytest.fixture(scope="module")
def model():
    limits = {"equalized_odds": 0.1, "false_discovery_rate": 0.2}
    return sk.ConstrainedClassifier(limits).fit(*people(1500, groups=3))


def test_the_report_counts_each_rate_and_gives_its_exact_interval(model):
    X, y, groups = people(600, groups=3, seed=1)
    selected = model.predict(X)
    report = model.report(X, y, groups).set_index(["constraint", "rate", "group"])
    assert len(report) == (1 + 2 * 3) + (1 + 3)
    own = selected[(groups == 2) & (y == 0)]
    expected = [len(own), own.mean(), *binomtest(own.sum(), len(own)).proportion_ci()]
    row = report.loc["equalized_odds", "false_positive_rate", 2]
    assert row[["rows", "value", "low", "high"]].tolist() == pytest.approx(expected)
    for (name, *_), row in report.dropna(subset="limit").iterrows():
        assert row["low"] <= row["value"] <= row["high"]
        assert row["value"] == pytest.approx(counted(name, selected, y, groups))
        assert (row["limit"], row["price"]) == (model.limits[name], model.prices_[name])


def test_the_interval_of_a_gap_covers_the_populations(model):
    X, y, groups = people(100_000, groups=3, seed=2)
    gap = counted("equalized_odds", model.predict(X), y, groups)
    parts = np.split(np.arange(len(y)), 100)
    ends = pd.DataFrame([model.report(X[at], y[at], groups[at]).iloc[0] for at in parts])
    assert ends.eval(f"low <= {gap} <= high").mean() >= 0.95
    assert (ends["high"] - ends["low"]).mean() < 0.3  # five standard errors


def test_a_report_takes_new_groups_and_refuses_new_labels(model):
    X, y, groups = people(300, groups=3, seed=1)
    both = pd.DataFrame({"group": groups, "old": X[:, 0] > 0})
    assert (2, True) in model.report(X, y, both)["group"].tolist()
    assert np.isnan(model.report(X[:1], y[:1], ["new"])["value"].iloc[0])
    with pytest.raises(ValueError, match=r"y holds 2, but the classes are \[0, 1\]"):
        model.report(X, y + 1, groups)
    with pytest.raises(ValueError, match="equalized_odds compares groups"):
        model.report(X, y)
