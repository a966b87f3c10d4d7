"""The prediction of durations, F0, energy and pauses from a sentence's phones.

The front end's trainer builds a `PhoneSequence` for each recording and fits a `ProsodyModel` to
them. The front end builds one from new text, and applies the model.

The arrays called `symbol` hold indices into the list of the corpus's phone names. The *prosody* of
a sentence is an array of shape (phones, 7). Its columns are the log of the duration in seconds; and
then, for each half of the phone, mean F0 (cents), energy (dB) and voicing (the share of voiced
frames).

The regression models are extremely randomized trees (Geurts et al., 2006). scikit-learn fits them.
They are then kept, and evaluated, as plain arrays, so that an exported voice needs neither a pickle
nor scikit-learn.
"""

import math
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ustune.base.arrays import Bools, Floats, Ints, Seconds
from ustune.base.parallel import parallel_map
from ustune.corpus.analysis import COLUMNS, ENERGY, FIRST_MFCC, HOP, PITCH, VOICED
from ustune.corpus.inventory import Inventory
from ustune.corpus.phoneset import Phone

_TREES = 24
_SETTINGS = {"min_samples_leaf": 8, "max_features": 0.4, "random_state": 0}
_MAX_SAMPLES = 20_000
"""Beyond this many samples, each tree sees a bootstrap sample of this size, to bound the time."""
DURATION, PITCHES, ENERGIES, VOICINGS = 0, slice(1, 3), slice(3, 5), slice(5, 7)
_DURATION_AND_ENERGIES = [0, 3, 4]
_MIN_DURATION: Seconds = 0.015
_MAX_EDGE_PAUSE: Seconds = 0.25
"""The limit of the pause at each end of a sentence."""
_MANNERS = ("plosive", "fricative", "nasal", "liquid")
_MAX_PHONES, _MAX_VOWELS = 30, 6
"""The caps on the features that count phones and vowels."""


class Forest(NamedTuple):
    """The nodes of all trees, end to end. Exported voices store the arrays under these names."""

    roots: Ints
    """The first node of each tree."""
    feature: Ints
    """The column that each node tests. A value above the node's `threshold` goes right."""
    threshold: Floats
    children: Ints
    """Left and right, shape (nodes, 2). A leaf is its own child."""
    value: Floats
    """The prediction, shape (nodes, outputs)."""

    @staticmethod
    def fit(features: Floats, outputs: Floats) -> "Forest":
        """Fit a forest to `features` (samples, features) and `outputs` (samples, outputs)."""
        from sklearn.ensemble import ExtraTreesRegressor

        model = ExtraTreesRegressor(_TREES, **_SETTINGS)
        if len(features) > _MAX_SAMPLES:
            model.set_params(bootstrap=True, max_samples=_MAX_SAMPLES)
        scale = np.maximum(outputs.std(axis=0), 1e-9)  # so that all outputs count alike in a split
        scaled = outputs / scale
        model.fit(features, scaled if len(scale) > 1 else scaled[:, 0])
        return Forest.from_sklearn(model, scale)

    @staticmethod
    def from_sklearn(model: Any, scale: Floats) -> "Forest":
        """Return a fitted scikit-learn forest as arrays, with its outputs multiplied by `scale`."""
        trees = [each.tree_ for each in model.estimators_]
        roots = np.cumsum([0, *(tree.node_count for tree in trees[:-1])])
        children = []
        for root, tree in zip(roots, trees, strict=True):
            left, right = tree.children_left, tree.children_right
            children.append(root + np.where(left < 0, np.arange(len(left)), [left, right]).T)
        return Forest(
            roots,
            np.concatenate([tree.feature for tree in trees]).clip(0).astype(np.int32),
            np.concatenate([tree.threshold for tree in trees]),
            np.concatenate(children).astype(np.int32, order="C"),
            (np.concatenate([tree.value[..., 0] for tree in trees]) * scale).astype(np.float32),
        )

    def predict(self, features: Floats) -> Floats:
        """Return the mean of the trees' predictions, shape (samples, outputs)."""
        # Every pair of a sample and a tree descends at once, by indices into the flattened arrays.
        samples, trees = np.indices((len(features), len(self.roots))).reshape(2, -1)
        row_starts = samples * features.shape[1]
        nodes, children = self.roots[trees], self.children.ravel()  # stored ones are column-major
        for step in range(len(self.feature)):  # a bound, in case a damaged file's trees have cycles
            values = features.take(row_starts + self.feature.take(nodes))
            before = nodes
            nodes = children.take(2 * nodes + (values > self.threshold.take(nodes)))
            if step % 4 == 3 and np.array_equal(before, nodes):  # checking at every step costs more
                break
        leaves = self.value.take(nodes, axis=0).reshape(-1, len(self.roots), self.value.shape[1])
        return np.asarray(leaves.mean(axis=1))


@dataclass(frozen=True, eq=False)
class PhoneSequence:
    """The phones of a sentence, pauses included. Every array has one entry for each phone."""

    symbol: Ints
    word: Ints
    """The number of its word. A pause has that of the word before it, or -1 at the start."""
    stress: Ints
    """1 for primary stress, otherwise 0."""
    mark: Ints
    """The punctuation after its word, as an index into `sentences.MARKS`; 0 is none."""
    is_pause: Bools

    @property
    def word_ends(self) -> Ints:
        """The index of the last phone of each word but the last: where a pause may follow."""
        spoken = np.flatnonzero(~self.is_pause)
        return spoken[:-1][np.diff(self.word[spoken]) > 0]

    @property
    def has_pause_after(self) -> Bools:
        """Whether a pause does follow, for each of `word_ends`."""
        return self.is_pause[self.word_ends + 1]

    @property
    def places_in_word(self) -> Bools:
        """Whether each phone starts a word, ends one, and is stressed: shape (phones, 3)."""
        edges = np.diff(2 * self.word + self.is_pause, prepend=-9, append=-9) != 0
        return np.column_stack([edges[:-1], edges[1:], self.stress > 0])

    def without_pauses(self) -> "PhoneSequence":
        return PhoneSequence(*(column[~self.is_pause] for column in vars(self).values()))

    def with_pauses(self, after: Ints, silence: int) -> "PhoneSequence":
        """Return a copy with the symbol `silence` at both ends, and after the phones `after`."""
        places = np.concatenate([[0], after + 1, [len(self.symbol)]])
        return PhoneSequence(
            np.insert(self.symbol, places, silence),
            np.insert(self.word, places, np.append(-1, self.word)[places]),
            np.insert(self.stress, places, 0),
            np.insert(self.mark, places, np.append(0, self.mark)[places]),
            np.insert(self.is_pause, places, True),
        )

    def features(self, symbol_features: Floats) -> Floats:
        """Return the input of the prosody models, shape (phones, features).

        A phone is described by its own and its neighbours' symbols and stress, by punctuation, and
        by its position in its word, its phrase (between pauses), its clause (between punctuation
        marks) and the sentence. The trees of exported voices rely on the order of the columns.

        Args:
            symbol_features: A row for each symbol, which begins with "is a vowel", "is silence".
        """
        described = symbol_features[self.symbol]
        index = np.arange(len(described))
        is_vowel = described[:, 0] > 0
        is_stressed = is_vowel & (self.stress > 0)

        def neighbour(values: Floats | Ints, step: int) -> Any:
            return values[(index + step).clip(0, len(described) - 1)]

        columns = [described, neighbour(described, -1), neighbour(described, 1)]
        columns += [neighbour(described, -2)[:, :2], neighbour(described, 2)[:, :2]]
        columns += [self.stress, neighbour(self.stress, -1), neighbour(self.stress, 1), self.mark]

        # Each numbers the phones' groups in rising order. A pause counts as a word of its own.
        words = 2 * self.word + self.is_pause
        phrases = np.cumsum(self.is_pause)
        clauses = np.cumsum((neighbour(self.mark, -1) > 0) & (np.diff(self.word, prepend=0) > 0))
        for groups in (words, phrases, clauses, np.zeros_like(index)):
            first, stop = np.searchsorted(groups, groups), np.searchsorted(groups, groups, "right")
            before, after, length = index - first, stop - 1 - index, stop - first
            columns += [np.minimum(before, _MAX_PHONES), np.minimum(after, _MAX_PHONES)]
            columns += [(before + 0.5) / length, length, self.mark[stop - 1]]
            for counted in (is_vowel, is_stressed):  # how many of its group come before, and after
                running = np.append(0, np.cumsum(counted))
                columns.append(np.minimum(running[:-1] - running[first], _MAX_VOWELS))
                columns.append(np.minimum(running[stop] - running[1:], _MAX_VOWELS))
        return np.column_stack(columns).astype(np.float32)


def recorded_prosody(inventory: Inventory) -> Floats:
    """Return the measured prosody of every phone in the corpus, shape (phones, 7)."""
    halves = inventory.halves
    means = halves.sums[:, :FIRST_MFCC] / (halves.stop_measured - halves.first_measured)[:, None]
    pairs = [means[:, column].reshape(-1, 2) for column in (PITCH, ENERGY, VOICED)]
    return np.column_stack([np.log(halves.end[1::2] - halves.start[::2]), *pairs])


class ProsodyModel(NamedTuple):
    """Each symbol's mean prosody, with regression forests for how a phone departs from it."""

    means: Floats
    """Shape (symbols, 7). Voicing is predicted by its mean alone."""
    symbol_features: Floats
    """What the forests know of each symbol: its phonetic classes, mean duration, F0 and energy."""
    timing: Forest
    """It predicts the departures of duration and energy."""
    pitch: Forest
    pauses: Forest
    """It predicts the probability of a pause between two words."""

    @staticmethod
    def fit(sentences: list[PhoneSequence], prosody: Floats, corpus: Inventory) -> "ProsodyModel":
        """Fit the model to sentences, given the recorded prosody of all their phones in order."""
        symbols = np.concatenate([each.symbol for each in sentences])
        # The overall mean counts as one more instance of each symbol, which covers unseen ones.
        sums = np.tile(prosody.mean(axis=0), (len(corpus.symbols), 1))
        np.add.at(sums, symbols, prosody)
        means = sums / (1 + np.bincount(symbols, minlength=len(sums)))[:, None]
        residuals = prosody - means[symbols]

        classes = [_phonetic_classes(corpus.phoneset[symbol]) for symbol in corpus.symbols]
        symbol_features = np.column_stack([classes, means[:, [0, 2, 3]]])
        features = np.concatenate([each.features(symbol_features) for each in sentences])
        word_ends = np.concatenate([_at_word_ends(each, symbol_features) for each in sentences])
        has_pause = np.concatenate([each.has_pause_after for each in sentences])
        if not len(has_pause):  # every recording is one word
            word_ends, has_pause = features[:1], np.zeros(1)

        timing = features, residuals[:, _DURATION_AND_ENERGIES]
        pitch = features, residuals[:, PITCHES]
        pauses = word_ends, has_pause[:, None].astype(float)
        forests = parallel_map(lambda data: Forest.fit(*data), (timing, pitch, pauses))
        return ProsodyModel(means, symbol_features, *forests)

    def predict(self, phones: PhoneSequence) -> Floats:
        """Return the prosody of a sentence whose pauses are in place, shape (phones, 7)."""
        features = phones.features(self.symbol_features)
        prosody = self.means[phones.symbol]
        prosody[:, _DURATION_AND_ENERGIES] += self.timing.predict(features)
        prosody[:, PITCHES] += self.pitch.predict(features)
        return prosody

    def predict_pauses(self, phones: PhoneSequence) -> Bools:
        """Return whether a pause should follow, for each of `phones.word_ends`."""
        return self.pauses.predict(_at_word_ends(phones, self.symbol_features))[:, 0] > 0.5


def _phonetic_classes(phone: Phone) -> list[bool]:
    manners = [phone.manner == manner for manner in _MANNERS]
    return [phone.type == "vowel", phone.type == "silence", phone.voicing == "voiced", *manners]


def _at_word_ends(phones: PhoneSequence, symbol_features: Floats) -> Floats:
    """Return the features of the word ends, with the pauses hidden, as they are to be predicted."""
    spoken = phones.without_pauses()
    return spoken.features(symbol_features)[spoken.word_ends]


def to_frames(prosody: Floats, is_pause: Bools) -> tuple[Floats, Floats]:
    """Lay a sentence's prosody out in time, as if a recording of it had been analysed.

    F0 is interpolated between the middles of the half-phones. Energy and voicing are constant
    within each.

    Returns:
        The end of each phone in seconds; and frames of shape (frames, `COLUMNS`), one every `HOP`,
        whose MFCCs are NaN.
    """
    durations = np.maximum(np.exp(prosody[:, DURATION]), _MIN_DURATION)
    for edge in (0, -1):
        if is_pause[edge]:
            durations[edge] = min(durations[edge], _MAX_EDGE_PAUSE)
    half_durations = durations.repeat(2) / 2
    ends = np.cumsum(half_durations)
    times = np.arange(math.ceil(ends[-1] / HOP) + 1) * HOP
    half = np.searchsorted(ends, times + HOP / 2).clip(0, len(ends) - 1)  # of each frame
    frames = np.full((len(times), COLUMNS), np.nan, np.float32)
    frames[:, PITCH] = np.interp(times, ends - half_durations / 2, prosody[:, PITCHES].ravel())
    frames[:, ENERGY] = prosody[:, ENERGIES].ravel()[half]
    frames[:, VOICED] = prosody[:, VOICINGS].ravel()[half] > 0.5
    return ends[1::2], frames
