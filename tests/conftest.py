import gc
import os
import shutil
import signal

import pytest
from hypothesis import settings

import commands
import saddlekit as sk

os.environ.update(
    MLFLOW_DISABLE_TELEMETRY="true",
    DVC_NO_ANALYTICS="1",
    RAY_USAGE_STATS_ENABLED="0",
    DO_NOT_TRACK="true",
    # Tests run side by side, and PyTorch's idle threads would spin on each other's cores.
    MKL_NUM_THREADS="1",
    OPENBLAS_NUM_THREADS="1",
    OMP_WAIT_POLICY="PASSIVE",
)
os.environ.pop("MLFLOW_TRACKING_URI", None)

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


def pytest_collection_finish():
    # All that is imported stays, and searching it for garbage would take a tenth of the time.
    gc.freeze()
    gc.set_threshold(100_000)


@pytest.fixture(scope="session", autouse=True)
def a9a():
    """Fetched first, so that no test reaches for any host but the package index."""
    return sk.load_dataset("a9a", sources=["local", "adult"])


@pytest.fixture(scope="session", autouse=True)
def ctrl_c_works():
    """A shell starts its background jobs, and so perhaps these tests, with Ctrl-C ignored."""
    signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.fixture(scope="session")
def empty_store(tmp_path_factory):
    folder = tmp_path_factory.mktemp("store")
    (folder / "mlruns").mkdir()
    commands.client(folder)
    return folder / "mlruns"


@pytest.fixture
def folder(tmp_path, empty_store):
    """A working folder whose store has its tables, which take seconds to create."""
    shutil.copytree(empty_store, tmp_path / "mlruns")
    return tmp_path


@pytest.fixture
def toys(folder):
    """A working folder whose mine/ has `problem=bowl` and `algo=brittle`."""
    for name, text in {
        "problem/bowl.yaml": "_target_: toy.Bowl\nname: bowl\nscale: 1.0\n",
        "algo/brittle.yaml": "_target_: toy.Brittle\nname: brittle\neta_x:\neta_y:\nshare: 0.5\n",
        "toy.py": (commands.ROOT / "tests/toy.py").read_text(),
    }.items():
        (folder / "mine" / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / "mine" / name).write_text(text)
    return folder
