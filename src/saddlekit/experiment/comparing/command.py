"""Configs that users have saved name the conductor of a comparison here."""

from saddlekit.experiment.commands.compare import compare as conduct

__all__ = ["conduct"]
