"""Scaling what differs between a phrase's versions, so that it varies by 1 over random weights.

Rows are versions, and `share` is the share of random weights that give each.
"""

import numpy as np

from ustune.arrays import Floats

_MAX_DEVIATIONS = 20
_TINY = 1e-12


def standardized(features: Floats, share: Floats) -> Floats:
    """All columns together, which keeps their proportions."""
    centred = features - share @ features
    deviation = np.sqrt(share @ (centred**2).sum(axis=1))
    scaled: Floats = centred / max(deviation, np.abs(centred).max() / _MAX_DEVIATIONS, _TINY)
    return scaled


def each_standardized(features: Floats, share: Floats) -> Floats:
    centred = features - share @ features
    deviations = np.maximum(
        np.sqrt(share @ centred**2), np.abs(centred).max(axis=0) / _MAX_DEVIATIONS
    )
    scaled: Floats = centred / np.maximum(deviations, _TINY)
    return scaled
