"""Unit pairs: two recorded units in a row, and the pairs of candidates that sound most like them.

This is the training material of Meron and Hirose (1999), which Alías and Llorà (2003, sections 3.2
and 4) take over. The recorded pair acts as a target. Each pair of candidates has the sub-costs that
selection would see, and a true acoustic distance from it. The join is that of the two candidates,
so it never reads the target. `tuner=mlr` and `tuner=lda` regress the distance on the sub-costs, and
`objective=kbest_cost` averages the sub-costs.

Shapes: N targets, with k pairs of candidates each.
"""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ustune.base.arrays import Bools, Floats, Ints
from ustune.base.errors import UstuneError
from ustune.base.parallel import parallel_map
from ustune.statistics.regression import Regression, regress
from ustune.synthesis.selection.pool import Candidates
from ustune.synthesis.selection.selector import Selector
from ustune.synthesis.selection.target import Target

MAX_COMPARED = 200
"""A target is aligned with no more instances than this, evenly spread over the corpus."""
_CHUNK = 200
"""Targets are handed to the threads in lots of this size."""


@dataclass(frozen=True, eq=False)
class UnitPairs:
    """These are the k nearest pairs of candidates of N targets, the nearest first."""

    subcosts: Floats
    """Shape (N, k, sub-costs). Target sub-costs are the mean over the two units."""
    distances: Floats
    """Shape (N, k): the mel-cepstral distortion after DTW, in dB, as the mean of the two."""
    valid: Bools
    """Shape (N, k): False where a target has fewer than k."""

    @property
    def mean_subcosts(self) -> Floats:
        """The mean over each target's candidates, shape (N, sub-costs)."""
        return np.asarray(self.subcosts.mean(axis=1, where=self.valid[..., None]))

    def regression(self) -> Regression:
        """Regress the distance on the sub-costs, with no coefficient below 0."""
        return regress(self.subcosts[self.valid], self.distances[self.valid])


def nearest_pairs(selector: Selector, targets: Ints, k: int) -> UnitPairs:
    """Find the `k` nearest pairs for each target, given as an index into `selector.pool.units`.

    A target is paired with the unit before it, or at the start of a sentence with the next. One is
    left out if either type occurs in no other sentence.
    """
    pool, units = selector.pool, selector.pool.units
    firsts = targets - units[targets - 1].precedes(units[targets])
    firsts = firsts[units[firsts].precedes(units[(firsts + 1) % len(units)])]
    spans = {n: (units.first[n], units.stop[n]) for n in np.union1d(firsts, firsts + 1).tolist()}
    found = {n: x for n, span in spans.items() if len(x := pool.instances(*span))}
    if not (kept := [n for n in firsts.tolist() if n in found and n + 1 in found]):
        raise UstuneError("corpus: too small to tune on, as no unit occurs in two sentences.")
    chunks = [np.array(kept[first : first + _CHUNK]) for first in range(0, len(kept), _CHUNK)]
    parts = parallel_map(lambda chunk: _pairs(selector, chunk, found, k), chunks)
    return UnitPairs(*map(np.concatenate, zip(*parts, strict=True)))


def _pairs(selector: Selector, firsts: Ints, found: dict[int, Ints], k: int) -> tuple[Any, ...]:
    """Return the fields of `UnitPairs`, given the first half-phones of each unit's instances."""
    from ustune.corpus.dtw import frame_distances

    indices, sides = np.unique([firsts, firsts + 1], return_inverse=True)
    own, cost = selector.pool.units[indices], selector.cost
    starts = [found[n][:: math.ceil(len(found[n]) / MAX_COMPARED)] for n in indices]
    target, width = Target.of_recording(own), max(MAX_COMPARED, k)
    candidates = Candidates.of(target, own.inventory, starts, np.zeros_like(indices), width)
    distances, _ = frame_distances(target.reference, candidates.units, candidates.counts)
    distances[np.arange(distances.shape[1]) >= candidates.counts[:, None]] = np.inf  # padding
    order = np.arange(len(indices))[:, None], np.argsort(distances, kind="stable")[:, :k]
    nearest, distances = candidates.units[order], distances[order]
    target_costs = cost.target_costs(own[:, None].within(selector.wanted), nearest)

    first, second = sides.reshape(2, -1, 1)
    summed = (distances[first[:, 0], :, None] + distances[second]).reshape(len(firsts), -1)
    columns = np.divmod(np.argsort(summed, kind="stable")[:, :k], distances.shape[1])
    left, right = (first, columns[0]), (second, columns[1])
    means = (distances[left] + distances[right]) / 2
    joins = cost.join_costs(nearest[left], nearest[right])
    subcosts = np.dstack([(target_costs[left] + target_costs[right]) / 2, joins])
    return subcosts, means, np.isfinite(means)
