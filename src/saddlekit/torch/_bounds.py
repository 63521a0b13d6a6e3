"""Modules that version 0.3 pickled whole name these two classes here."""

from saddlekit._limits import Bound
from saddlekit.torch._forms import Form

__all__ = ["Bound", "Form"]
