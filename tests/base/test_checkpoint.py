"""Checkpoints by themselves. Whole runs are resumed in `tests/reporting/test_faults.py`."""

import numpy as np
import pytest

import ustune
from ustune.base.checkpoint import Checkpoint

WEIGHTS = np.eye(3)


@pytest.fixture
def path(tmp_path):
    """A checkpoint of two searches, the first of which scored two generations."""
    checkpoint = Checkpoint(tmp_path / "scores", "corpus")
    first, second = checkpoint.next_search(), checkpoint.next_search()
    first.add(WEIGHTS[:2], np.ones((2, 1)))
    first.add(WEIGHTS[2:], np.ones((1, 1)))
    second.add(WEIGHTS[:1], np.zeros((1, 1)))
    return tmp_path / "scores"


def stored(path, corpus="corpus"):
    checkpoint = Checkpoint(path, corpus)
    return [checkpoint.next_search().weights.tolist() for _ in range(2)]


def test_it_survives_a_torn_end(path):
    path.write_bytes(path.read_bytes()[:-55])
    assert stored(path) == [WEIGHTS[:2].tolist(), []]


def test_scores_of_another_corpus_are_not_used(path, capsys):
    assert stored(path, "another") == [[], []]
    assert "is not used" in capsys.readouterr().err


@pytest.mark.parametrize(("version", "is_used"), [("0.1.0", True), ("9.0.0", False)])
def test_only_versions_with_the_same_scores_are_used(version, is_used, path):
    path.write_bytes(path.read_bytes().replace(ustune.__version__.encode(), version.encode(), 1))
    assert bool(stored(path)[0]) == is_used


def test_a_search_on_its_old_path_scores_only_what_is_new(path, capsys):
    scores, new = Checkpoint(path, "corpus").next_search(), np.full(3, 1 / 3)
    assert not len(scores.unscored(WEIGHTS[[0, 0, 1]]))
    assert scores.unscored(np.array([WEIGHTS[0], WEIGHTS[2], new, new])).tolist() == [list(new)]
    assert not scores.has_departed
    assert not capsys.readouterr().err


def test_a_departure_is_announced_and_voids_only_the_later_searches(path, capsys):
    checkpoint = Checkpoint(path, "corpus")
    scores = checkpoint.next_search()
    scores.unscored(np.nextafter(WEIGHTS[:2], 2))
    assert scores.has_departed
    assert "cannot follow the path" in capsys.readouterr().err
    assert not len(checkpoint.next_search().weights)
    assert stored(path) == [WEIGHTS.tolist(), []]
