"""In a new network namespace: a Ray head with an MLflow server, and a worker in a second one.

The worker has its own working folder, and an empty disk lies over the head's.
"""

import os
import secrets
import subprocess
import tempfile
from contextlib import suppress
from pathlib import Path

import numpy as np
import pandas as pd
import psutil
import yaml
from mlflow import MlflowClient

import commands
import servers
from saddlekit.experiment.tracking import entries

HEAD, WORKER = "10.0.0.1", "10.0.0.2"
RAY = ["hydra/launcher=ray", f"hydra.launcher.ray.init.address={HEAD}:6379"]
SMALL = ["problem=power_control", "problem.channels=16", "algo=pvr"]


def call(*words):
    subprocess.run(" ".join(words).split(), check=True)


def second_machine():
    """The prefix that runs a command on it."""
    hide = f"mount -t tmpfs none '{head}' && echo && exec sleep 9999"
    holder = subprocess.Popen(
        ["unshare", "--net", "--mount", "sh", "-c", hide], stdout=subprocess.PIPE
    )
    holder.stdout.readline()
    there = f"nsenter --target {holder.pid} --net --mount"
    call(f"ip link add near type veth peer name far netns {holder.pid}")
    for prefix, device, address in [("", "near", HEAD), (there, "far", WORKER)]:
        call(prefix, f"ip address add {address}/24 dev {device}")
        call(prefix, f"ip link set {device} up")
    call(there, "ip link set lo up")
    return there


def start_worker(name):
    (root / name).mkdir()
    ray = f"ray start --block --address {HEAD}:6379 --node-ip-address {WORKER} --num-cpus 1"
    ray += " --object-store-memory 100000000"
    return psutil.Popen([*there.split(), "env", "-C", root / name, *ray.split()])


def kill(worker):
    for process in [*worker.children(recursive=True), worker]:
        with suppress(psutil.NoSuchProcess):
            process.kill()


def serial_solutions(*keys):
    os.chdir(head)
    jobs = {seed: commands.job(*keys, f"seed={seed}") for seed in (0, 1)}
    assert jobs[0].steps == "tuned"
    return {f"pvr channels=16 seed={seed}": job.solve().x.tolist() for seed, job in jobs.items()}


def a_tuning_gives_the_serial_numbers():
    keys = *SMALL, "tune.trials=8", "tune.seeds=[100]"
    commands.run("tune", head, *keys, *RAY, env=env)
    commands.run("tune", root, *keys, env={})
    ours, serial = ((f / "conf/tuned/power_control.yaml").read_text() for f in (head, root))
    assert yaml.safe_load(ours) == yaml.safe_load(serial)


def a_comparison_is_logged_by_the_worker():
    keys = *SMALL, "sweep=none", "sweep.name=compared", "compare.tune=false", "compare.seeds=2"
    commands.run("compare", head, *keys, *RAY, env=env)
    runs = [run for run in commands.logged_runs(store) if "seeds" in run.data.params]
    assert [run.info.status for run in runs] == ["FINISHED"] * 3
    assert len(pd.read_csv(head / "outputs/comparison/league.csv")) == 3


def sweeps_runs():
    return [run for run in commands.logged_runs(store) if "seed" in run.data.params]


def a_sweep_outlives_its_worker():
    """On steps that only the head's disk has."""
    keys = *SMALL, "epochs=20000"
    sweep = commands.start(head, "-m", *keys, "seed=0,1", *RAY, env=env)
    commands.wait_for(lambda: len(list(root.glob("first/outputs/runs/*/record.json"))) == 2, sweep)
    kill(worker)
    assert len(commands.solutions(root / "first")) == 1
    start_worker("second")
    output = sweep.communicate()[0]
    assert sweep.returncode == 0, output

    assert [run.info.status for run in sweeps_runs()] == ["FINISHED"] * 2
    served = {}
    for run in sweeps_runs():
        solution = np.load(store.download_artifacts(run.info.run_id, "solution.npz"))
        served[entries.name_in(run.data.tags)] = solution["x"].tolist()
    assert served == commands.solutions(head) == serial_solutions(*keys)


def sigterm_reaches_the_worker():
    sweep = commands.start(head, "-m", *SMALL, "epochs=1e9", "checkpoint_every=0", *RAY, env=env)
    before = set(root.glob("second/outputs/runs/*/checkpoint.npz"))
    commands.wait_for(
        lambda: set(root.glob("second/outputs/runs/*/checkpoint.npz")) - before, sweep
    )
    sweep.terminate()
    output = sweep.communicate()[0]
    assert sweep.returncode == 130, output
    stopped = sweeps_runs()[-1]
    assert (stopped.info.status, stopped.data.metrics["iteration"] > 0) == ("KILLED", True)


root = Path.cwd()
(head := root / "head").mkdir()
os.environ |= {"RAY_AUTH_MODE": "token", "RAY_AUTH_TOKEN": secrets.token_hex(32)}
# So that the head soon notices a lost machine.
os.environ |= {"RAY_health_check_period_ms": "1000", "RAY_health_check_initial_delay_ms": "1000"}
with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as short:  # for Ray's sockets
    there = second_machine()
    options = f"--node-ip-address {HEAD} --num-cpus 0 --include-dashboard false --temp-dir {short}"
    call("ray start --head --disable-usage-stats --object-store-memory 100000000", options)
    worker = start_worker("first")
    with servers.mlflow_server(root, HEAD) as address:
        env, store = {"MLFLOW_TRACKING_URI": address}, MlflowClient(address)
        a_tuning_gives_the_serial_numbers()
        a_comparison_is_logged_by_the_worker()
        a_sweep_outlives_its_worker()
        sigterm_reaches_the_worker()
