import networkx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ustune.listening.preference.graph import PreferenceGraph

answer_lists = st.lists(
    st.tuples(st.integers(0, 5), st.integers(0, 5), st.sampled_from([1, 1, -1, 0])).filter(
        lambda a: a[0] != a[1]
    ),
    min_size=1,
    max_size=12,
)


def graph_of(answers):
    graph = PreferenceGraph()
    for answer in answers:
        graph.add(*answer)
    return graph


def vertices_on_cycles(answers):
    """Brute force: give tied vertices each other's edges, then list every cycle."""
    ties = networkx.Graph([(a, b) for a, b, preference in answers if preference == 0])

    def tied(vertex):
        return networkx.node_connected_component(ties, vertex) if vertex in ties else {vertex}

    strict = [(a, b)[::preference] for a, b, preference in answers if preference]
    normalised = networkx.DiGraph([(x, y) for a, b in strict for x in tied(a) for y in tied(b)])
    return {vertex for cycle in networkx.simple_cycles(normalised) for vertex in cycle}


def test_table_1_of_alias2011():
    graph = graph_of(
        [
            ("010111", "010100", 1),
            ("010101", "100001", 1),
            ("100000", "101010", -1),
            ("001000", "001110", -1),
            ("010111", "010101", 1),
            ("100000", "001000", 0),
            ("010111", "100000", 1),
        ]
    )
    delta, phi = graph.dominance()
    table = {v: (delta[n], phi[n], graph.ranks()[n]) for v, n in graph.vertices.items()}
    assert table == {
        "010111": (5, 0, 1),
        "010100": (0, 1, 5),
        "010101": (1, 1, 4),
        "100001": (0, 2, 6),
        "100000": (0, 3, 7.5),
        "101010": (2, 0, 2.5),
        "001000": (0, 3, 7.5),
        "001110": (2, 0, 2.5),
    }
    assert graph.kappa() == 1


@given(answer_lists, st.floats(1, 3))
def test_kappa_equals_a_brute_force_search_for_cycles(answers, alpha):
    graph = graph_of(answers)
    omega = {vertex: 1 / (1 + vertex) for vertex in graph.vertices}
    on_cycles = vertices_on_cycles(answers)
    assert graph.kappa() == pytest.approx(1 - len(on_cycles) / len(graph.vertices))
    weighted = sum(omega[vertex] for vertex in on_cycles) / len(graph.vertices)
    assert graph.kappa(omega, alpha) == pytest.approx(1 - weighted**alpha)


@given(answer_lists)
def test_repair_restores_consistency_and_spares_a_consistent_graph(answers):
    graph = graph_of(answers)
    repaired = graph.repaired()
    assert repaired.kappa() == 1
    assert (repaired.edges == graph.edges) == (graph.kappa() == 1)


def test_a_cycle_loses_its_oldest_edge():
    graph = graph_of([("x", "a", 0), ("a", "b", 1), ("b", "c", 1), ("c", "a", 1)])
    assert graph.kappa() == 0
    assert graph.repaired().edges == [graph.edges[0], *graph.edges[2:]]
