"""`python -m src.tune` in a checkout: the same command as `saddlekit-tune`."""

from saddlekit.experiment.cli import tune

if __name__ == "__main__":
    tune()
