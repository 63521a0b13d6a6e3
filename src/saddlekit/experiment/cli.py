"""The names by which installed scripts know the commands."""

from saddlekit.experiment.commands.cli import compare, log, train, tune, ui

__all__ = ["compare", "log", "train", "tune", "ui"]
