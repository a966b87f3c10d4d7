"""Training a front end on a corpus, and measuring it on held-out sentences.

The transcripts are phonemized (by espeak-ng or Festival). Here a *phone* is the phonemizer's, and a
*label* is a phone as the corpus names it. Aligning the two gives the examples for the phone map,
which translates the former into the latter. It also tells each label's word and stress, from which
extremely randomized trees predict its prosody (see `prosody`). The built-in engine trains a front
end to speak new text, and for `targets=predicted`. A *sentence* is an index into the utterances.
"""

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

from ustune.base.arrays import Bools, Floats
from ustune.base.caching import cached, key_of
from ustune.base.errors import UstuneError
from ustune.base.terminal import progress, warn
from ustune.corpus.inventory import PADDING, HalfPhones, Inventory
from ustune.corpus.io.lexicon import read_lexicon
from ustune.corpus.sources import Corpus
from ustune.corpus.utterance import SILENCE, Segment
from ustune.synthesis.frontend import phone_map, prosody
from ustune.synthesis.frontend.front_end import FrontEnd
from ustune.synthesis.frontend.lexicon import Lexicon
from ustune.synthesis.frontend.phonemizer import Phonemizer, Word
from ustune.synthesis.frontend.prosody import PhoneSequence, ProsodyModel
from ustune.synthesis.frontend.provenance import Provenance
from ustune.synthesis.frontend.text.cleaning import clean
from ustune.synthesis.frontend.text.expansion import expand
from ustune.synthesis.frontend.text.sentences import MARKS, split_sentences

CACHE_FORMAT = 2
"""The version of cached pronunciations. Raise it when `Phonemizer.phonemize` changes its output."""
_FOLDS = 3
_MIN_TRANSCRIPTS = 5
_POOR_AGREEMENT = 0.75


class FrontEndAccuracy(NamedTuple):
    """The front end's accuracy on held-out sentences, as reported to the run."""

    agreement: float
    """See `FrontEndTrainer.agreement`."""
    errors: Mapping[str, tuple[float, float]]
    """See `FrontEndTrainer.errors`."""
    untuned_objective: float
    """The objective of the default cost with equal weights, given the predicted targets."""


class FrontEndTrainer:
    """A corpus's transcripts, aligned with its labels. Models are fitted when first asked for.

    Args:
        inventory: The analysed recordings.
        corpus: Their config, which names the language or Festival voice, and any lexicon.
        training: The sentences to learn from. One is left out if its transcript does not fit: if
            it gives no more than half, or at least twice, as many phones as there are labels.
        cache: The folder in which pronunciations are kept between runs.

    Raises:
        UstuneError: If the phonemizer is missing, or too few transcripts fit.
    """

    def __init__(
        self, inventory: Inventory, corpus: Corpus, training: Collection[int], cache: Path
    ) -> None:
        self._inventory = inventory
        self._phonemizer = phonemizer_for(corpus)
        self._lexicon = Lexicon({})
        if corpus.lexicon:
            known = inventory.phoneset, inventory.symbols
            self._lexicon = Lexicon(read_lexicon(corpus.lexicon, *known, corpus.language))

        annotations = [each.labels for each in inventory.utterances]
        texts = [each.text or " ".join(word.label for word in each.words) for each in annotations]
        self._words = _phonemize_all(self._phonemizer, texts, cache)
        self._labels = [[p.label for p in a.phones if p.label != SILENCE] for a in annotations]
        phones = [[phone for word in words for phone in word.phones] for words in self._words]
        self._fits = [0.5 < len(a) / len(b) < 2 for a, b in zip(phones, self._labels, strict=True)]
        self.training = [each for each in training if self._fits[each]]
        if len(self.training) < _MIN_TRANSCRIPTS:
            raise UstuneError(
                f"corpus: only {len(self.training)} recordings have a transcript that fits their "
                "labels, too few to learn to read from. Check the texts with task=inspect, and "
                "corpus.language."
            )
        self._labels_per_phone = phone_map.align(phones, self._labels, self.training)
        # For each sentence, (labels, 7): log duration, and each half's F0, energy and voicing.
        self._recorded = np.split(prosody.recorded_prosody(inventory), inventory.first_phone[1:-1])
        self._sequences = [self._sequence(each) for each in range(len(texts))]

    @cached_property
    def front_end(self) -> FrontEnd:
        """The front end that is fitted to all the training sentences."""
        mapping = phone_map.PhoneMap.fit(self._aligned_phones())
        model = self._fit_prosody(self.training)
        spellings = (word.spelling for n in self.training for word in self._words[n])
        provenance = Provenance.of(self._phonemizer, spellings)
        return FrontEnd(self._phonemizer, mapping, model, self._lexicon, provenance)

    @cached_property
    def with_words(self) -> Inventory:
        """The corpus, with the words' edges and stresses that its transcripts tell."""
        places = np.concatenate([each.places_in_word for each in self._sequences])
        return replace(self._inventory, places_in_word=places)

    @cached_property
    def predicted(self) -> Inventory:
        """The corpus with its recorded phones and pauses, but predicted durations, F0 and energy.

        No sentence is predicted by a model that saw it, or the targets would be better than those
        of new text. So the training sentences are cross-validated. Its MFCC are NaN.
        """
        models = dict.fromkeys(range(len(self._sequences)), self.front_end.prosody)
        for fold in range(_FOLDS):
            left_out = self.training[fold::_FOLDS]
            others = sorted(set(self.training) - set(left_out))
            models |= dict.fromkeys(left_out, self._fit_prosody(others))
        halves, blocks, rows = [], [], 0
        for sentence, phones in enumerate(self._sequences):
            ends, frames = prosody.to_frames(models[sentence].predict(phones), phones.is_pause)
            labels = [self._inventory.symbols[symbol] for symbol in phones.symbol]
            segments = list(map(Segment, [0, *ends], ends, labels))
            halves.append(HalfPhones.of(segments, frames, rows + PADDING))
            blocks.append(np.pad(frames, ((PADDING, PADDING), (0, 0)), mode="edge"))
            rows += len(blocks[-1])
        frames = np.concatenate(blocks)
        return replace(self.with_words, frames=frames, halves=HalfPhones.joined(halves))

    def errors(self, sentences: Sequence[int]) -> dict[str, tuple[float, float]]:
        """Return the prosody model's errors by name, each as (the model's, the baseline's).

        The baseline gives each phone its symbol's mean, and never pauses. F0 counts only where the
        recording is voiced. `pause_errors` is the share of word boundaries that are wrong. The
        result is empty if no sentence's transcript fits.
        """
        sentences = [each for each in sentences if self._fits[each]]
        if not sentences:
            return {}
        model, sequences = self.front_end.prosody, [self._sequences[each] for each in sentences]
        is_spoken = ~np.concatenate([each.is_pause for each in sequences])
        true = np.concatenate([self._recorded[each] for each in sentences])[is_spoken]
        is_voiced = true[:, prosody.VOICINGS] > 0.5
        true_pauses = np.concatenate([each.has_pause_after for each in sequences])

        def errors_of(predictions: list[Floats], pauses: Bools | bool) -> dict[str, float]:
            guess = np.concatenate(predictions)[is_spoken]
            seconds = np.exp(guess[:, prosody.DURATION]) - np.exp(true[:, prosody.DURATION])
            return {
                "duration_rmse_ms": 1000 * _rms(seconds),
                "f0_rmse_cents": _rms((guess - true)[:, prosody.PITCHES][is_voiced]),
                "energy_rmse_db": _rms((guess - true)[:, prosody.ENERGIES]),
                "pause_errors": _rms((true_pauses != pauses).astype(float)) ** 2,  # their share
            }

        pauses = np.concatenate([model.predict_pauses(each) for each in sequences])
        fitted = errors_of([model.predict(each) for each in sequences], pauses)
        baseline = errors_of([model.means[each.symbol] for each in sequences], False)
        return {name: (fitted[name], baseline[name]) for name in fitted}

    def agreement(self, sentences: Sequence[int]) -> float:
        """Return how alike the front end's phones and the labels are, from 0 to 1; warn if poor.

        It is the mean over sentences of 2 * matches / (phones + labels), or NaN without any text.
        """
        symbols, ratios = self._inventory.symbols, []
        for each in sentences:
            if self._words[each]:
                phones, _unspoken_words = self.front_end.phones(self._words[each], symbols)
                said = [symbols[n] for n in phones.symbol]
                ratios.append(SequenceMatcher(a=said, b=self._labels[each], autojunk=False).ratio())
        if (share := fmean(ratios or [math.nan])) < _POOR_AGREEMENT:
            found = f"Only {share:.0%} of the phones read from the transcripts"
            warn(f"{found} are those of the labels. Check corpus.language.")
        return share

    def _fit_prosody(self, sentences: Sequence[int]) -> ProsodyModel:
        recorded = np.concatenate([self._recorded[n] for n in sentences])
        return ProsodyModel.fit([self._sequences[n] for n in sentences], recorded, self._inventory)

    def _aligned_phones(self) -> Iterator[tuple[list[str], tuple[str, ...]]]:
        """Yield each training phone's context keys, with the labels that it stands for."""
        for n in self.training:
            labels = iter(self._labels[n])
            contexts = [c for word in self._words[n] for c in phone_map.contexts_of(word.phones)]
            for keys, count in zip(contexts, self._labels_per_phone[n], strict=True):
                yield keys, tuple(islice(labels, count))

    def _sequence(self, sentence: int) -> PhoneSequence:
        """Return the recording's own phones and pauses, with the words and stresses of its text."""
        at = slice(*self._inventory.first_phone[sentence : sentence + 2])
        symbols, is_pause = self._inventory.phone_symbol[at], self._inventory.phone_is_silent[at]
        rows = [
            (n, phone[0] == "ˈ", MARKS.index(word.mark))
            for n, word in enumerate(self._words[sentence])
            for phone in word.phones
        ]
        spoken = np.array(rows, np.int64).reshape(-1, 3).repeat(self._labels_per_phone[sentence], 0)
        if len(spoken) != np.sum(~is_pause):  # it has no transcript, or one that cannot be aligned
            spoken = np.zeros((int(np.sum(~is_pause)), 3), np.int64)
        # A pause repeats the row before it, and the added first row serves an opening pause.
        word, stress, mark = np.vstack([(-1, 0, 0), spoken])[np.cumsum(~is_pause)].T
        return PhoneSequence(symbols, word, stress * ~is_pause, mark, is_pause)


def phonemizer_for(corpus: Corpus) -> Phonemizer:
    """Return the phonemizer that a corpus's config asks for."""
    try:
        return Phonemizer(language=corpus.language, festival_voice=corpus.festival_voice)
    except ValueError as error:
        raise UstuneError(f"corpus.{error}.") from None


def _rms(errors: Floats) -> float:
    return float(np.sqrt(np.mean(errors**2))) if errors.size else math.nan


def _phonemize_all(phonemizer: Phonemizer, texts: list[str], cache: Path) -> list[list[Word]]:
    """Return the words of each text once it is normalized, from the cache if it has them."""
    phonemizer.check()
    rules = phonemizer.rules
    sentences = (split_sentences(clean([text], rules), rules) for text in texts)
    texts = [" ".join(expand(sentence, rules) for sentence in each) for each in sentences]
    identity = phonemizer.language, phonemizer.festival_voice, phonemizer.version(), texts
    key = key_of(identity)

    def computed() -> bytes:
        shown = progress(texts, len(texts), "Reading transcripts")
        return json.dumps([phonemizer.phonemize(text).words for text in shown]).encode()

    stored = cached(cache / f"read-{CACHE_FORMAT}" / key[:2] / key, computed)
    return [[Word(w, tuple(p), mark) for w, p, mark in words] for words in json.loads(stored)]
