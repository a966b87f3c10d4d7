"""Durations, F0, energy and pauses, predicted from a script."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Bools, Floats, Seconds
from ustune.base.parallel import parallel_map
from ustune.corpus.analysis import COLUMNS, ENERGY, FIRST_MFCC, HOP, PITCH, VOICED
from ustune.corpus.inventory import Inventory
from ustune.synthesis.frontend.forest import Trees
from ustune.synthesis.frontend.script import Script

DURATION, PITCHES, ENERGIES, VOICINGS = 0, slice(1, 3), slice(3, 5), slice(5, 7)
"""The columns of a phone's prosody: its log duration, then a value for each of its halves."""
_TIMING = [0, 3, 4]
_SHORTEST: Seconds = 0.015
_LONGEST_EDGE: Seconds = 0.25
_MANNERS = ("plosive", "fricative", "nasal", "liquid")


def recorded_prosody(inventory: Inventory) -> Floats:
    halves = inventory.halves
    means = halves.sums[:, :FIRST_MFCC] / (halves.stop_measured - halves.first_measured)[:, None]
    pairs = [means[:, column].reshape(-1, 2) for column in (PITCH, ENERGY, VOICED)]
    return np.column_stack([np.log(halves.end[1::2] - halves.start[::2]), *pairs])


class Prosody(NamedTuple):
    """Each model predicts how a phone departs from its symbol's mean."""

    means: Floats
    described: Floats
    timing: Trees
    pitch: Trees
    pauses: Trees

    @staticmethod
    def fitted(
        scripts: Sequence[Script], recorded: Sequence[Floats], inventory: Inventory
    ) -> "Prosody":
        symbols, values = (
            np.concatenate([each.symbol for each in scripts]),
            np.concatenate(recorded),
        )
        sums = np.tile(values.mean(axis=0), (len(inventory.symbols), 1))
        np.add.at(sums, symbols, values)
        means = sums / (1 + np.bincount(symbols, minlength=len(sums)))[:, None]
        kinds = [
            (
                p.type == "vowel",
                p.type == "silence",
                p.voicing == "voiced",
                *(p.manner == m for m in _MANNERS),
            )
            for p in map(inventory.phoneset.__getitem__, inventory.symbols)
        ]
        described = np.column_stack([kinds, means[:, [0, 2, 3]]])
        features = np.concatenate([each.features(described) for each in scripts])
        departures = values - means[symbols]
        gaps = np.concatenate([_at_word_ends(each, described) for each in scripts])
        paused = np.concatenate([each.is_pause[each.word_ends + 1] for each in scripts])
        if not len(paused):  # every recording is one word
            gaps, paused = features[:1], np.zeros(1)
        work = (
            (features, departures[:, _TIMING]),
            (features, departures[:, PITCHES]),
            (gaps, paused[:, None] * 1.0),
        )
        return Prosody(means, described, *parallel_map(lambda each: Trees.fitted(*each), work))

    def of(self, script: Script) -> Floats:
        features, prosody = script.features(self.described), self.means[script.symbol]
        prosody[:, _TIMING] += self.timing.predict(features)
        prosody[:, PITCHES] += self.pitch.predict(features)
        return prosody

    def pauses_in(self, script: Script) -> Bools:
        """For each of its `word_ends`."""
        return self.pauses.predict(_at_word_ends(script, self.described))[:, 0] > 0.5


def _at_word_ends(script: Script, described: Floats) -> Floats:
    spoken = script[~script.is_pause]
    return spoken.features(described)[spoken.word_ends]


def laid_out(prosody: Floats, is_pause: Bools) -> tuple[Floats, Floats]:
    """When each phone ends, and frames with no spectrum."""
    durations = np.maximum(np.exp(prosody[:, DURATION]), _SHORTEST)
    for edge in (0, -1):
        durations[edge] = min(durations[edge], _LONGEST_EDGE if is_pause[edge] else np.inf)
    ends = np.cumsum(durations.repeat(2) / 2)
    times = np.arange(math.ceil(ends[-1] / HOP) + 1) * HOP
    half = np.searchsorted(ends, times + HOP / 2).clip(0, len(ends) - 1)
    frames = np.full((len(times), COLUMNS), np.nan, np.float32)
    frames[:, PITCH] = np.interp(times, ends - durations.repeat(2) / 4, prosody[:, PITCHES].ravel())
    frames[:, ENERGY] = prosody[:, ENERGIES].ravel()[half]
    frames[:, VOICED] = prosody[:, VOICINGS].ravel()[half] > 0.5
    return ends[1::2], frames
