"""The names, colours and departures of algorithms and their variants, the same in every figure."""

import hashlib
import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any

from saddlekit.experiment.spec import Variant, setting

# The first six are Okabe and Ito's colours, and the rest Tol's. Both suit colour-blind readers.
_KNOWN = {
    "pvr": ("PVR-SGDA", "#0072B2"),
    "zerosarah": ("ZeroSARAH-SGDA", "#D55E00"),
    "stocgda": ("StocGDA", "#E69F00"),
    "vragda": ("VR-AGDA", "#009E73"),
    "smoothed_gda": ("smoothed GDA", "#CC79A7"),
    "multipliers": ("Multipliers", "#000000"),
    "solve": ("sk.solve", "#663300"),
    "alternating_gda": ("alternating GDA", "#999933"),
    "extragradient": ("extragradient", "#33BBEE"),
    "sapd_plus": ("SAPD+", "#332288"),
    "sreda": ("SREDA", "#882255"),
    "catalyst": ("Catalyst", "#225522"),
    "tiada": ("TiAda", "#AA4499"),
    "storm_gda": ("STORM-GDA", "#EE3377"),
    "adam_gda": ("Adam-GDA", "#555555"),
    "doubly_smoothed_gda": ("doubly smoothed GDA", "#8866CC"),
    "vragda_4b": ("VR-AGDA at 4b", "#44AA99"),
    "zerosarah_full_start": ("ZeroSARAH-SGDA, full start", "#AA3300"),
}
# This stands for the departures of an algorithm that runs as its paper prints it.
PUBLISHED = "none"
# Both distances are Euclidean in RGB, and were chosen by judgement. Any other colour is further
# than this from each of the known ones.
_LEAST_DISTANCE = 60
# This distance is sought between the curves of one figure, and relaxed until a colour is found.
_SOUGHT_DISTANCE = 150

# A new colour avoids at most this many others, since no eye tells more apart.
MOST_COLOURS_APART = 30


def title(algo: str) -> str:
    """Return the name that readers see for an algorithm, such as PVR-SGDA for `pvr`."""
    return _KNOWN.get(algo, (algo,))[0]


def of_variants(variants: Sequence[Variant]) -> dict[Variant, str]:
    """Return a distinct label for each variant: its algorithm's, and whatever sets it apart."""
    alike: dict[str, list[Variant]] = {}
    for variant in dict.fromkeys(variants):
        alike.setdefault(variant.algo.label, []).append(variant)
    found = {}
    for label, own in alike.items():
        keys = [vars(each) | {"algo": None, "_target_": each.algo.target} for each in own]
        differing = [key for key in keys[0] if any(each[key] != keys[0][key] for each in keys)]
        for variant, values in zip(own, keys, strict=True):
            found[variant] = " ".join([label, *(setting(key, values[key]) for key in differing)])
    return found


def listed(departures: Iterable[str] | None) -> str:
    """Return departures as a table's cell. They are None for release 0.2.0, which recorded none."""
    return "not recorded" if departures is None else "; ".join(departures) or PUBLISHED


def merged(cells: Iterable[str]) -> str:
    """Merge the departures of many runs into one cell.

    Each tuning has a λ of its own, so several values of λ are shown as the one entry "λ ≠ 1/b".
    """
    found = dict.fromkeys(each for cell in cells for each in cell.split("; ") if each != PUBLISHED)
    lams = [each for each in found if each.startswith(("λ = ", "λ ≠ "))]
    return listed([*(e for e in found if e not in lams), "λ ≠ 1/b"] if len(lams) > 1 else found)


def varied(runs: Sequence[Mapping[str, Any]], given: Collection[str]) -> list[str]:
    """Return the parameters that tell runs apart, without the seed or what follows from others.

    An algorithm's setting counts only if its name is among those that a user has `given`.
    """
    found = []
    for key in dict.fromkeys(key for run in runs for key in run):
        group, _, name = key.rpartition(".")
        if key in ("variant", "seed", "departures"):
            continue
        if (group == "algo" or key == "p") and name not in given:
            continue
        # Another problem or data set brings other settings with it.
        owners = [] if key == "problem" else ["problem", "data"] if group == "data" else ["problem"]
        alike = [tuple(run.get(owner) for owner in owners) for run in runs]
        if len({*zip(alike, (str(run.get(key)) for run in runs), strict=True)}) > len({*alike}):
            found.append(key)
    return found


def colour(name: str, beside: Sequence[str] = ()) -> str:
    """Return a known algorithm's colour, or one that is drawn from a hash of the name.

    A variant or a user's algorithm thus tends to keep its colour from figure to figure. It stands
    out from the colours `beside` it, as far as their number allows.
    """
    if name in _KNOWN:
        return _KNOWN[name][1]
    known = [bytes.fromhex(code[1:]) for _, code in _KNOWN.values()]
    near = [bytes.fromhex(code[1:]) for code in beside]
    drawn = name.encode()
    sought = float(_SOUGHT_DISTANCE)
    while True:
        drawn = hashlib.sha256(drawn).digest()
        red, green, blue = rgb = drawn[:3]
        # The weighted sum approximates the colour's luminance, out of 255.
        shows_on_white = 0.2 * red + 0.7 * green + 0.1 * blue < 160
        if shows_on_white and all(math.dist(rgb, other) > _LEAST_DISTANCE for other in known):
            if all(math.dist(rgb, other) > sought for other in near):
                return f"#{rgb.hex().upper()}"
            sought *= 0.99


def colours(curves: Iterable[str]) -> dict[str, str]:
    """Return a distinct colour for each curve of one figure."""
    found: dict[str, str] = {}
    for name in sorted(dict.fromkeys(curves), key=lambda name: name not in _KNOWN):
        found[name] = colour(name, [*found.values()][-MOST_COLOURS_APART:])
    return found
