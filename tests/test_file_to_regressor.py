"""The command on a file whose target is a quantity, and what it says that robustness costs."""

import mlflow
import numpy as np
import pandas as pd
import pytest
import scipy.sparse as sp
from sklearn.linear_model import Ridge

import commands
import saddlekit as sk
from saddlekit.experiment.model import StoredModel


def houses(n, seed, noisy="hills"):
    rng = np.random.default_rng(seed)
    area, town = rng.uniform(40, 200, n).round(), rng.choice(["plain", "hills"], n, p=[0.8, 0.2])
    price = 3000 * area + (town == noisy) * 1500 * (area - 120) + rng.normal(0, 2e4, n)
    return pd.DataFrame({"area": area, "town": town, "price": price, "w": rng.integers(0, 4, n)})


def reported(folder, *keys, tests=None):
    houses(300, 0).to_csv(folder / "old.csv", index=False)
    (houses(200, 1) if tests is None else tests).to_csv(folder / "new.csv", index=False)
    files = f"data.path={folder}/old.csv", f"data.test_path={folder}/new.csv"
    job = commands.job("data=file", *files, "data.target=price", "data.weight=w", *keys)
    return job, job.fit_and_report(folder)


def test_from_a_table_of_prices_to_predictions_on_raw_rows(folder):
    houses(300, 0).to_csv(folder / "old.csv", index=False)
    (rows := houses(200, 1)).to_csv(folder / "new.csv", index=False)
    keys = (
        "data.path=old.csv data.test_path=new.csv data.target=price data.group=town data.weight=w"
    )
    output = commands.run("train", folder, "data=file", *keys.split())
    assert "fits the regressor" in output
    assert "does worse" not in output
    store = commands.client(folder)
    [run] = commands.logged_runs(store)
    assert run.data.params["problem"] == "regressor"
    assert "cost.png" in [file.path for file in store.list_artifacts(run.info.run_id)]

    data = sk.load_dataset(
        folder / "old.csv", target="price", weight="w", test_path=folder / "new.csv"
    )
    ridge = Ridge(1e-3 * data.weights.sum()).fit(data.X, data.y, data.weights)
    model = mlflow.pyfunc.load_model(next(folder.glob("outputs/runs/*/model")))
    predictions = {"": model.predict(rows[["town", "area"]]), "plain_": ridge.predict(data.X_test)}
    for prefix, predicted in predictions.items():
        squares = ((rows["price"] - predicted) ** 2).repeat(rows["w"])
        tenths = np.sort(squares.repeat(10))
        expected = {
            "rmse": squares.mean(),
            "tail_rmse": tenths[-len(squares) :].mean(),
            "worst_group_rmse": squares.groupby(rows["town"]).mean().max(),
        }
        for name, square in expected.items():
            assert run.data.metrics[prefix + name] == pytest.approx(square**0.5, rel=1e-3)
    with pytest.raises(ValueError, match="regressor"):
        model.predict(rows, params={"proba": True})


@pytest.mark.parametrize("key", ["data.group=town", "problem.tail=0.3", "problem.uncertainty=kl"])
def test_the_cost_runs_from_the_plain_model_through_the_robust_one(tmp_path, key):
    _, found = reported(tmp_path, key, "problem.l2=0", tests=houses(300, 0))
    points = pd.read_csv(tmp_path / "cost.csv").set_index("model")
    # On the training rows, each step away from the plain model must cost some mean loss.
    assert len(points) > 5
    assert points["mean_loss"].is_monotonic_increasing
    assert points["worst_loss"]["robust"] < points["worst_loss"]["plain"]
    assert points["mean_loss"]["robust"] == pytest.approx(found["rmse"] ** 2 / 2)
    assert points["mean_loss"]["plain"] == pytest.approx(found["plain_rmse"] ** 2 / 2)


def test_a_robust_model_that_loses_by_its_own_measure_is_told_of(tmp_path, capsys):
    _, found = reported(tmp_path, "data.group=town", tests=houses(200, 1, noisy="nowhere"))
    assert found["worst_case_loss"] > found["plain_worst_case_loss"]
    assert "does worse on held-out rows than ridge regression" in capsys.readouterr().err


@pytest.mark.parametrize("key", ["problem=regressor", "data.task=regression"])
def test_a_key_makes_a_quantity_of_few_values(tmp_path, key):
    path = tmp_path / "stars.svm"
    path.write_text("2 1:1 70:1\n5 1:2 70:1\n" * 20)
    job = commands.job("data=file", f"data.path={path}", key, "problem.loss=huber")
    job.fit_and_report(tmp_path)
    found = mlflow.pyfunc.load_model(tmp_path / "model").predict(sk.load_dataset(path).X[:2])
    assert found == pytest.approx([2, 5], abs=0.02)
    assert not job.notes


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("data.target=town problem=regressor", "needs numbers, but the target holds"),
        ("data.target=town problem.loss=huber", "problem.loss is for a quantity"),
        ("data.target=price problem.by_label=true", "problem.by_label is for classes"),
        ("data.target=price problem.delta=-1", "problem.delta must be"),
    ],
)
def test_a_key_for_the_other_task_is_refused(tmp_path, keys, message):
    houses(50, 0).to_csv(tmp_path / "old.csv", index=False)
    with pytest.raises(ValueError, match=message):
        commands.job("data=file", f"data.path={tmp_path}/old.csv", *keys.split())


def test_a_model_of_a_wide_file_holds_only_the_columns_in_use(tmp_path):
    path = tmp_path / "wide.svm"
    path.write_text("".join(f"{k % 20} {k % 20 + 1}:1 9999999:0.5\n" for k in range(100)))
    job = commands.job("data=file", f"data.path={path}", "problem.class_weight=balanced")
    job.fit_and_report(tmp_path)
    assert sum(file.stat().st_size for file in tmp_path.glob("model/data/*.json")) < 50_000
    labels = mlflow.pyfunc.load_model(tmp_path / "model").predict(job.data.X_test)
    assert labels.tolist() == job.data.y_test.tolist()


def test_a_stored_regressor_in_format_2_predicts():
    model = StoredModel(commands.ROOT / "tests/stored/regressor-2.json")
    assert model.predict(sp.csr_array([[1.0, 7, 0, 0, 4]])).tolist() == [10]
    assert model.predict(np.eye(6)[[0, 4]]).tolist() == [12, 9.5]


@pytest.mark.parametrize(
    ("keys", "logged"),
    [
        ("radius=0.2 l1=10", {"uncertainty": "chi2", "radius": 0.2, "penalty": None, "l1": 10}),
        ("aversion=2", {"uncertainty": "spectral", "spectrum": "extremile", "aversion": 2}),
        ("quantile=0.9 tail=0.5", {"loss": "quantile", "quantile": 0.9, "aversion": None}),
        ("uncertainty=wasserstein loss=huber radius=0.05", {"radius": 0.05}),
        ("uncertainty=regret", {"uncertainty": "regret"}),
    ],
)
def test_the_newer_models_have_keys_and_a_cost(tmp_path, keys, logged):
    keys = [f"problem.{key}" for key in ["l2=0", *keys.split()]]
    job, found = reported(tmp_path, "data.group=town", *keys, tests=houses(300, 0))
    parameters = job.parameters()
    assert {key: parameters.get(f"problem.{key}") for key in logged} == logged
    # On the training rows, the robust model wins by its own measure, and the plain one by the mean.
    assert found["worst_case_loss"] < found["plain_worst_case_loss"]
    points = pd.read_csv(tmp_path / "cost.csv")
    assert len(points) > 5 and points["mean_loss"][1:].is_monotonic_increasing
