"""Finding the recordings in a folder, and the labels that go with them."""

from collections import defaultdict
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ustune.base.errors import UstuneError
from ustune.corpus.labels import read_labels
from ustune.corpus.listing import find_recordings, list_files, nearest, stem_key, with_suffixes
from ustune.corpus.transcripts import read_prompts
from ustune.corpus.utterance import Labels, Skipped, Utterance

# Where a recording has several label files, the earlier suffix wins.
LABEL_SUFFIXES = (".textgrid", ".phn", ".lab", ".mlf", ".ctm", ".rec", ".segs", ".phones", ".txt")

_MANY_RECORDINGS = (".mlf", ".ctm")
_MAY_BE_ANYTHING = ".txt"
_MAX_LABEL_BYTES = 16 * 2**20


class _Offer(NamedTuple):
    """What one file has for one recording: its labels, or why it has none."""

    path: Path
    labels: Labels | UstuneError


def read_folder(
    root: Path, tier: str | None = None, label_root: Path | None = None
) -> tuple[list[Utterance], list[Skipped]]:
    """Pair audio and labels by name, whether side by side, in subfolders or below `label_root`."""
    files = list_files(root)
    recordings, prompts = find_recordings(root, files), read_prompts(files)
    offers = _offers(list_files(label_root) if label_root else files, tier)
    utterances, skipped = [], []
    for name, audio in recordings.items():
        try:
            path, labels = _best(offers.get(stem_key(audio.stem), []), audio)
        except UstuneError as error:
            skipped.append(Skipped(name, str(error)))
            continue
        text = labels.text or prompts.get(stem_key(audio.stem), "")
        utterances.append(Utterance(name, audio, path, replace(labels, text=text)))
    recorded = {stem_key(audio.stem) for audio in recordings.values()}
    left_over = {name: each[0] for name, each in offers.items() if name not in recorded}
    # A file for many recordings that cannot be read explains most of what follows.
    unread = [
        Skipped(n, str(o.labels))
        for n, o in left_over.items()
        if isinstance(o.labels, UstuneError) and o.path.suffix.lower() in _MANY_RECORDINGS
    ]
    unpaired = [
        Skipped(n, f"{o.path}: no audio file for '{n}'.")
        for n, o in left_over.items()
        if isinstance(o.labels, Labels)
    ]
    return utterances, unread + skipped + unpaired


def _offers(files: list[Path], tier: str | None) -> dict[str, list[_Offer]]:
    offers = defaultdict(list)
    for path in with_suffixes(files, LABEL_SUFFIXES):
        try:
            found = _read(path, tier)
        except UstuneError as error:
            offers[stem_key(path.stem)].append(_Offer(path, error))
            continue
        for name, labels in found.items():
            if len(labels.phones) > 1 or path.suffix.lower() != _MAY_BE_ANYTHING:
                offers[stem_key(name)].append(_Offer(path, labels))
    return offers


def _read(path: Path, tier: str | None) -> dict[str, Labels]:
    is_single = path.suffix.lower() not in _MANY_RECORDINGS
    if is_single and path.is_file() and path.stat().st_size > _MAX_LABEL_BYTES:
        raise UstuneError(
            f"{path}: larger than the limit of {_MAX_LABEL_BYTES >> 20} MB for one recording."
        )
    return read_labels(path, tier)


def _best(offers: list[_Offer], audio: Path) -> tuple[Path, Labels]:
    """The first that can be read. Of one suffix, the finest: phones and not words."""
    rivals = [
        path
        for path, labels in offers
        if isinstance(labels, Labels) or path.suffix.lower() != _MAY_BE_ANYTHING
    ]
    near = nearest(audio, rivals)
    offers = [offer for offer in offers if offer.path not in rivals or offer.path in near]
    readable = [(path, labels) for path, labels in offers if isinstance(labels, Labels)]
    if readable:
        alike = [each for each in readable if each[0].suffix == readable[0][0].suffix]
        return max(alike, key=lambda each: len(each[1].phones))
    if not offers:
        raise UstuneError(f"{audio}: no label file of the same name.")
    path, error = offers[0]
    is_transcript = path.suffix.lower() in (".txt", ".lab") and ", line 1: '" in str(error)
    raise UstuneError(
        f"{error}{' If it is a transcript, task=align makes labels.' * is_transcript}"
    )
