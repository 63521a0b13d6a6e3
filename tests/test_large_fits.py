"""Data that is too large to copy, too wide to hold, or slow to fit."""

import io
import sys
import tracemalloc

import numpy as np
import pandas as pd
import pytest
import scipy.sparse as sp
from numpy.testing import assert_allclose
from sklearn.base import clone

import saddlekit as sk
import samples
from saddlekit import _memory
from saddlekit.estimators import columns, solver

pytestmark = pytest.mark.filterwarnings("error::UserWarning")
N = 120


def mapped(X, path):
    np.save(path / "X.npy", X)
    return np.load(path / "X.npy", mmap_mode="r")


FORMS = {
    "float32": lambda X, _: X,
    "by columns": lambda X, _: np.asfortranarray(X),
    "mapped": mapped,
    "strided": lambda X, _: np.repeat(X, 2, axis=1)[:, ::2],
    "frame": lambda X, _: pd.DataFrame(X),
    "sparse": lambda X, _: sp.csr_array(X),
}


@pytest.mark.parametrize(("form", "classes"), [*((form, 2) for form in FORMS), ("mapped", 3)])
def test_large_input_is_read_where_it_lies(form, classes, tmp_path):
    rng = np.random.default_rng(0)
    rows = rng.normal(3, 1, (30_000, 200)).astype(np.float32) * (np.arange(200) != 5)
    y = np.digitize(rows[:, 0] + rng.normal(size=len(rows)), [3, 4][: classes - 1])
    given, model = FORMS[form](rows, tmp_path), sk.RobustClassifier("cvar")
    model.fit(given, y)  # so that nothing compiles below
    tracemalloc.start()
    found = model.fit(given, y).decision_function(given)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < rows.nbytes * (2 if form == "sparse" else 0.75)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(columns, "_SMALL", np.inf)
        copied = clone(model).fit(rows.astype(float), y)
    assert_allclose(found, copied.decision_function(rows.astype(float)), atol=0.02)
    assert model.objective_ == pytest.approx(copied.objective_, abs=5e-5)


def test_a_model_that_memory_cannot_hold_is_refused_with_the_reason(monkeypatch):
    y = np.arange(N) % 40
    endless = sp.csr_array((np.ones(N), np.arange(N) * 10**12, np.arange(N + 1)), (N, 10**15))
    with pytest.raises(ValueError, match="coef_ would hold 40 × 1,000,000,000,000,000"):
        sk.RobustClassifier().fit(endless, y)
    monkeypatch.setattr(_memory, "free", lambda: 1e8)
    with pytest.raises(ValueError, match=r"columns in use need about 0\.\d GB, and 0\.1 GB"):
        sk.RobustClassifier().fit(sp.random_array((N, 30_000), density=0.01, rng=0), y)


@pytest.mark.parametrize("is_terminal", [True, False])
def test_a_long_fit_shows_progress_on_a_terminal_only(is_terminal, monkeypatch):
    stream = io.StringIO()
    stream.isatty = lambda: is_terminal
    monkeypatch.setattr(sys, "stderr", stream)
    monkeypatch.setattr(solver, "QUIET_SECONDS", -1)
    sk.RobustRegressor("cvar").fit(*samples.labelled(N))
    assert ("passes, objective" in stream.getvalue()) == is_terminal
    assert "\n" not in stream.getvalue()
