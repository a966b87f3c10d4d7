"""The measures that compare a selection with the recorded sentence."""

from dataclasses import dataclass

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.synthesis.selection.lattice import continues
from ustune.synthesis.selection.pool import Candidates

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
"""`heldout/objective` is the mean of the first so many, in every release."""
_IS_ROOT_MEAN_SQUARE = np.array(["rmse" in part for part in PARTS])


@dataclass(frozen=True, eq=False)
class Errors:
    """What each candidate would add to each measure, so that measuring a path is a look-up."""

    of_units: Floats
    """Shape (T, K, 4): the terms of the distortion, and of the F0, duration and energy errors."""
    starts: Floats
    """Shape (T, K, 14): pitch, energy and MFCC at each candidate's start; likewise `ends`."""
    ends: Floats
    spans: Ints
    """Shape (T, K, 2): each candidate's first and stop half-phone."""
    counted: Floats
    """Shape (T, parts): what each position adds to each part's denominator."""

    @staticmethod
    def of(candidates: Candidates) -> "Errors":
        from ustune.corpus.warping import frame_distances

        targets, units = candidates.target.reference, candidates.units
        distortion, pitch_error = frame_distances(targets, units, candidates.counts)
        first, stop = targets.measured_rows
        frames, joins = stop - first, continues(targets)
        duration_error = (1000 * (units.duration - targets.duration[:, None])) ** 2
        starts, ends = (
            np.dstack([cut.pitch, cut.energy, cut.mfcc]) for cut in (units.start, units.end)
        )
        voiced_joins = joins & targets.start.voiced
        counted = [frames, frames * targets.voicing, frames > 0, voiced_joins, joins]
        counted += [joins, frames > 0, joins]
        energy_error = (units.energy - targets.energy[:, None]) ** 2
        of_units = np.dstack(
            [distortion * frames[:, None], pitch_error, duration_error, energy_error]
        )
        spans = np.dstack([units.first, units.stop])
        return Errors(of_units.astype(np.float32), starts, ends, spans, np.column_stack(counted))

    def sums(self, paths: Ints, bins: Ints, bin_count: int) -> Floats:
        """Numerators along (P, T) paths, with position `t` in `bins[t]`: (P, bins, parts)."""
        from ustune.evaluation.path_sums import path_sums

        return path_sums(
            self.of_units, self.starts, self.ends, self.spans, self.counted, paths, bins, bin_count
        )

    def parts_along(self, path: Ints) -> Floats:
        """The measures of one whole sentence."""
        sums = self.sums(path[None], np.zeros(len(path), np.int64), 1)[0, 0]
        return parts_from_sums(sums, self.counted.sum(axis=0))


def parts_from_sums(sums: Floats, counted: Floats) -> Floats:
    """Turn numerators and denominators, with the parts as last axis, into the measures."""
    means = np.maximum(sums, 0) / np.maximum(counted, 1)
    return np.where(_IS_ROOT_MEAN_SQUARE, np.sqrt(means), means)


def relative(parts: Floats, baseline: Floats) -> Floats:
    """Divide parts by the mean of the (sentences, parts) `baseline`.

    A part that is 0 there (F0 in whispered speech, say) counts as 1 plus its own value.
    """
    means = baseline.mean(axis=0)
    return np.where(means > 0, parts / np.where(means > 0, means, 1), 1 + parts)
