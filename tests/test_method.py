"""A method says what ran, and repeats it."""

import copy
import pickle
from dataclasses import dataclass, replace

import numpy as np
import pytest
from numpy.testing import assert_array_equal
from torch import nn

import regimes
import saddlekit as sk
import samples

pytestmark = pytest.mark.filterwarnings("ignore::saddlekit.ConvergenceWarning")

ADAPTIVE = "adaptive steps with restarts"
NETWORK = ("Adam-like update in x", "exponentiated gradient in y", "warm-up and decay")
PAPERS = [sk.PVRSGDA, sk.ZeroSarahSGDA, sk.StocGDA, sk.VRAGDA]


def assert_same_run(first, second):
    assert_array_equal(regimes.summary(first), regimes.summary(second))
    assert first.method == second.method


@pytest.mark.parametrize("kind", [*PAPERS, sk.Catalyst])
@pytest.mark.parametrize("regime", regimes.REGIMES)
def test_a_results_method_repeats_its_run(regime, kind):
    first = regimes.run(regime, kind, iterations=25)
    method = pickle.loads(pickle.dumps(first.method))
    assert_same_run(first, regimes.run(regime, method, iterations=25))


@pytest.mark.parametrize(
    "make", [samples.logistic, regimes.many_rows, lambda: regimes.network(nn.Dropout(0.2))]
)
def test_so_does_a_method_that_was_chosen_whole(make):
    first = sk.solve(make(), epochs=12, seed=1)
    assert_same_run(first, sk.solve(make(), first.method, epochs=12, seed=1))


@pytest.mark.parametrize(
    ("regime", "kind", "departures"),
    [
        ("given", sk.PVRSGDA, ()),
        ("given", sk.VRAGDA, ()),
        ("given", sk.ZeroSarahSGDA, ("λ = 8/b",)),
        ("given", sk.ZeroSarahSGDA(0.2, 2e-3, batch_size=10, lam=0.1), ()),
        ("given", sk.ZeroSarahSGDA(0.2, 2e-3, r=0, lam=0.3), ("no smoothing", "λ = 0.3")),
        ("automatic", sk.PVRSGDA, (ADAPTIVE,)),
        ("automatic", sk.Multipliers(), ()),
        ("preconditioned, given", sk.StocGDA, ("change of variables",)),
        (
            "many rows",
            sk.ZeroSarahSGDA,
            ("damped Newton update in x", "no smoothing", "blocks of 24 rows", "λ = 0.5"),
        ),
        ("many rows", sk.StocGDA, (ADAPTIVE, "blocks of 3 rows")),
        ("network", sk.StocGDA, NETWORK),
        ("network", sk.PVRSGDA, (*NETWORK, "no smoothing", "STORM momentum 0.6")),
        ("network", sk.ZeroSarahSGDA, (*NETWORK, "no smoothing", "λ = 1 (SAGA's estimate)")),
        ("network", sk.Catalyst, (*NETWORK, "no proximal term")),
        ("constrained network", sk.VRAGDA, (NETWORK[0], "normalised steps in y", NETWORK[2])),
    ],
)
def test_departures_name_what_is_not_published(regime, kind, departures):
    result = regimes.run(regime, kind, iterations=2)
    assert result.method.departures == departures
    assert f"departures={departures!r}" in str(result)


@dataclass(frozen=True)
class FirstNames(sk.PVRSGDA):
    """Written with the names of version 0.2."""

    def step(self, state, oracle):
        assert oracle.proximal_reply(state.now.x, state.now.y, 1.0) is None
        if state.iteration == 0 or oracle.coin(self.p):
            oracle.full_gradient(state.now, out=state.estimate)
        else:
            oracle.carry(state.estimate, state.before, state.now, oracle.sample(self.batch_size))
        self.move(state, oracle)


def test_a_users_algorithm_gets_storm_momentum_and_says_so():
    theirs, ours = (regimes.run("network", kind) for kind in (FirstNames, sk.PVRSGDA))
    assert_array_equal(theirs.x, ours.x)
    assert theirs.method.departures == ours.method.departures
    assert theirs.lessons is theirs.warm_start


@pytest.mark.parametrize("kind", PAPERS)
@pytest.mark.parametrize("regime", [name for name in regimes.REGIMES if "given" not in name])
def test_as_published_probes_once_and_then_keeps_its_steps(regime, kind):
    def make():
        problem = copy.copy(regimes.REGIMES[regime][0]())
        problem.has_solution = True  # or each short run would ask a long one whether it has
        return problem

    rows = list(sk.iterate(make(), kind(), iterations=30, as_published=True))
    algorithm = rows[-1].algorithm
    assert {row.algorithm for row in rows} == {algorithm} and rows[-1].method.departures == ()
    assert algorithm.settings().get("r", 1) > 0
    assert algorithm.settings().get("lam") in (None, 1 / algorithm.batch_size)
    assert_same_run(rows[-1], sk.solve(make(), rows[-1].method, iterations=30))


def test_as_published_chooses_among_the_papers_algorithms():
    for make in samples.logistic, regimes.network:
        method = sk.solve(make(), iterations=2, as_published=True).method
        assert isinstance(method.algorithm, sk.PVRSGDA | sk.ZeroSarahSGDA) and not method.departures


@pytest.mark.parametrize(
    ("algorithm", "options", "words"),
    [
        (sk.ZeroSarahSGDA(lam=0.5), {"as_published": True}, "as_published cannot go with λ = 0.5"),
        (sk.PVRSGDA(r=0), {"as_published": True}, "with no smoothing"),
        (sk.PVRSGDA(), {"as_published": True, "consecutive": 4}, "with blocks of 4 rows"),
        (sk.Method(sk.PVRSGDA(), "estimated"), {"as_published": True}, "with adaptive steps"),
        (sk.PVRSGDA(), {"as_published": "no"}, "as_published must be true or false"),
        (sk.PVRSGDA(), {"lr_multiplier": 2}, "lr_multiplier is for the Adam-like update"),
        (sk.Method(sk.PVRSGDA(), precondition=True), {}, "precondition needs"),
        (sk.Method(sk.PVRSGDA(), "damped Newton", "Newton"), {}, "Newton update needs"),
        (sk.Method(sk.StocGDA(), "warm-up and decay", "Adam-like", "normalised"), {}, "a network"),
    ],
)
def test_what_cannot_run_as_asked_is_refused(algorithm, options, words):
    with pytest.raises(ValueError, match=words):
        sk.solve(samples.Quadratic(), algorithm, iterations=1, **options)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ((sk.PVRSGDA,), "must be an instance"),
        ((sk.PVRSGDA(), "adam"), "step_sizes must be one of"),
        ((sk.Multipliers(),), "cannot run with step_sizes='constant'"),
        ((sk.PVRSGDA(), "constant", "Adam-like"), "needs the x_update projected"),
        ((sk.PVRSGDA(), "damped Newton", "Newton", "projected", True), "precondition needs"),
    ],
)
def test_parts_that_do_not_fit_together_are_refused(arguments, words):
    with pytest.raises(ValueError, match=words):
        sk.Method(*arguments)


def test_a_control_is_the_same_method_with_one_part_changed():
    method = regimes.run("network", sk.PVRSGDA).method
    control = regimes.run("network", replace(method, algorithm=sk.StocGDA()))
    assert_array_equal(control.x, regimes.run("network", sk.StocGDA).x)
    assert control.method.departures == NETWORK


def test_the_learning_rate_multiplier_is_part_of_the_method():
    start = regimes.network().start()[0]
    full, half = (
        regimes.run("network", sk.StocGDA, iterations=1, lr_multiplier=m) for m in (1, 0.5)
    )
    np.testing.assert_allclose(half.x - start, (full.x - start) / 2, atol=1e-15)
    assert_same_run(half, regimes.run("network", half.method, iterations=1))


def test_a_checkpoint_keeps_its_method_and_refuses_another(tmp_path):
    options = {"checkpoint": tmp_path / "checkpoint.npz", "resume": True}
    first = sk.solve(regimes.network(), iterations=5, **options)
    # Afresh, a tolerance would have this smooth network solved by Multipliers.
    assert sk.solve(regimes.network(), iterations=9, tol=1e-9, **options).method == first.method
    with pytest.raises(ValueError, match=r"another lr_multiplier: 1\.0, where this run has 2"):
        sk.solve(regimes.network(), first.method, iterations=12, lr_multiplier=2, **options)
    with pytest.raises(ValueError, match="another step_sizes: warm-up and decay"):
        sk.solve(regimes.network(), first.method.algorithm, as_published=True, **options)


def test_a_probe_sees_one_dropout_mask_at_both_ends_of_a_difference():
    plain, noisy = (
        sk.solve(regimes.network(*layers), sk.PVRSGDA(), iterations=1, as_published=True).algorithm
        for layers in ([], [nn.Dropout(0.2)])
    )
    assert 0.3 < noisy.eta_x / plain.eta_x < 3


def test_a_network_that_hardly_learns_warns_under_any_steps():
    with pytest.warns(sk.ConvergenceWarning, match="objective fell only from"):
        sk.solve(regimes.network(), sk.PVRSGDA(eta_x=1e-3, eta_y=1e-3), epochs=10)


def test_blocks_are_no_departure_of_an_algorithm_without_batches():
    assert sk.Method(sk.SmoothedGDA(), block_size=4).departures == ()
    assert sk.Method(sk.StocGDA(), block_size=4).departures == ("blocks of 4 rows",)


class Helper:
    def update(self, state, oracle):
        oracle.carry(state.estimate, state.before, state.now, oracle.sample(4))


@dataclass(frozen=True)
class Delegating(sk.Smoothed):
    """It has no batch_size, and reaches its oracle through an object."""

    def step(self, state, oracle):
        if state.iteration % 5:
            Helper().update(state, oracle)
        else:
            oracle.full_gradient(state.now, out=state.estimate)
        self.move(state, oracle)


@pytest.mark.parametrize("kind", [Delegating, sk.SmoothedGDA, sk.StocGDA, sk.PVRSGDA])
@pytest.mark.parametrize("part", [{"estimator_momentum": 0.6}, {"block_size": 2}])
def test_a_departure_is_listed_exactly_if_it_changed_the_iterates(kind, part, tmp_path):
    problem, algorithm = samples.logistic(), kind(0.2, 2e-3)
    options = {"iterations": 12, "checkpoint": tmp_path / "c", "resume": True}
    plain = sk.solve(problem, algorithm, iterations=12)
    changed = sk.solve(problem, sk.Method(algorithm, **part), **options)
    assert plain.method.departures == ()
    assert bool(changed.method.departures) == (plain.x != changed.x).any()
    # This run takes no further iteration, so only the checkpoint can tell.
    resumed = sk.solve(problem, sk.Method(algorithm, **part), **options)
    assert resumed.method.departures == changed.method.departures
    assert (sk.solve(problem, changed.method, iterations=12).x == changed.x).all()
