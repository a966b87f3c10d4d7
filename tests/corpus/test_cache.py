"""The analysis cache."""

import shutil

import numpy as np
import pytest

from tests.support import CATALAN, load
from ustune.corpus import cache


@pytest.fixture(scope="module")
def cached(tmp_path_factory):
    """A folder with one sentence in corpus/ and its analysis in cache/, and its inventory."""
    root = tmp_path_factory.mktemp("cached")
    (root / "corpus").mkdir()
    for file in CATALAN.glob("ca_0002.*"):
        shutil.copy(file, root / "corpus")
    return root, load(root / "corpus", root)


def test_the_cache_goes_by_content(cached, tmp_path, monkeypatch):
    root, first = cached
    monkeypatch.setattr(cache, "analyse", None)
    again = load(shutil.copytree(root / "corpus", tmp_path / "moved"), root)
    assert again.fingerprint == first.fingerprint
    assert np.array_equal(again.frames, first.frames)


def test_the_log_speaks_of_analysing_only_while_a_recording_is_new(cached, tmp_path, capsys):
    root, _ = cached
    grown = shutil.copytree(root, tmp_path / "grown")
    for file in CATALAN.glob("ca_0003.*"):
        shutil.copy(file, grown / "corpus")
    for is_new in (True, False):
        load(grown / "corpus", grown)
        assert ("Analysing recordings" in capsys.readouterr().err) == is_new


@pytest.mark.parametrize(
    "damage", [lambda b: b"", lambda b: b[:99], lambda b: b[:40] + b"junk" + b[44:]]
)
def test_a_damaged_cache_entry_is_analysed_again(cached, tmp_path, damage):
    root, first = cached
    shutil.copytree(root / "cache", tmp_path / "cache")
    for entry in (tmp_path / "cache").glob("*/*/*"):
        entry.write_bytes(damage(entry.read_bytes()))
    assert np.array_equal(load(root / "corpus", tmp_path).frames, first.frames)
