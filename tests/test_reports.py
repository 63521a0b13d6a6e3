import numpy as np
import pandas as pd
import pytest
from scipy import stats

from pipelines import aggregate, studies, verdicts
from saddlekit.experiment.report import statistics
from saddlekit.experiment.report.curves import over_seeds

INDEX = pd.MultiIndex.from_arrays([np.arange(9) // 3, np.arange(9)], names=["tuning", "seed"])
BASE = pd.Series(np.arange(1.0, 10), INDEX)


def test_the_interval_is_students_over_the_tunings_medians():
    other = BASE + np.array([0.5, 0.7, 99, 0.9, 0.4, 0.6, 0.8, 0.8, -5])
    expected = stats.ttest_1samp([-0.7, -0.6, -0.8], 0).confidence_interval()
    figure, verdict = verdicts.is_less(BASE, other, False)
    assert (figure, verdict) == (pytest.approx((-0.7, *expected)), "holds")


@pytest.mark.parametrize("luck", [0, 2])
def test_intervals_cover_the_truth_despite_heavy_tails_and_luck_in_tuning(luck):
    rng, tunings, covered = np.random.default_rng(0), pd.Series(np.arange(21) % 3), []
    for _ in range(400):
        values = pd.Series(rng.standard_cauchy(21) + luck * rng.normal(size=3)[tunings])
        both = statistics.over_tunings(values, tunings), statistics.over_seeds(values)
        covered.append([found.low < 0 < found.high for found in both])
    by_tunings, by_seeds = np.mean(covered, axis=0)
    assert 0.92 < by_tunings < 0.99
    assert by_seeds < 0.85 if luck else 0.94 < by_seeds < 0.995


@pytest.mark.parametrize(
    ("factors", "verdict"),
    [
        ([2, 3, 2] * 3, "holds"),
        ([0.5, 0.4, 0.5] * 3, "does not hold"),
        ([2] * 6 + [0.9] * 3, "inconclusive"),  # one tuning was luckier
        ([np.inf, 2, 2] * 3, "holds"),
        ([np.inf] * 3 + [2] * 6, "holds"),
        ([np.inf] * 6 + [0.5] * 3, "inconclusive"),
    ],
)
def test_each_verdict_can_come_out(factors, verdict):
    assert verdicts.is_less(BASE, BASE * factors, True).verdict == verdict
    assert verdicts.overall(["holds", verdict]) == verdict


def test_one_tuning_settles_nothing():
    assert verdicts.is_less(BASE[:3], BASE[:3] * 100, True).verdict == "inconclusive"


def history(run, calls, objective, status="budget"):
    about = dict.fromkeys(["study", "seed", "iteration", "seconds", "curve", "algo"], 0)
    return pd.DataFrame(
        {"run": run, "oracle_calls": calls, "objective": objective, "status": status} | about
    )


def test_bands_interpolate_and_count_a_diverged_seed_as_the_worst():
    runs = [
        history(0, [0, 10], [4, 0]),
        history(1, [0, 20], [6, 2]),
        history(2, [0, 1], [5, 1], "diverged"),
    ]
    band = over_seeds(pd.concat(runs), "oracle_calls", "objective", np.array([0, 0.5, 1]))
    assert band[["low", "median", "high"]].to_numpy().tolist() == [
        [4, 5, 6],
        [2, 5, np.inf],
        [0, 4, np.inf],
    ]


def test_overshooting_the_budget_earns_nothing():
    run = history(0, [0, 8, 12], [9, 4, 2]).assign(budget_calls=10)
    assert aggregate.final(run)["objective"] == 3


@pytest.mark.parametrize(
    ("curve", "labelled", "hidden"),
    [
        (studies.SARAH, "none", "λ = 8/b"),
        (studies.SARAH_TUNED, "λ = 0.01", "λ = 0.01; blocks of 3 rows"),
        (studies.PLAIN, "no smoothing", "adaptive steps with restarts; no smoothing"),
        (studies.PVR, "none", np.nan),
    ],
)
def test_the_papers_curves_are_as_published_apart_from_their_labels(curve, labelled, hidden):
    runs = pd.DataFrame({"study": "theory", "curve": curve, "departures": [labelled, hidden]})
    studies.check_published(runs[:1])
    with pytest.raises(ValueError, match="is not the published algorithm"):
        studies.check_published(runs)
