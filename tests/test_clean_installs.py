"""A stored model where saddlekit is not installed, and saddlekit on old and new versions."""

import json
import os
import shutil
import signal
import subprocess
import sys
import tomllib
import urllib.request

import mlflow
import pandas as pd
import pytest

import commands
import servers
from test_file_to_model import loans

pytestmark = pytest.mark.release

PROJECT = tomllib.loads((commands.ROOT / "pyproject.toml").read_text())["project"]
NEWEST = "3.15"
FOR_TESTS = "pytest", "pytest-xdist", "hypothesis", "xlwt"
SHORT = "test_the_main_job or odd_and_empty or moved_or_copied or raw_rows or formats or headers"
EXPORT_RUNS = """
import mlflow
mlflow.set_tracking_uri("sqlite:///mlruns/mlflow.db")
mlflow.search_runs(search_all_experiments=True).to_csv("runs.csv")
"""


def install(venv, *arguments, python=sys.executable):
    """The environment of a process that sees this new venv's packages, and no others."""
    uv = [sys.executable, "-m", "uv", "--quiet", "--native-tls"]
    subprocess.run([*uv, "venv", "--python", python, venv], check=True)
    subprocess.run([*uv, "pip", "install", "--python", venv, *arguments], check=True)
    path = f"{venv / 'bin'}{os.pathsep}{os.environ['PATH']}"
    return {key: value for key, value in os.environ.items() if key != "PYTHONPATH"} | {"PATH": path}


def test_a_model_serves_on_its_own_requirements(tmp_path):
    loans(300, 0).to_csv(tmp_path / "loans.csv", index=False)
    job = commands.job("data=file", f"data.path={tmp_path}/loans.csv", "data.target=default")
    job.fit_and_report(tmp_path)
    model, rows = tmp_path / "model", loans(40, 1).drop(columns="default")
    for name in ("requirements.txt", "conda.yaml", "python_env.yaml"):
        assert "saddlekit" not in (model / name).read_text()

    env, port = install(tmp_path / "venv", "-r", model / "requirements.txt"), servers.free_port()
    assert subprocess.run(["python", "-c", "import saddlekit"], env=env, cwd=tmp_path).returncode
    serve = f"mlflow models serve --model-uri model --env-manager local --port {port}"
    server = subprocess.Popen(serve.split(), cwd=tmp_path, env=env, start_new_session=True)
    try:
        commands.wait_for(lambda: servers.is_listening(port), server)
        body = json.dumps({"dataframe_split": json.loads(rows.to_json(orient="split"))}).encode()
        kind = {"Content-Type": "application/json"}
        request = urllib.request.Request(f"http://127.0.0.1:{port}/invocations", body, kind)
        with urllib.request.urlopen(request) as answer:
            served = pd.Series(json.load(answer)["predictions"])
    finally:
        os.killpg(server.pid, signal.SIGKILL)
    assert served.tolist() == mlflow.pyfunc.load_model(model).predict(rows).tolist()
    assert served.nunique() == 2


def test_the_lowest_versions_pass_a_short_test(tmp_path):
    lowest = [line.replace(">=", "==").partition(",")[0] for line in PROJECT["dependencies"]]
    env = install(tmp_path, "-e", commands.ROOT, *lowest, *FOR_TESTS)
    names = "train", "tracking", "file_to_model", "file_to_regressor", "formats", "headers"
    files = [f"tests/test_{name}.py" for name in names]
    pytest_there = ["python", "-m", "pytest", "-qx", "-p", "no:cacheprovider", *files, "-k", SHORT]
    subprocess.run(pytest_there, cwd=commands.ROOT, env=env, check=True)


def test_every_command_runs_on_the_newest_python(tmp_path):
    """.ci/tools provides that Python, where it can."""
    found = shutil.which(
        f"python{NEWEST}", path=f"{commands.ROOT}/.venv/newest/bin:{os.environ['PATH']}"
    )
    if not found:
        pytest.skip(f"needs python{NEWEST}")
    env = install(tmp_path / "venv", commands.ROOT, python=found)
    small = "problem=power_control algo=pvr tune.trials=4 tune.seeds=[100] epochs=2"
    for line in [
        "saddlekit-train --help",
        "saddlekit-train -m algo=pvr,zerosarah p=0.1,0.3,0.8",
        "saddlekit-report",
        f"saddlekit-tune {small}",
        f"saddlekit-compare {small} compare.quick=true sweep.algorithms=[stocgda]",
        "saddlekit-log",
    ]:
        subprocess.run(line.split(), cwd=tmp_path, env=env, check=True)
    # That install has the newest MLflow, whose store the locked version may be unable to open.
    subprocess.run(["python", "-c", EXPORT_RUNS], cwd=tmp_path, env=env, check=True)
    runs = pd.read_csv(tmp_path / "runs.csv").dropna(subset="params.algo")
    assert runs["status"].tolist() == ["FINISHED"] * 12
    assert runs["tags.version.python"].str.startswith(NEWEST).all()
