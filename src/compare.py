"""`python -m src.compare` in a checkout: the same command as `saddlekit-compare`."""

from saddlekit.experiment.cli import compare

if __name__ == "__main__":
    compare()
