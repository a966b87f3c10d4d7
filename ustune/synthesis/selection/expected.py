"""`Exp.T`: a target sub-cost on the spectrum that is expected of a half-phone.

A half-phone has 36 numbers: its mean MFCC, and those at its two ends. They are predicted
from its context and its prosody alone, so this works from text. The prediction adds one effect for
each factor of `_factors`, and for each half of each phone a slope on F0, voicing, energy and
duration. A candidate far from it is unclear or wrongly labelled, which is what costs words.
"""

from functools import partial

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.corpus.units import Units
from ustune.synthesis.selection.subcosts import Distance, TargetSubCost, only_where

_PRIOR_INSTANCES, _PASSES = 5, 2
"""Each effect and slope is shrunk as if it had so many more instances with no residual."""


class ExpectedSpectrum(TargetSubCost):
    """The root mean square of a candidate's standardized error from the spectrum that the target's
    context and prosody predict. It is learned from the training recordings, and is 0 in a pause.
    """

    def distance(self, target: Units, candidate: Units, **model: Floats) -> Floats:
        """Return the mean over a unit's first and last half-phone, under the model of `fitted`."""
        ends = [(target.first, candidate.first), (target.stop - 1, candidate.stop - 1)]
        squares = []
        for wanted, found in ends[: 1 + bool((target.stop - target.first > 1).any())]:
            half = Units(target.inventory, wanted, wanted + 1)
            kind, *_ = factors = _factors(half)
            prosody = _prosody(half) - model["centres"][kind]
            expected = sum(x[n] for x, n in zip(model["effects"], factors, strict=True))
            expected += np.einsum("...p,...pd->...d", prosody, model["slopes"][kind])
            errors = _spectra(Units(candidate.inventory, found, found + 1)) - expected
            is_speech = ~target.inventory.phone_is_silent[half.first_phone]
            squares.append(is_speech * np.mean(errors**2 * model["precisions"][kind], axis=-1))
        mean: Floats = np.mean(squares, axis=0)
        return only_where(mean > 0, np.sqrt(mean))

    def fitted(self, training: Units) -> Distance:
        """Fit the factors in turn to the residuals so far, and then the slopes and the spreads."""
        firsts = np.union1d(training.first, training.stop - 1)
        halves = Units(training.inventory, firsts, firsts + 1)
        factors, prosody, residuals = _factors(halves), _prosody(halves), _spectra(halves)
        phones = len(training.inventory.symbols)
        kinds, features, size = 2 * phones, prosody.shape[1], residuals.shape[1]
        effects = np.zeros((len(factors), kinds * phones, size), np.float32)
        for _ in range(_PASSES):
            for effect, levels in zip(effects, factors, strict=True):
                residuals += effect[levels]
                effect[:] = 0
                np.add.at(effect, levels, residuals)
                prior = _PRIOR_INSTANCES * (levels is not factors[0])
                effect /= np.bincount(levels, minlength=len(effect))[:, None] + prior + 1e-9
                residuals -= effect[levels]
        centres = np.zeros((kinds, features), np.float32)
        slopes = np.zeros((kinds, features, size), np.float32)
        variances = np.tile(residuals.var(axis=0) + 1e-6, (kinds, 1))
        for kind in np.unique(factors[0]):
            own = factors[0] == kind
            centres[kind] = prosody[own].mean(axis=0)
            x = prosody[own] - centres[kind]
            ridge = np.diag(_PRIOR_INSTANCES * prosody.var(axis=0) + 1e-6)
            slopes[kind] = np.linalg.solve(x.T @ x + ridge, x.T @ residuals[own])
            squares = ((residuals[own] - x @ slopes[kind]) ** 2).sum(axis=0)
            squares = squares + _PRIOR_INSTANCES * variances[kind]
            variances[kind] = squares / (own.sum() + _PRIOR_INSTANCES)
        return partial(
            self.distance, effects=effects, centres=centres, slopes=slopes, precisions=1 / variances
        )


def _spectra(halves: Units) -> Floats:
    return np.concatenate([halves.start.mfcc, halves.mfcc, halves.end.mfcc], axis=-1)


def _prosody(halves: Units) -> Floats:
    described = halves.pitch / 100, halves.voicing, halves.energy, np.log(halves.duration + 0.01)
    return np.stack(described, axis=-1).astype(np.float32)


def _factors(halves: Units) -> list[Ints]:
    """Return which half of which phone each is, alone and with each of the phones beside it."""
    inventory, count = halves.inventory, len(halves.inventory.symbols)
    kind = 2 * inventory.phone_symbol[halves.first_phone] + halves.first % 2
    around = (inventory.neighbour_symbol(halves.first_phone, step) for step in (-1, 1))
    return [kind, *(kind * count + each for each in around)]
