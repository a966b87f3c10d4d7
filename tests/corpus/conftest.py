"""Small corpora that a test may change."""

import shutil

import pytest

from tests.corpus.support import label, record
from tests.support import require


@pytest.fixture
def few(voice, tmp_path):
    """A folder of four sentences."""
    folder = tmp_path / "few"
    folder.mkdir()
    for file in sorted(voice.iterdir())[:8]:
        shutil.copy(file, folder)
    return folder


@pytest.fixture
def festvox(tmp_path):
    """Four sentences, in wav/ and lab/."""
    record(tmp_path / "wav")
    label(tmp_path / "lab")
    return tmp_path


@pytest.fixture
def espeak():
    require(shutil.which("espeak-ng"), "espeak-ng is not installed")
