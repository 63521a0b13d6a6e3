"""Each launcher gives the numbers of a serial sweep."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import commands

KEYS = ["algo=pvr", "p=0.1", "epochs=3"]
SWEEP = ["-m", *KEYS, "seed=0,1"]


@pytest.fixture(scope="module")
def serial():
    return {
        f"pvr p=0.1 seed={seed}": commands.job(*KEYS, f"seed={seed}").solve().x.tolist()
        for seed in (0, 1)
    }


@pytest.mark.parametrize(
    "launcher", ["joblib", pytest.param("submitit_local", marks=pytest.mark.release)]
)
def test_local_launchers(folder, serial, launcher):
    workers = ["hydra.launcher.n_jobs=2"] * (launcher == "joblib")
    commands.run("train", folder, *SWEEP, f"hydra/launcher={launcher}", *workers)
    assert commands.solutions(folder) == serial
    runs = commands.logged_runs(commands.client(folder))
    assert [run.info.status for run in runs] == ["FINISHED"] * 2


@pytest.mark.release
def test_ray_on_this_machine(folder, serial):
    isolated(folder, *commands.command("train"), *SWEEP, "hydra/launcher=ray")
    assert commands.solutions(folder) == serial
    runs = commands.logged_runs(commands.client(folder))
    assert [run.info.status for run in runs] == ["FINISHED"] * 2


@pytest.mark.release
def test_ray_on_two_machines_that_share_no_disk(folder):
    isolated(folder, sys.executable, commands.ROOT / "tests/two_machines.py")


@pytest.mark.release
@pytest.mark.skipif(os.geteuid() != 0, reason="slurmd starts jobs only as root")
def test_requeued_jobs_go_on_under_a_real_slurm(tmp_path):
    isolated(tmp_path, sys.executable, commands.ROOT / "tests/one_node_slurm.py")


def isolated(folder, *command):
    """A cluster opens many ports and processes. In these namespaces none is reachable, or left."""
    unshare = "unshare --net --pid --mount-proc --fork --kill-child"
    unshare += " --map-root-user" * (os.geteuid() != 0)
    prefix = [*unshare.split(), "sh", "-c", 'ip link set lo up && "$@"', "sh"]
    env = os.environ | {"PATH": f"{Path(sys.executable).parent}:{os.environ['PATH']}:/usr/sbin"}
    probe = [*prefix, "ip", "link", "add", "type", "veth"]
    if not shutil.which("unshare") or subprocess.run(probe, env=env).returncode:
        pytest.skip("needs network namespaces, and iproute2")
    done = subprocess.run(
        [*prefix, *command], cwd=folder, env=env, capture_output=True, text=True, timeout=900
    )
    assert done.returncode == 0, done.stdout + done.stderr
