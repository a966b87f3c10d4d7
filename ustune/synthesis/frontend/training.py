"""Learning a front end from a corpus's transcripts, and measuring it on other sentences."""

import hashlib
import json
import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from difflib import SequenceMatcher
from functools import cached_property
from itertools import islice
from pathlib import Path
from statistics import fmean
from typing import NamedTuple

import numpy as np
from pydantic import ValidationError

from ustune.base.arrays import Floats
from ustune.base.errors import UstuneError
from ustune.base.settings import explain
from ustune.base.terminal import progress, warn
from ustune.corpus.cache import read_intact, write_intact
from ustune.corpus.inventory import PADDING, HalfPhones, Inventory
from ustune.corpus.sources import Corpus
from ustune.corpus.utterance import SILENCE, Segment
from ustune.synthesis.frontend.correspondence import Correspondence, contexts_of, line_up
from ustune.synthesis.frontend.front_end import FrontEnd
from ustune.synthesis.frontend.lexicon import read_lexicon
from ustune.synthesis.frontend.prosody import (
    DURATION,
    ENERGIES,
    PITCHES,
    VOICINGS,
    Prosody,
    laid_out,
    recorded_prosody,
)
from ustune.synthesis.frontend.readers import Read, Reader
from ustune.synthesis.frontend.script import Script
from ustune.synthesis.frontend.text import MARKS

CACHE_FORMAT = 1
_FOLDS = 3
_FEWEST_TRANSCRIPTS = 5
_POOR_AGREEMENT = 0.75


class Predictions(NamedTuple):
    """A finding: how the front end does on held-out sentences."""

    agreement: float
    errors: Mapping[str, tuple[float, float]]
    untuned_objective: float
    """That of equal weights on its targets."""


class FrontEndTrainer:
    """The transcripts as the reader reads them, lined up with the labels."""

    def __init__(
        self, inventory: Inventory, corpus: Corpus, training: Collection[int], cache: Path
    ) -> None:
        self._inventory, self._reader = inventory, reader_of(corpus)
        self._lexicon = (
            read_lexicon(corpus.lexicon, inventory.phoneset, inventory.symbols)
            if corpus.lexicon
            else {}
        )
        texts = [
            each.labels.text or " ".join(w.label for w in each.labels.words)
            for each in inventory.utterances
        ]
        self._words = _read_all(self._reader, texts, cache)
        self._labels = [
            [p.label for p in each.labels.phones if p.label != SILENCE]
            for each in inventory.utterances
        ]
        read = [[phone for word in words for phone in word.phones] for words in self._words]
        self._is_read = [0.5 < len(a) / len(b) < 2 for a, b in zip(read, self._labels, strict=True)]
        self.training = [each for each in training if self._is_read[each]]
        if len(self.training) < _FEWEST_TRANSCRIPTS:
            raise UstuneError(
                f"corpus: only {len(self.training)} recordings have a transcript that fits their "
                "labels, too few to learn to read from. Check the texts with task=inspect, and "
                "corpus.language."
            )
        self._taken = line_up(read, self._labels, self.training)
        self._recorded = np.split(recorded_prosody(inventory), inventory.first_phone[1:-1])
        self._scripts = [self._script(each) for each in range(len(texts))]

    @cached_property
    def front_end(self) -> FrontEnd:
        examples = (each for sentence in self.training for each in self._examples(sentence))
        return FrontEnd(
            self._reader,
            Correspondence.learnt(examples),
            self._fitted(self.training),
            self._lexicon,
        )

    @cached_property
    def predicted(self) -> Inventory:
        """The corpus's phones, with prosody from models that did not see their sentence."""
        models = dict.fromkeys(range(len(self._scripts)), self.front_end.prosody)
        for fold in range(_FOLDS):
            left_out = self.training[fold::_FOLDS]
            models |= dict.fromkeys(
                left_out, self._fitted(sorted(set(self.training) - set(left_out)))
            )
        halves, blocks, rows = [], [], 0
        for sentence, script in enumerate(self._scripts):
            ends, frames = laid_out(models[sentence].of(script), script.is_pause)
            spans = zip(
                [0, *ends], ends, self._inventory.utterances[sentence].labels.phones, strict=False
            )
            halves.append(
                HalfPhones.of([Segment(a, b, p.label) for a, b, p in spans], frames, rows + PADDING)
            )
            blocks.append(np.pad(frames, ((PADDING, PADDING), (0, 0)), mode="edge"))
            rows += len(blocks[-1])
        return replace(
            self._inventory, frames=np.concatenate(blocks), halves=HalfPhones.joined(halves)
        )

    def errors(self, sentences: Sequence[int]) -> dict[str, tuple[float, float]]:
        """The models' on these sentences, each beside that of the simplest guess."""
        if not (sentences := [each for each in sentences if self._is_read[each]]):
            return {}
        prosody, scripts = self.front_end.prosody, [self._scripts[each] for each in sentences]
        spoken = ~np.concatenate([each.is_pause for each in scripts])
        true = np.concatenate([self._recorded[each] for each in sentences])[spoken]
        guesses = [
            np.concatenate(g)[spoken]
            for g in ([prosody.of(s) for s in scripts], [prosody.means[s.symbol] for s in scripts])
        ]
        paused = np.concatenate([each.is_pause[each.word_ends + 1] for each in scripts])
        chosen = np.concatenate([prosody.pauses_in(each) for each in scripts])
        model, plain = (
            {
                "duration_rmse_ms": 1000
                * _rms(np.exp(guess[:, DURATION]) - np.exp(true[:, DURATION])),
                "f0_rmse_cents": _rms((guess - true)[:, PITCHES][true[:, VOICINGS] > 0.5]),
                "energy_rmse_db": _rms((guess - true)[:, ENERGIES]),
                "pause_errors": _rms(1.0 * (pauses != paused)) ** 2,
            }
            for guess, pauses in zip(guesses, (chosen, False), strict=True)
        )
        return {name: (model[name], plain[name]) for name in model}

    def agreement(self, sentences: Sequence[int]) -> float:
        """How alike the phones from the text and those of the labels are, from 0 to 1."""
        symbols, shares = self._inventory.symbols, []
        for each in sentences:
            if self._words[each]:
                spelt = [
                    symbols[n] for n in self.front_end.script(self._words[each], symbols)[0].symbol
                ]
                shares.append(
                    SequenceMatcher(None, spelt, self._labels[each], autojunk=False).ratio()
                )
        if (share := fmean(shares or [math.nan])) < _POOR_AGREEMENT:
            warn(
                f"Only {share:.0%} of the phones read from the transcripts are those of the "
                "labels. Check corpus.language."
            )
        return share

    def _fitted(self, sentences: Sequence[int]) -> Prosody:
        scripts, recorded = (
            [self._scripts[n] for n in sentences],
            [self._recorded[n] for n in sentences],
        )
        return Prosody.fitted(scripts, recorded, self._inventory)

    def _examples(self, sentence: int) -> Iterator[tuple[list[str], tuple[str, ...]]]:
        labels = iter(self._labels[sentence])
        for contexts, count in zip(
            contexts_of(self._words[sentence]), self._taken[sentence], strict=True
        ):
            yield contexts, tuple(islice(labels, count))

    def _script(self, sentence: int) -> Script:
        """The recording's own phones and pauses, with the words and stresses of its text."""
        own = slice(*self._inventory.first_phone[sentence : sentence + 2])
        is_pause = self._inventory.phone_is_silent[own]
        rows = [
            (n, phone[0] == "ˈ", MARKS.index(word.mark))
            for n, word in enumerate(self._words[sentence])
            for phone in word.phones
        ]
        spoken = np.array(rows, np.int64).reshape(-1, 3).repeat(self._taken[sentence], axis=0)
        if len(spoken) != np.sum(~is_pause):  # it has no transcript
            spoken = np.zeros((int(np.sum(~is_pause)), 3), np.int64)
        word, stress, mark = np.vstack([(-1, 0, 0), spoken])[np.cumsum(~is_pause)].T
        return Script(self._inventory.phone_symbol[own], word, stress * ~is_pause, mark, is_pause)


def reader_of(corpus: Corpus) -> Reader:
    try:
        return Reader(language=corpus.language, festival_voice=corpus.festival_voice)
    except ValidationError as error:
        raise UstuneError(f"corpus.{explain(error)}") from None


def _rms(errors: Floats) -> float:
    return float(np.sqrt(np.mean(errors**2))) if errors.size else math.nan


def _read_all(reader: Reader, texts: Sequence[str], cache: Path) -> list[list[Read]]:
    key = hashlib.sha256(repr((reader, texts)).encode()).hexdigest()
    if (stored := read_intact(entry := cache / f"read-{CACHE_FORMAT}" / key[:2] / key)) is None:
        reader.check()
        read = [reader.read(text)[0] for text in progress(texts, len(texts), "Reading transcripts")]
        write_intact(entry, stored := json.dumps(read).encode())
    return [[Read(a, tuple(b), c) for a, b, c in words] for words in json.loads(stored)]
