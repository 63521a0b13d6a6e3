import mlflow
import numpy as np
import pandas as pd
import pytest
from sklearn.linear_model import LogisticRegression

import commands
import saddlekit as sk
import samples


def loans(n, seed):
    rng = np.random.default_rng(seed)
    income, site = rng.lognormal(10, 0.5, n).round(), rng.choice(["North", "NA", "=1+1"], n)
    late = np.log(income) - 10 + (site == "NA") + rng.normal(0, 0.4, n) < 0
    age = np.where(rng.random(n) < 0.1, np.nan, rng.integers(20, 70, n))
    return pd.DataFrame(
        {"Income": income, "age": age, "site": site, "default": np.where(late, "yes", "no")}
    )


def test_from_a_table_to_predictions_on_raw_rows(folder):
    loans(300, 0).to_csv(folder / "loans.csv", sep=";", decimal=",", index=False)
    loans(100, 1).to_csv(folder / "new.csv", index=False)
    keys = "data.path=loans.csv data.target=default data.group=site data.test_path=new.csv"
    output = commands.run("train", folder, "data=file", *keys.split())
    assert "plain logistic regression" in output
    [run] = commands.logged_runs(commands.client(folder))
    assert run.data.params["problem.uncertainty"] == "group"

    rows = pd.read_csv(folder / "new.csv")  # which reads the site NA as missing
    model = mlflow.pyfunc.load_model(f"{run.info.artifact_uri}/model")
    right = rows.pop("default") == model.predict(rows[rows.columns[::-1]])
    assert right.mean() == pytest.approx(run.data.metrics["accuracy"])
    worst = right.groupby(rows["site"], dropna=False).mean().min()
    assert worst == pytest.approx(run.data.metrics["worst_group_accuracy"])
    assert list(model.predict(rows, params={"proba": True})) == ["no", "yes"]
    with pytest.raises(ValueError, match="'age' is not a column"):
        model.predict(rows.drop(columns="age"))

    data = sk.load_dataset(folder / "loans.csv", target="default", test_path=folder / "new.csv")
    plain = LogisticRegression(C=1 / 0.3, solver="newton-cholesky").fit(data.X, data.y)
    expected = plain.score(data.X_test, data.y_test)
    assert run.data.metrics["plain_accuracy"] == pytest.approx(expected, abs=0.011)
    assert not list(folder.rglob("*.pkl"))
    assert "\n'=1+1," in next(folder.rglob("groups.csv")).read_text()


def test_a_libsvm_model_answers_in_the_files_labels(tmp_path):
    path = samples.write_libsvm(tmp_path / "rows.svm")
    path.write_text(path.read_text().replace("-1 ", "0 "))
    job = commands.job("data=file", f"data.path={path}")
    found = job.fit_and_report(tmp_path)
    labels = mlflow.pyfunc.load_model(tmp_path / "model").predict(job.data.X_test)
    assert np.mean(labels == (job.data.y_test > 0)) == found["accuracy"] > 0.6


def test_codes_and_booleans_survive_pandas(tmp_path):
    path = tmp_path / "rows.csv"
    path.write_text("code,late\n" + "1.10,True\n1.20,False\n" * 20)
    keys = f"data.path={path} data.target=late data.categories=[code] problem.tail=0.9"
    job = commands.job("data=file", *keys.split())
    assert job.job.parameters["problem.uncertainty"] == "cvar"
    job.fit_and_report(tmp_path)
    model, rows = mlflow.pyfunc.load_model(tmp_path / "model"), pd.read_csv(path)
    assert (model.predict(rows) == rows["late"]).all()
    assert model.predict({"code": "1.20"}).tolist() == [False]
    with pytest.warns(UserWarning, match="values that no training row has"):
        model.predict(rows.assign(code=3.5))
