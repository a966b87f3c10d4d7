"""Pairing a folder's recordings with their labels."""

import os
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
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
from ustune.corpus.io.listing import (
    Listing,
    Reading,
    folders_of,
    keys_of,
    list_files,
    stem_key,
    steps_between,
    take_key,
    with_suffixes,
)
from ustune.corpus.io.prompts import listed_texts, prompt_lists
from ustune.corpus.io.transcripts import text_beside
from ustune.corpus.utterance import Labels, Skipped, Utterance

# Where a recording has several label files, the earlier suffix wins.
LABEL_SUFFIXES = (".textgrid", ".phn", ".lab", ".mlf", ".ctm", ".rec", ".segs", ".phones", ".txt")
_MANY_RECORDINGS = (".mlf", ".ctm")
_MAY_BE_ANYTHING = ".txt"
_MAX_LABEL_BYTES = 16 * 2**20
_NO_ALIGNMENT = re.compile(r"prompt-.*|pm(_.*)?|wrd|syl|phr|tilt")
"""Festvox's folders of predicted times, pitch marks, words and the like."""
_USUAL_LABELS, _USUAL_AUDIO = ("lab", "labels"), ("wav", "wavs")
_COARSER = 0.6
"""With less than this share of another's segments, a file labels words or syllables."""
_SAME_TIME: Seconds = 0.02


class _Offer(NamedTuple):
    """What one file has for one recording: its labels, or why it has none."""

    path: Path
    labels: Labels | UstuneError


class _Pair(NamedTuple):
    path: Path
    labels: Labels
    passed_over: Sequence[Path] = ()


class _RivalsError(UstuneError):
    """Skipping one recording would not help."""


def read_folder(
    root: Path, reading: Reading | None = None
) -> tuple[list[Utterance], list[Skipped]]:
    """Pair audio and labels by name, whether side by side, in subfolders or in `reading.labels`."""
    listing = Listing(root, reading := reading or Reading())
    files = with_suffixes(
        list_files(reading.labels) if reading.labels else listing.files, LABEL_SUFFIXES
    )
    own = [
        p
        for p in files
        if stem_key(p.stem) in listing.by_stem or p.suffix.lower() in _MANY_RECORDINGS
    ]
    code_page = listing.code_page([*own, *prompt_lists(listing)])
    offers = _offers(files, reading.tier, code_page or "cp1252")
    pairs: dict[Path, _Pair] = {}
    problems: dict[Path, str] = {}
    for audio in listing.recordings:
        offered = [each for key in keys_of(audio) for each in offers.get(key, ())]
        near = listing.own(audio, [each.path for each in offered])
        try:
            if near or not offered:  # otherwise it is one more copy, or another speaker's
                pairs[audio] = _best([each for each in offered if each.path in near], audio)
        except _RivalsError:
            raise
        except UstuneError as error:
            problems[audio] = str(error)
    pairs = _one_recording_each(pairs)
    _report_choices(listing, pairs, problems, offers)
    try:
        texts = listed_texts(listing, code_page)
    except UstuneError as error:
        warn(f"The transcripts are not used. {error}")
        texts = {}
    utterances, skipped = [], _unread_collections(offers)
    for name, audio in listing.named([*pairs, *problems]).items():
        if audio in problems:
            skipped.append(Skipped(name, problems[audio]))
        else:
            path, labels, _ = pairs[audio]
            text = labels.text or texts.get(audio, "")
            with suppress(UstuneError):  # labels can do without
                text = text or text_beside(listing, audio, code_page, ".txt")
            utterances.append(Utterance(name, audio, path, replace(labels, text=text)))
    return with_label_rate(utterances, reading.label_rate), skipped


def _offers(files: list[Path], tier: str | None, code_page: str) -> dict[str, list[_Offer]]:
    offers = defaultdict(list)
    for path in files:
        try:
            found = _read(path, tier, code_page)
        except UstuneError as error:
            offers[stem_key(path.stem)].append(_Offer(path, error))
            continue
        for name, labels in found.items():
            if len(labels.phones) > 1 or path.suffix.lower() != _MAY_BE_ANYTHING:
                offers[stem_key(name)].append(_Offer(path, labels))
    return offers


def _read(path: Path, tier: str | None, code_page: str) -> dict[str, Labels]:
    is_single = path.suffix.lower() not in _MANY_RECORDINGS
    if is_single and path.is_file() and path.stat().st_size > _MAX_LABEL_BYTES:
        raise UstuneError(
            f"{path}: larger than the limit of {_MAX_LABEL_BYTES >> 20} MB for one recording."
        )
    return read_labels(path, tier, code_page)


def _best(offers: list[_Offer], audio: Path) -> _Pair:
    """Of those that can be read: an alignment, of the first suffix, of phones and not words."""
    aligned = [each for each in offers if not _NO_ALIGNMENT.fullmatch(each.path.parent.name)]
    is_lone_set = len({each.path.parent for each in offers}) == 1
    fitting = offers if is_lone_set else aligned
    usable = [_Pair(path, labels) for path, labels in fitting if isinstance(labels, Labels)]
    if not usable:
        raise _why_none(fitting, audio)
    alike = [each for each in usable if each.path.suffix.lower() == usable[0].path.suffix.lower()]
    most = max(len(each.labels.phones) for each in alike)
    fine = [each for each in alike if len(each.labels.phones) >= _COARSER * most]
    least = min(steps_between(each.path, audio) for each in fine)
    rivals = [each for each in fine if steps_between(each.path, audio) == least]
    if not all(_agree(rivals[0].labels, each.labels) for each in rivals[1:]):
        usual = [each for each in rivals if each.path.parent.name.lower() in _USUAL_LABELS]
        if len(usual) != 1:
            raise _RivalsError(
                f"corpus: two label sets compete, as in {rivals[0].path} and {rivals[1].path}. "
                "Choose one with corpus.labels=FOLDER."
            )
        rivals = usual
    chosen = max(rivals, key=lambda each: len(each.labels.phones))
    others = [path for path, labels in offers if isinstance(labels, Labels) and path != chosen.path]
    return chosen._replace(passed_over=others)


def _agree(first: Labels, second: Labels) -> bool:
    """As HTS's plain labels and those with contexts do."""
    a, b = ([each.end for each in labels.phones] for labels in (first, second))
    return len(a) == len(b) and np.allclose(a, b, rtol=1e-3, atol=_SAME_TIME)


def _why_none(offers: list[_Offer], audio: Path) -> UstuneError:
    if not offers:
        return UstuneError(f"{audio}: no label file of the same name.")
    path, error = offers[0]
    is_transcript = path.suffix.lower() in (".txt", ".lab") and ", line 1: '" in str(error)
    return UstuneError(
        f"{error}{' If it is a transcript, task=align makes labels.' * is_transcript}"
    )


def _one_recording_each(pairs: Mapping[Path, _Pair]) -> dict[Path, _Pair]:
    """Labels fit one take, so recordings that share them are copies."""
    kept: dict[object, Path] = {}
    for audio in sorted(
        pairs, key=lambda each: (each.parent.name.lower() not in _USUAL_AUDIO, each)
    ):
        kept.setdefault((pairs[audio].path, take_key(audio.stem)), audio)
    return {audio: pairs[audio] for audio in kept.values()}


def _report_choices(
    listing: Listing,
    pairs: Mapping[Path, _Pair],
    problems: Mapping[Path, str],
    offers: Mapping[str, Sequence[_Offer]],
) -> None:
    def where(paths: Iterable[Path]) -> str:
        return folders_of(paths, listing.root)

    if contested := [each for each in pairs.values() if each.passed_over]:
        used, passed = contested[0].path, contested[0].passed_over
        others = ", ".join(os.path.relpath(path, listing.root) for path in passed)
        note(
            f"{len(contested)} recordings have several label files. Those like "
            f"{os.path.relpath(used, listing.root)} are used, not {others}. corpus.labels changes "
            "that."
        )
    if copies := [
        each for each in listing.recordings if each not in pairs and each not in problems
    ]:
        warn(
            f"One label file serves two recordings, {len(copies)} times. Those in {where(pairs)} "
            "are "
            f"used, not their namesakes in {where(copies)}. corpus.audio changes that."
        )
    recorded = {key for audio in listing.recordings for key in keys_of(audio)}
    left_over = [
        n for n, each in offers.items() if n not in recorded and isinstance(each[0].labels, Labels)
    ]
    if left_over:
        note(
            f"{len(left_over)} labels have no audio file, and are left over: "
            f"{', '.join(left_over[:3])}{' and more' * (len(left_over) > 3)}."
        )


def _unread_collections(offers: Mapping[str, Sequence[_Offer]]) -> list[Skipped]:
    """A file for many recordings that cannot be read explains most of what follows."""
    return [
        Skipped(path.name, str(labels))
        for path, labels in chain(*offers.values())
        if isinstance(labels, UstuneError) and path.suffix.lower() in _MANY_RECORDINGS
    ]
