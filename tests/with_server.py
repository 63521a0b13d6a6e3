"""In a new network namespace: train against an MLflow server, and save the solutions it serves."""

import fcntl
import json
import os
import signal
import socket
import struct
import subprocess
import sys
from pathlib import Path

import numpy as np
from mlflow import MlflowClient

import commands

URI = "http://127.0.0.1:5000"
SET_FLAGS, UP = 0x8914, 1


def is_listening():
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", 5000)) == 0


assert [name for _, name in socket.if_nameindex() if name.startswith(("e", "w"))] == []
fcntl.ioctl(socket.socket(), SET_FLAGS, struct.pack("16sH14x", b"lo", UP))
serve = "mlflow server --workers 1 --backend-store-uri sqlite:///mlruns/mlflow.db"
env = os.environ | {"MLFLOW_SERVER_ENABLE_JOB_EXECUTION": "false"}
server = subprocess.Popen(serve.split(), env=env, start_new_session=True)
try:
    commands.wait_for(is_listening, server)
    os.environ["MLFLOW_TRACKING_URI"] = URI
    commands.run("train", ".", *sys.argv[1:])
    store = MlflowClient(URI)
    served = {
        run.info.run_name: np.load(store.download_artifacts(run.info.run_id, "solution.npz"))
        for run in commands.logged_runs(store)
    }
    Path("served.json").write_text(json.dumps({k: v["x"].tolist() for k, v in served.items()}))
finally:
    os.killpg(server.pid, signal.SIGKILL)
