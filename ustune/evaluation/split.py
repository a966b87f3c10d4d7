"""The `evaluation` config group: which sentences are for tuning, and which measure the result.

A sentence is an index into the corpus. An engine asks for the split when it opens a voice. It
depends only on the number of different texts and on `evaluation.seed`, so runs with other tuners or
run seeds get the same one, and can be compared sentence by sentence. All takes of one text fall on
the same side.
"""

import re
from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain

import numpy as np
from pydantic import Field

from ustune.base.errors import UstuneError
from ustune.base.grouping import grouped
from ustune.base.settings import LIMIT, Component, Count, Seed, Text
from ustune.corpus.io.transcripts import Transcribed
from ustune.corpus.utterance import SILENCE, Utterance
from ustune.synthesis.selection.selector import UNITS

MIN_SENTENCES = 10

_USUAL_HELDOUT = 60


@dataclass(frozen=True)
class Split:
    """A split divides the sentences into training and held-out ones, in shuffled order."""

    training: tuple[int, ...]
    """Their units may be selected, and scales and trees are fitted on them."""
    tuning: tuple[int, ...]
    """The training sentences that objectives resynthesize."""
    heldout: tuple[int, ...]
    """They take no part in tuning, and measure its result."""

    def of_takes(self, texts: Sequence[int]) -> "Split":
        """Turn a split of the texts into one of their takes, given the text of each sentence."""
        takes = grouped((text, sentence) for sentence, text in enumerate(texts))
        return Split(*(tuple(chain(*map(takes.__getitem__, each))) for each in vars(self).values()))


class Evaluation(Component):
    """An evaluation is a way to split the sentences. A subclass implements `splits`."""

    options = {"heldout": f"{__name__}.Heldout", "crossval": f"{__name__}.Crossval"}

    seed: Seed = 0
    """The seed that picks the held-out sentences. Only runs that share it can be compared."""
    tuning_sentences: Count = 40
    """At most this many training sentences are resynthesized to tune corpus-wide weights."""
    audio_sentences: int = Field(3, ge=0, le=LIMIT)
    """How many held-out sentences are logged as audio."""
    word_errors: bool = False
    """Whether a recogniser counts the wrong words in held-out speech. It needs `ustune[judge]`."""
    recogniser: Text = "openai/whisper-base"
    """Which Whisper it is, by its name on Hugging Face."""
    groups_takes: bool = True
    """Whether all takes of one text stay together, and out of each other's candidates."""

    def texts(self, sentences: Sequence[Utterance | Transcribed]) -> tuple[int, ...]:
        """Return a number for each sentence's text. Takes share it, whatever their punctuation."""
        numbers: dict[object, int] = {}
        # A take without a transcript has the text of any other with its phones.
        text_of = {phones: x.text for x in sentences if (phones := _phones(x)) != x.text}
        texts = (text_of.get(x.text, x.text).casefold().replace("+", "") for x in sentences)
        words = (tuple(re.findall(r"\w+", each)) for each in texts)
        keys = (each if self.groups_takes and each else n for n, each in enumerate(words))
        return tuple(numbers.setdefault(key, len(numbers)) for key in keys)

    @abstractmethod
    def splits(self, sentence_count: int) -> list[Split]:
        """Return the splits whose held-out sentences give the run's measures."""

    def final(self, sentence_count: int) -> Split:
        """Return the split that gives the run's weights."""
        return self.splits(sentence_count)[0]

    def _shuffled(self, sentence_count: int) -> list[int]:
        if sentence_count < MIN_SENTENCES:
            raise UstuneError(
                f"corpus: {sentence_count} different utterances are too few to tune on. "
                f"It takes at least {MIN_SENTENCES}, and some hundreds to be useful."
            )
        return [int(n) for n in np.random.default_rng(self.seed).permutation(sentence_count)]

    def _split(self, shuffled: list[int], heldout: list[int]) -> Split:
        excluded = set(heldout)
        training = tuple(sentence for sentence in shuffled if sentence not in excluded)
        return Split(training, training[: self.tuning_sentences], tuple(heldout))


class Heldout(Evaluation):
    """One set of sentences is kept out of all tuning, and measures the result."""

    heldout_sentences: int | None = Field(None, ge=2, le=LIMIT)
    """How many sentences are held out. By default it is 60, or a fifth of a smaller corpus."""

    def splits(self, sentence_count: int) -> list[Split]:
        shuffled = self._shuffled(sentence_count)
        count = self.heldout_sentences or min(_USUAL_HELDOUT, sentence_count // 5)
        if count > sentence_count // 2:
            raise UstuneError(
                f"evaluation.heldout_sentences: {count} is more than half of the corpus. "
                f"Use at most {sentence_count // 2}."
            )
        return [self._split(shuffled, shuffled[:count])]


class Crossval(Evaluation):
    """Each sentence is held out once. The run's weights are then tuned on the whole corpus."""

    needs = (UNITS,)

    folds: int = Field(5, ge=2, le=10_000)
    """The number of folds. Tuning is repeated for each."""

    def splits(self, sentence_count: int) -> list[Split]:
        shuffled = self._shuffled(sentence_count)
        if self.folds > sentence_count:
            raise UstuneError(f"evaluation.folds: the corpus has only {sentence_count} sentences.")
        return [self._split(shuffled, shuffled[fold :: self.folds]) for fold in range(self.folds)]

    def final(self, sentence_count: int) -> Split:
        self.splits(sentence_count)  # too many folds are refused now, and not after tuning
        return self._split(self._shuffled(sentence_count), [])


def _phones(sentence: Utterance | Transcribed) -> str | None:
    """Return a sentence's phones, as its `text` has them where there is no transcript."""
    if not isinstance(sentence, Utterance):
        return None
    return " ".join(each.label for each in sentence.labels.phones if each.label != SILENCE)
