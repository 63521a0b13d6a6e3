"""Reading and encoding a million rows, beside pandas' and scikit-learn's readers."""

import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.timing import AFRESH, MAXRSS_PER_MB, Table

ROWS = 1_000_000
_DRAWN = 50_000  # and then repeated, which spares the writing and changes no reader's work

# Each reader has a process of its own, so that the peak is its own too.
_PROBE = """
import resource, sys, time
{imports}
path, began = sys.argv[1], time.perf_counter()
{call}
print(time.perf_counter() - began, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
"""


def write_table(path: Path) -> None:
    """Thirty columns: fractions, some with gaps, whole numbers, words, truth values and dates."""
    rng, n = np.random.default_rng(0), _DRAWN
    columns = {f"size{k}": rng.normal(0, 10**k % 9999, n).round(4) for k in range(12)}
    for name in list(columns)[:3]:
        columns[name][rng.random(n) < 0.05] = np.nan
    frame = pd.DataFrame(columns | {f"count{k}": rng.poisson(4**k, n) for k in range(7)})
    for k, levels in enumerate([2, 3, 5, 5, 8, 12, 20, 40]):
        frame[f"kind{k}"] = rng.choice([f"level {j}" for j in range(levels)], n)
    frame["member"] = rng.random(n) < 0.3
    frame["joined"] = np.datetime64("2020-01-01") + rng.integers(0, 1500, n)
    frame["label"] = rng.choice(["yes", "no"], n)
    names, _, rows = frame.to_csv(index=False).partition("\n")
    path.write_text(f"{names}\n" + rows * (ROWS // n))


def write_libsvm(path: Path) -> None:
    """Fourteen of 1,400 features in each row."""
    rng = np.random.default_rng(0)
    indices = 100 * np.arange(14) + rng.integers(1, 101, (_DRAWN, 14))
    rows = (
        f"{2 * (k % 2) - 1} " + " ".join(f"{i}:{v:.4f}" for i, v in zip(*row, strict=True)) + "\n"
        for k, row in enumerate(zip(indices, rng.random(indices.shape), strict=True))
    )
    path.write_text("".join(rows) * (ROWS // _DRAWN))


def _cost(imports: str, call: str, path: Path) -> tuple[float, float]:
    """Seconds after the imports, and the whole process's megabytes at their peak."""
    code = _PROBE.format(imports=imports, call=call)
    probe = [sys.executable, "-W", "ignore", "-c", code, str(path)]
    seconds, peak = subprocess.check_output([*AFRESH, *probe]).split()
    return float(seconds), int(peak) / MAXRSS_PER_MB


def measure() -> Table:
    cases = [
        ("CSV, 30 mixed columns", write_table, "target='label'", "pandas", "read_csv"),
        ("LIBSVM, 14 pairs a row", write_libsvm, "", "sklearn.datasets", "load_svmlight_file"),
    ]
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        for name, write, options, module, reader in cases:
            write(path := Path(folder) / "rows")
            readers = [
                ("import saddlekit as sk", f"sk.load_dataset(path, {options})"),
                (f"from {module} import {reader}", f"{reader}(path)"),
            ]
            # They take turns, so that a slow spell hits both. scikit-learn's is too slow to repeat.
            turns = range(3 if module == "pandas" else 1)
            ours, theirs = np.min([[_cost(*r, path) for r in readers] for _ in turns], axis=0)
            costs = [f"{seconds:.1f} s, {peak:,.0f} MB" for seconds, peak in (ours, theirs)]
            ratios = [f"{ratio:.2f}×" for ratio in ours / theirs]
            file = f"{name}, {path.stat().st_size / 2**20:.0f} MB"
            rows.append([file, costs[0], f"`{reader}`: {costs[1]}", *ratios])
    header = ["file", "`load_dataset`", "other reader", "time", "peak memory"]
    return Table("Reading a million rows; only `load_dataset` also encodes them", header, rows)
