"""The eight measures that compare a selection of units with the sentence's own recording.

The measures are also called the *parts* of the objective, and lower is better in all. Four are
errors of the units: mel-cepstral distortion (MCD), F0, duration and energy. Three are the mean
jumps at unit boundaries, and the last is the share of boundaries that are joins.

Each is a sum along the selected path, divided by a count that depends on the recording alone, so no
selection can dodge a measure. `Errors` holds the terms for every candidate, which makes it cheap to
measure the many paths that a tuner tries.

Selecting half-phones gives no advantage of scale: the jumps at all joins are still divided by the
number of diphone boundaries, and the error of duration is still that of whole diphones.

`Resynthesis` is the inner loop of automatic tuning. It makes no audio: the lattices (candidates
with their sub-costs) and the errors are computed once, so a weight vector costs one Viterbi search.

A black-box engine hides its units, so only its audio can be compared. `References` aligns each
whole sentence with its recording by dynamic time warping, which gives the first two measures.

Shapes: T positions in a sentence, K candidates at each, and P paths. A path holds the index of one
candidate for each position.
"""

from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from ustune.base.arrays import Bools, Floats, Ints
from ustune.base.parallel import parallel_map
from ustune.corpus.analysis import ENERGY, Analysis, analyse
from ustune.corpus.audio import read_audio
from ustune.corpus.cache import AnalysisCache, speaker_pitch_range
from ustune.synthesis.selection.lattice import Lattice, has_join
from ustune.synthesis.selection.pool import Candidates
from ustune.synthesis.selection.selector import Selector
from ustune.synthesis.selection.space import Space
from ustune.synthesis.selection.weights import WeightTable

TITLES = {
    "mcd_db": "MCD, dB",
    "f0_rmse_cents": "F0 error, cents",
    "duration_rmse_ms": "Duration error, ms",
    "join_f0_cents": "F0 jump, cents",
    "join_mcd_db": "MFCC jump, dB",
    "join_energy_db": "Energy jump, dB",
    "energy_rmse_db": "Energy error, dB",
    "joins": "Joins per boundary",
}
PARTS = tuple(TITLES)
OBJECTIVE_PARTS = 5
"""`heldout/objective` is the mean of the first so many parts, so that all runs share a scale."""
_IS_ROOT_MEAN_SQUARE = np.array(["rmse" in part for part in PARTS])
_SPEECH_WITHIN = 35
"""In dB below the loudest frame. Anything quieter at either end is silence."""


class Errors(NamedTuple):
    """These arrays hold what each candidate would add to each measure, were it selected."""

    of_units: Floats
    """Shape (T, K, 5): MCD times frames; the squared errors of F0, duration and energy; and the
    error of duration with its sign."""
    starts: Floats
    """Shape (T, K, 14): pitch, energy and MFCC at each candidate's start; likewise `ends`."""
    ends: Floats
    spans: Ints
    """Shape (T, K, 2): each candidate's first and stop half-phone."""
    boundaries: Bools
    """Shape (T, 3): whether a boundary leads to each position, whether the recording is voiced
    there, and whether it lies inside a diphone."""
    counted: Floats
    """Shape (T, parts): what each position adds to each part's denominator."""

    @staticmethod
    def of(candidates: Candidates) -> "Errors":
        """Compare each candidate with the recorded unit at its position."""
        from ustune.corpus.dtw import frame_distances

        targets, units = candidates.target.reference, candidates.units
        first, stop = targets.measured_rows
        frames, joins = stop - first, has_join(targets)
        mcd, pitch_error = frame_distances(targets, units, candidates.counts)
        longer = 1000 * (units.duration - targets.duration[:, None])
        energy_error = (units.energy - targets.energy[:, None]) ** 2
        of_units = np.dstack([mcd * frames[:, None], pitch_error, longer**2, energy_error, longer])
        starts, ends = (np.dstack([x.pitch, x.energy, x.mfcc]) for x in (units.start, units.end))
        spans = np.dstack([units.first, units.stop])
        begins, voiced = candidates.target.begins_unit, targets.start.voiced
        boundaries, between = np.column_stack([joins, voiced, ~begins]), joins & begins
        # The denominators, in the order of `PARTS`.
        counted = [frames, frames * targets.voicing, begins, between & voiced]
        counted += [between, between, frames > 0, between]
        by_position = boundaries, np.column_stack(counted)
        return Errors(of_units.astype(np.float32), starts, ends, spans, *by_position)

    def sums(self, paths: Ints, bins: Ints | None = None, bin_count: int = 1) -> Floats:
        """Return the numerators of the measures along (P, T) paths, shape (P, bins, parts).

        Where the positions come from several sentences, `bins` gives the sentence of each.
        """
        from ustune.evaluation.path_sums import path_sums

        bins = np.zeros(paths.shape[1], np.int64) if bins is None else bins
        return path_sums(tuple(self), paths, bins, bin_count)

    def parts_along(self, path: Ints) -> Floats:
        """Return the measures of one path through a whole sentence, shape (parts,)."""
        return parts_from_sums(self.sums(path[None])[0, 0], self.counted.sum(axis=0))


_errors: WeakKeyDictionary[Lattice, Errors] = WeakKeyDictionary()


def _errors_of(lattice: Lattice) -> Errors:
    """Return a lattice's errors. They are kept as long as it is, for a sweep's later jobs."""
    if lattice not in _errors:
        _errors[lattice] = Errors.of(lattice.candidates)
    return _errors[lattice]


def parts_from_sums(sums: Floats, counted: Floats) -> Floats:
    """Turn numerators and denominators, with the parts as last axis, into the measures."""
    means = np.maximum(sums, 0) / np.maximum(counted, 1)
    return np.where(_IS_ROOT_MEAN_SQUARE, np.sqrt(means), means)


def relative(parts: Floats, baseline: Floats) -> Floats:
    """Divide (..., parts) measures by their means in `baseline`, which is (sentences, parts).

    A part that is 0 there (F0 in whispered speech, say) counts as 1 plus its own value.
    """
    means = baseline.mean(axis=0)
    return np.where(means > 0, parts / np.where(means > 0, means, 1), 1 + parts)


def relative_change(parts: Floats, baseline: Floats) -> Floats:
    """Return each sentence's change from `baseline`, as a share of the part's mean there."""
    return relative(parts, baseline) - relative(baseline, baseline)


class References:
    """References are the analysed recordings of some sentences, to measure audio against."""

    parts = PARTS[:2]

    def __init__(self, recordings: Sequence[Path], analysis: Analysis, folder: Path) -> None:
        cache = AnalysisCache.of(folder, recordings, analysis)
        self._pitch_range = speaker_pitch_range(recordings, analysis, cache)
        self._frames = [_trimmed(cache.analysed(x, self._pitch_range).frames) for x in recordings]

    def distances(self, files: Sequence[Path]) -> Floats:
        """Return the distortion and the F0 error of synthetic speech, shape (P, sentences, 2).

        Args:
            files: All the sentences in order, and again for each of P settings of the engine.
        """
        from ustune.corpus.dtw import sentence_distances

        def measure(index: int) -> tuple[float, float]:
            frames = _trimmed(analyse(read_audio(files[index]), self._pitch_range))
            return sentence_distances(self._frames[index % len(self._frames)], frames)

        found = np.array(list(parallel_map(measure, range(len(files)))))
        return found.reshape(-1, len(self._frames), len(self.parts))


def _trimmed(frames: Floats) -> Floats:
    """Drop the silence at the ends, and every other frame, which makes the warping cheaper."""
    loud = np.flatnonzero(frames[:, ENERGY] > frames[:, ENERGY].max() - _SPEECH_WITHIN)
    return frames[loud[0] : loud[-1] + 1 : 2].copy()


_EQUAL_SUMS: WeakKeyDictionary[Lattice, Floats] = WeakKeyDictionary()


class Resynthesis:
    """A resynthesis holds some sentences, ready to be selected and measured with any weights."""

    def __init__(self, selector: Selector, sentences: Sequence[int]) -> None:
        self.selector = selector
        self.lattices = selector.lattices(sentences)
        self.errors = list(parallel_map(_errors_of, self.lattices))
        self.counted = np.array([errors.counted.sum(axis=0) for errors in self.errors])

    def measure(self, weights: Floats, groups: Sequence[Ints] | None = None) -> Floats:
        """Resynthesize each sentence with each weight vector, and measure it against its recording.

        Args:
            weights: Shape (P, sub-costs), or (P, groups, sub-costs) if `groups` are given.
            groups: For each sentence, the group whose weights hold at each of its positions.

        Returns:
            The measures, shape (P, sentences, parts).
        """

        def sums(index: int) -> Floats:
            paths = self.lattices[index].best_paths(weights, groups[index] if groups else None)
            return self.errors[index].sums(paths)

        by_sentence = list(parallel_map(sums, range(len(self.lattices))))
        return parts_from_sums(np.concatenate(by_sentence, axis=1), self.counted)

    def measure_tables(self, table: WeightTable, matrices: Floats | None = None) -> Floats:
        """Measure a table that gives each group of unit types its own weights: P is 1.

        With `matrices`, shape (P, groups, sub-costs), measure those in place of its vectors.
        """
        groups = [table.groups(lattice.types) for lattice in self.lattices]
        return self.measure(table.matrix[None] if matrices is None else matrices, groups)

    @cached_property
    def under_equal_weights(self) -> Floats:
        """The measures with equal weights, shape (sentences, parts)."""
        equal = WeightTable.equal(self.selector.names).matrix
        for lattice in (each for each in self.lattices if each not in _EQUAL_SUMS):
            _EQUAL_SUMS[lattice] = _errors_of(lattice).sums(lattice.best_paths(equal))
        sums = np.concatenate([_EQUAL_SUMS[each] for each in self.lattices], axis=1)
        return parts_from_sums(sums, self.counted).squeeze(axis=0)

    def measure_paths(self, paths: Sequence[Ints]) -> Floats:
        """Return the measures along one given path for each sentence, shape (sentences, parts)."""
        return np.array([e.parts_along(path) for e, path in zip(self.errors, paths, strict=True)])

    def importance(self, table: WeightTable) -> dict[str, float]:
        """Return, for each sub-cost, how much the objective rises when its weights are set to 0."""
        without = table.matrix * (1 - np.eye(len(table.names)))[:, None, :]
        matrices = Space(table.names).weights(np.concatenate([table.matrix[None], without]))
        scores = relative(self.measure_tables(table, matrices), self.under_equal_weights)
        rises = (scores[1:] - scores[0])[..., :OBJECTIVE_PARTS].mean(axis=(1, 2))
        return dict(zip(table.names, rises, strict=True))
