"""One module for each stage of dvc.yaml, and what they share."""

import src  # noqa: F401  (so that a stage runs the code of its own checkout)
