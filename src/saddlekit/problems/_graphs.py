"""Networks of agents, as sparse Laplacians."""

import math

import numpy as np
import scipy.sparse as sp
from numpy.typing import ArrayLike
from scipy.sparse import csgraph

from saddlekit import _checks
from saddlekit._vectors import Indices

NAMED = ("ring", "grid", "random")


def laplacian(graph: str | ArrayLike, agents: int | None, seed: int) -> sp.csr_array:
    """Return the Laplacian of a named graph or a list of edges, which must be connected."""
    if isinstance(graph, str):
        _checks.choice("graph", graph, NAMED)
        agents = _checks.integer("agents", 8 if agents is None else agents, low=2)
        names = np.arange(agents)
        edges = _named_edges(graph, agents, seed)
    else:
        pairs = np.array(_checks.unmasked("graph", graph), dtype=object)
        if pairs.ndim != 2 or pairs.shape[1] != 2 or not len(pairs):
            raise ValueError(f"graph must be {', '.join(NAMED)} or a list of pairs of agents")
        names, edges = np.unique(np.array(pairs.tolist()), return_inverse=True)
        if agents not in (None, len(names)):
            cause = "is disconnected" if len(names) < agents else "is too large"
            raise ValueError(f"graph {cause}: its edges join {len(names)} agents, not {agents}")

    ends = tuple(edges.reshape(-1, 2).T)
    links = sp.csr_array((np.ones(len(ends[0])), ends), shape=(len(names), len(names)))
    parts, part_of = csgraph.connected_components(links, directed=False)
    if parts > 1:
        apart = names[np.argmax(part_of != part_of[0])]
        raise ValueError(f"graph is disconnected: no path joins agents {names[0]} and {apart}")
    return sp.csr_array(csgraph.laplacian((links + links.T).sign()))


def _named_edges(name: str, agents: int, seed: int) -> Indices:
    """Return the edges of a ring, a grid or a random graph, as pairs of agents."""
    each = np.arange(agents)
    if name == "ring":
        return np.column_stack([each, np.roll(each, 1)])
    if name == "grid":
        width = math.ceil(math.sqrt(agents))
        left = [(i, i - 1) for i in range(agents) if i % width]
        return np.array(left + [(i, i - width) for i in range(width, agents)])
    # A random tree keeps it connected, and as many edges again close cycles.
    rng = np.random.default_rng(seed)
    tree = np.column_stack([each[1:], rng.integers(each[1:])])
    return np.vstack([tree, rng.integers(agents, size=(agents, 2))])
