"""The partial-order graph of a listener's answers, which gives a ranking and their consistency.

A vertex is something that the listener has compared, usually a weight vector. Each answer adds an
edge from the winner to the loser, or a tie, which can be followed both ways. A vertex is *above*
another if a path leads there that holds at least one win. So tied vertices share each other's
edges, and a vertex that is above itself lies on a cycle: the listener has contradicted themselves.

    fitness(v) = delta(v) - phi(v),

where delta counts the vertices that v is above, and phi those that are above v. Every pairwise test
keeps such a graph, and the interactive GAs select by it.

Source: Alías, Formiga and Llorà (2011), section 4.1 and appendix A.
"""

from collections.abc import Hashable, Mapping
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Bools, Floats, Ints


class Edge(NamedTuple):
    """One answer, between two vertex numbers. In a tie the two are interchangeable."""

    winner: int
    loser: int
    is_tie: bool


class PreferenceGraph:
    """One listener's answers. Arrays that it returns have an entry for each vertex number."""

    def __init__(self) -> None:
        self.vertices: dict[Hashable, int] = {}
        """Each vertex's number, in order of appearance."""
        self.edges: list[Edge] = []
        """Oldest first."""

    def add(self, first: Hashable, second: Hashable, preference: int) -> None:
        """Add an answer: 1 if `first` is better, -1 if `second` is, and 0 for a tie."""
        a, b = (self.vertices.setdefault(each, len(self.vertices)) for each in (first, second))
        self.edges.append(Edge(b, a, False) if preference < 0 else Edge(a, b, preference == 0))

    def kappa(self, omega: Mapping[Hashable, float] | None = None, alpha: float = 1) -> float:
        """Return the listener's consistency, from 1 for no cycles down to 0 (equation 7).

            kappa = 1 - (sum of omega over the vertices on cycles / number of vertices)^alpha

        A vertex's `omega` is 1 unless given.
        """
        weights = np.array([(omega or {}).get(vertex, 1.0) for vertex in self.vertices])
        on_cycles = self._is_above().diagonal()
        return float(1 - (weights[on_cycles].sum() / max(len(weights), 1)) ** alpha)

    def repaired(self) -> "PreferenceGraph":
        """Return a copy without cycles: each loses its oldest edge, the newest cycle first."""
        graph = PreferenceGraph()
        graph.vertices, graph.edges = dict(self.vertices), list(self.edges)
        while cycle := graph._newest_cycle():
            del graph.edges[min(cycle)]
        return graph

    def dominance(self) -> tuple[Ints, Ints]:
        """Return delta and phi: how many vertices each is above, and how many it is below."""
        above = self._is_above()
        return above.sum(axis=1), above.sum(axis=0)

    def ranks(self) -> Floats:
        """Return the ranks by delta - phi, from 1 for the best. Equals share their mean rank."""
        score = np.subtract(*self.dominance())[:, None]
        ranks: Floats = (score < score.T).sum(axis=1) + ((score == score.T).sum(axis=1) + 1) / 2
        return ranks

    def fitness(self) -> Floats:
        """Return delta - phi, scaled to run from 0 to 1. If all are equal, all are 1."""
        score = np.subtract(*self.dominance())
        fitness: Floats = 1 - (score.max() - score) / max(np.ptp(score), 1)
        return fitness

    def _is_above(self) -> Bools:
        """Return a matrix that says whether the row's vertex is above the column's."""
        reach, strict = np.eye(len(self.vertices)), np.zeros((len(self.vertices),) * 2)
        for winner, loser, is_tie in self.edges:
            reach[winner, loser] = 1
            if is_tie:
                reach[loser, winner] = 1
            else:
                strict[winner, loser] = 1
        for _ in range(len(reach).bit_length()):  # the transitive closure, by repeated squaring
            reach = np.minimum(reach @ reach, 1)
        return reach @ strict @ reach > 0

    def _newest_cycle(self) -> list[int]:
        """Return the edge indices of the shortest cycle through the newest win on any, or []."""
        above = self._is_above()
        closing = [i for i, e in enumerate(self.edges) if not e.is_tie and above[e.loser, e.winner]]
        if not closing:
            return []
        import networkx

        graph = networkx.DiGraph()
        for index, (winner, loser, is_tie) in enumerate(self.edges):
            graph.add_edge(winner, loser, index=index)
            if is_tie:
                graph.add_edge(loser, winner, index=index)
        winner, loser, _ = self.edges[closing[-1]]
        way_back = pairwise(networkx.shortest_path(graph, loser, winner))
        return [closing[-1], *(graph.edges[step]["index"] for step in way_back)]
