"""Agents on a graph that must agree on one model, as `sk.Consensus`."""

from pathlib import Path
from typing import Any

import saddlekit as sk
from saddlekit.data import Dataset
from saddlekit.data.edges import read_edges


def build(
    data: Dataset,
    *,
    graph: Any,
    agents: int | None,
    graph_seed: int,
    lambda2: float,
    alpha: float,
    l2: float,
    radius: float,
) -> sk.Problem:
    """Return the problem. A `graph` that has a suffix or names a file is read as its edges."""
    if isinstance(graph, str) and (Path(graph).suffix or Path(graph).is_file()):
        graph = read_edges(Path(graph))
    options = {"lambda2": lambda2, "alpha": alpha, "l2": l2, "radius": radius}
    return sk.Consensus(data.X, data.y, graph, agents, seed=graph_seed, **options)
