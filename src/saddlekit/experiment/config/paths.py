"""Where things are. Relative paths are from the working folder."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[2]

# A wheel carries conf/ inside the package; a checkout has it at the top.
CONF = PACKAGE / "conf" if (PACKAGE / "conf").is_dir() else PACKAGE.parents[1] / "conf"
LOCAL_TUNED = Path("conf/tuned")
RUNS = Path("outputs/runs")
SWEEPS = Path("outputs/sweeps")
TUNINGS = Path("outputs/tunings")
REPEATS = Path("outputs/repeats")
REFERENCES = Path("outputs/references")
CLAIMS = Path("outputs/.claims")
STORE = Path("mlruns/mlflow.db")


def home() -> Path:
    """Return the working folder or, in a DVC experiment's temporary copy, the original one."""
    here = Path.cwd()
    for folder in here.parents:
        if folder.parts[-3:] == (".dvc", "tmp", "exps"):
            return folder.parents[2]
    return here
