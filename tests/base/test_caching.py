"""An entry is computed once, and again only if it is damaged."""

import pytest

from ustune.base.caching import CacheWriteError, cached


@pytest.mark.parametrize("content", [b"", b"frames"])
def test_an_entry_is_computed_again_only_when_it_is_damaged(content, tmp_path):
    entry, calls = tmp_path / "kind" / "key", []

    def compute():
        calls.append(1)
        return content

    assert [cached(entry, compute), cached(entry, compute), len(calls)] == [content, content, 1]
    for number, damaged in enumerate([entry.read_bytes()[:-1], b"", b"other\0\0\0\0"], start=2):
        entry.write_bytes(damaged)
        assert (cached(entry, compute), len(calls)) == (content, number)


def test_a_cache_that_cannot_be_written_says_what_to_do(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(CacheWriteError, match="another runs_dir"):
        cached(tmp_path / "file" / "key", bytes)
