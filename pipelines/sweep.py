"""The costly stage: make those of a study's runs that are not stored under today's behaviour."""

import json
import os
import shlex
import shutil
import sys
import time
from pathlib import Path

from pipelines import plans, sources
from saddlekit.experiment import cli
from saddlekit.experiment.config.paths import REFERENCES, SWEEPS
from saddlekit.experiment.store import Record


def main(study: str) -> None:
    """Run a study's command, which reuses stored runs unless the variable RERUN is set."""
    seen_under = json.loads(plans.sources_file(study).read_bytes())
    sources.refuse(sources.changed_since(seen_under), "since this study's behaviour was seen")
    plan = plans.plan_of(study)
    began = time.time()
    folder = SWEEPS / f"{time.strftime('%Y-%m-%d_%H-%M-%S')}_{study}"
    words = [
        f"hydra/launcher={plans.params()['launcher']}",
        f"hydra.sweep.dir={folder.as_posix()}",
        f"resume={not os.environ.get('RERUN')}",
        f"sweep.behaviour={plans.behaviour_file(study).as_posix()}",
        f"sweep.output={(plans.RESULTS / study).as_posix()}.csv",
        *plan.overrides,
    ]
    name, command = ("compare", cli.compare) if plan.is_comparison else ("train", cli.train)
    print(f"python -m src.{name} {shlex.join(words)}", flush=True)
    sys.argv[1:] = words
    try:
        command()
    finally:
        if sources.changed_since(seen_under):
            _discard_results(folder, began)


def _discard_results(sweep: Path, since: float) -> None:
    """Delete the runs and references that were made since the source may have changed.

    They are filed under the behaviour of code that some of them may not have run.
    """
    parent = Record.find(sweep)
    for folder in map(Path, parent.children if parent else []):
        if (run := Record.find(folder)) and (run.ended or time.time()) >= since:
            shutil.rmtree(folder)
    for path in REFERENCES.glob("*.json"):
        if path.stat().st_mtime >= since:
            path.unlink()
