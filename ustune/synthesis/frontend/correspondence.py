"""Which of the corpus's phones a reader's phones stand for, learnt from the transcripts."""

import operator
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from ustune.base.arrays import Ints
from ustune.corpus.phoneset import PhoneSet, find_phoneset, read_phoneset
from ustune.synthesis.frontend.readers import Read

_ROUNDS = 6
_FEWEST = 2
"""A context must have led to the same labels this often."""
_DIAGONAL_WIDTH = 1.5


def line_up(
    read: Sequence[Sequence[str]], labels: Sequence[Sequence[str]], learn_from: Collection[int]
) -> list[Ints]:
    """For each sentence, how many labels each read phone stands for, by Viterbi training."""
    from ustune.synthesis.frontend.matching import match

    rows, sources = _numbered([[_bare(phone) for phone in each] for each in read])
    columns, targets = _numbered(labels)
    counts = np.zeros((len(sources), 2 * len(targets) + 1))  # none, first labels, further ones
    for n in learn_from:  # at first, phones go with the labels at about the same place
        places = [
            (np.arange(len(each)) + 0.5) / max(len(each), 1) for each in (rows[n], columns[n])
        ]
        near = np.exp(-(((places[0][:, None] - places[1]) * len(rows[n]) / _DIAGONAL_WIDTH) ** 2))
        np.add.at(counts, (rows[n][:, None], 1 + columns[n]), near)
    counts[:, 1 : 1 + len(targets)] *= 1 + 3 * (np.array(sources)[:, None] == np.array(targets))
    counts **= 2
    counts[:, 0] = counts.sum(axis=1) / 100
    counts[:, 1 + len(targets) :] = counts[:, 1 : 1 + len(targets)] / 10
    for last in [False] * _ROUNDS + [True]:
        probabilities = np.log((counts + 0.02) / (counts.sum(axis=1, keepdims=True) + 1))
        tables = [
            np.ascontiguousarray(each) for each in np.split(probabilities, [1, 1 + len(targets)], 1)
        ]
        found = {
            n: match(rows[n], columns[n], tables[0].ravel(), *tables[1:])
            for n in (range(len(rows)) if last else learn_from)
        }
        counts[:] = 0
        for n, taken in found.items():
            owners = np.arange(len(taken)).repeat(taken)
            is_further = np.diff(owners, prepend=-1) == 0
            np.add.at(counts, (rows[n][taken == 0], 0), 1)
            np.add.at(
                counts,
                (rows[n][owners], 1 + is_further * len(targets) + columns[n][: len(owners)]),
                1,
            )
    return list(found.values())


def _numbered(sequences: Sequence[Sequence[str]]) -> tuple[list[Ints], list[str]]:
    numbers: dict[str, int] = {}
    rows: list[Ints] = [
        np.array([numbers.setdefault(p, len(numbers)) for p in each], np.int64)
        for each in sequences
    ]
    return rows, list(numbers)


def _bare(phone: str) -> str:
    return phone.lstrip("ˈˌ")


def contexts_of(words: Sequence[Read]) -> list[list[str]]:
    """For each phone, the keys under which its labels are looked up, the widest first."""
    found = []
    for word in words:
        padded = ["#", *map(_bare, word.phones), "#"]
        for n, phone in enumerate(word.phones):
            before, after, own = padded[n], padded[n + 2], f"[{phone}]"
            in_word = " ".join([*padded[: n + 1], f"[{_bare(phone)}]", *padded[n + 2 :]])
            found.append(
                [f"{in_word} ", f"{before} {own} {after}", f"{own} {after}", own, _bare(phone)]
            )
    return found


@dataclass(frozen=True, eq=False)
class Correspondence:
    rules: Mapping[str, Sequence[str]]
    """By context. One is kept only where it differs from what a narrower context gives."""

    @staticmethod
    def learnt(examples: Iterable[tuple[list[str], tuple[str, ...]]]) -> "Correspondence":
        """From each phone's contexts, and the labels that it stood for."""
        seen: dict[str, Counter[tuple[str, ...]]] = defaultdict(Counter)
        narrower: dict[str, list[str]] = {}
        for contexts, labels in examples:
            for n, context in enumerate(contexts):
                seen[context][labels] += 1
                narrower.setdefault(context, contexts[n + 1 :])
        rules: dict[str, tuple[str, ...]] = {}
        for context in sorted(seen, key=lambda each: len(narrower[each])):
            ((labels, count),) = seen[context].most_common(1)
            usual = next((rules[each] for each in narrower[context] if each in rules), None)
            if usual is None or (count >= _FEWEST and count > seen[context][usual]):
                rules[context] = labels
        return Correspondence(rules)

    def labels(self, contexts: Sequence[str]) -> Sequence[str] | None:
        """For a phone that the transcripts never had, those of the likest one in the IPA."""
        known = next((self.rules[each] for each in contexts if each in self.rules), None)
        return self._likest(contexts[-1]) if known is None else known

    def _likest(self, phone: str) -> Sequence[str] | None:
        if (wanted := _ipa()[phone]).type == "unknown":
            parts = [self.rules.get(letter) for letter in phone]
            return [label for part in parts for label in part or ()] or None

        def likeness(other: str) -> tuple[int, int]:
            return sum(map(operator.eq, wanted, _ipa()[other])), len(set(phone) & set(other))

        return self.rules[
            max((k for k, x in self.rules.items() if x and "[" not in k), key=likeness)
        ]


@cache
def _ipa() -> PhoneSet:
    return read_phoneset(find_phoneset("ipa"))
