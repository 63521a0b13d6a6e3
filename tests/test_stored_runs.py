"""Runs that version 0.2.0 made: their iterates, their checkpoints, and their pickled results."""

import pickle
import shutil
from pathlib import Path

import numpy as np
import pytest
import torch
from numpy.testing import assert_allclose
from sklearn.base import clone

import regimes
import saddlekit as sk
import samples
import torch_states

pytestmark = pytest.mark.filterwarnings("ignore::saddlekit.ConvergenceWarning")

STORED = Path(__file__).parent / "stored"
ITERATES, RESUMED = (dict(np.load(STORED / f"{name}-0.2.npz")) for name in ("iterates", "resumed"))
# The problem, the algorithm and the iteration to go on to. The last two began in the regime of many
# rows, whose threshold was lowered to keep their files small.
CHECKPOINTS = {
    "automatic": (samples.logistic, sk.ZeroSarahSGDA(), 90),
    "given": (samples.logistic, sk.PVRSGDA(0.2, 2e-3), 30),
    "adam": (regimes.network, sk.PVRSGDA(), 30),
    "saga": (regimes.network, sk.ZeroSarahSGDA(), 30),
    "preconditioned": (regimes.Uneven, sk.PVRSGDA(), 90),
    "preconditioned-given": (regimes.Uneven, sk.VRAGDA(0.2, 0.1), 90),
    "ascent": (lambda: sk.DataPoisoning.synthetic(n=60, features=4), sk.Multipliers(), 6),
    "newton": (lambda: regimes.many_rows(1200), sk.PVRSGDA(), 60),
    "blocks": (lambda: regimes.many_rows(1200), sk.StocGDA(batch_size=600), 60),
}


def assert_same(result, expected):
    # Finite differences magnify the rounding in which processors differ, to 2e-6 where measured.
    assert_allclose(regimes.summary(result), expected, rtol=2e-5, atol=1e-7)


# Where y is unbounded, Multipliers now looks for a Lagrangian, and gives one SQP.
UNBOUNDED = {"preconditioned: Multipliers", "constrained network: Multipliers"}


@pytest.mark.parametrize("case", [case for case in ITERATES if case not in UNBOUNDED])
def test_each_algorithm_takes_the_stored_iterates_in_each_regime(case, monkeypatch):
    regime, name = case.split(": ")
    # Catalyst now starts a round at the extrapolated y. Without that, nothing else has changed.
    monkeypatch.setattr("saddlekit.algorithms.catalyst._FEWEST_ROUNDS_THAT_EXTRAPOLATE", np.inf)
    options = {"iterations": 4} if name == "Multipliers" else {}
    assert_same(regimes.run(regime, getattr(sk, name), **options), ITERATES[case])


@pytest.mark.parametrize(
    ("version", "name"),
    [(2, name) for name in CHECKPOINTS]
    + [(3, name) for name in ("adam", "preconditioned", "ascent", "newton")],
)
def test_a_stored_checkpoint_goes_on_as_the_unbroken_run_did(version, name, tmp_path):
    make, algorithm, iterations = CHECKPOINTS[name]
    path = shutil.copy(STORED / f"checkpoint-{version}-{name}.npz", tmp_path)
    # The second part starts from the file that the first part rewrote.
    for last in (iterations - 1, iterations):
        result = sk.solve(make(), algorithm, iterations=last, checkpoint=path, resume=True)
    assert_same(result, RESUMED[name])


@pytest.mark.parametrize("regime", ["automatic", "network"])
def test_a_pickled_result_is_a_warm_start(regime):
    earlier = pickle.loads((STORED / "results-0.2.pickle").read_bytes())[regime]
    assert "PVRSGDA" in repr(earlier) and earlier.iteration == regimes.REGIMES[regime][2]
    assert_same(regimes.run(regime, sk.PVRSGDA, start=earlier), RESUMED[f"after {regime}"])


def test_pickled_estimators_predict_and_fit_again():
    X = samples.labelled()[0]
    for model, predictions in pickle.loads((STORED / "estimators-0.2.pickle").read_bytes()):
        assert_allclose(model.predict(X), predictions)
        groups = np.arange(40) % 2 if model.uncertainty == "group" else None
        assert model.fit(X, predictions, groups).score(X, predictions) > 0.9


def test_estimators_and_a_result_that_0_3_pickled_open_whole():
    X = samples.labelled()[0]
    for model, predictions in pickle.loads((STORED / "estimators-0.3.pickle").read_bytes()):
        assert_allclose(model.predict(X), predictions)
        again = clone(model).fit(X, predictions, np.arange(40) % 2)
        assert (again.l2, getattr(again, "cv", None)) == (1e-3, None)
    result = pickle.loads((STORED / "result-0.3.pickle").read_bytes())
    assert result.method.departures == ("STORM momentum 0.5",)
    assert_allclose(sk.solve(samples.logistic(), result.method, iterations=20).x, result.x)


@pytest.mark.filterwarnings("ignore::saddlekit.ConvergenceWarning")
def test_state_dicts_in_version_1_keep_their_weights_and_multipliers():
    stored = torch.load(STORED / "state-dicts-1.pt", weights_only=True)
    parts = torch_states.modules()
    for name, part in parts.items():
        part.load_state_dict(stored["states"][name])
    y = stored["states"]["limits"]["controller.y"]
    multipliers = [y[:9].sum(), *y[9:]]  # The gap has one for each ordered pair of three groups.
    assert_allclose(parts["limits"].report()["multiplier"], multipliers, rtol=1e-6)
    losses = torch.stack([torch_states.step(parts, number) for number in range(20, 25)])
    assert_allclose(losses[:, 0], stored["losses"][:, 0], rtol=1e-5)
    assert losses.isfinite().all()


def test_modules_that_version_0_3_pickled_whole_go_on_as_its_state_dicts_do():
    unpickled = torch.load(STORED / "modules-0.3.pt", weights_only=False)
    assert unpickled.pop("robust")(torch.tensor([1.0, 3.0])) == 3
    loaded = torch_states.modules()
    for name, state in torch.load(STORED / "state-dicts-1.pt")["states"].items():
        loaded[name].load_state_dict(state)
    assert_allclose(torch_states.step(unpickled, 20), torch_states.step(loaded, 20), rtol=1e-6)


def test_state_dicts_in_version_2_go_on_as_their_modules_did():
    stored = torch.load(STORED / "state-dicts-2.pt", weights_only=True)
    parts = torch_states.modules()
    for name, part in parts.items():
        part.load_state_dict(stored["states"][name])
    losses = [torch_states.step(parts, number) for number in range(20, 25)]
    assert_allclose(torch.stack(losses), stored["losses"], rtol=1e-4)
    assert parts["best"].violation <= stored["states"]["best"]["violation"] < np.inf
