"""Configs that users have saved name the conductor of a sweep here."""

from saddlekit.experiment.commands.train import train_many as conduct

__all__ = ["conduct"]
