"""The trained front end, which turns text into targets for unit selection.

A target is the phones to say, each with its duration, F0 and energy. `training.FrontEndTrainer`
makes a `FrontEnd` from a corpus. A `Speaker` has it `read` a text into sentences, and asks for the
`target` of each. `symbols` are the names of the corpus's phones, as its labels spell them.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.terminal import warn
from ustune.corpus.alignment.espeak import STRESS_PLUS
from ustune.corpus.inventory import Inventory
from ustune.corpus.utterance import SILENCE, Labels, Segment
from ustune.synthesis.frontend.lexicon import Lexicon
from ustune.synthesis.frontend.phone_map import PhoneMap, contexts_of
from ustune.synthesis.frontend.phonemizer import Phonemizer, Word
from ustune.synthesis.frontend.prosody import PhoneSequence, ProsodyModel, to_frames
from ustune.synthesis.frontend.provenance import Provenance
from ustune.synthesis.frontend.text.cleaning import clean
from ustune.synthesis.frontend.text.expansion import expand
from ustune.synthesis.frontend.text.sentences import MARKS, split_sentences
from ustune.synthesis.selection.target import Target


class Sentence(NamedTuple):
    """A sentence that has been read: its normalized words, and their phones as symbols."""

    text: str
    words: list[Word]
    phones: PhoneSequence


@dataclass(frozen=True, eq=False)
class FrontEnd:
    """The steps from text to a target.

    The text is normalized. The phonemizer pronounces its words in its own phones, which the phone
    map translates into symbols. A word in the user's lexicon takes its symbols from there. Then
    prosody is predicted.
    """

    phonemizer: Phonemizer
    phone_map: PhoneMap
    prosody: ProsodyModel
    lexicon: Lexicon
    provenance: Provenance | None = None
    """The phonemizer that the phone map was learnt from. Voices of earlier releases do not say."""

    def read(self, pieces: Iterable[str], symbols: Sequence[str]) -> Iterator[Sentence]:
        """Yield the sentences of a text that has arrived in pieces, except those without phones.

        What is left out, wholly or in part, is named in a warning, as is a switch of language.
        """
        rules = self.phonemizer.rules
        for text in split_sentences(clean(pieces, rules), rules, self.lexicon.has_abbreviation):
            shielded, entries = self.lexicon.shield(text, rules)
            expanded = expand(shielded, rules)
            if STRESS_PLUS.search(expanded):
                warn("A + before a vowel marks the stress. Put spaces around it to have it spoken.")
            words, lost, foreign = self.phonemizer.phonemize(expanded)
            words = [w._replace(spelling=entries.get(w.spelling, w.spelling)) for w in words]
            phones, incomplete = self.phones(words, symbols)
            if listed := self._listed(each for each in lost + incomplete if each not in entries):
                warn(f"Cannot say {listed}. Spell it out, or add it to a lexicon.")
            if listed := self._listed(each for each in foreign if each not in entries):
                warn(
                    f"Read as another language, and perhaps wrongly: {listed}. A lexicon can help."
                )
            if len(phones.symbol):
                yield Sentence(text, words, phones)

    def _listed(self, words: Iterable[str]) -> str:
        """List those that the lexicon lacks, for a message. An invisible one gets its number."""
        missing = dict.fromkeys(each for each in words if not self.lexicon.phones(each))
        return ", ".join(w if w.isprintable() else f"U+{ord(w[0]):04X}" for w in missing)

    def phones(self, words: list[Word], symbols: Sequence[str]) -> tuple[PhoneSequence, list[str]]:
        """Return the words as symbols, without pauses; and those that could not be translated."""
        index = {symbol: n for n, symbol in enumerate(symbols)}
        rows, incomplete = [], []
        for number, word in enumerate(words):
            translated: list[Sequence[str] | None]
            if phones := self.lexicon.phones(word.spelling):
                translated = [[phone.lstrip("ˈ")] for phone in phones]
            else:
                phones = word.phones
                translated = [self.phone_map.labels(each) for each in contexts_of(phones)]
            if None in translated or not any(translated):
                incomplete.append(word.spelling)
            mark = MARKS.index(word.mark)
            for phone, labels in zip(phones, translated, strict=True):
                rows += [(index[label], number, phone[0] == "ˈ", mark) for label in labels or ()]
        symbol, owner, stress, marks = np.array(rows, np.int64).reshape(-1, 4).T
        return PhoneSequence(symbol, owner, stress, marks, np.zeros(len(rows), bool)), incomplete

    def target(self, sentence: Sentence, corpus: Inventory) -> Target:
        """Return the target for a sentence, with its predicted pauses and prosody."""
        text, words, phones = sentence
        pause_after = phones.word_ends[self.prosody.predict_pauses(phones)]
        phones = phones.with_pauses(pause_after, corpus.symbols.index(SILENCE))
        ends, frames = to_frames(self.prosody.predict(phones), phones.is_pause)
        own = replace(corpus, places_in_word=phones.places_in_word)
        return Target.of_prosody("text", _labels(phones, ends, words, text, corpus), frames, own)


def _labels(
    phones: PhoneSequence, ends: Floats, words: Sequence[Word], text: str, corpus: Inventory
) -> Labels:
    """Return timed phones and words, as a label file would have them for a recording."""
    segments: list[Segment] = []
    word_spans: dict[int, Segment] = {}
    for n, (start, end) in enumerate(pairwise([0.0, *ends.tolist()])):
        # Sub-costs read the stress from the label as it is written.
        label, stress = corpus.symbols[phones.symbol[n]], int(phones.stress[n])
        written = f"ˈ{label}" if stress else label
        if corpus.phoneset.name == "arpabet" and corpus.phoneset[label].type == "vowel":
            written = f"{label}{stress}"
        segments.append(Segment(start, end, label, context=written))
        if not phones.is_pause[n]:
            word = int(phones.word[n])
            word_start = word_spans[word].start if word in word_spans else start
            word_spans[word] = Segment(word_start, end, words[word].spelling)
    return Labels(tuple(segments), tuple(word_spans.values()), text)
