"""What a user waits for: compiling, starting up, and the six-run command."""

import os
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

from benchmarks.timing import AFRESH, MAXRSS_PER_MB, Table, fastest
from saddlekit.data import a9a

_SOLVE = (
    "import resource, saddlekit as sk; data = sk.load_dataset('a9a');"
    "sk.solve(sk.RobustLogistic(data.X, data.y, 1 / len(data.y)));"
    "print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)"
)


def measure() -> Table:
    with tempfile.TemporaryDirectory() as folder:
        env = os.environ | {
            "SADDLEKIT_CACHE": folder,
            "SADDLEKIT_DATA": str(a9a.fetch()[0].resolve().parent),
        }
        # Installed packages have their bytecode, so a checkout may keep its own too.
        for name in ("MLFLOW_TRACKING_URI", "PYTHONDONTWRITEBYTECODE"):
            env.pop(name, None)
        env["MLFLOW_DISABLE_TELEMETRY"] = "true"
        call = partial(subprocess.check_output, cwd=folder, env=env, text=True)
        train, solve = (
            Path(sys.executable).with_name("saddlekit-train"),
            [sys.executable, "-c", _SOLVE],
        )
        cold = fastest({"": partial(call, solve)}, 1)[""]
        commands = {
            "solve": solve,
            "imports": [sys.executable, "-c", "import mlflow, hydra"],
            "help": [train, "--help"],
            "one": [train, "-m", "algo=pvr", "p=0.1"],
            "six": [train, "-m", "algo=pvr,zerosarah", "p=0.1,0.3,0.8"],
        }
        call(commands["six"])  # makes the store, and compiles the other kernels
        seconds = fastest({name: partial(call, line) for name, line in commands.items()}, 5)
        peak = int(call([*AFRESH, *solve])) / MAXRSS_PER_MB
    each = (seconds["six"] - seconds["one"]) / 5
    rows = [
        ["compiling the kernels, once for each user", f"{cold - seconds['solve']:.1f} s"],
        [
            "a script that imports, reads a9a and solves it",
            f"{seconds['solve']:.1f} s, {peak:.0f} MB at peak",
        ],
        ["`saddlekit-train --help`", f"{seconds['help']:.2f} s"],
        ["importing MLflow and Hydra", f"{seconds['imports']:.1f} s"],
        [
            "the six-run command, on an existing store",
            f"{seconds['six']:.1f} s, {seconds['six'] / seconds['imports']:.1f} times that import",
        ],
        ["each of its jobs, beyond start-up", f"{each:.2f} s"],
    ]
    return Table("Commands", ["work", "cost"], rows)
