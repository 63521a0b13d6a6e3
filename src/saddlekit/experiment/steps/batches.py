"""Settings for a batch that no tuning has, from those of the batches around it."""

import math
from dataclasses import replace

from saddlekit.algorithms.settings import Setting, declared
from saddlekit.experiment.config import build
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.spec import Spec
from saddlekit.experiment.steps import tuned
from saddlekit.method.base import STEP_SIZES


def neighbours(spec: Spec, subject: Node, n: int) -> list[Node]:
    """Return the tuned entries with the nearest batch sizes below and above the run's.

    Each fits the run in everything but its batch size. There are at most two, the smaller first,
    and none if the run gives no batch size.
    """
    algo = spec.variant.algo
    batch = algo.given.get("batch_size")
    by_batch = {}
    if batch is None:
        return []
    others = [entry["given"].get("batch_size") for entry in tuned.entries_for(spec, subject)]
    for other in dict.fromkeys(others):
        variant = replace(spec.variant, algo=algo.with_arguments(batch_size=other))
        if entry := tuned.best_fit(replace(spec, variant=variant), subject, n, prefers_own=False):
            by_batch[entry["settings"]["batch_size"]] = entry
    below = max((size for size in by_batch if size < batch), default=None)
    above = min((size for size in by_batch if size >= batch), default=None)
    return [by_batch[size] for size in (below, above) if size]


def settings(node: Node, entries: list[Node], n: int) -> Node:
    """Return settings for the batch size b in `node`, from the entries that `neighbours` found.

    Between entries with batch sizes b₁ and b₂, each setting s is interpolated on a log scale:

        s = s₁^(1 − t) · s₂^t,  where t = log(b/b₁) / log(b₂/b₁).

    With one entry, the step sizes are multiplied by min(b/b₁, 1), so they shrink but never grow.
    Any other setting then keeps its value in its declared unit.
    """
    batch = node["batch_size"]
    first = entries[0]["settings"]
    kinds = dict.fromkeys(first, Setting()) | declared(type(build.algorithm(node, n)))
    found = first | {"batch_size": batch}
    growth = batch / first["batch_size"]
    for name in [name for name in first if name != "batch_size"]:
        if len(entries) > 1:
            last = entries[1]["settings"]
            share = math.log(growth) / math.log(last["batch_size"] / first["batch_size"])
            found[name] = first[name] ** (1 - share) * last[name] ** share
        elif name in STEP_SIZES:
            found[name] *= min(growth, 1.0)
        elif unit := kinds[name].unit:
            found[name] *= unit(n, found) / unit(n, first)
        value = min(float(f"{found[name]:.3g}"), kinds[name].high)
        found[name] = math.ceil(value) if kinds[name].whole else value
    return found
