"""`python -m src.train` in a checkout: the same command as `saddlekit-train`."""

from saddlekit.experiment.cli import train

if __name__ == "__main__":
    train()
