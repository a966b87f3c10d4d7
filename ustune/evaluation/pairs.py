"""Unit pairs: a recorded unit, and the instances of its type that sound most like it.

The recorded unit acts as a target, and instances from other sentences as its candidates. For each
pair there are the sub-costs that selection would see, and the true acoustic distance. `tuner=mlr`
and `tuner=lda` regress one on the other, and `objective=kbest_cost` averages the sub-costs.

Shapes: N targets, with k candidates each.
"""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ustune.base.arrays import Bools, Floats, Ints
from ustune.base.errors import UstuneError
from ustune.base.parallel import parallel_map
from ustune.synthesis.selection.pool import Candidates
from ustune.synthesis.selection.selector import Selector
from ustune.synthesis.selection.target import Target

MAX_COMPARED = 200
"""A target is aligned with no more instances than this, evenly spread over the corpus."""
_CHUNK = 200
"""Targets are handed to the threads in lots of this size."""


@dataclass(frozen=True, eq=False)
class UnitPairs:
    """These are the k nearest candidates of N targets, the nearest first."""

    subcosts: Floats
    """Shape (N, k, sub-costs). Join sub-costs are the mean over the target's two neighbours."""
    distances: Floats
    """Shape (N, k): the mel-cepstral distortion after DTW, in dB."""
    valid: Bools
    """Shape (N, k): False where a target has fewer than k candidates."""

    @property
    def mean_subcosts(self) -> Floats:
        """The mean over each target's candidates, shape (N, sub-costs)."""
        return np.asarray(self.subcosts.mean(axis=1, where=self.valid[..., None]))


def nearest_pairs(selector: Selector, targets: Ints, k: int) -> UnitPairs:
    """Find the `k` nearest candidates of each target, given as an index into `selector.pool.units`.

    A target whose type occurs in no other sentence is left out.
    """
    pool = selector.pool
    spans = zip(pool.units.first[targets].tolist(), pool.units.stop[targets].tolist(), strict=True)
    found = [(index, pool.instances(*span)) for index, span in zip(targets, spans, strict=True)]
    found = [(index, x[:: math.ceil(len(x) / MAX_COMPARED)]) for index, x in found if len(x)]
    if not found:
        raise UstuneError("corpus: too small to tune on, as no unit occurs in two sentences.")
    chunks = [found[first : first + _CHUNK] for first in range(0, len(found), _CHUNK)]
    parts = parallel_map(lambda chunk: _nearest(selector, chunk, k), chunks)
    return UnitPairs(*map(np.concatenate, zip(*parts, strict=True)))


def _nearest(selector: Selector, found: list[tuple[int, Ints]], k: int) -> tuple[Any, ...]:
    """Return the fields of `UnitPairs`, for targets with their instances' first half-phones."""
    from ustune.corpus.dtw import frame_distances

    units, cost = selector.pool.units, selector.cost
    indices = np.array([index for index, _ in found])
    starts = [row for _, row in found]
    target, width = Target.of_recording(units[indices]), max(MAX_COMPARED, k)
    candidates = Candidates.of(target, units.inventory, starts, np.zeros_like(indices), width)
    distances, _ = frame_distances(target.reference, candidates.units, candidates.counts)
    distances[np.arange(distances.shape[1]) >= candidates.counts[:, None]] = np.inf  # padding
    order = np.arange(len(indices))[:, None], np.argsort(distances, kind="stable")[:, :k]

    # Each candidate is joined to the target's recorded neighbours, as if it took its place.
    nearest, own = candidates.units[order], units[indices, None]
    before, after = units[indices - 1, None], units[(indices + 1) % len(units), None]
    has_before, has_after = before.precedes(own)[..., None], own.precedes(after)[..., None]
    joins = has_before * cost.join_costs(before, nearest)
    joins += has_after * cost.join_costs(nearest, after)
    joins /= np.where(has_before & has_after, 2, 1)
    target_costs = cost.target_costs(own.within(selector.wanted), nearest)
    return np.dstack([target_costs, joins]), distances[order], np.isfinite(distances[order])
