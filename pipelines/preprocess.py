"""Parse the downloaded files once, for all later stages."""

from pathlib import Path

import saddlekit as sk
from pipelines.plans import DATA
from saddlekit.data import prepared


def main(folder: str) -> None:
    prepared.save(sk.load_dataset("a9a", sources=[folder]), Path(DATA))
