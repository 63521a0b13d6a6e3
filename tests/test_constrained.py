"""Problems that name their constraints, in NumPy and in PyTorch."""

import warnings

import cvxpy as cp
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy.special import expit

import saddlekit as sk
import samples

pytestmark = pytest.mark.filterwarnings("error::saddlekit.ConvergenceWarning")
RNG = np.random.default_rng(0)
POINTS = RNG.normal([1, 2, 3], 0.5, (40, 3))


class Nearest(sk.Constrained):
    """The point nearest to a cloud, whose own spread adds a constant."""

    def __init__(self, n=40, **limits):
        super().__init__(n, 3, **limits)

    def values(self, x, batch):
        found = {
            "objective": np.mean(np.sum((x - POINTS[batch]) ** 2, axis=1)) / 2,
            "score": np.mean(POINTS[batch] @ x),
            "sum": x.sum(),
            "entries": x,
        }
        return {name: found[name] for name in self.limits.shapes}


class WithGradients(Nearest):
    def gradients(self, x, batch):
        mean = POINTS[batch].mean(axis=0)
        found = {"objective": x - mean, "score": mean, "sum": np.ones(3), "entries": np.eye(3)}
        return {name: found[name] for name in self.limits.shapes}


def warned(problem, *arguments, **options):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", sk.ConvergenceWarning)
        result = sk.solve(problem, *arguments, **options)
    return result, " ".join(str(each.message) for each in caught)


@pytest.mark.parametrize("kind", [Nearest, WithGradients])
def test_each_kind_of_limit_has_the_value_and_multiplier_that_cvxpy_gives(kind):
    x, mean, lows = cp.Variable(3), POINTS.mean(axis=0), np.array([1.2, -np.inf, 0])
    rules = [mean @ x <= 7, x[0] >= 1.2, x[2] >= 0, cp.sum(x) == 4]
    cp.Problem(cp.Minimize(cp.sum_squares(x - mean) / 2), rules).solve(cp.CLARABEL)
    result = sk.solve(kind(at_most={"score": 7}, at_least={"entries": lows}, equal={"sum": 4}))
    table = result.constraints
    assert list(table.index) == ["score", "entries[0]", "entries[2]", "sum"]
    assert list(table["kind"]) == ["at_most", "at_least", "at_least", "equal"]
    assert list(table["limit"]) == [7, 1.2, 0, 4]
    assert table["met"].all()
    assert_allclose(result.x, x.value, atol=1e-6)
    assert_allclose(table["value"], [mean @ x.value, *x.value[::2], 4], atol=1e-6)
    assert_allclose(table["multiplier"], [rule.dual_value for rule in rules], atol=1e-5)
    objective = np.mean(np.sum((result.x - POINTS) ** 2, axis=1)) / 2
    assert result.history["objective"].iloc[-1] == pytest.approx(objective)


def test_a_range_has_a_multiplier_for_each_side():
    table = sk.solve(WithGradients(at_most={"sum": 9}, at_least={"sum": 8})).constraints
    assert_allclose(table["multiplier"], [0, (8 - POINTS.mean(axis=0).sum()) / 3], atol=1e-7)


@pytest.mark.parametrize("name", samples.NAMES)
def test_every_algorithm_runs_on_it(name):
    problem = WithGradients(at_most={"sum": 3})
    result, _ = warned(problem, type(samples.automatic(name))(0.1, 0.1), epochs=150)
    mean = POINTS.mean(axis=0)
    assert_allclose(result.x, mean - (mean.sum() - 3) / 3, atol=0.15)


def test_a_warning_names_the_missed_constraint_and_by_how_much():
    problem = WithGradients(at_most={"score": 100, "sum": 3})
    result, warning = warned(problem, sk.SmoothedGDA(0.5, 1e-4, r=0), epochs=30)
    assert f"misses 'sum' by {result.x.sum() - 3:.3g}" in warning
    assert "score" not in warning
    assert list(result.constraints["met"]) == [True, False]


def test_limits_that_conflict_are_named():
    result, warning = warned(WithGradients(at_most={"sum": 1}, at_least={"entries": [1, 1, 1]}))
    assert result.status == "diverged"
    assert "infeasible" in warning
    assert "'sum' by" in warning


def test_a_bound_on_the_multiplier_that_breaks_a_limit_is_named():
    result, warning = warned(WithGradients(at_most={"sum": 3}, most_multiplier=0.1))
    assert_allclose(result.x, POINTS.mean(axis=0) - 0.1, atol=1e-5)
    assert "misses 'sum'" in warning
    assert "most_multiplier" in warning


def test_automatic_steps_hand_back_the_best_feasible_point(tmp_path):
    problem, options = WithGradients(at_most={"sum": 3}), {"iterations": 9, "record_every": 0}
    options |= {"checkpoint": tmp_path / "c", "resume": True}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        *seen, result = sk.iterate(problem, sk.SmoothedGDA(), **options)
        again = sk.solve(problem, sk.SmoothedGDA(), **options)
    history = result.history
    assert history["violation"].iloc[-1] > 0.01
    assert "best feasible point" in result.message
    assert result.x.sum() <= 3
    assert result.constraints["value"].item() == pytest.approx(result.x.sum())
    least = history.query("violation == 0")["objective"].min()
    assert problem.values(result.x, problem.all_samples)["objective"] <= least
    assert result.x.sum() > 2.99
    assert seen[-1].constraints["value"].item() == pytest.approx(seen[-1].x.sum())
    assert_array_equal(again.x, result.x)


def test_a_groups_mean_within_a_batch_is_refused():
    class Ratio(Nearest):
        def values(self, x, batch):
            scores = POINTS[batch] @ x
            return super().values(x, batch) | {"score": scores @ batch / max(batch.sum(), 1)}

    with pytest.raises(ValueError, match="'score' is no mean over samples"):
        sk.solve(Ratio(at_most={"score": 7}))


@pytest.mark.parametrize(
    ("limits", "words"),
    [
        ({}, "at least one"),
        ({"at_most": [1]}, "must be a dict"),
        ({"at_most": {"objective": 1}}, "other than"),
        ({"at_most": {"sum": np.nan}}, "must be a number"),
        ({"equal": {"sum": np.nan}}, "must be a number"),
        ({"at_most": {"sum": "3"}}, "must be a number"),
        ({"at_most": {"sum": -np.inf}}, "must be a number"),
        ({"at_most": {"entries": 1}}, r"shape \(3,\) for 'entries'"),
        ({"at_most": {"sum": 1}, "equal": {"sum": [1, 2]}}, "differ in shape"),
    ],
)
def test_bad_limits_are_named(limits, words):
    with pytest.raises(ValueError, match=words):
        sk.solve(Nearest(**limits))


def test_a_misspelt_name_is_refused():
    problem = Nearest(at_most={"sum": 1})
    problem.values = lambda x, batch: {"objective": 0, "Sum": 1}
    with pytest.raises(ValueError, match=r"\['objective', 'sum'\], got \['objective', 'Sum'\]"):
        sk.solve(problem)


def test_neyman_pearson_meets_its_limit_at_the_known_optimum():
    from saddlekit.data import Dataset
    from saddlekit.experiment.catalogue.neyman_pearson import NeymanPearson

    X = RNG.normal(size=(200, 4))
    y = np.where(RNG.random(200) < expit(2 * X[:, 0]), 1, -1)
    w = cp.Variable(4)
    minus, plus = (cp.mean(cp.logistic(-sign * X[y == sign] @ w)) for sign in (-1, 1))
    rule = plus <= 0.5
    cp.Problem(cp.Minimize(minus + 0.05 * cp.sum_squares(w)), [rule]).solve(cp.CLARABEL)
    table = sk.solve(NeymanPearson(Dataset("", "", X, y), 0.5, 0.1, 100)).constraints
    assert table["value"].item() == pytest.approx(plus.value, abs=1e-5)
    assert table["multiplier"].item() == pytest.approx(rule.dual_value, abs=1e-3)


def test_autograd_gives_the_solution_of_numpy():
    torch = pytest.importorskip("torch")
    limits = {"at_most": {"score": 7}, "at_least": {"entries": [1.2, 0, 0]}, "equal": {"sum": 4}}

    def values(x, rows):
        distances = ((x - rows) ** 2).sum(1) / 2
        return {"objective": distances, "score": rows @ x, "entries": x, "sum": x.sum()}

    start = torch.zeros(3, dtype=torch.float64)
    problem = sk.TorchConstrained(start, values, [torch.tensor(POINTS)], **limits)
    ours, theirs = (sk.solve(each).constraints for each in (problem, WithGradients(**limits)))
    assert_allclose(ours[["value", "multiplier"]], theirs[["value", "multiplier"]], atol=1e-5)


def test_a_network_comes_back_within_its_limit():
    torch = pytest.importorskip("torch")
    torch.manual_seed(0)
    inputs, nn = torch.randn(400, 2), torch.nn
    network = nn.Sequential(nn.Linear(2, 16), nn.ReLU(), nn.Dropout(0.1), nn.Linear(16, 1))

    def values(network, inputs):
        outputs = network(inputs)[:, 0]
        return {"objective": (outputs - 2 * inputs[:, 0].abs()) ** 2, "power": outputs**2}

    problem = sk.TorchConstrained(network, values, [inputs], at_most={"power": 1})
    result = sk.solve(problem, epochs=60)
    found = values(problem.unpack(result.x, result.y)[0].eval(), inputs)
    assert found["power"].mean().item() == pytest.approx(result.constraints["value"].item(), 1e-5)
    assert 0.9 < found["power"].mean() <= 1.0001
    # The best that any function can do is the target, scaled down to the limit.
    best = (2 * inputs[:, 0].square().mean().sqrt() - 1) ** 2
    assert found["objective"].mean() < 1.15 * best
