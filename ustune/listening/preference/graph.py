"""The partial-order graph of a listener's answers (alias2011, section 4.1 and appendix A)."""

from collections.abc import Hashable, Mapping
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Bools, Floats, Ints


class Edge(NamedTuple):
    """Between vertex numbers. In a tie the two are interchangeable."""

    winner: int
    loser: int
    is_tie: bool


class PreferenceGraph:
    """Tied vertices share each other's edges, and count as neither above nor below each other."""

    def __init__(self) -> None:
        self.vertices: dict[Hashable, int] = {}
        """Each vertex's number, in order of appearance."""
        self.edges: list[Edge] = []
        """Oldest first."""

    def add(self, first: Hashable, second: Hashable, preference: int) -> None:
        """`preference` is 1 if `first` is better, -1 if `second` is, and 0 for a draw."""
        a, b = (self.vertices.setdefault(each, len(self.vertices)) for each in (first, second))
        self.edges.append(Edge(b, a, False) if preference < 0 else Edge(a, b, preference == 0))

    def kappa(self, omega: Mapping[Hashable, float] | None = None, alpha: float = 1) -> float:
        """Equation 7: 1 for a consistent listener. A vertex's `omega` is 1 unless given."""
        weights = np.array([(omega or {}).get(vertex, 1.0) for vertex in self.vertices])
        on_cycles = self._is_above().diagonal()
        return float(1 - (weights[on_cycles].sum() / max(len(weights), 1)) ** alpha)

    def repaired(self) -> "PreferenceGraph":
        """A copy without cycles: each loses its oldest edge, starting from the newest cycle."""
        graph = PreferenceGraph()
        graph.vertices, graph.edges = dict(self.vertices), list(self.edges)
        while cycle := graph._newest_cycle():
            del graph.edges[min(cycle)]
        return graph

    def dominance(self) -> tuple[Ints, Ints]:
        """Delta and phi: how many vertices each is above, and how many it is below."""
        above = self._is_above()
        return above.sum(axis=1), above.sum(axis=0)

    def ranks(self) -> Floats:
        """By delta - phi, from 1 for the best. Equals share their mean rank."""
        score = np.subtract(*self.dominance())[:, None]
        ranks: Floats = (score < score.T).sum(axis=1) + ((score == score.T).sum(axis=1) + 1) / 2
        return ranks

    def fitness(self) -> Floats:
        """Delta - phi, scaled to run from 0 to 1. All are 1 while nothing is told apart."""
        score = np.subtract(*self.dominance())
        fitness: Floats = 1 - (score.max() - score) / max(np.ptp(score), 1)
        return fitness

    def _steps(self) -> tuple[Floats, Floats]:
        """Adjacency matrices: at least as good, and strictly better."""
        weak, strict = np.eye(len(self.vertices)), np.zeros((len(self.vertices),) * 2)
        for winner, loser, is_tie in self.edges:
            weak[winner, loser] = 1
            if is_tie:
                weak[loser, winner] = 1
            else:
                strict[winner, loser] = 1
        return weak, strict

    def _is_above(self) -> Bools:
        """Whether a path with at least one strict edge leads from each vertex to each."""
        reach, strict = self._steps()
        for _ in range(len(reach).bit_length()):
            reach = np.minimum(reach @ reach, 1)
        return reach @ strict @ reach > 0

    def _newest_cycle(self) -> list[int]:
        """The edges, by age, of the shortest cycle through the newest strict edge that has one."""
        above = self._is_above()
        closing = [i for i, e in enumerate(self.edges) if not e.is_tie and above[e.loser, e.winner]]
        if not closing:
            return []
        import networkx

        graph = networkx.DiGraph()
        for age, (winner, loser, is_tie) in enumerate(self.edges):
            graph.add_edges_from([(winner, loser), (loser, winner)][: 1 + is_tie], age=age)
        winner, loser, _ = self.edges[closing[-1]]
        way_back = pairwise(networkx.shortest_path(graph, loser, winner))
        return [closing[-1], *(graph.edges[step]["age"] for step in way_back)]
