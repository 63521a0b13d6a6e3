"""Parse the downloaded files once, for all later stages."""

import sys
from pathlib import Path

import saddlekit as sk
from saddlekit.data import prepared

if __name__ == "__main__":
    prepared.save(sk.load_dataset("a9a", sources=[sys.argv[1]]), Path(sys.argv[2]))
