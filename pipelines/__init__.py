"""One script for each stage of dvc.yaml, and what they share."""
