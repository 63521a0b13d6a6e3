"""What each stage of the pipeline really imports and reads, beside the deps that it declares."""

import os
import re
from pathlib import Path

import yaml

WATCHED = ("src/", "pipelines/", "conf/", "data/", "results/", "reports/")
# These log, print or draw a run, and so cannot change a stage's results.
INERT = tuple(
    f"src/saddlekit/experiment/{name}"
    for name in ("console", "tracking/", "report/plots", "running/parent", "running/summary")
)
# A sweep imports the file readers, but reads only the data that `preprocess` wrote.
READERS = re.compile(r"src/saddlekit/data/(?!dataset|prepared).*")


def traced(checkout, traces):
    """The environment in which each stage leaves a list of its files in `traces`."""
    traces.mkdir(exist_ok=True)
    paths = checkout / "src", Path(__file__).parent / "tracing"
    return {"PYTHONPATH": os.pathsep.join(map(str, paths)), "TRACES": str(traces)}


def undeclared(checkout, traces):
    """For each stage that has any, the inputs that it used and that DVC does not watch."""
    found, stages = {}, yaml.safe_load((checkout / "dvc.lock").read_text())["stages"]
    for name in stages.keys() - {"tune", "download"}:  # one is frozen, and one checksummed
        declared = [entry["path"] for entry in stages[name]["deps"] + stages[name]["outs"]]
        paths = [Path(line) for line in (traces / name).read_text().splitlines()]
        inside = [path for path in paths if path.is_relative_to(checkout) and path.is_file()]
        used = {str(path.relative_to(checkout)) for path in inside if path.suffix != ".pyc"}
        used = {path for path in used if path.startswith(WATCHED) and not path.startswith(INERT)}
        if "sweep" in name or name == "league_runs":
            used = {path for path in used if not READERS.fullmatch(path)}
        assert used, f"{name} was not traced"
        missing = [
            path
            for path in sorted(used | {"requirements.lock"})
            if not any(Path(path).is_relative_to(dep) for dep in declared)
        ]
        if missing:
            found[name] = missing
    return found
