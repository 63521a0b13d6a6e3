"""Fetching, reading and encoding data sets."""

from saddlekit.data.dataset import Dataset
from saddlekit.data.load import load_dataset

__all__ = ["Dataset", "load_dataset"]
