"""Threads, masked arrays, scarce memory and deprecated calls."""

import subprocess
import sys
import warnings
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext

import numpy as np
import pandas as pd
import pytest
import scipy.sparse as sp
import torch

import commands
import saddlekit as sk
from saddlekit import _memory
from saddlekit.data.inputs import Inputs
from saddlekit.estimators import notices
from saddlekit.experiment import store

RNG = np.random.default_rng(0)
X = RNG.normal(size=(50, 3))
Y = (X[:, 0] + RNG.normal(size=50) > 0).astype(int)


def test_the_library_never_swaps_the_warning_filters():
    for file in (commands.ROOT / "src").rglob("*.py"):
        assert "catch_warnings" not in file.read_text(), file


def test_each_fit_in_a_thread_gives_its_own_warning():
    def fit(k):
        model = sk.RobustClassifier("cvar", max_epochs=1, tol=1e-12)
        with nullcontext() if k % 2 else notices.withheld():
            model.fit(X, Y)

    fit(0)  # Numba swaps the filters as it compiles
    with warnings.catch_warnings(record=True, action="always") as caught:
        with ThreadPoolExecutor(4) as pool:
            list(pool.map(fit, range(16)))
        assert sk.ConvergenceWarning not in [category for _, _, category, *_ in warnings.filters]
    assert sum(issubclass(each.category, sk.ConvergenceWarning) for each in caught) == 8


class Own(sk.Problem):
    def __init__(self, wrap):
        super().__init__(2, 2, 2)
        self.wrap = wrap

    def loss(self, x, y, batch):
        return x @ x - y @ y

    def gradient(self, x, y, batch):
        return self.wrap(2 * x), -2 * y


def network(data, groups):
    return sk.WorstGroup(torch.nn.Linear(3, 1), lambda net, X: net(X)[:, 0] ** 2, data, groups)


TAKERS = {
    "fit X": lambda m: sk.RobustClassifier().fit(m(X), Y),
    "fit rows": lambda m: sk.RobustClassifier().fit(list(m(X)), Y),
    "fit y": lambda m: sk.RobustRegressor().fit(X, m(Y)),
    "groups": lambda m: sk.RobustClassifier("group").fit(X, Y, m(Y)),
    "weights": lambda m: sk.RobustClassifier().fit(X, Y, sample_weight=m(Y + 1)),
    "predict": lambda m: sk.RobustClassifier().fit(X, Y).predict(m(X)),
    "score y": lambda m: sk.RobustClassifier().fit(X, Y).score(X, m(Y)),
    "score weights": lambda m: sk.RobustRegressor().fit(X, Y).score(X, Y, m(Y + 1)),
    "problem X": lambda m: sk.RobustLogistic(m(X), Y),
    "problem y": lambda m: sk.DataPoisoning(X, m(Y)),
    "test y": lambda m: sk.RobustLogistic(X, Y, test=(X, m(Y))),
    "graph": lambda m: sk.Consensus(X, Y, m([[0, 1], [1, 2]])),
    "gains": lambda m: sk.PowerControl(m(np.ones((2, 2)))),
    "batch": lambda m: sk.RobustLogistic(X, Y).loss(X[0], np.ones(50), m([0, 1])),
    "start": lambda m: sk.solve(sk.RobustLogistic(X, Y), x0=m(X[0])),
    "gradient": lambda m: Own(m).gradient_at(sk.Pair(np.ones(2), np.ones(2))),
    "bounds": lambda m: sk.sets.Box(m([0, 0]), 1),
    "projection": lambda m: sk.sets.Simplex().project(m(X[0])),
    "direction": lambda m: sk.sets.Simplex().maximise(m(X[0])),
    "tensors": lambda m: network((m(X),), Y),
    "network's groups": lambda m: network(X, m(Y)),
    "stored model": lambda m: Inputs({"encoder": None}, 3).matrix(m(X)),
}


@pytest.mark.filterwarnings("ignore::saddlekit.ZeroModelWarning")
@pytest.mark.parametrize("name", TAKERS)
def test_a_masked_entry_is_refused_and_an_empty_mask_is_not(name):
    def with_a_gap(values):
        found = np.ma.array(values, copy=True)
        found[(1,) * found.ndim] = np.ma.masked
        return found

    with pytest.raises(ValueError, match=r"\[1(, 1)?\] is masked"):
        TAKERS[name](with_a_gap)
    TAKERS[name](lambda values: np.ma.array(values, mask=False))


def test_a_tables_model_reads_a_masked_cell_as_missing():
    encoder = {"columns": [{"name": "0", "median": 5.0, "flag": True}], "decimal": "."}
    cells = np.ma.array([1.0, 2.0], mask=[False, True])
    for rows in (cells[:, None], {"0": cells}):
        assert Inputs({"encoder": encoder}, 2).matrix(rows).tolist() == [[1, 0], [5, 1]]


def test_a_problem_too_wide_for_the_memory_is_refused_before_it_starts(monkeypatch):
    wide = sp.csr_array((X[:, 0], np.full(50, 9_999_999), np.arange(51)))
    monkeypatch.setattr(_memory, "free", lambda: 2e9)
    with pytest.raises(ValueError, match=r"10,000,000 entries in x .* needs 2,560 MB.* empty one"):
        sk.solve(sk.RobustLogistic(wide, Y))


_CAPPED = """
import resource, psutil, numpy as np, scipy.sparse as sp, saddlekit as sk
wide = sp.csr_array((np.arange(50.0), np.full(50, 9_999_999), np.arange(51)))
problem, used = sk.RobustLogistic(wide, np.arange(50) % 2), psutil.Process().memory_info().vms
for room in (2**26, 2**29):
    resource.setrlimit(resource.RLIMIT_AS, (used + room, resource.RLIM_INFINITY))
    try:
        sk.solve(problem, sk.PVRSGDA(), epochs=1)
    except ValueError as error:
        print(error)
"""


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the cap")
def test_a_run_that_meets_a_memory_cap_names_its_sizes():
    done = subprocess.run([sys.executable, "-c", _CAPPED], capture_output=True, text=True)
    assert done.stdout.count("10,000,000 entries in x and 50 in y does not fit") == 2, done.stderr


def test_a_table_is_read_back_to_the_last_digit(tmp_path):
    values = [*RNG.normal(size=500) * 10.0 ** RNG.integers(-300, 300, 500), np.nan, np.inf, 0.1]
    table = pd.DataFrame({"step": range(503), "value": values, "name": "2024-01-01"})
    store.save_table(tmp_path / "t.csv", table)
    pd.testing.assert_frame_equal(store.load_table(tmp_path / "t.csv"), table, check_exact=True)


@pytest.mark.parametrize("kind", [DeprecationWarning, FutureWarning])
def test_a_deprecated_call_in_our_code_fails_the_tests(kind):
    with pytest.raises(kind):
        warnings.warn_explicit("old", kind, "load.py", 1, module="saddlekit.data.load")
