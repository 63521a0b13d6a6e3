"""Power control among interfering users, as `sk.PowerControl`."""

from pathlib import Path
from typing import Any

import numpy as np

import saddlekit as sk


def build(
    *,
    gains: Any,
    users: int,
    channels: int,
    crosstalk: float,
    fading_seed: int,
    noise: float,
    budget: float,
) -> sk.Problem:
    """Return the problem for `gains`, which may name a .npy file, or else for random fading."""
    if gains is None:
        options = {"noise": noise, "budget": budget}
        return sk.PowerControl.fading(users, channels, crosstalk, fading_seed, **options)
    return sk.PowerControl(_read(Path(gains)) if isinstance(gains, str) else gains, noise, budget)


def _read(path: Path) -> Any:
    with path.open("rb") as stream:
        try:
            return np.lib.format.read_array(stream, allow_pickle=False)
        except (ValueError, EOFError):
            raise ValueError(f"gains: {path} is not a .npy file of numbers") from None
