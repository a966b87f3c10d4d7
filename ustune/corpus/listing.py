"""The files of a corpus folder, and which of them belong together."""

import os
import unicodedata
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from ustune.base.errors import UstuneError

# Where a recording comes in several formats, the earlier suffix wins.
AUDIO_SUFFIXES = (".wav", ".flac", ".sph", ".nist", ".aiff", ".aif", ".opus", ".ogg", ".mp3")


def list_files(root: Path) -> list[Path]:
    """Every file below `root`, through links too, but for hidden ones."""
    files, visited = [], set()
    for folder, subfolders, names in os.walk(root, followlinks=True):
        real = os.path.realpath(folder)
        is_runs_dir = ".mlflow.lock" in names and Path(folder) != root
        if real in visited or is_runs_dir:
            subfolders.clear()
            continue
        visited.add(real)
        subfolders[:] = sorted(name for name in subfolders if not name.startswith("."))
        files += [Path(folder, name) for name in sorted(names) if not name.startswith(".")]
    return files


def with_suffixes(files: Sequence[Path], suffixes: Sequence[str]) -> list[Path]:
    """In the order of the suffixes, in either case."""
    matching = [path for path in files if path.suffix.lower() in suffixes]
    return sorted(matching, key=lambda path: suffixes.index(path.suffix.lower()))


def stem_key(stem: str) -> str:
    """File systems differ in letter case, and in how they store accents."""
    return unicodedata.normalize("NFC", stem).casefold()


def find_recordings(root: Path, files: Sequence[Path]) -> dict[str, Path]:
    """Audio files by utterance name: the file's stem, or its path where stems repeat."""
    by_stem: dict[str, dict[Path, Path]] = defaultdict(dict)
    for path in with_suffixes(files, AUDIO_SUFFIXES):
        by_stem[stem_key(path.stem)].setdefault(path.parent, path)
    recordings = {
        _printable(
            path.stem if len(paths) == 1 else path.relative_to(root).with_suffix("").as_posix()
        ): path
        for paths in by_stem.values()
        for path in paths.values()
    }
    if not recordings:
        raise UstuneError(f"corpus.path: no audio ({' '.join(AUDIO_SUFFIXES)}) in {root}.")
    return dict(sorted(recordings.items()))


def nearest(audio: Path, others: Sequence[Path]) -> list[Path]:
    """Those whose folders differ least from the audio's, so that speakers' files do not mix.

    Files with different suffixes do not compete: a transcript beside the audio must not hide its
    labels in another folder.
    """
    distances = {path: len(set(path.parent.parts) ^ set(audio.parent.parts)) for path in others}
    least = {p.suffix: far for p, far in sorted(distances.items(), key=lambda each: -each[1])}
    return [path for path in others if distances[path] == least[path.suffix]]


def _printable(name: str) -> str:
    """A name from an old archive may not be UTF-8."""
    return unicodedata.normalize("NFC", os.fsencode(name).decode(errors="replace"))
