"""The pipeline and the wheel, each from a copy of the checkout in a folder with a space."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest
import yaml

import commands

pytestmark = pytest.mark.release

COSTLY = re.compile("sweep@|untuned_sweep@|league_runs")


def call(folder, *command, **env):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    options = {"cwd": folder, "env": os.environ | {"PATH": path} | env, "text": True}
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, **options)
    assert done.returncode == 0, done.stdout
    return done.stdout


@pytest.fixture
def checkout(tmp_path):
    copy = tmp_path / "my checkout"
    for name in call(commands.ROOT, "git", "ls-files", "-co", "--exclude-standard").splitlines():
        if (commands.ROOT / name).exists():
            (copy / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(commands.ROOT / name, copy / name)
    call(copy, "git", "init", "-q")
    return copy


def test_the_whole_pipeline_at_a_small_size(checkout, tmp_path):
    def dvc(*arguments, **env):
        return call(checkout, "dvc", *arguments, DVC_SITE_CACHE_DIR=str(tmp_path / "dvc"), **env)

    def stages(output):
        return {
            line.split("'")[1] for line in output.splitlines() if line.startswith("Running stage")
        }

    params = yaml.safe_load((checkout / "params.yaml").read_text())
    params |= {"overrides": "epochs=1 iterations=60", "seeds": 2}
    for study in [*params["tuned"].values(), params["league"]]:
        study["seeds"] = "100"
    (checkout / "params.yaml").write_text(yaml.safe_dump(params))
    kept = {path: path.read_bytes() for path in checkout.glob("conf/tuned/*")}
    for path in (checkout / "reports").iterdir():
        if path.name != "README.md":
            shutil.rmtree(path) if path.is_dir() else path.unlink()
    dvc("repro")
    assert {path: path.read_bytes() for path in kept} == kept

    made, committed = (
        {path.relative_to(root) for path in (root / "reports").rglob("*")}
        for root in (checkout, commands.ROOT)
    )
    assert made == committed
    logged = commands.logged_runs(commands.client(checkout))
    in_mlflow = sum(len(run.data.params.get("seeds", "0").split(",")) for run in logged)
    tables = set(checkout.glob("results/*.csv")) - {
        checkout / f"results/{name}.csv" for name in ("curves", "finals")
    }
    assert in_mlflow == sum(pd.read_csv(path)["run"].nunique() for path in tables)
    assert "zerosarah" in str(json.loads(dvc("metrics", "show", "--json")))
    assert "index.html" in dvc("plots", "show")
    assert stages(dvc("repro")) <= {"tune"}

    def repeated(*targets, **env):
        """The costly stages that ran, and the algorithms of the runs that they made."""
        before = {run.info.run_id for run in commands.logged_runs(commands.client(checkout))}
        ran = {name for name in stages(dvc("repro", *targets, **env)) if COSTLY.match(name)}
        new = [
            r
            for r in commands.logged_runs(commands.client(checkout))
            if r.info.run_id not in before
        ]
        return ran, {run.data.params["algo"] for run in new}

    def edit(name, old, new):
        text = (checkout / name).read_text()
        assert old in text
        (checkout / name).write_text(text.replace(old, new))

    some = "sweep@lambda_0", "untuned_sweep@power_control", "league_runs"
    edit("src/saddlekit/run/loop.py", "import copy\n", "import copy  # an edit\n")
    edit("conf/sweep/lambda_0.yaml", "# Figure 1", "# An edit. Figure 1")
    shutil.copy(checkout / "conf/algo/pvr.yaml", checkout / "conf/algo/new.yaml")
    assert repeated(*some) == (set(), set())

    edit("src/saddlekit/algorithms/zerosarah.py", "1 / self.batch_size,", "0.9 / self.batch_size,")
    # On so small a budget, `sk.solve` chooses ZeroSARAH-SGDA too.
    assert repeated(*some) == (set(some), {"zerosarah", "solve"})
    edit("conf/sweep/power_control.yaml", "algo.r=0", "algo.r=1e-3")
    assert repeated(some[1]) == ({some[1]}, {"smoothed_gda"})
    assert repeated("-fs", some[1], RERUN="1") == ({some[1]}, {"smoothed_gda", "pvr", "zerosarah"})


def test_a_dvc_experiment_runs_its_own_code_and_config_and_keeps_its_runs(checkout, tmp_path):
    def experiment(*arguments):
        # As an editable install does, this points every copy at the checkout.
        places = {"PYTHONPATH": str(checkout / "src"), "DVC_SITE_CACHE_DIR": str(tmp_path / "dvc")}
        call(checkout, "dvc", "exp", "run", *arguments, **places)

    for key, value in {"user.name": "test", "user.email": "test@localhost"}.items():
        call(checkout, "git", "config", key, value)
    call(checkout, "git", "add", ".")
    call(checkout, "git", "commit", "-qm", "Start")
    small = "overrides='algo=smoothed_gda iterations=20 sweep.seeds=[0] hydra/launcher=basic'"
    stage = "untuned_sweep@power_control", "-S", small
    experiment(*stage, "--temp", "--name", "config", "-S", "conf/config.yaml:tol=0.000000001")
    source = checkout / "src/saddlekit/experiment/job.py"
    original = source.read_text()
    source.write_text(
        original.replace("= data_tags(data)", '= data_tags(data) | {"edited": "yes"}')
    )
    experiment(*stage, "--queue", "--name", "code")
    source.write_text(original)
    experiment("--run-all")

    store = commands.client(checkout)
    runs = commands.logged_runs(store)
    assert {
        (run.data.tags["dvc.experiment"], run.data.params.get("tol"), run.data.tags.get("edited"))
        for run in runs
    } == {("config", "1e-09", None), ("code", None, "yes")}
    assert all(len(store.list_artifacts(run.info.run_id)) == 4 for run in runs)


def test_the_wheel_runs_the_main_job_in_a_clean_environment(checkout, tmp_path, a9a):
    call(checkout, sys.executable, "-m", "build")
    venv, work = tmp_path / "my env", tmp_path / "my work"
    work.mkdir()
    call(work, sys.executable, "-m", "venv", venv)
    [wheel] = checkout.glob("dist/*.whl")
    call(checkout, venv / "bin/python", "-m", "pip", "install", "-qc", "requirements.lock", wheel)
    shutil.rmtree(checkout)

    installed = set(venv.rglob("*"))
    call(work, venv / "bin/saddlekit-train", "-m", "algo=pvr,zerosarah", "p=0.1,0.3,0.8")
    runs = commands.logged_runs(commands.client(work))
    assert [(run.info.status, run.data.params["steps"]) for run in runs] == [
        ("FINISHED", "tuned")
    ] * 6
    few = "problem=network", "compare.quick=true", "sweep.algorithms=[pvr,catalyst]"
    assert "tuning:" not in call(work, venv / "bin/saddlekit-compare", *few)
    assert "| Catalyst |" in (work / "outputs/comparison/league.md").read_text()
    assert set(venv.rglob("*")) == installed
    assert not list(venv.glob("lib/*/site-packages/src"))

    code = "from saddlekit import *\ntry: from saddlekit import TorchProblem\n"
    code += "except ImportError as error: print(error)"
    assert "pip install torch" in call(work, venv / "bin/python", "-c", code)
