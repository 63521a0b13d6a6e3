"""`python -m pipelines STAGE ARGUMENTS` runs the `main` of a stage's module."""

import gc
import sys
from importlib import import_module

from pipelines import sources

if __name__ == "__main__":
    stage, *arguments = sys.argv[1:]
    # At the default threshold, the collector would search all that is imported again and again.
    gc.set_threshold(100_000)
    # Tuning is the one stage that writes to conf/.
    with sources.unchanged(except_under="conf/tuned" if stage == "tune" else None):
        import_module(f"pipelines.{stage}").main(*arguments)
