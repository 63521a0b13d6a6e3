"""Tune whatever the studies in params.yaml lack, or have only a stale tuning for."""

import shlex
import shutil
import subprocess
import sys
from collections.abc import Iterator
from typing import Any

from pipelines.plans import DATA, params
from saddlekit.experiment.config.paths import TUNINGS


def searches(params: dict[str, Any]) -> Iterator[list[str]]:
    """Yield the overrides of each study's tuning, and of any further one of its main settings."""
    for study, own in (params["tuned"] | {"league": params["league"]}).items():
        words = [f"sweep={study}", f"tune.trials={own['trials']}"]
        words += shlex.split(params["ranges"].get(own.get("ranges"), ""))
        yield [*words, f"tune.seeds=[{own['seeds']}]"]
        if main := params["main"].get(study):
            yield [*words, f"sweep.variants={main['variants']}", f"tune.seeds=[{main['seeds']}]"]


def main(*studies: str) -> None:
    """Tune the named studies, or all of them if none is named."""
    values = params()
    shared = [f"data.prepared={DATA}", f"hydra/launcher={values['launcher']}", "resume=true"]
    for words in searches(values):
        if studies and words[0].removeprefix("sweep=") not in studies:
            continue
        print(f"== {words[0]}", flush=True)
        words += [*shared, *shlex.split(values["overrides"])]
        if code := subprocess.call([sys.executable, "-m", "src.tune", *words]):
            sys.exit(code)
    # The searches' own files are no longer needed, since conf/tuned/ now has all their results.
    shutil.rmtree(TUNINGS, ignore_errors=True)
