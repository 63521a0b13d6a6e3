"""A run keeps the user's own code, and is clean only if its commit holds all that it used."""

import shutil
import subprocess

import pytest

import commands

KEYS = ["problem=bowl", "algo=pvr", "algo.eta_x=0.3", "algo.eta_y=0.3", "epochs=2"]
USED = ["helper.py", "problem/base.yaml", "problem/bowl.yaml", "toy.py"]


def git(folder, *words):
    who = ["-c", "user.name=test", "-c", "user.email=test@localhost"]
    subprocess.run(["git", "-C", folder, *who, *words], check=True, capture_output=True)


@pytest.fixture
def project(toys):
    """Its problem's module imports another, and its problem's config includes another."""
    mine = toys / "mine"
    (mine / "helper.py").write_text("SCALE = 2\n")
    (mine / "toy.py").write_text((mine / "toy.py").read_text() + "\nimport helper\n")
    (mine / "problem/bowl.yaml").rename(mine / "problem/base.yaml")
    (mine / "problem/bowl.yaml").write_text("defaults: [base]\n")
    git(toys, "init", "-q")
    git(toys, "commit", "-qm", "Start", "--allow-empty")
    return toys


def last_run(folder, *keys):
    commands.run("train", folder, *keys)
    return commands.logged_runs(commands.client(folder))[-1]


@pytest.mark.parametrize("untracked", ["helper.py", "problem/base.yaml", "algo/brittle.yaml"])
def test_a_run_is_dirty_exactly_if_it_used_a_file_that_git_lacks(project, untracked):
    git(project, "add", "mine", f":!mine/{untracked}")
    git(project, "commit", "-qm", "Add")
    run = last_run(project, "--config-dir=mine", *KEYS)
    assert run.data.tags["git.dirty"] == str(untracked in USED).lower()


def test_the_copy_of_a_users_code_repeats_the_run(project):
    first = last_run(project, "--config-dir=mine", "-m", *KEYS)
    [code] = project.glob("outputs/runs/*/code")
    copied = sorted(path.relative_to(code).as_posix() for path in code.rglob("*.*"))
    assert (copied, first.data.tags["git.dirty"]) == (USED, "true")
    assert "code" in [
        each.path for each in commands.client(project).list_artifacts(first.info.run_id)
    ]
    shutil.rmtree(project / "mine")
    again = last_run(project, f"--config-dir={code}", *KEYS)
    assert again.data.metrics["objective"] == first.data.metrics["objective"]


def test_a_login_in_a_users_config_is_not_copied(project):
    (project / "mine/experiment").mkdir()
    (project / "mine/experiment/mine.yaml").write_text(
        "# @package _global_\n"
        "hydra:\n  job:\n    env_set:\n      MLFLOW_TRACKING_PASSWORD: hunter2\n"
    )
    last_run(project, "--config-dir=mine", "+experiment=mine", *KEYS)
    [copy] = project.glob("outputs/runs/*/code/experiment/mine.yaml")
    assert copy.read_text().endswith("MLFLOW_TRACKING_PASSWORD: null\n")


def test_a_run_of_built_in_parts_is_clean_beside_untracked_files(project):
    run = last_run(project, "--config-dir=mine", "problem=power_control", "epochs=1")
    assert run.data.tags["git.dirty"] == "false"
    assert not list(project.glob("outputs/runs/*/code"))
