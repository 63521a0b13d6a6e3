"""Configured, tracked runs: the only part of saddlekit that knows Hydra and MLflow.

To follow one run from its config to MLflow, read these in order:

1. `commands/train.py` has the whole command on one page. `cli.py` holds its entry point.
2. `spec.py` describes a run as a value, and `config/` and `catalogue/` build the objects it names.
3. `job.py` checks a run before it starts, and `steps/` chooses its step sizes.
4. `run.py` solves it, or has `fits/` fit an estimator. `outcome.py` says how it ended.
5. `store.py` writes its folder, and `tracking/` copies that folder to MLflow.

`launch/` shares many runs out among workers. `contest.py`, `tuning/` and `comparing/` tune
algorithms and compare them by the measures in `scoring/`. `report/` makes the figures and tables,
and `bundle/` packs a sweep into one file. `model.py`, `packaging.py` and `model_loader.py` store a
fitted estimator as an MLflow model. `template/` holds the project that `saddlekit-init` writes.
"""

import os

# These libraries read their settings as they are imported. A user's own choice stands.
for _name, _value in {
    "MLFLOW_DISABLE_TELEMETRY": "true",
    "RAY_USAGE_STATS_ENABLED": "0",
    # MLflow would print a traceback for each fault that is reported here in a line.
    "MLFLOW_LOGGING_LEVEL": "CRITICAL",
    "MLFLOW_SUPPRESS_PRINTING_URL_TO_STDOUT": "true",
    # MLflow would otherwise keep trying a dead server for minutes.
    "MLFLOW_HTTP_REQUEST_MAX_RETRIES": "2",
    "MLFLOW_HTTP_REQUEST_BACKOFF_FACTOR": "1",
    "MLFLOW_HTTP_REQUEST_TIMEOUT": "30",
}.items():
    os.environ.setdefault(_name, _value)
