"""From a sentence's text to its target."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.terminal import warn
from ustune.corpus.inventory import Inventory
from ustune.corpus.utterance import SILENCE, Labels, Segment
from ustune.synthesis.frontend.correspondence import Correspondence, contexts_of
from ustune.synthesis.frontend.lexicon import Lexicon
from ustune.synthesis.frontend.prosody import Prosody, laid_out
from ustune.synthesis.frontend.readers import Read, Reader
from ustune.synthesis.frontend.script import Script
from ustune.synthesis.frontend.text import MARKS
from ustune.synthesis.selection.target import Target


@dataclass(frozen=True, eq=False)
class FrontEnd:
    reader: Reader
    correspondence: Correspondence
    prosody: Prosody
    lexicon: Lexicon

    def script(self, words: Sequence[Read], symbols: Sequence[str]) -> tuple[Script, list[str]]:
        """With no pauses yet; and the words that have a phone which the corpus cannot stand for."""
        index, rows, lost = {symbol: n for n, symbol in enumerate(symbols)}, [], []
        for number, word in enumerate(words):
            spelt: list[tuple[str, Sequence[str] | None]]
            if own := self.lexicon.get(word.spelling.casefold()):
                spelt = [(phone, [phone.lstrip("ˈ")]) for phone in own]
            else:
                spelt = list(
                    zip(
                        word.phones,
                        map(self.correspondence.labels, contexts_of([word])),
                        strict=True,
                    )
                )
            lost += [word.spelling] * any(labels is None for _, labels in spelt)
            rows += [
                (index[label], number, phone[0] == "ˈ", MARKS.index(word.mark))
                for phone, labels in spelt
                for label in labels or ()
            ]
        symbol, owner, stress, mark = np.array(rows, np.int64).reshape(-1, 4).T
        return Script(symbol, owner, stress, mark, np.zeros(len(rows), bool)), lost

    def target(self, text: str, corpus: Inventory) -> Target | None:
        """None where there is nothing to say. What is left out is named in a warning."""
        words, unread = self.reader.read(text)
        script, unsayable = self.script(words, corpus.symbols)
        if lost := [each for each in unread + unsayable if each.casefold() not in self.lexicon]:
            warn(
                f"Cannot say {', '.join(dict.fromkeys(lost))}. Spell it out, or add it to a "
                "lexicon."
            )
        if not len(script.symbol):
            return None
        pauses = script.word_ends[self.prosody.pauses_in(script)]
        script = script.with_pauses(pauses, corpus.symbols.index(SILENCE))
        ends, frames = laid_out(self.prosody.of(script), script.is_pause)
        return Target.of_prosody("text", _labels(script, ends, words, text, corpus), frames, corpus)


def _labels(
    script: Script, ends: Floats, words: Sequence[Read], text: str, corpus: Inventory
) -> Labels:
    starts, phones, spans = np.append(0, ends[:-1]), [], dict[int, Segment]()
    for n, (start, end) in enumerate(zip(starts.tolist(), ends.tolist(), strict=True)):
        label, is_stressed = corpus.symbols[script.symbol[n]], int(script.stress[n])
        written = "ˈ" * is_stressed + label
        if corpus.phoneset.name == "arpabet" and corpus.phoneset[label].type == "vowel":
            written = f"{label}{is_stressed}"
        phones.append(Segment(start, end, label, context=written))
        if not script.is_pause[n]:
            word = int(script.word[n])
            spans[word] = spans.get(word, Segment(start, end, words[word].spelling))._replace(
                end=end
            )
    return Labels(tuple(phones), tuple(spans.values()), text)
