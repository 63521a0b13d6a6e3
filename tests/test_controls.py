"""VR-AGDA at 4b calls an iteration, and ZeroSARAH-SGDA after a full pass."""

from itertools import islice

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import commands
import reference
import saddlekit as sk
import samples
from saddlekit.algorithms.controls import FullStartZeroSarahSGDA, RecomputingVRAGDA
from saddlekit.algorithms.sampler import Sampler

X0, Y0 = np.linspace(-1, 1, 5), np.full(40, 1 / 40)
CONTROLS = {
    "vragda_4b": RecomputingVRAGDA(**samples.SETTINGS["vragda"][1]),
    "zerosarah_full_start": FullStartZeroSarahSGDA(**samples.SETTINGS["zerosarah"][1]),
}

pytestmark = pytest.mark.filterwarnings("ignore::saddlekit.ConvergenceWarning")
each_control = pytest.mark.parametrize("name", CONTROLS)


def full_start(f, x, y, draw, eta_x, eta_y, r, rho, batch_size, lam):
    z, trackers = x, f.samples(x, y, np.arange(f.n))
    v = trackers.mean(axis=0)
    while True:
        last = x, y
        x, y = f.move(x, y, v + f.shared(x, y, z, r), eta_x, eta_y)
        z = z + rho * (x - z)
        yield x, y
        batch = draw.batch(batch_size)
        now, before = f.samples(x, y, batch), f.samples(*last, batch)
        anchor = (before - trackers[batch]).mean(axis=0) + trackers.mean(axis=0)
        v = (now - before).mean(axis=0) + (1 - lam) * v + lam * anchor
        trackers[batch] = now


@pytest.mark.parametrize(
    ("name", "plain", "calls"),
    [
        ("vragda_4b", reference.vragda, 5 * 40 + 20 * 4 * 7),
        ("zerosarah_full_start", full_start, 40 + 19 * 2 * 7),
    ],
)
def test_the_iterates_and_their_cost_match_the_reference(name, plain, calls):
    f = reference.Logistic(*samples.labelled(), 1 / 40)
    iterates = plain(f, X0, Y0, Sampler(40, 3), **CONTROLS[name].settings())
    for t, (x, y) in enumerate(islice(iterates, 20), start=1):
        result = sk.solve(samples.logistic(), CONTROLS[name], iterations=t, x0=X0, seed=3)
        assert_allclose(np.r_[result.x, result.y], np.r_[x, y], rtol=0, atol=1e-10)
    assert result.history["oracle_calls"].iloc[-1] == calls


@each_control
def test_oracle_calls_are_the_real_evaluations(name, monkeypatch):
    counted, evaluated = samples.calls_and_evaluations(CONTROLS[name], monkeypatch)
    assert counted == evaluated


@each_control
def test_a_run_resumes_to_the_very_same_point(name, tmp_path):
    run = {"problem": samples.logistic(), "algorithm": CONTROLS[name], "x0": X0}
    sk.solve(**run, iterations=6, checkpoint=tmp_path / "c")
    resumed = sk.solve(**run, iterations=15, checkpoint=tmp_path / "c", resume=True)
    assert_array_equal(resumed.x, sk.solve(**run, iterations=15).x)


@pytest.mark.parametrize(
    ("name", "departures"),
    [("vragda_4b", ()), ("zerosarah_full_start", ("λ = 8/b", "a full pass at the start"))],
)
def test_each_runs_from_its_config_with_automatic_steps(name, departures):
    result = commands.job(f"algo={name}", "problem=group_regression", "epochs=100").solve()
    assert result.method.departures == ("adaptive steps with restarts", *departures)
    assert result.history["objective"].iloc[-1] < 0.8 * result.history["objective"].iloc[0]


def test_the_memory_at_4b_does_not_grow_with_n():
    sizes = [
        sk.solve(samples.Quadratic(n), CONTROLS["vragda_4b"], iterations=2).state_bytes
        for n in (30, 3000)
    ]
    assert sizes[0] == sizes[1]
