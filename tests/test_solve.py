import itertools
import os
import signal
import subprocess
import sys

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import saddlekit as sk
import samples


def test_the_history_has_its_columns_and_ends_on_the_budget():
    result = sk.solve(samples.logistic(), samples.algorithm("stocgda"), epochs=7)
    columns = "iteration oracle_calls seconds objective stationarity_x stationarity_y accuracy"
    assert list(result.history) == columns.split()
    assert result.status == "budget"
    assert result.history["oracle_calls"].iloc[[0, -1]].tolist() == [0, 280]


def test_tol_stops_on_stationarity_and_a_shortfall_is_reported():
    problem, algorithm = samples.logistic(), samples.algorithm("zerosarah")
    result = sk.solve(problem, algorithm, tol=1e-6)
    assert result.status == "converged"
    assert result.history[["stationarity_x", "stationarity_y"]].iloc[-1].max() <= 1e-6
    with pytest.warns(sk.ConvergenceWarning, match="short of tol=1e-06"):
        assert sk.solve(problem, algorithm, tol=1e-6, epochs=2).status == "budget"


@pytest.mark.parametrize("problem", [samples.Quadratic(), samples.logistic()])
@pytest.mark.parametrize("name", samples.NAMES)
def test_a_diverging_run_stops_and_keeps_its_history(name, problem):
    with pytest.warns(sk.ConvergenceWarning, match="diverged"):
        result = sk.solve(problem, samples.algorithm(name, eta_x=1e8), epochs=1000)
    assert result.status == "diverged"
    assert 0 < result.history["iteration"].iloc[-1] < 20
    assert np.isfinite(result.x).all()


def test_slow_growth_is_caught_without_a_known_worst_case():
    with pytest.warns(sk.ConvergenceWarning, match="diverged .* the stationarity rose"):
        sk.solve(samples.Quadratic(), sk.StocGDA(1.5, 1.5), epochs=30)
    with pytest.warns(sk.ConvergenceWarning, match="spent its budget, but the stationarity rose"):
        sk.solve(samples.Quadratic(), sk.SmoothedGDA(1.1, 1.1, r=0), epochs=30)


@pytest.mark.parametrize(("value", "message"), [(np.ones(2), "one number"), (np.nan, "is NaN")])
def test_a_loss_that_is_no_number_is_named(value, message):
    problem = samples.Quadratic()
    problem.loss = lambda x, y, batch: value
    with pytest.raises(ValueError, match=f"loss .*{message}"):
        sk.solve(problem, sk.StocGDA())


def test_a_gradient_that_turns_nan_is_named():
    class Fragile(samples.Quadratic):
        def gradient(self, x, y, batch):
            in_x, in_y = super().gradient(x, y, batch)
            return in_x + np.sqrt(0.1 - x), in_y

    with pytest.warns(sk.ConvergenceWarning, match="the gradient in x is NaN"):
        sk.solve(Fragile(), samples.algorithm("smoothed_gda"), iterations=50)
    with pytest.raises(ValueError, match="the gradient in x is NaN at the start"):
        sk.solve(Fragile(), sk.StocGDA(), x0=np.ones(3))


def test_ctrl_c_hands_back_the_run_so_far():
    def progress(share):
        os.kill(os.getpid(), signal.SIGINT)

    with pytest.raises(sk.Interrupted) as caught:
        sk.solve(samples.logistic(), samples.algorithm("pvr"), epochs=1e4, progress=progress)
    assert caught.value.result.status == "interrupted"
    assert caught.value.result.history["iteration"].iloc[-1] > 0


def test_the_start_is_not_written_to():
    x0 = np.ones(5)
    result = sk.solve(samples.logistic(), samples.algorithm("pvr"), iterations=5, x0=x0, z0=x0)
    assert_array_equal(x0, np.ones(5))
    assert not np.allclose(result.x, x0)


def test_z0_pulls_the_first_step():
    first, second = (
        sk.solve(samples.logistic(), samples.algorithm("pvr"), iterations=1, z0=np.full(5, z)).x
        for z in (0.0, 1.0)
    )
    assert_allclose(second - first, 0.2 * 0.5)


@pytest.mark.parametrize(
    ("make", "options", "message"),
    [
        (lambda: sk.PVRSGDA(p=0), {}, r"p must be a number in \(0, 1\]"),
        (lambda: sk.StocGDA(eta_x=-1), {}, "eta_x must be a number > 0"),
        (lambda: sk.StocGDA(batch_size=41), {}, "batch_size must be a whole number from 1 to 40"),
        (lambda: sk.StocGDA, {}, "must be an instance"),
        (sk.StocGDA, {"x0": np.ones(4)}, r"x0 must have shape \(5,\)"),
        (sk.StocGDA, {"y0": np.ones(40)}, "y0 lies outside its set, Simplex"),
        (sk.StocGDA, {"z0": np.ones(5)}, "has no z"),
        (sk.StocGDA, {"epochs": 0}, "epochs must be a number > 0"),
        (sk.StocGDA, {"resume": True}, "needs `checkpoint`"),
    ],
)
def test_bad_values_are_named(make, options, message):
    with pytest.raises(ValueError, match=message):
        sk.solve(samples.logistic(), make(), **options)


def test_a_gradient_of_the_wrong_shape_is_named():
    class Short(samples.Quadratic):
        def gradient(self, x, y, batch):
            return x[:2], y

    with pytest.raises(ValueError, match=r"Short.gradient returned shape \(2,\) for x"):
        sk.solve(Short(), sk.StocGDA())


def test_importing_saddlekit_loads_no_heavy_library():
    code = "import sys, saddlekit; saddlekit.solve; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"hydra", "mlflow", "torch", "matplotlib", "sklearn"} & set(loaded)


def test_the_public_names_are_there_whichever_module_is_imported_first():
    code = """import saddlekit.solve, saddlekit as sk
assert set(sk.__all__) <= set(dir(sk))
assert sk.solve.__name__ == "solve" and sk.data.Dataset and sk.sets.Box"""
    subprocess.run([sys.executable, "-c", code], check=True)


def test_a_budget_in_seconds_ends_the_run(monkeypatch):
    sk.solve(samples.logistic(), samples.algorithm("zerosarah"), epochs=1)  # loads the kernels
    ticks = itertools.count(step=0.001)
    for module in ("run.clock", "method.stepper"):
        monkeypatch.setattr(f"saddlekit.{module}.perf_counter", lambda: next(ticks))
    result = sk.solve(samples.logistic(), samples.algorithm("zerosarah"), seconds=1)
    assert result.status == "budget"
    assert result.history["seconds"].iloc[-1] == pytest.approx(1, abs=0.01)
    assert len(result.history) == pytest.approx(51, abs=2)
