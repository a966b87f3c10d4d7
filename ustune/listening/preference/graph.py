"""The partial-order graph of a listener's answers, which gives a ranking and their consistency.

A vertex is something that the listener has compared, usually a weight vector. Each answer adds an
edge from the winner to the loser, or a tie, which can be followed both ways. A vertex is *above*
another if a path leads there that holds at least one win. So tied vertices share each other's
edges, and a vertex that is above itself lies on a cycle.

    fitness(v) = delta(v) - phi(v),

where delta counts the vertices that v is above, and phi those that are above v. Every pairwise test
keeps such a graph, and the interactive GAs select by it.

Source: Alías, Formiga and Llorà (2011), section 4.1 and appendix A.
"""

from collections.abc import Hashable, Iterable, Mapping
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
        # The transitive closure, kept up to date edge by edge. For each vertex, bit n says whether
        # any path leads from it to vertex n, and whether it is above vertex n.
        self._reaches: list[int] = []
        self._above: list[int] = []

    def include(self, vertex: Hashable) -> int:
        """Add a vertex if it is new, and return its number."""
        if vertex not in self.vertices:
            self._reaches.append(1 << len(self.vertices))
            self._above.append(0)
        return self.vertices.setdefault(vertex, len(self.vertices))

    def add(self, first: Hashable, second: Hashable, preference: int) -> None:
        """Add an answer: 1 if `first` is better, -1 if `second` is, and 0 for a tie."""
        a, b = self.include(first), self.include(second)
        self._add_edge(Edge(b, a, False) if preference < 0 else Edge(a, b, preference == 0))

    def copy(self) -> "PreferenceGraph":
        """Return a graph that later answers to this one leave as it is."""
        graph = PreferenceGraph()
        graph.vertices, graph.edges = dict(self.vertices), list(self.edges)
        graph._reaches, graph._above = list(self._reaches), list(self._above)
        return graph

    def kappa(self, omega: Mapping[Hashable, float] | None = None, alpha: float = 1) -> float:
        """Return kappa, the listener's consistency, from 1 for no cycles down to 0 (equation 7).

            kappa = 1 - (sum of omega over the vertices on cycles / number of vertices)^alpha

        A vertex's `omega` is 1 unless given.
        """
        on_cycles = [vertex for vertex, n in self.vertices.items() if self._above[n] >> n & 1]
        if not on_cycles:
            return 1.0
        total = np.sum([(omega or {}).get(vertex, 1.0) for vertex in on_cycles])
        return float(1 - (total / len(self.vertices)) ** alpha)

    def wins_on_cycles(self) -> list[int]:
        """Return the indices of the edges that are wins and lie on a cycle."""
        return [
            index
            for index, (winner, loser, is_tie) in enumerate(self.edges)
            if not is_tie and self._above[loser] >> winner & 1
        ]

    def repaired(self) -> "PreferenceGraph":
        """Return a copy without cycles: each loses its oldest edge, the newest cycle first."""
        graph = self.copy()
        while cycle := graph._newest_cycle():
            graph = self._with_edges(e for n, e in enumerate(graph.edges) if n != min(cycle))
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

    def _with_edges(self, edges: Iterable[Edge]) -> "PreferenceGraph":
        """Return a graph of the same vertices with these edges."""
        graph = PreferenceGraph()
        for vertex in self.vertices:
            graph.include(vertex)
        for edge in edges:
            graph._add_edge(edge)
        return graph

    def _add_edge(self, edge: Edge) -> None:
        self.edges.append(edge)
        self._extend_paths(edge.winner, edge.loser, is_win=not edge.is_tie)
        if edge.is_tie:
            self._extend_paths(edge.loser, edge.winner, is_win=False)

    def _extend_paths(self, start: int, end: int, is_win: bool) -> None:
        """Let every path that reaches `start` go on through `end`."""
        onward, below_end, bit = self._reaches[end], self._above[end], 1 << start
        # Where the step closes a cycle that holds a win, any path can go round that first.
        holds_win = is_win or below_end & bit
        for n, reached in enumerate(self._reaches):
            if reached & bit:
                self._reaches[n] |= onward
                self._above[n] |= onward if holds_win or self._above[n] & bit else below_end

    def _is_above(self) -> Bools:
        """Return a matrix that says whether the row's vertex is above the column's."""
        count = len(self.vertices)
        rows = b"".join(bits.to_bytes(count // 8 + 1, "little") for bits in self._above)
        packed = np.frombuffer(rows, np.uint8).reshape(count, count // 8 + 1)
        return np.unpackbits(packed, axis=1, count=count, bitorder="little").astype(bool)

    def _newest_cycle(self) -> list[int]:
        """Return the edge indices of the shortest cycle through the newest win on any, or []."""
        if not (closing := self.wins_on_cycles()):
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
