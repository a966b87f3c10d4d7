import errno
import os
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from ustune import UstuneError
from ustune.base.files import (
    read_text,
    read_versioned_json,
    replacing,
    write_atomically,
    write_json,
)


@pytest.fixture
def file(tmp_path):
    """A file that is alone in its folder."""
    (tmp_path / "file").write_text("old")
    return tmp_path / "file"


def contents(folder):
    return {each.name: each.read_text() for each in folder.iterdir()}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_text_comes_with_plain_newlines_and_composed_accents(encoding, file):
    file.write_bytes("dema\u0300\r\nplou\r".encode(encoding))
    assert read_text(file) == "dem\u00e0\nplou\n"


def test_json_from_a_newer_release_is_refused(file):
    write_json(file, {"format": 2})
    assert read_versioned_json(file, 2) == {"format": 2}
    with pytest.raises(UstuneError, match=r"format 2 is newer than this ustune reads \(1\)"):
        read_versioned_json(file, 1)


def test_the_old_file_stays_until_the_new_one_is_whole(file):
    handler = signal.getsignal(signal.SIGTERM)
    with replacing(file, private=True) as partial:
        partial.write_text("new")
        assert file.read_text() == "old"
    assert contents(file.parent) == {"file": "new"}
    assert file.stat().st_mode & 0o077 == 0
    assert signal.getsignal(signal.SIGTERM) == handler


def test_any_thread_can_write(file):
    with ThreadPoolExecutor(1) as pool:
        pool.submit(write_atomically, file, "new").result()
    assert contents(file.parent) == {"file": "new"}


@pytest.mark.parametrize(
    ("failure", "raised"),
    [
        (OSError(errno.ENOSPC, "No space left on device"), UstuneError),
        (KeyboardInterrupt(), KeyboardInterrupt),
    ],
)
def test_a_failed_write_leaves_only_the_old_file(failure, raised, file):
    def write_half():
        with replacing(file) as partial:
            partial.write_text("ne")
            raise failure

    with pytest.raises(raised):
        write_half()
    assert contents(file.parent) == {"file": "old"}


def test_a_failed_rename_leaves_only_the_old_file(file, monkeypatch):
    def refuse(*paths):
        raise OSError(errno.EPERM, "Operation not permitted")

    monkeypatch.setattr(os, "replace", refuse)
    with pytest.raises(UstuneError, match=r"Cannot write .*file: Operation not permitted"):
        write_atomically(file, "new")
    assert contents(file.parent) == {"file": "old"}


@pytest.mark.parametrize("name", ["folder", ".", "folder/.."])
def test_a_folder_is_not_replaced(name, tmp_path, monkeypatch):
    (tmp_path / "folder").mkdir()
    monkeypatch.chdir(tmp_path)
    with pytest.raises(UstuneError, match="Is a directory"):
        write_atomically(Path(name), "new")
    assert list(tmp_path.rglob("*")) == [tmp_path / "folder"]


SIGNALLED_WRITER = """
import pathlib, signal, sys
from ustune.base.files import replacing
file, number = pathlib.Path(sys.argv[1]), signal.Signals[sys.argv[2]]
signal.signal(number, signal.Handlers[sys.argv[3]])
with replacing(file) as outer, replacing(file) as inner:
    outer.write_text("new")
    signal.raise_signal(number)
"""


@pytest.mark.parametrize(
    ("name", "handler", "status", "content"),
    [
        ("SIGTERM", "SIG_DFL", -signal.SIGTERM, "old"),
        ("SIGHUP", "SIG_DFL", -signal.SIGHUP, "old"),
        ("SIGHUP", "SIG_IGN", 0, "new"),  # as under nohup
    ],
)
def test_a_signal_keeps_its_effect_but_leaves_no_partial_file(name, handler, status, content, file):
    writer = subprocess.run([sys.executable, "-c", SIGNALLED_WRITER, file, name, handler])
    assert writer.returncode == status
    assert contents(file.parent) == {"file": content}


def test_a_line_end_that_windows_has_translated_twice_is_one(tmp_path):
    (tmp_path / "text").write_bytes(b"a\r\r\nb\r\n\r\nc\r\rd")
    assert read_text(tmp_path / "text") == "a\nb\n\nc\n\nd"
