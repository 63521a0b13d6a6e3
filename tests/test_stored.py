"""Files as each format's release wrote them. The samples in stored/ are never rewritten."""

import shutil
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest

import commands
import saddlekit as sk
import samples
from saddlekit.data import prepared
from saddlekit.experiment import store
from saddlekit.experiment.commands.log import log
from saddlekit.experiment.model import StoredClassifier
from saddlekit.experiment.steps import tuned
from textbook import CASES

STORED = commands.ROOT / "tests/stored"


def test_a_run_in_format_1_is_logged(folder, monkeypatch):
    monkeypatch.chdir(folder)
    log(shutil.copytree(STORED / "run-1", folder / "run"))
    [run] = commands.logged_runs(commands.client(folder))
    assert (run.data.params["p"], run.data.metrics["objective"]) == ("0.1", 1.25)


def test_a_sweep_in_format_1_is_logged_with_its_runs_under_it(folder, monkeypatch):
    monkeypatch.chdir(folder)
    shutil.copytree(STORED / "run-1", "outputs/runs/pvr-1")
    shutil.copytree(STORED / "sweep-1", "outputs/sweeps/first")
    log(Path("outputs"))
    [run] = commands.logged_runs(client := commands.client(folder))
    assert client.get_run(run.data.tags["mlflow.parentRunId"]).info.status == "FINISHED"


def test_a_solution_is_still_written_as_in_format_1(tmp_path):
    result = SimpleNamespace(x=[0.5, -2], y=[0.25, 0.75])
    store.save_solution(tmp_path, result)
    with np.load(tmp_path / "solution.npz") as new, np.load(STORED / "solution-1.npz") as old:
        np.testing.assert_equal(dict(new), dict(old))


def test_prepared_data_in_format_1_loads():
    data = prepared.load(STORED / "prepared-1.npz")
    assert (data.name, data.checksum) == ("tiny", "abc")
    assert (data.X.toarray().tolist(), data.y.tolist()) == ([[1, 0, 2], [0, 3, 0]], [1, -1])
    assert (data.X_test.toarray().tolist(), data.y_test.tolist()) == ([[0, 0, 4]], [-1])


def test_tuned_steps_in_format_1_apply():
    job = commands.job("problem=poisoning", "algo=stocgda", f"steps='{STORED}/tuned-1.yaml'")
    assert job.algorithm == sk.StocGDA(0.07, 0.4, 53)
    assert "stale: another protocol made it" in job.notes[0]


def test_tuned_steps_in_format_1_outlive_an_addition(tmp_path):
    file = Path(shutil.copy(STORED / "tuned-1.yaml", tmp_path))
    tuned.merge(file, tuned.read(STORED / "tuned-2.yaml"))
    job = commands.job("problem=poisoning", "algo=stocgda", f"steps='{file}'")
    assert job.algorithm == sk.StocGDA(0.07, 0.4, 53)


def test_tuned_steps_in_format_2_apply():
    job = commands.job("problem=network", "algo=pvr", f"steps='{STORED}/tuned-2.yaml'")
    assert job.algorithm == sk.PVRSGDA(0.0421, 0.0363, 0.139, 0.0937, 5, 0.0126)


def test_a_stored_checkpoint_in_format_1_resumes(tmp_path):
    (tmp_path / "c").write_bytes((STORED / "checkpoint-1.npz").read_bytes())
    problem, algorithm = samples.logistic(), samples.algorithm("zerosarah")
    resumed = sk.solve(problem, algorithm, iterations=20, checkpoint=tmp_path / "c", resume=True)
    assert resumed.history["iteration"].tolist()[:2] == [0, 11]
    assert resumed.x == pytest.approx(sk.solve(problem, algorithm, iterations=20).x)


@pytest.mark.parametrize(
    ("name", "make", "iteration"), [("hs71", CASES["hs71"], 6), ("logistic", samples.logistic, 3)]
)
def test_a_stored_checkpoint_of_multipliers_in_format_2_resumes(tmp_path, name, make, iteration):
    path = shutil.copy(STORED / f"multipliers-2-{name}.npz", tmp_path)
    resumed = sk.solve(make(), sk.Multipliers(), checkpoint=path, resume=True)
    # Only the stored run recorded every iteration.
    assert resumed.history["iteration"].tolist()[: iteration + 1] == list(range(iteration + 1))
    assert resumed.status == "converged"
    assert resumed.x == pytest.approx(sk.solve(make()).x, rel=1e-4)


def test_a_stored_model_in_format_1_predicts():
    model = StoredClassifier(STORED / "classifier-1.json")
    rows = pd.DataFrame({"size": ["1,5", None], "town": ["BONN", "Ulm"]})
    # The scores are 1.5 − 3 + 1 and 2 + 0.5 + 1.
    assert model.predict(rows, {"proba": True})["yes"].tolist() == pytest.approx(
        [0.37754, 0.97069], 1e-4
    )
