"""Scaling what differs between a phrase's versions, so that it varies by 1 over random weights.

Rows are versions, and `share` is the share of random weights that give each.
"""

import numpy as np

from ustune.base.arrays import Floats

_MAX_DEVIATIONS = 20
_TINY = 1e-12


def standardized(features: Floats, share: Floats, axis: int | None = None) -> Floats:
    """All columns together, which keeps their proportions, or with `axis=0` each on its own."""
    centred = features - share @ features
    deviation = np.sqrt((share[:, None] * centred**2).sum(axis))
    least = np.abs(centred).max(axis) / _MAX_DEVIATIONS
    scaled: Floats = centred / np.maximum(deviation, least).clip(_TINY)
    return scaled
