"""A sweep's view leads with its problem's headline, and ranks as the report does."""

import math
import zipfile
from pathlib import Path
from statistics import geometric_mean, median

import numpy as np
import pandas as pd
import pytest

import commands
from saddlekit.experiment import headlines
from saddlekit.experiment.commands import ui
from saddlekit.experiment.config.address import Address
from saddlekit.experiment.config.paths import CONF
from saddlekit.experiment.outcome import CALLS, MOREAU, WORST_CASE, typical_score
from saddlekit.experiment.report import standings, sweeps
from saddlekit.experiment.store import Record
from sweeps_in_mlflow import Shown

SMALL = ["problem=power_control", "problem.channels=16"]
ESTIMATORS = {"classifier", "regressor", "constrained"}
MINE = """
import numpy as np
import saddlekit as sk

class Mine(sk.Problem):
    def __init__(self, way):
        super().__init__(4, 2, 2, y_set=sk.sets.Box(-9.0, 9.0))
        if way:
            self.headline = {"‖x‖": way, "absent": "higher"}

    def start(self):
        return np.ones(2), np.zeros(2)

    def loss(self, x, y, batch):
        return x @ x / 2 + x @ y - y @ y / 2

    def gradient(self, x, y, batch):
        return x + y, x - y

    def metrics(self, x, y):
        return {"‖x‖": np.linalg.norm(x)}
"""


@pytest.fixture
def store(folder, monkeypatch):
    monkeypatch.chdir(folder)
    return commands.client(folder)


@pytest.fixture
def mine(folder):
    (folder / "mine/problem").mkdir(parents=True)
    (folder / "mine/bowl_of_mine.py").write_text(MINE)
    (folder / "mine/problem/mine.yaml").write_text("_target_: bowl_of_mine.Mine\nway: null\n")
    return ["--config-dir=mine", "problem=mine", "algo=stocgda", "epochs=3", "algo.eta_y=0.01"]


def the_sweep():
    [path] = Path("outputs/sweeps").glob("*/record.json")
    return Record.load(path.parent)


def test_poisoning_leads_with_accuracy_by_algorithm(store, folder):
    keys = "-m", "problem=poisoning", "algo=zerosarah,stocgda", "seed=0,1,2", "epochs=2"
    view = Shown(store, commands.run("train", folder, *keys, "problem.n=100", "problem.features=5"))
    leading = ["retrained_accuracy", "accuracy"]
    assert view.charts[:2] == [("BAR", f"{name} over seeds") for name in leading]
    assert view.state["selectedColumns"][1:3] == [
        f"metrics.`{name} over seeds`" for name in leading
    ]
    assert view.heading.startswith("Lower is better.")
    assert view.rows[:3] == view.sweeps + view.summaries

    runs = [Record.load(Path(name)) for name in the_sweep().children]
    for summary in view.summaries:
        algo = summary.info.run_name.removesuffix(", 3 seeds")
        ends = [run.history["accuracy"].iloc[-1] for run in runs if run.curve == algo]
        assert summary.data.metrics["accuracy over seeds"] == median(ends)
    # Each run has the very score that the report ranks, which is not its last objective.
    table = sweeps.histories(the_sweep(), solves=True)
    results = standings.results(standings.with_gaps(table))
    expected = results["outcome"].to_numpy() + table.groupby("run")["least"].first().to_numpy()
    assert [run.score[WORST_CASE] for run in runs] == pytest.approx(expected)
    assert expected[0] != pytest.approx(runs[0].history["objective"].iloc[-1])


def test_with_a_tolerance_the_view_has_the_reports_winner_and_numbers(store, folder):
    keys = "algo=zerosarah,vragda,pvr", "steps=auto", "tol=1e-3", "epochs=2000", "seed=0,1"
    view = Shown(store, commands.run("train", folder, "-m", *SMALL, *keys))
    table = sweeps.histories(the_sweep(), solves=False)
    results = standings.results(standings.with_gaps(table))
    expected = results.groupby("algo")["outcome"].agg(geometric_mean).sort_values()
    assert [run.data.params["algo"] for run in view.runs[::2]] == list(expected.index)
    assert [run.data.metrics[f"{CALLS} over seeds"] for run in view.summaries] == pytest.approx(
        list(expected)
    )
    least_objective = min(view.runs, key=lambda run: run.data.metrics["objective"])
    assert least_objective.data.params["algo"] != expected.index[0]


def test_runs_that_miss_the_tolerance_are_last_and_have_no_bar(store, folder):
    keys = "algo=pvr", "steps=auto", "tol=1e-3", "epochs=400", "algo.eta_x=1e-6,null", "seed=0,1"
    met, missed = Shown(store, commands.run("train", folder, "-m", *SMALL, *keys)).summaries
    assert (met.data.tags["status"], met.data.metrics[f"{CALLS} over seeds"] < 6400) == (
        "2 seeds",
        True,
    )
    assert missed.data.tags["status"] == "2 seeds, 2 missed the tolerance"
    assert math.isnan(missed.data.metrics[f"{CALLS} over seeds"])


@pytest.mark.parametrize(
    ("name", "scores", "expected"),
    [
        (CALLS, [1, 4, 2000], 20),
        (CALLS, [1, 4, math.inf], 4),
        (MOREAU, [0, 1, 9], 1),
        (WORST_CASE, [-5, -4, 100], -4),
        (WORST_CASE, [-5, math.inf], math.inf),
    ],
)
def test_one_score_stands_for_the_seeds(name, scores, expected):
    assert typical_score(name, scores) == pytest.approx(expected)


def test_a_problem_with_no_worst_case_is_ranked_by_an_inner_solve(store, folder, mine):
    view = Shown(store, commands.run("train", folder, "-m", *mine, "algo.eta_x=0.01,1.5,0.3"))
    assert view.charts[0] == ("BAR", "stationarity_x")
    # Here Φ(x) = ‖x‖².
    expected = [run.data.metrics["_x_"] ** 2 for run in view.runs]
    assert [run.data.metrics[WORST_CASE] for run in view.runs] == pytest.approx(expected)
    assert expected == sorted(expected)


def test_a_users_headline_is_checked_and_leads_a_single_runs_link(store, folder, mine):
    output = commands.run("train", folder, *mine, "problem.way=lower")
    assert "names absent, which its runs do not measure" in output
    assert Shown(store, output).charts[0] == ("LINE", "_x_")
    [path] = folder.glob("outputs/runs/*/record.json")
    assert Record.load(path.parent).headline == {"‖x‖": "lower"}
    output = commands.run("train", folder, *mine, "problem.way=best", code=1)
    assert "error: Mine.headline must map each measure to 'lower' or 'higher'" in output


@pytest.mark.parametrize(
    "name", sorted({path.stem for path in CONF.glob("problem/*.yaml")} - ESTIMATORS)
)
def test_each_problem_measures_its_headline_and_its_earlier_runs_get_the_same(name):
    built = commands.job(f"problem={name}", "steps=auto")
    measured = {"objective", "stationarity_x", "stationarity_y"}
    measured |= built.problem.metrics(*built.problem.start()).keys()
    assert built.job.headline.keys() <= measured
    assert built.job.headline == headlines.of_earlier_run({"problem": name})


@pytest.mark.parametrize(
    ("keys", "leading"),
    [
        ("data.target=label problem.l2=0.1,0.01", "worst_group_accuracy"),
        pytest.param("data.target=a problem.l2=0.1,0.01", "tail_rmse", marks=pytest.mark.release),
        pytest.param(
            "data.target=label problem=constrained algo=multipliers problem.selection_rate=0.2,0.4",
            "accuracy",
            marks=pytest.mark.release,
        ),
    ],
)
def test_an_estimator_shows_held_out_measures_and_no_oracle_calls(store, folder, keys, leading):
    rows = np.random.default_rng(0).normal(size=(120, 3))
    table = pd.DataFrame(rows[:, :2], columns=["a", "b"])
    table.assign(label=1 * (rows[:, 0] + rows[:, 2] > 0)).to_csv("rows.csv", index=False)
    output = commands.run("train", folder, "-m", "data=file", "data.path=rows.csv", *keys.split())
    view = Shown(store, output)
    assert view.charts[0] == ("BAR", leading)
    note = view.sweeps[0].data.tags["mlflow.note.content"]
    assert "oracle" not in f"{output} {view.state} {note} {view.runs[0].data.metrics}"
    for run in view.runs:
        assert np.isfinite([run.data.metrics[name] for _, name in view.charts]).all()
        assert len(store.get_metric_history(run.info.run_id, "objective")) == 1


def test_the_store_and_records_of_0_3_get_a_headline_and_a_view(tmp_path, monkeypatch):
    zipfile.ZipFile(commands.ROOT / "tests/stored/project-0.3.zip").extractall(tmp_path)
    monkeypatch.chdir(tmp_path)
    assert Record.load(commands.ROOT / "tests/stored/run-3").headline
    route = next(iter(ui._routes(Address.from_environment(), None).values()))
    view = Shown(store := commands.client(tmp_path), route)
    assert view.runs and view.rows[0] == view.sweeps[0]
    assert view.charts[0][1].removesuffix(" over seeds") in view.runs[0].data.metrics
    assert store.get_experiment(view.rows[0].info.experiment_id).tags["mlflow.note.content"]
