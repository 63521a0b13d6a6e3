"""Copy a9a, verified, into a folder."""

import sys
from pathlib import Path

from saddlekit._files import write_bytes
from saddlekit.data import a9a


def main(folder: str) -> None:
    try:
        for path in a9a.fetch():
            write_bytes(Path(folder) / path.name, path.read_bytes())
    except OSError as error:
        sys.exit(f"error: {error}")
