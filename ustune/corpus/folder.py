"""Finding the recordings in a folder, and the labels and transcripts that go with them."""

import os
import re
import unicodedata
from collections import defaultdict
from dataclasses import replace
from pathlib import Path

from ustune.corpus.labels import read_labels
from ustune.corpus.utterance import Skipped, Utterance
from ustune.errors import UstuneError
from ustune.files import read_text

# Where a recording has several files of a kind, the earlier suffix wins.
AUDIO_SUFFIXES = (".wav", ".flac", ".sph", ".nist", ".aiff", ".aif", ".opus", ".ogg", ".mp3")
LABEL_SUFFIXES = (".textgrid", ".lab")

_PROMPTS = "txt.done.data"
_PROMPT = re.compile(r'^\s*\(\s*(\S+)\s+"(.*)"\s*\)\s*$', re.MULTILINE)


def read_folder(root: Path, tier: str | None) -> tuple[list[Utterance], list[Skipped]]:
    """Pair audio and labels by file name, whether side by side or in subfolders."""
    files = list_files(root)
    recordings = find_recordings(root, files)
    label_files = _by_stem(files, LABEL_SUFFIXES)
    prompts = read_prompts(files)
    utterances, skipped = [], []
    for name, audio in recordings.items():
        try:
            nearest = _nearest(audio, label_files.get(_stem(audio), []))
            utterance = _first_readable(name, audio, nearest, tier)
        except UstuneError as error:
            skipped.append(Skipped(name, str(error)))
            continue
        text = utterance.labels.text or prompts.get(audio.stem, "")
        utterances.append(replace(utterance, labels=replace(utterance.labels, text=text)))
    recorded = {_stem(audio) for audio in recordings.values()}
    skipped += [
        Skipped(paths[0].stem, f"{paths[0]}: no audio file of the same name.")
        for stem, paths in label_files.items()
        if stem not in recorded
    ]
    return utterances, skipped


def list_files(root: Path) -> list[Path]:
    """Every file below `root`, through links too, but for hidden ones."""
    files, visited = [], set()
    for folder, subfolders, names in os.walk(root, followlinks=True):
        real = os.path.realpath(folder)
        if real in visited or "mlflow.db" in names:  # a loop of links, or a runs_dir
            subfolders.clear()
            continue
        visited.add(real)
        subfolders[:] = sorted(name for name in subfolders if not name.startswith("."))
        files += [Path(folder, name) for name in sorted(names) if not name.startswith(".")]
    return files


def find_recordings(root: Path, files: list[Path]) -> dict[str, Path]:
    """Audio files by utterance name: the file's stem, or its path where stems repeat."""
    recordings = {}
    for paths in _by_stem(files, AUDIO_SUFFIXES).values():
        one_per_folder = {path.parent: path for path in reversed(paths)}
        for path in one_per_folder.values():
            unique = path.relative_to(root).with_suffix("").as_posix()
            recordings[path.stem if len(one_per_folder) == 1 else unique] = path
    if not recordings:
        raise UstuneError(f"corpus.path: no audio ({' '.join(AUDIO_SUFFIXES)}) in {root}.")
    return dict(sorted(recordings.items()))


def read_prompts(files: list[Path]) -> dict[str, str]:
    """The transcripts in Festvox prompt lists, by file stem."""
    lists = [read_text(path) for path in files if path.name == _PROMPTS]
    return {stem: text.replace('\\"', '"') for stem, text in _PROMPT.findall("\n".join(lists))}


def _stem(path: Path) -> str:
    return unicodedata.normalize("NFC", path.stem).casefold()


def _by_stem(files: list[Path], suffixes: tuple[str, ...]) -> dict[str, list[Path]]:
    groups = defaultdict(list)
    matching = [path for path in files if path.suffix.lower() in suffixes]
    for path in sorted(matching, key=lambda path: suffixes.index(path.suffix.lower())):
        groups[_stem(path)].append(path)
    return groups


def _nearest(audio: Path, label_files: list[Path]) -> list[Path]:
    """Those whose folders differ least from the audio's, so that speakers' files do not mix."""
    distances = [len(set(path.parent.parts) ^ set(audio.parent.parts)) for path in label_files]
    limit = min(distances, default=0)
    return [path for path, far in zip(label_files, distances, strict=True) if far == limit]


def _first_readable(name: str, audio: Path, label_files: list[Path], tier: str | None) -> Utterance:
    errors = []
    for path in label_files:
        try:
            return Utterance(name, audio, path, read_labels(path, tier))
        except UstuneError as error:
            errors.append(error)
    raise errors[0] if errors else UstuneError(f"{audio}: no label file of the same name.")
