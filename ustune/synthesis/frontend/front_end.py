"""The trained front end, which turns one sentence of text into a target for unit selection.

A target is the phones to say, each with its duration, F0 and energy. `training.FrontEndTrainer`
makes a `FrontEnd` from a corpus, and a `Speaker` calls it for each sentence. `symbols` are the
names of the corpus's phones, as its labels spell them.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.terminal import warn
from ustune.corpus.inventory import Inventory
from ustune.corpus.utterance import SILENCE, Labels, Segment
from ustune.synthesis.frontend.lexicon import Lexicon
from ustune.synthesis.frontend.phone_map import PhoneMap, contexts_of
from ustune.synthesis.frontend.phonemizer import Phonemizer, Word
from ustune.synthesis.frontend.prosody import PhoneSequence, ProsodyModel, to_frames
from ustune.synthesis.frontend.text import MARKS
from ustune.synthesis.selection.target import Target


@dataclass(frozen=True, eq=False)
class FrontEnd:
    """The steps from text to a target.

    The phonemizer pronounces the words in its own phones, which the phone map translates into
    symbols. A word in the user's lexicon takes its symbols from there. Then prosody is predicted.
    """

    phonemizer: Phonemizer
    phone_map: PhoneMap
    prosody: ProsodyModel
    lexicon: Lexicon

    def phones(self, words: list[Word], symbols: Sequence[str]) -> tuple[PhoneSequence, list[str]]:
        """Return the words as symbols, without pauses; and those with an untranslatable phone."""
        index = {symbol: n for n, symbol in enumerate(symbols)}
        rows, incomplete = [], []
        for number, word in enumerate(words):
            translated: list[Sequence[str] | None]
            if phones := self.lexicon.get(word.spelling.casefold()):
                translated = [[phone.lstrip("ˈ")] for phone in phones]
            else:
                phones = word.phones
                translated = [self.phone_map.labels(each) for each in contexts_of(phones)]
            if None in translated:
                incomplete.append(word.spelling)
            mark = MARKS.index(word.mark)
            for phone, labels in zip(phones, translated, strict=True):
                rows += [(index[label], number, phone[0] == "ˈ", mark) for label in labels or ()]
        symbol, owner, stress, marks = np.array(rows, np.int64).reshape(-1, 4).T
        return PhoneSequence(symbol, owner, stress, marks, np.zeros(len(rows), bool)), incomplete

    def target(self, text: str, corpus: Inventory) -> Target | None:
        """Return the target for a sentence, or None if nothing in it can be said.

        Words and characters that are left out, wholly or in part, are named in a warning.
        """
        words, unpronounced = self.phonemizer.phonemize(text)
        phones, incomplete = self.phones(words, corpus.symbols)
        lost = [each for each in unpronounced + incomplete if each.casefold() not in self.lexicon]
        if lost:
            listed = ", ".join(dict.fromkeys(lost))
            warn(f"Cannot say {listed}. Spell it out, or add it to a lexicon.")
        if not len(phones.symbol):
            return None
        pause_after = phones.word_ends[self.prosody.predict_pauses(phones)]
        phones = phones.with_pauses(pause_after, corpus.symbols.index(SILENCE))
        ends, frames = to_frames(self.prosody.predict(phones), phones.is_pause)
        return Target.of_prosody("text", _labels(phones, ends, words, text, corpus), frames, corpus)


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
