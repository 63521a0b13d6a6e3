"""Each algorithm's name, colour and departures, which are the same in every figure."""

import hashlib
import math
from collections.abc import Iterable

# The first six are Okabe and Ito's colours, and the rest Tol's. Both suit colour-blind readers.
_KNOWN = {
    "pvr": ("PVR-SGDA", "#0072B2"),
    "zerosarah": ("ZeroSARAH-SGDA", "#D55E00"),
    "stocgda": ("StocGDA", "#E69F00"),
    "vragda": ("VR-AGDA", "#009E73"),
    "smoothed_gda": ("smoothed GDA", "#CC79A7"),
    "multipliers": ("Multipliers", "#000000"),
    "alternating_gda": ("alternating GDA", "#999933"),
    "extragradient": ("extragradient", "#33BBEE"),
    "sapd_plus": ("SAPD+", "#332288"),
    "sreda": ("SREDA", "#882255"),
    "catalyst": ("Catalyst", "#225522"),
}
PUBLISHED = "none"  # the departures of an algorithm as its paper prints it
_APART = 60  # the least distance, in RGB, of a user's algorithm from each of these


def title(variant: str) -> str:
    """`pvr p=0.1` reads PVR-SGDA p=0.1."""
    algo, space, settings = variant.partition(" ")
    return _KNOWN.get(algo, (algo,))[0] + space + settings


def listed(departures: Iterable[str] | None) -> str:
    """As a table's cell. Release 0.2.0 recorded none."""
    return "not recorded" if departures is None else "; ".join(departures) or PUBLISHED


def merged(cells: Iterable[str]) -> str:
    """The departures of many runs in one cell. Tunings each have a λ of their own."""
    found = dict.fromkeys(each for cell in cells for each in cell.split("; ") if each != PUBLISHED)
    lams = [each for each in found if each.startswith("λ = ")]
    return listed([*(e for e in found if e not in lams), "λ ≠ 1/b"] if len(lams) > 1 else found)


def colour(algo: str) -> str:
    """A user's algorithm draws one of millions by its name, so it is the same in every sweep."""
    if algo in _KNOWN:
        return _KNOWN[algo][1]
    taken, drawn = [bytes.fromhex(code[1:]) for _, code in _KNOWN.values()], algo.encode()
    while True:
        drawn = hashlib.sha256(drawn).digest()
        red, green, blue = rgb = drawn[:3]
        shows_on_white = 0.2 * red + 0.7 * green + 0.1 * blue < 160
        if shows_on_white and all(math.dist(rgb, other) > _APART for other in taken):
            return f"#{rgb.hex().upper()}"
