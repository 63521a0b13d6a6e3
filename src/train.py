"""`python -m src.train` in a checkout: the same command as `saddlekit-train`.

The whole run is on one page, in saddlekit/experiment/commands/train.py.
"""

from saddlekit.experiment.cli import train

if __name__ == "__main__":
    train()
