"""TiAda, STORM-GDA and Adam-GDA under each method, and rivals beside other people's code."""

from dataclasses import replace

import numpy as np
import pytest
import torch
from numpy.testing import assert_allclose, assert_array_equal

import commands
import regimes
import saddlekit as sk
import samples

RELATIVE = "steps in x and y relative to the largest gradient"
ADAPTIVE = "adaptive steps with restarts"
NETWORK = "Adam-like update in x", "exponentiated gradient in y", "warm-up and decay"
KINDS = {"tiada": sk.TiAda, "storm_gda": sk.StormGDA, "adam_gda": sk.AdamGDA}

pytestmark = pytest.mark.filterwarnings("ignore::saddlekit.ConvergenceWarning")
each_kind = pytest.mark.parametrize("kind", KINDS.values())
each_adaptive = pytest.mark.parametrize("kind", [sk.TiAda, sk.AdamGDA])


@pytest.mark.parametrize(
    ("regime", "expected"),
    {
        "given": (),
        "automatic": (ADAPTIVE,),
        "preconditioned": (ADAPTIVE, "change of variables"),
        "preconditioned, given": ("change of variables",),
        "many rows": (ADAPTIVE, "blocks of 3 rows"),
        "network": NETWORK,
    }.items(),
)
@each_kind
def test_departures_are_those_of_the_method(kind, regime, expected):
    is_relative = kind is not sk.StormGDA and "given" not in regime
    result = regimes.run(regime, kind, iterations=5)
    assert result.method.departures == expected + (RELATIVE,) * is_relative


@each_kind
def test_a_networks_updates_act_and_storm_momentum_is_not_claimed(kind):
    result = regimes.run("network", kind)
    assert result.history["objective"].iloc[-1] < result.history["objective"].iloc[0]
    normalised = regimes.run("network", replace(result.method, y_update="normalised"))
    assert not np.allclose(normalised.y, result.y)
    plain = regimes.run("network", sk.Method(result.algorithm))
    assert not np.allclose(plain.x, result.x)
    with_momentum = regimes.run("network", replace(result.method, estimator_momentum=0.5))
    assert with_momentum.method.departures == result.method.departures
    assert_array_equal(with_momentum.x, result.x)


@pytest.mark.parametrize("regime", ["automatic", "preconditioned", "network"])
@each_kind
def test_as_published_leaves_no_departure(kind, regime):
    assert regimes.run(regime, kind, iterations=5, as_published=True).method.departures == ()


@each_adaptive
def test_only_a_step_that_is_left_out_is_relative(kind):
    found = sk.solve(samples.logistic(), kind(eta_x=0.1), iterations=5).method.departures
    assert found == (ADAPTIVE, "steps in y relative to the largest gradient")
    assert sk.Method(kind(eta_x=0.1), "estimated").departures == found
    with pytest.raises(ValueError, match="relative_x must be True or False"):
        kind(relative_x="no")


@each_adaptive
def test_a_first_relative_step_is_as_long_as_plain_descent_ascents(kind):
    def lengths(kind, **settings):
        start = {"x0": np.full(3, 5.0), "y0": np.zeros(3)}
        result = sk.solve(samples.Quadratic(), kind(0.1, 0.2, **settings), iterations=1, **start)
        return np.linalg.norm([result.x - 5, result.y], axis=1)

    assert_allclose(lengths(kind, relative_x=True, relative_y=True), lengths(sk.StocGDA), rtol=1e-7)


def test_tiada_without_two_time_scales_says_so():
    assert sk.Method(sk.TiAda(1, 1, alpha=0.3).for_size(9)).departures == ("α ≤ β",)


@pytest.mark.parametrize(
    ("kind", "name", "off", "on", "departure"),
    [
        (sk.Catalyst, "rounds", 2, 3, "no extrapolation"),
        (sk.SAPDPlus, "inner_steps", 1, 2, "no inner loop"),
        (sk.PVRSGDA, "rho", 1, 0.9, "no smoothing"),
        (sk.DoublySmoothedGDA, "rho", 1, 0.9, "no smoothing"),
        (sk.DoublySmoothedGDA, "r_y", 0, 0.1, "no smoothing in y"),
        (sk.DoublySmoothedGDA, "rho_y", 1, 0.9, "no smoothing in y"),
    ],
)
def test_a_setting_that_switches_off_a_defining_step_is_a_departure(kind, name, off, on, departure):
    def departures(value):
        algorithm = kind(0.1, 0.1, **{name: value})
        return sk.solve(samples.Quadratic(), algorithm, iterations=3).method.departures

    assert departure in departures(off)
    assert departures(on) == ()


def test_at_rho_1_the_iterates_are_indeed_those_without_smoothing():
    ends = [
        sk.solve(samples.Quadratic(), sk.SmoothedGDA(0.1, 0.1, r, rho=1), iterations=9)
        for r in (0, 5)
    ]
    assert_array_equal(ends[0].x, ends[1].x)
    assert [end.method.departures for end in ends] == [("no smoothing",)] * 2


@pytest.mark.parametrize("kind", [sk.AdamGDA, sk.Extragradient])
def test_iterates_are_those_of_pytorchs_adam_and_of_gidels_extragradient(kind):
    library = torch.optim.Adam
    if kind is sk.Extragradient:
        library = pytest.importorskip("cooper").optim.ExtraSGD
    problem = samples.Quadratic()
    x, y = (torch.ones(3, dtype=torch.float64, requires_grad=True) for _ in "xy")
    optimiser = library([{"params": [x], "lr": 0.1}, {"params": [y], "lr": 0.3, "maximize": True}])
    moves = [optimiser.step] if kind is sk.AdamGDA else [optimiser.extrapolation, optimiser.step]
    for move in moves * 20:
        optimiser.zero_grad()
        errors = x - torch.tensor(problem.centres)
        (errors.square().sum(dim=1).mean() / 2 + x @ y - y @ y / 2).backward()
        move()
    start = {"x0": np.ones(3), "y0": np.ones(3)}
    result = sk.solve(problem, kind(0.1, 0.3, batch_size=problem.n), iterations=20, **start)
    assert_allclose(np.r_[result.x, result.y], torch.cat([x, y]).detach(), atol=1e-10)


@pytest.mark.parametrize(("name", "kind"), KINDS.items())
def test_each_runs_from_its_config_which_has_every_setting(name, kind, tmp_path):
    job = commands.job(f"algo={name}", "problem=network")
    assert job.config["algo"].keys() == {"_target_", "name", *kind().settings()}
    objective = job.solve().history["objective"]
    assert objective.iloc[-1] < 0.8 * objective.iloc[0]
