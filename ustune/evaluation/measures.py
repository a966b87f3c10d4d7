"""The five measures that compare a selection with the recorded sentence."""

from dataclasses import dataclass

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.selection.lattice import continues
from ustune.selection.pool import Candidates

PARTS = ("mcd_db", "f0_rmse_cents", "duration_rmse_ms", "join_f0_cents", "join_mcd_db")
TITLES = ("MCD, dB", "F0 error, cents", "Duration error, ms", "F0 jump, cents", "MFCC jump, dB")

_IS_ROOT_MEAN_SQUARE = np.array(["rmse" in part for part in PARTS])


@dataclass(frozen=True, eq=False)
class Errors:
    """What each candidate would add to each measure, so that measuring a path is a look-up."""

    of_units: Floats
    """Shape (T, K, 3): the terms of the first three parts."""
    starts: Floats
    """Shape (T, K, 13): pitch and MFCC at each candidate's start; likewise `ends`."""
    ends: Floats
    counted: Floats
    """Shape (T, 5): what each position adds to each part's denominator."""

    @staticmethod
    def of(candidates: Candidates) -> "Errors":
        from ustune.corpus.warping import frame_distances

        targets, units = candidates.target.reference, candidates.units
        distortion, pitch_error = frame_distances(targets, units, candidates.counts)
        first, stop = targets.measured_rows
        frames, joins = stop - first, continues(targets)
        duration_error = (1000 * (units.duration - targets.duration[:, None])) ** 2
        starts, ends = (np.dstack([cut.pitch, cut.mfcc]) for cut in (units.start, units.end))
        voiced_joins = joins & targets.start.voiced
        counted = [frames, frames * targets.voicing, frames > 0, voiced_joins, joins]
        of_units = np.dstack([distortion * frames[:, None], pitch_error, duration_error])
        return Errors(of_units.astype(np.float32), starts, ends, np.column_stack(counted))

    def sums(self, paths: Ints, bins: Ints, bin_count: int) -> Floats:
        """Numerators along (P, T) paths, with position `t` added into `bins[t]`: (P, bins, 5)."""
        from ustune.evaluation.path_sums import path_sums

        return path_sums(
            self.of_units, self.starts, self.ends, self.counted, paths, bins, bin_count
        )


def parts_from_sums(sums: Floats, counted: Floats) -> Floats:
    """Turn numerators and denominators, with the five parts as last axis, into the measures."""
    means = np.maximum(sums, 0) / np.maximum(counted, 1)
    return np.where(_IS_ROOT_MEAN_SQUARE, np.sqrt(means), means)


def relative(parts: Floats, baseline: Floats) -> Floats:
    """Divide parts by the mean of the (sentences, 5) `baseline`.

    A part that is 0 there (F0 in whispered speech, say) counts as 1 plus its own value.
    """
    means = baseline.mean(axis=0)
    return np.where(means > 0, parts / np.where(means > 0, means, 1), 1 + parts)
