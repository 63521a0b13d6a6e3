"""scikit-learn's own checks, for every loss with every uncertainty."""

import pytest
import scipy.sparse as sp
import sklearn
from sklearn.utils.estimator_checks import parametrize_with_checks

import saddlekit as sk


class ByFirstColumn:
    """scikit-learn's checks pass no groups, so these take them from the rows."""

    def fit(self, X, y, sample_weight=None):
        rows = sklearn.utils.check_array(X, accept_sparse="csr", input_name="X")
        first = rows[:, [0]].toarray() if sp.issparse(rows) else rows[:, :1]
        return super().fit(X, y, first > 0.5, sample_weight)


class GroupClassifier(ByFirstColumn, sk.RobustClassifier):
    pass


class GroupRegressor(ByFirstColumn, sk.RobustRegressor):
    pass


MODELS = [GroupClassifier("group"), GroupRegressor("group"), GroupRegressor("group", loss="huber")]
for kind in ("chi2", "cvar", "kl"):
    MODELS += [sk.RobustClassifier(kind), sk.RobustRegressor(kind)]
    MODELS += [sk.RobustRegressor(kind, loss="huber")]
NEWER = [GroupClassifier("regret"), sk.RobustClassifier("wasserstein", l1=1e-3)]
NEWER += [sk.RobustClassifier("kl", radius=0.05), sk.RobustRegressor("spectral")]
NEWER += [sk.RobustRegressor(radius=0.1, loss="quantile"), sk.RobustRegressor(l1=1e-3)]


@pytest.mark.filterwarnings("ignore::saddlekit.ZeroModelWarning")
@pytest.mark.filterwarnings("error::saddlekit.ConvergenceWarning")
@parametrize_with_checks(MODELS)
def test_scikit_learn_checks(estimator, check):
    check(estimator)


@pytest.mark.release
@pytest.mark.filterwarnings("ignore::saddlekit.ZeroModelWarning")
@pytest.mark.filterwarnings("error::saddlekit.ConvergenceWarning")
@parametrize_with_checks(NEWER)
def test_scikit_learn_checks_of_the_newer_models(estimator, check):
    check(estimator)
