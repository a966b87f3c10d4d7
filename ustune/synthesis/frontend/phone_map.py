"""The translation of a phonemizer's phones into the labels of the corpus, learnt from transcripts.

A phonemizer (espeak-ng or Festival) seldom uses the phone set in which a corpus was labelled. In
this module a *phone* is the phonemizer's, with a leading `ˈ` or `ˌ` if it is stressed, and a
*label* is the corpus's. Training first aligns the two for each sentence (`align`), and then keeps
the labels that each phone most often stood for in each context (`PhoneMap.fit`).
"""

import operator
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.corpus.phoneset import PhoneSet, find_phoneset, read_phoneset

_ITERATIONS = 6
_MIN_COUNT = 2
"""A context gets a rule of its own only if it led to the same labels this often."""
_DIAGONAL_WIDTH = 1.5
"""In phones: how far from a phone's relative position its label is expected, before training."""

Transcriptions = Sequence[Sequence[str]]
"""The phones, or the labels, of each sentence."""


def align(phones: Transcriptions, labels: Transcriptions, training: Collection[int]) -> list[Ints]:
    """Return, for each sentence, how many consecutive labels each of its phones stands for.

    The model gives each phone type a probability of having no label, of each label as its first,
    and of each label as a further one. It is fitted by Viterbi training (hard EM) on the sentences
    whose indices are in `training`, and then aligns all sentences.
    """
    from ustune.synthesis.frontend.alignment_kernel import best_alignment

    phone_ids, phone_types = _numbered([[_unstressed(phone) for phone in each] for each in phones])
    label_ids, label_types = _numbered(labels)

    # A row for each phone type. The three parts are views of it.
    counts = np.zeros((len(phone_types), 1 + 2 * len(label_types)))
    parts = none, first, extra = np.split(counts, [1, 1 + len(label_types)], axis=1)

    # The first guess favours labels at about the same position, and labels of the same name.
    for n in training:
        offsets = (_positions(phone_ids[n])[:, None] - _positions(label_ids[n])) * len(phone_ids[n])
        nearness = np.exp(-((offsets / _DIAGONAL_WIDTH) ** 2))
        np.add.at(first, (phone_ids[n][:, None], label_ids[n]), nearness)
    first *= 1 + 3 * (np.array(phone_types)[:, None] == np.array(label_types))
    first **= 2
    none[:, 0] = counts.sum(axis=1) / 100
    extra[:] = first / 10

    def aligned(sentences: Iterable[int]) -> list[Ints]:
        totals = counts.sum(axis=1, keepdims=True) + 1
        tables = [np.log((part + 0.02) / totals) for part in parts]  # smoothed probabilities
        return [best_alignment(phone_ids[n], label_ids[n], *tables) for n in sentences]

    for _ in range(_ITERATIONS):
        alignments = aligned(training)
        counts[:] = 0
        for n, taken in zip(training, alignments, strict=True):
            owners = np.arange(len(taken)).repeat(taken)  # the phone of each label
            is_extra = np.diff(owners, prepend=-1) == 0
            columns = 1 + is_extra * len(label_types) + label_ids[n][: len(owners)]
            np.add.at(counts, (phone_ids[n][taken == 0], 0), 1)
            np.add.at(counts, (phone_ids[n][owners], columns), 1)
    return aligned(range(len(phones)))


def _positions(sequence: Ints) -> Floats:
    """Return the middle of each item, on a scale from 0 to 1."""
    return (np.arange(len(sequence)) + 0.5) / max(len(sequence), 1)


def _numbered(transcriptions: Transcriptions) -> tuple[list[Ints], list[str]]:
    """Return the transcriptions as indices into their alphabet, and that alphabet."""
    index: dict[str, int] = {}
    numbered = [[index.setdefault(p, len(index)) for p in each] for each in transcriptions]
    return [np.array(each, np.int64) for each in numbered], list(index)


def _unstressed(phone: str) -> str:
    return phone.lstrip("ˈˌ")


def contexts_of(word: Sequence[str]) -> list[list[str]]:
    """Return, for each phone of a word, the keys of its contexts, from the widest to the narrowest.

    They are the whole word, both neighbours, the next phone, the phone with its stress, and the
    phone alone. `#` is a word boundary. For the vowel of `k ˈa t`, the keys are `"# k [a] t # "`,
    `"k [ˈa] t"`, `"[ˈa] t"`, `"[ˈa]"` and `"a"`. Exported voices store them.
    """
    padded = ["#", *map(_unstressed, word), "#"]
    contexts = []
    for n, phone in enumerate(word):
        before, bare, after = padded[n : n + 3]
        in_word = " ".join([*padded[: n + 1], f"[{bare}]", *padded[n + 2 :]])
        own = f"[{phone}]"
        contexts.append([f"{in_word} ", f"{before} {own} {after}", f"{own} {after}", own, bare])
    return contexts


@dataclass(frozen=True, eq=False)
class PhoneMap:
    """Context-dependent rules from a phone to its labels, which back off to narrower contexts."""

    rules: Mapping[str, Sequence[str]]
    """Labels by context key. A rule is kept only if it differs from a narrower context's."""

    @staticmethod
    def fit(examples: Iterable[tuple[list[str], tuple[str, ...]]]) -> "PhoneMap":
        """Learn the rules from each aligned phone's context keys and the labels that it had."""
        seen: dict[str, Counter[tuple[str, ...]]] = defaultdict(Counter)
        narrower: dict[str, list[str]] = {}
        for contexts, labels in examples:
            for n, context in enumerate(contexts):
                seen[context][labels] += 1
                narrower.setdefault(context, contexts[n + 1 :])
        rules: dict[str, tuple[str, ...]] = {}
        for context in sorted(seen, key=lambda each: len(narrower[each])):
            ((labels, count),) = seen[context].most_common(1)
            fallback = next((rules[each] for each in narrower[context] if each in rules), None)
            if fallback is None or (count >= _MIN_COUNT and count > seen[context][fallback]):
                rules[context] = labels
        return PhoneMap(rules)

    def labels(self, contexts: Sequence[str]) -> Sequence[str] | None:
        """Return the labels of one phone, by the widest of its contexts that has a rule.

        A phone that no transcript had borrows from the most similar one in the IPA. The result is
        empty for a phone that the corpus leaves out, and None for one that cannot be translated.
        """
        known = next((self.rules[each] for each in contexts if each in self.rules), None)
        return self._borrowed(contexts[-1]) if known is None else known

    def _borrowed(self, phone: str) -> Sequence[str] | None:
        features = _ipa()[phone]
        if features.type == "unknown":  # it may be a string of known phones
            return [label for letter in phone for label in self.rules.get(letter, ())] or None

        def similarity(other: str) -> tuple[int, int]:
            return sum(map(operator.eq, features, _ipa()[other])), len(set(phone) & set(other))

        known = [key for key, labels in self.rules.items() if labels and "[" not in key]
        return self.rules[max(known, key=similarity)]


@cache
def _ipa() -> PhoneSet:
    return read_phoneset(find_phoneset("ipa"))
