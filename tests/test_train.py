"""The training command, with the real Hydra and MLflow."""

import re
import subprocess
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import yaml
from hydra.errors import HydraException

import commands
import saddlekit as sk


def test_the_main_job(folder, a9a):
    git = ["git", "-C", folder, "-c", "user.name=test", "-c", "user.email=test@localhost"]
    for arguments in (["init", "-q"], ["commit", "-qm", "Start", "--allow-empty"]):
        subprocess.run([*git, *arguments], check=True)
    output = commands.run("train", folder, "-m", "algo=pvr,zerosarah", "p=0.1,0.3,0.8", env={})
    assert output.count("zerosarah has no p") == 1
    assert re.match(
        r"  \w+: http://127.0.0.1:50\d\d/#/experiments/1/runs\?", output.splitlines()[-1]
    )

    store = commands.client(folder)
    runs = commands.logged_runs(store)
    assert [run.data.params.get("p") for run in runs] == ["0.1", "0.3", "0.8", None, None, None]
    assert [run.data.params["departures"] for run in runs] == ["none"] * 3 + ["λ = 0.0093"] * 3
    [summary] = map(pd.read_csv, folder.glob("outputs/sweeps/*/summary.csv"))
    assert summary["departures"].tolist()[2:4] == ["none", "λ = 0.0093"]
    assert output.count("λ = 0.0093") == 3
    [parent] = {run.data.tags["mlflow.parentRunId"] for run in runs}
    assert "comparison.png" in [file.path for file in store.list_artifacts(parent)]
    for run_id in [parent, *(run.info.run_id for run in runs)]:
        [given] = store.get_run(run_id).inputs.dataset_inputs
        assert (given.dataset.name, given.dataset.digest) == ("a9a", a9a.checksum[:8])
    commit = subprocess.check_output([*git, "rev-parse", "HEAD"], text=True).strip()
    for run in runs:
        tags, metrics = run.data.tags, run.data.metrics
        assert (run.info.status, run.data.params["steps"]) == ("FINISHED", "tuned")
        assert (tags["mlflow.source.git.commit"], tags["data.checksum"]) == (commit, a9a.checksum)
        assert tags["version.numpy"] == np.__version__
        assert metrics["objective"] < 1.5
        assert {"stationarity_x", "stationarity_y", "accuracy"} < set(metrics)

    files = Path(store.download_artifacts(run.info.run_id, "", folder))
    history = pd.read_csv(files / "history.csv")
    logged = store.get_metric_history(run.info.run_id, "objective")
    assert [metric.step for metric in logged] == history["oracle_calls"].tolist()
    worst_case = sk.RobustLogistic(a9a.X, a9a.y).worst_case(np.load(files / "solution.npz")["x"])
    assert logged[-1].value == pytest.approx(worst_case)
    config = yaml.safe_load((files / "config.yaml").read_text())
    assert str(config["algo"]["eta_x"]) == run.data.params["algo.eta_x"]
    assert (files / "convergence.png").read_bytes().startswith(b"\x89PNG")


def test_a_logged_config_repeats_a_run_with_automatic_steps(folder):
    commands.run("train", folder, "problem=power_control", "algo=pvr", "steps=auto")
    [first] = folder.glob("outputs/runs/*")
    commands.run("train", folder, "--config-path", first)
    before, again = commands.logged_runs(commands.client(folder))
    assert again.data.metrics["objective"] == before.data.metrics["objective"]


def test_a_diverging_run_fails_and_the_sweep_goes_on(folder):
    commands.run("train", folder, "-m", "algo.eta_x=1e9,0.1", "epochs=2")
    failed, finished = commands.logged_runs(commands.client(folder))
    assert (failed.info.status, finished.info.status) == ("FAILED", "FINISHED")
    assert "diverged" in failed.data.tags["message"]
    assert failed.data.metrics["oracle_calls"] < finished.data.metrics["oracle_calls"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("-m algo=pvr p=0.5,0", "p must be a number in (0, 1], got 0.0"),
        (
            "algo=sgd",
            "zerosarah, zerosarah_full_start, got 'sgd'",
        ),
        ("algo.eta_y=-1", "algo.eta_y must be a number > 0"),
        ("-m algo=pvr,stocgda algo.r=1", "'r' not in 'stocgda'"),
    ],
)
def test_a_bad_value_gets_one_line_before_any_run(tmp_path, arguments, message):
    [line] = commands.run("train", tmp_path, *arguments.split(), code=1).splitlines()
    assert message in line
    assert not any(path.is_file() for path in tmp_path.rglob("*"))


@pytest.mark.parametrize(
    ("overrides", "message"),
    [
        ("algo.eta_x=-1", "algo.eta_x must be a number > 0"),
        ("algo.batch_size=40000", "algo.batch_size must be a whole number from 1 to 32561"),
        ("algo.lam=b", "algo.lam must be a number or a ratio"),
        ("problem.lambda1=-1", "problem.lambda1 must be a number >= 0"),
        ("algo=sgd", "(?s)algo/sgd.*zerosarah"),
        ("epochs=many", "epochs"),
        ("steps=fast", "steps must be tuned, auto, theory"),
        ("steps=theory algo=stocgda", "covers only"),
        ("as_published=true algo.lam=0.5", "as_published cannot go with λ = 0.5"),
        ("lr_multiplier=2", "lr_multiplier is for the Adam-like update"),
        ("problem=group_network lr_multiplier=0", "lr_multiplier must be a number > 0"),
        ("problem=classifier as_published=true", "as_published has no meaning"),
        ("data=file", "data.path is needed"),
        ("problem=classifier problem.tail=2", "problem.tail must be"),
        ("problem=classifier problem.uncertainty=group", "needs data.group"),
        ("problem=consensus problem.graph=[[0,1],[2,3]]", "problem.graph is disconnected"),
    ],
)
def test_bad_values_are_named_by_their_key(overrides, message):
    with pytest.raises((ValueError, HydraException), match=message):
        commands.job(*overrides.split())


@pytest.mark.parametrize(
    "problem",
    ["poisoning", "power_control", "consensus", "group_network", "network", "neyman_pearson"],
)
def test_every_problem_runs_from_its_config(problem, tmp_path):
    job = commands.job(f"problem={problem}", "algo=pvr", "iterations=40", "record_every=99")
    history = job.solve().history
    assert history["iteration"].iloc[-1] > 0
    assert np.isfinite(history).all(axis=None)
    assert history["objective"].iloc[-1] != history["objective"].iloc[0]


def test_files_of_gains_and_edges_are_read(tmp_path):
    np.save(tmp_path / "gains.npy", np.ones((5, 2, 2)))
    np.save(tmp_path / "objects.npy", np.array([{}]))
    (tmp_path / "edges.txt").write_text("a b\nb c\n")
    assert (
        commands.job("problem=power_control", f"problem.gains={tmp_path}/gains.npy").problem.n == 5
    )
    assert (
        commands.job("problem=consensus", f"problem.graph={tmp_path}/edges.txt").problem.agents == 3
    )
    with pytest.raises(ValueError, match=r"not a \.npy file of numbers"):
        commands.job("problem=power_control", f"problem.gains={tmp_path}/objects.npy")


def test_theory_steps_use_the_given_smoothness():
    job = commands.job("problem=power_control", "algo=pvr", "steps=theory", "smoothness=3")
    assert (job.steps, job.algorithm.r) == ("theory", 6)


def test_help_imports_neither_mlflow_nor_torch(tmp_path):
    output = commands.run("train", tmp_path, "--help", env={"PYTHONPROFILEIMPORTTIME": "1"})
    imported = {line.rpartition("|")[2].strip() for line in output.splitlines()}
    assert "hydra" in imported
    assert not {"mlflow", "torch", "sklearn", "matplotlib"} & imported
    assert "zerosarah" in output


@pytest.mark.parametrize("name", ["train", "tune", "compare"])
def test_help_lists_the_keys_and_imports_nothing_slow(tmp_path, name):
    env = {"PYTHONPROFILEIMPORTTIME": "1"}
    output = commands.run(name, tmp_path, "algo=pvr", "p=0.25", "--help", env=env)
    assert "_target_: saddlekit.PVRSGDA" in output and "  p: ${p}" in output
    imported = {line.rpartition("|")[2].strip() for line in output.splitlines()}
    assert "hydra" in imported
    assert not imported & {"mlflow", "numba", "numpy", "pandas"}


def test_advice_is_in_config_keys(folder):
    output = commands.run("train", folder, "algo.lam=0.1", "epochs=2", "steps=auto")
    assert "at its best" in output and "or algo=multipliers" in output
    assert "result." not in output and "sk." not in output
