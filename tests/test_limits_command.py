"""From a file to a served classifier that keeps within limits."""

import mlflow
import numpy as np
import pandas as pd
import pytest

import commands
import samples
from rates import counted, people
from saddlekit.experiment import store
from saddlekit.experiment.config import build


def write(path, n, seed):
    X, y, groups = people(n, seed=seed)
    table = pd.DataFrame(X[:, :4] * 1000, columns=list("abcd"))
    table["site"], table["loan"] = np.where(groups, "=1+1", "east"), np.where(y, "late", "paid")
    table.to_csv(path, index=False)
    return table


@pytest.mark.release
def test_one_command_fits_tests_plots_and_logs(folder):
    tables = {"training_": write(folder / "old.csv", 800, 0), "": write(folder / "new.csv", 400, 1)}
    keys = """data=file data.path=old.csv data.test_path=new.csv data.target=loan data.group=site
        problem=constrained problem.equal_opportunity=0.05 problem.pos_label=late"""
    output = commands.run("train", folder, *keys.split())
    assert "with 'late' as the positive class" in output
    [run] = commands.logged_runs(commands.client(folder))
    metrics, model = run.data.metrics, mlflow.pyfunc.load_model(f"{run.info.artifact_uri}/model")
    for prefix, rows in tables.items():
        late = model.predict(rows.drop(columns="loan")) == "late"
        gap = counted("equal_opportunity", late, rows["loan"] == "late", rows["site"].to_numpy())
        assert metrics[f"{prefix}equal_opportunity"] == pytest.approx(gap)
    assert metrics["training_equal_opportunity"] <= 0.05 < metrics["plain_equal_opportunity"]

    [saved] = folder.glob("outputs/runs/*/limits.png")
    assert ",'=1+1," in saved.with_name("rates.csv").read_text()
    curve = pd.read_csv(saved.with_suffix(".csv"))
    assert curve.query("is_this_run")["accuracy"].item() == pytest.approx(metrics["accuracy"])
    assert curve["accuracy"].iloc[-1] == pytest.approx(metrics["plain_accuracy"])


def test_a_libsvm_files_own_labels_name_the_positive_class(tmp_path):
    path = samples.write_libsvm(tmp_path / "rows.svm")
    path.write_text(path.read_text().replace("-1 ", "0 "))
    keys = "problem=constrained problem.selection_rate=0.2 problem.pos_label=0"
    job = commands.job("data=file", f"data.path={path}", *keys.split())
    job.fit_and_report(tmp_path)
    assert (
        0.1 < np.mean(mlflow.pyfunc.load_model(tmp_path / "model").predict(job.data.X) == 0) <= 0.2
    )
    assert pd.read_csv(tmp_path / "rates.csv")["class"].tolist() == [0]


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("", "needs a limit"),
        ("problem.equalized_odds=0.1", "problem.equalized_odds compares groups"),
        ("problem.selection_rate=10", r"problem.selection_rate must be a number in \[0, 1\]"),
        ("problem.selection_rate=0.1 problem.pos_label=bad", "problem.pos_label must be one of"),
        ("problem.selection_rate=0.1 epochs=5", "epochs has no meaning"),
        ("problem.selection_rate=0.1 algo=pvr", "has its own solver"),
        ("problem.selection_rate=0.1 data.target=a", "the target is a quantity"),
    ],
)
def test_a_bad_key_is_named_before_any_run(tmp_path, keys, message):
    write(tmp_path / "rows.csv", 50, 0)
    file = "data=file", f"data.path={tmp_path / 'rows.csv'}", "data.target=loan"
    with pytest.raises(ValueError, match=message):
        commands.job(*file, "problem=constrained", *keys.split())


def test_a_file_is_fitted_with_folds_unless_its_config_is_from_an_earlier_release(tmp_path):
    write(tmp_path / "rows.csv", 50, 0)
    keys = f"data=file data.path={tmp_path / 'rows.csv'} data.target=loan problem=constrained"
    keys = [*keys.split(), "problem.selection_rate=0.2"]
    job = commands.job(*keys)
    assert job.spec.case.build(0).cv == 5
    assert commands.job(*keys, "problem.confidence=0.9").spec.case.build(0).cv is None

    node = job.spec.case.problem.node
    earlier = {key: value for key, value in node.items() if key != "cv"}
    assert build.problem(earlier, job.data, 0).cv is None
    stems = [
        store.stem({"algo": {"name": "multipliers"}, "data": {}, "problem": problem})
        for problem in (earlier, node | {"cv": None}, node)
    ]
    assert stems[0] == stems[1] != stems[2]
