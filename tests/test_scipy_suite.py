"""SciPy's own tests of SLSQP and of constraint conversion, with `sk.minimize` in its place."""

import inspect
import warnings

import pytest
from scipy.optimize.tests import test_constraint_conversion, test_slsqp

import saddlekit as sk

# docs/constraints.md gives the reason for each of these.
DIFFERS_ON_PURPOSE = {
    "TestSLSQP.test_new_bounds_type",  # It asks for an entry of exactly 0.
    "TestNewToOldSLSQP.test_list_of_problems",  # It asks for one of many solutions.
    "TestNewToOldSLSQP.test_warn_mixed_constraints",
    "TestNewToOldSLSQP.test_warn_ignored_options",
}

CASES = [
    pytest.param(module, kind, name, id=f"{kind.__name__}.{name}")
    for module in (test_slsqp, test_constraint_conversion)
    for kind in vars(module).values()
    if inspect.isclass(kind) and kind.__name__.startswith("Test")
    for name, test in vars(kind).items()
    if name.startswith("test") and "minimize(" in inspect.getsource(test).replace("_minimize(", "")
]


@pytest.mark.parametrize(("module", "kind", "name"), CASES)
def test_scipys_test_passes_unless_it_differs_on_purpose(module, kind, name, monkeypatch):
    monkeypatch.setattr(module, "minimize", sk.minimize)
    tests = kind()
    getattr(tests, "setup_method", lambda: None)()
    with warnings.catch_warnings(action="ignore"):
        if f"{kind.__name__}.{name}" not in DIFFERS_ON_PURPOSE:
            getattr(tests, name)()
        else:
            with pytest.raises((AssertionError, ValueError, pytest.fail.Exception)):
                getattr(tests, name)()
