"""scikit-learn's own checks, for ConstrainedClassifier."""

import pytest
from sklearn.utils.estimator_checks import parametrize_with_checks

import saddlekit as sk
from test_scikit_learn import ByFirstColumn

pytestmark = [
    pytest.mark.filterwarnings("ignore::UserWarning"),
    pytest.mark.filterwarnings("error::saddlekit.ConvergenceWarning"),
]


class ByGroup(ByFirstColumn, sk.ConstrainedClassifier):
    pass


@parametrize_with_checks([sk.ConstrainedClassifier({"selection_rate": 0.3})])
def test_scikit_learn_checks(estimator, check):
    check(estimator)


@pytest.mark.release
@parametrize_with_checks(
    [
        sk.ConstrainedClassifier(),
        ByGroup({"demographic_parity": 0.2}),
        ByGroup({"equalized_odds": 0.1}),
    ]
)
def test_scikit_learn_checks_of_other_limits(estimator, check):
    check(estimator)
