"""Monophone HMMs for forced alignment, trained on the corpus itself by Viterbi training.

Each phone has three left-to-right states, each with one diagonal Gaussian. Training begins from a
flat start, with the phones spread evenly over each recording. It then alternates between fitting
the Gaussians to the alignment and aligning again. `aligner.align` calls `train_and_align`.
Transitions cost nothing, except for a penalty on each pause between words.

Phones are numbered from 0, which is the pause, and phone p has the model states 3p to 3p + 2. A
path gives, for each frame, its position in a recording's `Chain.states`.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.base.parallel import parallel_map
from ustune.base.terminal import progress
from ustune.corpus.analysis import ENERGY, HOP, VOICED

STATES = 3
"""Per phone. Each lasts at least one frame."""
FRAME_SECONDS = 2 * HOP

_PASSES, _CLASS_TYING_ENDS, _PHONE_TYING_ENDS = 24, 4, 8
"""All passes of training, and the passes at which the two coarse stages end."""
_PRIOR_FRAMES = 20
"""Each Gaussian is smoothed with this many frames' worth of the whole corpus's statistics."""
_DYNAMIC_RANGE, _SPEECH_WITHIN = 55, 30
"""In dB below the peak: the floor of the energy, and what counts as speech."""


@dataclass(frozen=True, eq=False)
class Chain:
    """One recording, and the sequence of phones to be found in it.

    Attributes:
        features: Shape (frames, features), from `alignment_features`.
        phones: Phone numbers in order. The pause, 0, stands at both ends and between words, and may
            be skipped.
    """

    features: Floats
    phones: Ints

    @property
    def states(self) -> Ints:
        """The model states of the phones, in order."""
        return (STATES * self.phones[:, None] + np.arange(STATES)).ravel()

    @property
    def skips(self) -> Ints:
        """For each state after a pause between words, the step that skips it; otherwise 0."""
        skips = np.zeros(STATES * len(self.phones), np.int64)
        skips[STATES * (np.flatnonzero(self.phones[1:-1] == 0) + 2)] = STATES + 1
        return skips


def alignment_features(frames: Floats) -> Floats:
    """Turn the 5 ms frames of `analysis.analyse` into 10 ms feature vectors, shape (frames, 40).

    The columns are the energy below the peak and 12 MFCC, their deltas, their delta-deltas, and the
    voicing.
    """
    static = frames[:, VOICED:].astype(np.float64)
    column = ENERGY - VOICED  # the energy's; the capitals are column numbers of `frames`
    static[:, column] = np.maximum(static[:, column] - static[:, column].max(), -_DYNAMIC_RANGE)
    orders = [static[:, column:]]
    for _ in range(2):  # regression deltas over 2 and 4 frames to either side, unscaled
        padded = np.pad(orders[-1], ((4, 4), (0, 0)), "edge")
        orders.append(padded[6:-2] - padded[2:-6] + 2 * (padded[8:] - padded[:-8]))
    return np.hstack([*orders, static[:, :column]])[::2].astype(np.float32)


def train_and_align(chains: Sequence[Chain], classes: Ints) -> list[tuple[Ints, float]]:
    """Train the phone models on all recordings, and return the last alignment of each.

    Viterbi training easily settles on a wrong alignment, so the states start tied: first one
    Gaussian for each broad class, then one for each phone, and only then one for each state.

    Args:
        chains: The recordings.
        classes: For each phone number, the number of its broad phonetic class.

    Returns:
        For each chain, each frame's index in `chain.phones`, and the fit that `_Models.align`
        gives.
    """
    paths, states = [_flat_start(chain) for chain in chains], np.arange(STATES * len(classes))
    found: list[tuple[Ints, float]] = []
    for number in progress(range(_PASSES), _PASSES, "Training phone models"):
        tying: Ints = states if number >= _PHONE_TYING_ENDS else states // STATES
        tying = tying if number >= _CLASS_TYING_ENDS else classes[tying]
        models = _Models.fit(chains, paths, tying)
        found = list(parallel_map(models.align, chains))
        paths = [path for path, _ in found]
    return [(path // STATES, fit) for path, fit in found]


def loud_frames(features: Floats) -> Ints:
    """Return the indices of the frames that are loud enough to be speech, whatever the text."""
    return np.flatnonzero(features[:, 0] > -_SPEECH_WITHIN)


def _flat_start(chain: Chain) -> Ints:
    """Return a first path: pauses at the quiet ends, and the phones spread evenly over the rest."""
    loud = loud_frames(chain.features)
    first, stop = (loud[0], loud[-1] + 1) if len(loud) else (0, len(chain.features))
    spoken = np.flatnonzero(chain.states >= STATES)
    path = np.zeros(len(chain.features), np.int64)
    path[first:stop] = spoken[np.arange(stop - first) * len(spoken) // (stop - first)]
    return path


@dataclass(frozen=True, eq=False)
class _Models:
    """A diagonal Gaussian for each model state, in a form that scores by matrix products.

    The log-likelihoods of frames x are x @ linear + x**2 @ quadratic + constant, up to a common
    term. Both matrices have the shape (features, states).
    """

    linear: Floats
    quadratic: Floats
    constant: Floats

    @staticmethod
    def fit(chains: Sequence[Chain], paths: Sequence[Ints], tying: Ints) -> "_Models":
        """Estimate the Gaussians from aligned frames. State s uses the Gaussian `tying[s]`."""
        from scipy.sparse import csr_array

        # For each Gaussian: its number of frames, the sum of x, and the sum of x squared.
        sums = np.zeros((tying.max() + 1, 1 + 2 * chains[0].features.shape[1]))
        for chain, path in zip(chains, paths, strict=True):
            frames, x = np.arange(len(path)), chain.features
            gaussians = tying[chain.states[path]]
            members = csr_array((np.ones(len(path)), (gaussians, frames)), (len(sums), len(path)))
            sums += members @ np.hstack([np.ones((len(x), 1)), x, x * x])
        sums += _PRIOR_FRAMES * sums.sum(axis=0) / sums[:, 0].sum()
        means, squares = np.split(sums[tying, 1:] / sums[tying, :1], 2, axis=1)
        variances = squares - means**2
        # A variance floor, so that no Gaussian collapses on a few frames.
        variances = np.maximum(variances, 0.25 * np.median(variances, axis=0) + 1e-3)
        constant = -(means**2 / variances + np.log(variances)).sum(axis=1) / 2
        return _Models((means / variances).T, (-0.5 / variances).T, constant)

    def align(self, chain: Chain) -> tuple[Ints, float]:
        """Return the best path, and its fit: at most 0, and lower if the text is wrong.

        The fit is the path's log-likelihood less that of each frame's best state, divided by the
        number of frames of speech.
        """
        from ustune.corpus.alignment.viterbi import best_path

        x = chain.features
        scores = (x @ self.linear + (x * x) @ self.quadratic + self.constant).astype(np.float32)
        scores -= scores.max(axis=1, keepdims=True)
        path = best_path(scores[:, chain.states], chain.skips, STATES)
        states = chain.states[path]
        # Speech that the text lacks ends up in a pause, so pauses add to the misfit too.
        return path, float(scores[np.arange(len(x)), states].sum() / np.sum(states >= STATES))
