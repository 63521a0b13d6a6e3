"""Requeued jobs on a real Slurm. It runs as root, in namespaces that have only loopback."""

import json
import os
import re
import secrets
import shlex
import socket
import subprocess
import tempfile
from pathlib import Path

import numpy as np

import commands

KEYS = ["problem=power_control", "problem.channels=16", "algo=pvr", "algo.eta_x=0.02"]
KEYS += ["algo.eta_y=0.02", "epochs=null", "iterations=400000"]
CONFIG = """\
ClusterName=test
SlurmctldHost={host}(127.0.0.1)
SlurmUser=root
AuthInfo=socket={state}/munge,cred_expire=5
StateSaveLocation={state}
SlurmdSpoolDir={state}/spool
SlurmctldPidFile={state}/controller.pid
SlurmdPidFile={state}/node.pid
ProctrackType=proctrack/linuxproc
SelectType=select/cons_tres
SelectTypeParameters=CR_Core
SlurmdParameters=config_overrides
SchedulerParameters=sched_interval=1,batch_sched_delay=0
MpiDefault=none
MailProg=/bin/true
ReturnToService=2
NodeName={host} NodeAddr=127.0.0.1 CPUs=2 RealMemory=8000
PartitionName=all Nodes=ALL Default=YES State=UP
"""


def slurm(*words):
    return subprocess.run(words, capture_output=True, text=True).stdout.strip()


def start_cluster(state):
    """Its daemons end with the namespace."""
    # The C library resolves no address for a machine whose only one is 127.0.0.1.
    subprocess.run(["ip", "address", "add", "127.0.0.2/8", "dev", "lo"], check=True)
    (key := state / "key").write_bytes(secrets.token_bytes(128))
    key.chmod(0o600)
    files = {"key-file": key, "socket": state / "munge", "pid-file": state / "munge.pid"}
    files |= {"log-file": state / "munge.log", "seed-file": state / "seed"}
    subprocess.run(["munged", "--force", *(f"--{k}={v}" for k, v in files.items())], check=True)
    host = socket.gethostname().partition(".")[0]
    (state / "slurm.conf").write_text(CONFIG.format(host=host, state=state))
    os.environ["SLURM_CONF"] = str(state / "slurm.conf")
    controller = subprocess.Popen(["slurmctld", "-D"])
    subprocess.Popen(["slurmd", "-D"])
    commands.wait_for(lambda: slurm("sinfo", "-ho", "%t") == "idle", controller)
    return controller


def stored(folder):
    """The record of the one run in a folder, and the iterations in its checkpoint."""
    try:
        [path] = folder.glob("outputs/runs/*/record.json")
        with np.load(path.with_name("checkpoint.npz")) as checkpoint:
            iterations = json.loads(checkpoint["header"].tobytes())["counts"][0]
    except (ValueError, OSError):
        return None, 0
    return json.loads(path.read_text()), iterations


def check_went_on(folder, since):
    """The run is one run, is the unbroken one, and never fell behind its checkpoint."""
    [run] = commands.logged_runs(commands.client(folder))
    assert run.info.status == "FINISHED"
    assert list(commands.solutions(folder).values()) == [unbroken]
    counts = [int(line) for line in (folder / "iterations").read_text().split()]
    assert counts[0] == 0 and counts[1:] == since and min(since) > 0, (counts, since)


def watched(folder):
    """The keys for a PVR-SGDA that notes the iteration at which each process takes it up."""
    (folder / "mine/algo").mkdir(parents=True)
    (folder / "mine/algo/pvr_noted.yaml").write_text("_target_: noted.Noted\neta_x:\neta_y:\n")
    (folder / "mine/noted.py").write_text(
        "import os\nimport saddlekit as sk\n\n"
        "class Noted(sk.PVRSGDA):\n"
        "    def step(self, state, oracle, seen=[]):\n"
        "        if not seen and 'SLURM_JOB_ID' in os.environ:\n"
        "            seen.append(print(state.iteration, file=open('iterations', 'a')))\n"
        "        super().step(state, oracle)\n"
    )
    return ["--config-dir=mine", *(key.replace("algo=pvr", "algo=pvr_noted") for key in KEYS)]


def starts(folder):
    path = folder / "iterations"
    return len(path.read_text().split()) if path.exists() else 0


def a_sweeps_job_goes_on_after_either_kind_of_requeue(folder):
    """No periodic checkpoint is due, so only the signal can have written one."""
    launcher = "hydra/launcher=submitit_slurm", "hydra.launcher.max_num_timeout=3"
    sweep = commands.start(folder, "-m", *watched(folder), "checkpoint_every=1e9", *launcher)
    since = []
    for count, stop in enumerate([["scancel", "--signal=USR2"], ["scontrol", "requeue"]], 1):
        commands.wait_for(lambda count=count: starts(folder) == count, sweep)
        job, name = slurm("squeue", "-ho", "%A %j").split()
        assert name == "saddlekit-train-power_control"
        slurm(*stop, job)
        commands.wait_for(lambda: slurm("squeue", "-ho", "%T") == "PENDING", sweep)
        since.append(stored(folder)[1])
    output = sweep.communicate(timeout=240)[0]
    assert sweep.returncode == 0, output
    check_went_on(folder, since)


def a_users_own_batch_script_goes_on(folder, controller):
    line = shlex.join([*commands.command("train"), *watched(folder), "checkpoint_every=0.2"])
    job = re.search(r"\d+", slurm("sbatch", f"--chdir={folder}", f"--wrap=exec {line}"))[0]
    commands.wait_for(lambda: stored(folder)[1] > 0, controller)
    slurm("scontrol", "requeue", job)
    commands.wait_for(lambda: slurm("squeue", "-ho", "%T") == "PENDING", controller)
    since = [stored(folder)[1]]
    commands.wait_for(lambda: not slurm("squeue", "-h"), controller)
    check_went_on(folder, since)


def a_cancelled_job_stops_the_sweep(folder):
    sweep = commands.start(folder, "-m", *watched(folder), "hydra/launcher=submitit_slurm")
    commands.wait_for(lambda: starts(folder), sweep)
    slurm("scancel", slurm("squeue", "-ho", "%A"))
    output = sweep.communicate(timeout=240)[0]
    assert sweep.returncode == 130 and "resume=true" in output, output


if __name__ == "__main__":
    unbroken = commands.job(*KEYS).solve().x.tolist()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as short:  # for the sockets
        controller = start_cluster(Path(short))
        a_sweeps_job_goes_on_after_either_kind_of_requeue(Path("sweep").resolve())
        a_users_own_batch_script_goes_on(Path("script").resolve(), controller)
        a_cancelled_job_stops_the_sweep(Path("cancelled").resolve())
