"""Read a corpus folder: pair each recording with its phone labels and its text.

The corpora in `sources` call `read_folder`. Real folders hold more than one alignment: Festvox
keeps pitch marks and predicted labels beside the true ones, and HTS has plain and full-context
labels. So every label file of a recording's name is a candidate, and `_choose` picks one. The user
is told of each such choice, with the config key that changes it.

A collection is a label file for many recordings (MLF or CTM). A key is a file's stem in the form in
which `listing` compares them.
"""

import os
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import chain
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Seconds
from ustune.base.errors import UstuneError
from ustune.base.terminal import note, warn
from ustune.corpus.io.label_rate import with_label_rate
from ustune.corpus.io.labels import read_labels
from ustune.corpus.io.listing import FolderOptions, Listing, keys_of, path_distance, stem_key
from ustune.corpus.io.prompts import listed_texts, prompt_lists
from ustune.corpus.io.transcripts import is_transcript, text_beside
from ustune.corpus.utterance import Labels, Skipped, Utterance

# Where a recording has several label files, the earlier suffix wins.
LABEL_SUFFIXES = (".textgrid", ".phn", ".lab", ".mlf", ".ctm", ".rec", ".segs", ".phones", ".txt")
_MAX_BYTES = 16 * 2**20
"""The largest label file of a single recording."""
_NO_ALIGNMENT = re.compile(r"prompt-.*|pm(_.*)?|wrd|syl|phr|tilt")
"""Festvox's folders of predicted times, pitch marks, words and the like."""
_USUAL_LABELS, _USUAL_AUDIO = ("lab", "labels"), ("wav", "wavs")
_COARSER = 0.6
"""With less than this share of another's segments, a file labels words or syllables."""
_SAME_TIME: Seconds = 0.02
"""Two label files agree if their boundaries lie this close."""


class _Candidate(NamedTuple):
    """What one file has for one recording: its labels, or the error in reading it."""

    path: Path
    labels: Labels | UstuneError


class _Pair(NamedTuple):
    """A recording's label file and labels, with the readable files that were not chosen."""

    path: Path
    labels: Labels
    passed_over: Sequence[Path] = ()


class _AmbiguousLabelsError(UstuneError):
    """Two label sets fit equally well. Skipping a recording would not help, so the run stops."""


def read_folder(
    root: Path, options: FolderOptions | None = None
) -> tuple[list[Utterance], list[Skipped]]:
    """Return the labelled recordings below `root`, sorted by name, and those that are skipped.

    Audio and labels are paired by name, whether side by side, in subfolders or in `options.labels`.
    The labels stay as they were written, and the audio is not decoded.

    Raises:
        UstuneError: If there is no audio, or if two label sets fit equally well.
    """
    listing = Listing(root, options or FolderOptions())
    files = listing.find(LABEL_SUFFIXES, listing.options.labels)
    in_use = [p for p in files if stem_key(p.stem) in listing.by_stem or _is_collection(p)]
    code_page = listing.code_page([*in_use, *prompt_lists(listing)])
    by_key = _read_all(files, listing.options.tier, code_page or "cp1252")
    pairs: dict[Path, _Pair] = {}
    problems: dict[Path, str] = {}
    unlabelled = set()
    for audio in listing.recordings:
        candidates = [each for key in keys_of(audio) for each in by_key.get(key, ())]
        fits = listing.belonging_to(audio, [each.path for each in candidates])
        try:
            if fits or not candidates:  # otherwise it is one more copy, or another speaker's
                pairs[audio] = _choose([each for each in candidates if each.path in fits], audio)
        except _AmbiguousLabelsError:
            raise
        except UstuneError as error:
            problems[audio] = str(error)
            own = (path for path in fits if not _NO_ALIGNMENT.fullmatch(path.parent.name))
            if all(is_transcript(path, code_page or "cp1252") for path in own):
                unlabelled.add(audio)
    pairs = _one_recording_each(pairs)
    _report_choices(listing, pairs, problems, by_key)
    try:
        texts = {k: x for k, x in listed_texts(listing, code_page).items() if isinstance(x, str)}
    except UstuneError as error:
        warn(f"The transcripts are not used. {error}")
        texts = {}
    # An unreadable file for many recordings explains most other problems, so it comes first.
    unread = [each for each in chain(*by_key.values()) if isinstance(each.labels, UstuneError)]
    skipped = [Skipped(path.name, str(error)) for path, error in unread if _is_collection(path)]
    if skipped:  # the missing labels are probably in that file
        unlabelled.clear()
    utterances = []
    for name, audio in listing.named([*pairs, *problems]).items():
        if audio in problems:
            skipped.append(Skipped(name, problems[audio], is_unlabelled=audio in unlabelled))
        else:
            path, labels, _ = pairs[audio]
            text = labels.text or texts.get(audio, "")
            with suppress(UstuneError):  # labels can do without
                text = text or text_beside(listing, audio, code_page, ".txt")
            utterances.append(Utterance(name, audio, path, replace(labels, text=text)))
    return with_label_rate(utterances, listing.options.label_rate), skipped


def _is_collection(path: Path) -> bool:
    return path.suffix.lower() in (".mlf", ".ctm")


def _read_all(files: list[Path], tier: str | None, code_page: str) -> dict[str, list[_Candidate]]:
    """Read every label file, and return the candidates by the key of their recording."""
    by_key = defaultdict(list)
    for path in files:
        try:
            if not _is_collection(path) and path.is_file() and path.stat().st_size > _MAX_BYTES:
                limit = f"{_MAX_BYTES >> 20} MB for one recording"
                raise UstuneError(f"{path}: larger than the limit of {limit}.")
            for name, labels in read_labels(path, tier, code_page).items():
                # A .txt file with a single segment is a transcript, as in TIMIT.
                if len(labels.phones) > 1 or path.suffix.lower() != ".txt":
                    by_key[stem_key(name)].append(_Candidate(path, labels))
        except UstuneError as error:
            by_key[stem_key(path.stem)].append(_Candidate(path, error))
    return by_key


def _choose(candidates: list[_Candidate], audio: Path) -> _Pair:
    """Pick a recording's labels from candidates that come in the order of `LABEL_SUFFIXES`.

    Each rule narrows the choice: not from Festvox's other folders (unless there is only one
    folder), readable, the first suffix, phones before words, the nearest folder, and lastly `lab/`.
    """
    readable = [path for path, labels in candidates if isinstance(labels, Labels)]
    if len({each.path.parent for each in candidates}) > 1:
        candidates = [c for c in candidates if not _NO_ALIGNMENT.fullmatch(c.path.parent.name)]
    best = [_Pair(path, labels) for path, labels in candidates if isinstance(labels, Labels)]
    if not best:
        raise UstuneError(_why_no_labels(candidates, audio))
    best = [each for each in best if each.path.suffix.lower() == best[0].path.suffix.lower()]
    most = max(len(each.labels.phones) for each in best)
    best = [each for each in best if len(each.labels.phones) >= _COARSER * most]
    least = min(path_distance(each.path, audio) for each in best)
    best = [each for each in best if path_distance(each.path, audio) == least]
    if not all(_agree(best[0].labels, each.labels) for each in best[1:]):
        usual = [each for each in best if each.path.parent.name.lower() in _USUAL_LABELS]
        if len(usual) != 1:
            raise _AmbiguousLabelsError(
                f"corpus: two label sets compete, as in {best[0].path} and {best[1].path}. "
                "Choose one with corpus.labels=FOLDER."
            )
        best = usual
    # All that remain have equally many phones, at the same times.
    return best[0]._replace(passed_over=[path for path in readable if path != best[0].path])


def _agree(first: Labels, second: Labels) -> bool:
    """Return whether the boundaries match, as in HTS's plain and full-context labels."""
    a, b = ([each.end for each in labels.phones] for labels in (first, second))
    return len(a) == len(b) and np.allclose(a, b, rtol=1e-3, atol=_SAME_TIME)


def _why_no_labels(candidates: list[_Candidate], audio: Path) -> str:
    if not candidates:
        return f"{audio}: no label file of the same name."
    path, error = candidates[0]
    if path.suffix.lower() in (".txt", ".lab") and ", line 1: '" in str(error):
        return f"{error} If it is a transcript, task=align makes labels."
    return str(error)


def _one_recording_each(pairs: Mapping[Path, _Pair]) -> dict[Path, _Pair]:
    """Keep one recording, from `wav/` if possible, where several share their labels.

    Labels fit only one take, so those recordings are copies.
    """
    kept: dict[object, Path] = {}
    for audio in sorted(pairs, key=lambda p: (p.parent.name.lower() not in _USUAL_AUDIO, p)):
        kept.setdefault((pairs[audio].path, keys_of(audio)[-1]), audio)
    return {audio: pairs[audio] for audio in kept.values()}


def _report_choices(
    listing: Listing,
    pairs: Mapping[Path, _Pair],
    problems: Mapping[Path, str],
    by_key: Mapping[str, Sequence[_Candidate]],
) -> None:
    """Tell the user of the label files and recordings that are not used."""
    if several := [each for each in pairs.values() if each.passed_over]:
        files = several[0].path, *several[0].passed_over
        used, *others = (os.path.relpath(path, listing.root) for path in files)
        note(
            f"{len(several)} recordings have several label files. Those like {used} are used, not "
            f"{', '.join(others)}. corpus.labels changes that."
        )
    if copies := [p for p in listing.recordings if p not in pairs and p not in problems]:
        warn(
            f"One label file serves two recordings, {len(copies)} times. Those in "
            f"{listing.folders_of(pairs)} are used, not their namesakes in "
            f"{listing.folders_of(copies)}. corpus.audio changes that."
        )
    labelled = (key for key, found in by_key.items() if isinstance(found[0].labels, Labels))
    if left_over := [key for key in labelled if key not in listing.by_key]:
        examples = ", ".join(left_over[:3]) + (" and more" if len(left_over) > 3 else "")
        note(f"{len(left_over)} labels have no audio file, and are left over: {examples}.")
