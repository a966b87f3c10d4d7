"""A synthesized sentence with its words and its units, to see why it sounds as it does."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Ints, Seconds
from ustune.corpus.audio import Waveform
from ustune.corpus.units import type_name
from ustune.corpus.utterance import Segment
from ustune.synthesis.selection.lattice import Lattice
from ustune.synthesis.selection.limits import local_costs
from ustune.synthesis.selection.weights import WeightTable
from ustune.synthesis.waveform.joins import Join
from ustune.synthesis.waveform.stretches import stretches_of


class SpokenUnit(NamedTuple):
    """A selected unit: when it is heard, and the span of the recording that it was taken from."""

    start: Seconds
    end: Seconds
    name: str
    source: Segment
    """Its label is the utterance's name."""
    cost: float
    """Its weighted target cost, and that of the join into it."""
    is_pause: bool


class Spoken(NamedTuple):
    """An engine that does not tell how it made a sound leaves the words and the units empty."""

    sound: Waveform
    words: Sequence[Segment] = ()
    units: Sequence[SpokenUnit] = ()


def spoken(lattice: Lattice, weights: WeightTable, path: Ints, join: Join) -> Spoken:
    """Join the units of a path, and find where each of them and each word is in the sound."""
    targets, units = lattice.targets, lattice.units(path)
    sound, corpus, wanted = join(targets, units), units.inventory, targets.inventory
    starts, ends = corpus.halves.start[units.first], corpus.halves.end[units.stop - 1]
    # Within a stretch, time passes as in its recording. A diphone's phones meet in its middle.
    stretch = np.cumsum(np.append(False, ~units[:-1].precedes(units[1:])))
    cut_at = np.array([each.start for each in stretches_of(targets, units)]) / sound.rate
    recorded = np.column_stack([starts, corpus.halves.end[units.first]]) - cut_at[stretch, None]
    heard = np.append(recorded.clip(0) + np.array(sound.starts)[stretch, None], sound.duration)
    heard = np.minimum.accumulate(heard[::-1])[::-1]
    aimed = np.column_stack([wanted.halves.start, wanted.halves.end])[targets.first].ravel()
    aimed, edges = np.append(aimed, wanted.halves.end[targets.stop[-1] - 1]), [0, *heard[2::2]]

    def at(time: Seconds) -> Seconds:
        return float(np.interp(time, aimed, heard))

    words = wanted.utterances[targets.sentence[0]].labels.words
    costs = local_costs(lattice, weights, path)[:, -1]
    is_pause = corpus.phone_is_silent[units.first_phone] & corpus.phone_is_silent[units.last_phone]
    return Spoken(
        sound,
        [Segment(at(word.start), at(word.end), word.label) for word in words],
        [
            SpokenUnit(
                edges[n],
                edges[n + 1],
                type_name(kind),
                Segment(starts[n], ends[n], corpus.utterances[units.sentence[n]].name),
                float(costs[n]),
                bool(is_pause[n]),
            )
            for n, kind in enumerate(units.types)
        ],
    )
