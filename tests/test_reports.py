import re

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import commands
from pipelines import aggregate, studies
from saddlekit.experiment.report import statistics, verdicts
from saddlekit.experiment.report.curves import over_seeds


def runs(values, tunings=3):
    seeds = np.arange(len(values))
    return pd.DataFrame({"seed": seeds, "tuning": seeds % tunings, "gap": values})


def verdict_on(factors, tunings=3):
    base = np.arange(1.0, len(factors) + 1)
    pair = runs(base, tunings), runs(base * factors, tunings)
    return verdicts.judged([verdicts.differences(*pair, "gap", True)], [True]).iloc[0]


def test_the_interval_is_students_over_the_tunings_medians():
    found = verdict_on(np.exp([0.5, 0.9, 0.8, 0.7, 0.4, 0.8, 99, 0.6, -5]))
    test = stats.ttest_1samp([-0.7, -0.6, -0.8], 0)
    expected = [*np.exp([-0.7, *test.confidence_interval()]), 9, 3, test.pvalue, "holds"]
    assert found.tolist() == pytest.approx(expected)


@pytest.mark.parametrize("luck", [0, 2])
def test_intervals_cover_the_truth_despite_heavy_tails_and_luck_in_tuning(luck):
    rng, tunings, covered = np.random.default_rng(0), pd.Series(np.arange(21) % 3), []
    for _ in range(400):
        values = pd.Series(rng.standard_cauchy(21) + luck * rng.normal(size=3)[tunings])
        found = statistics.interval(statistics.replicates(values, tunings))
        covered.append(found.low < 0 < found.high)
    assert 0.92 < np.mean(covered) < 0.99


@pytest.mark.parametrize(
    ("factors", "tunings", "verdict"),
    [
        ([2, 2.2, 2.1] * 3, 3, "holds"),
        ([0.5, 0.45, 0.5] * 3, 3, "fails"),
        ([1.05, 0.95, 1.02] * 3, 3, "level"),
        ([2, 2, 0.9] * 3, 3, "inconclusive"),  # one tuning was luckier
        ([np.inf] * 3 + [2, 2.2, 2.1] * 2, 3, "holds"),
        ([np.inf, 2, 2] * 3, 3, "inconclusive"),  # three signs agree by chance one time in four
        ([np.inf, 2, 2] * 2, 6, "holds"),
        ([2, 2.2, 2.1], 1, "holds"),
        ([100], 1, "inconclusive"),
    ],
)
def test_each_verdict_can_come_out(factors, tunings, verdict):
    assert verdict_on(np.array(factors), tunings)["verdict"] == verdict
    assert verdicts.overall([verdict, verdict]) == verdict
    assert verdicts.overall(["holds", "fails", verdict]) == "fails"


@pytest.mark.parametrize("tunings", [1, 3])
def test_two_failures_are_not_level(tunings):
    def verdict(ours, theirs):
        sample = verdicts.differences(runs(ours, tunings), runs(theirs, tunings), "gap", True)
        return verdicts.judged([sample], [True]).iloc[0]

    lost = np.full(6, np.inf)
    assert verdict(lost, lost)[["pairs", "replicates", "verdict"]].tolist() == [
        0,
        0,
        "inconclusive",
    ]
    partly = verdict(np.r_[lost, 1, 1.1, 0.9], np.r_[lost, 8, 8, 8])
    assert (partly["figure"], partly["verdict"]) == (pytest.approx(1 / 8, rel=0.01), "holds")
    assert partly["pairs"] == 3


def test_seeds_that_share_either_ones_tuning_are_one_replicate():
    many, few = runs(np.arange(1.0, 25), 12), runs(np.ones(12), 3)
    assert len(verdicts.differences(many, few, "gap", True).replicates) == 3
    assert len(verdicts.differences(many, many, "gap", True).replicates) == 12


@pytest.mark.parametrize("true", [0, 10])
def test_few_discoveries_are_false(true):
    rng, shares, found = np.random.default_rng(true), [], 0
    for _ in range(40):
        samples = rng.normal(size=(30, 4)) - 8 * (np.arange(30) < true)[:, None]
        is_decided = (
            verdicts.judged([verdicts.Paired(each, 4) for each in samples], [False] * 30)["verdict"]
            != "inconclusive"
        )
        shares.append(is_decided[true:].sum() / max(is_decided.sum(), 1))
        found += is_decided[:true].sum()
    assert np.mean(shares) < 0.1  # with no control, 0.78 where none is true
    assert found >= 0.9 * 40 * true


def test_the_readmes_verdicts_are_those_of_the_reports():
    readme = (commands.ROOT / "README.md").read_text()
    prose = " ".join(re.search(r"## Does the paper hold\?(.*?)\n## ", readme, re.S)[1].split())
    claims = (commands.ROOT / "reports/claims.md").read_text()
    rows = [line.split(" | ") for line in claims.split("\n\n")[1].splitlines()[2:]]
    verdicts = {(row[0].removeprefix("| "), row[1]): row[2].strip("*") for row in rows}
    for words, claim, verdict in [
        ("well within", ("PVR-SGDA needs O(ε⁻⁴) iterations", "abstract, Theorem 1"), "seen"),
        ("well within", ("So does ZeroSARAH-SGDA", "abstract, Theorem 2"), "seen"),
        (
            "not as √n",
            ("The cost of ZeroSARAH-SGDA grows as √n", "contribution 2, Theorem 2"),
            "not seen",
        ),
        ("beats both baselines", ("ZeroSARAH-SGDA beats StocGDA", "Figure 1b"), "holds"),
        ("beats both baselines", ("ZeroSARAH-SGDA beats VR-AGDA", "Figure 1b"), "holds"),
        ("PVR-SGDA beats StocGDA", ("PVR-SGDA beats StocGDA", "Figure 1b"), "holds"),
        ("loses to VR-AGDA", ("PVR-SGDA beats VR-AGDA", "Figure 1b"), "fails"),
        (
            "StocGDA finds a stronger attack",
            ("Both are the stronger attack, if judged on Φ", "Table I"),
            "fails",
        ),
    ]:
        assert words in prose and verdicts[claim] == verdict
    assert len(readme.split()) <= 1000

    advice = (commands.ROOT / "docs/start/paper.md").read_text()
    league = pd.read_csv(commands.ROOT / "reports/league/table.csv")
    best = league.pivot_table("digits", "algorithm", "kind").idxmax()
    assert f"{best['tuned']} gains the most digits on average" in advice
    assert f"ten times the budget, `{best['untuned, longer']}` does" in advice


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
