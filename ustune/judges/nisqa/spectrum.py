"""The input of NISQA-TTS: a mel spectrogram of magnitudes in dB, at the sound's own rate."""

from functools import cache

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ustune.base.arrays import Floats, Seconds

BANDS = 48
HOP: Seconds = 0.01

_WINDOW: Seconds = 0.02
_FFT = 4096
_HIGHEST = 8000
_FLOOR, _RANGE_DB = 1e-4, 80
_FRAMES_AT_ONCE = 32
"""So many frames' spectra stay in the processor's cache."""


def mel_spectrogram(samples: Floats, rate: int) -> Floats:
    """Return the level of each band in dB, shape (frames, BANDS). Frame i is centred on i * HOP."""
    from scipy.fft import rfft

    size, hop, filters = int(_WINDOW * rate), int(HOP * rate), _mel_filters(rate)
    window = np.hanning(size + 1)[:-1].astype(np.float32)
    padded = np.pad(samples.astype(np.float32), (size - size // 2, size // 2), "reflect")
    frames = sliding_window_view(padded, size)[::hop] * window
    blocks = np.split(frames, range(_FRAMES_AT_ONCE, len(frames), _FRAMES_AT_ONCE))
    bands = np.vstack([np.abs(rfft(block, _FFT)[:, : len(filters)]) @ filters for block in blocks])
    decibels = 20 * np.log10(np.maximum(bands, _FLOOR))
    return np.asarray(np.maximum(decibels, decibels.max() - _RANGE_DB))


@cache
def _mel_filters(rate: int) -> Floats:
    """Return triangles of equal area on Slaney's mel scale, shape (bins up to 8 kHz, BANDS).

    That scale is linear up to 1 kHz, which is 15 mel. Above, 27 mel are a factor of 6.4.
    """
    mels = np.linspace(0, 15 + 27 * np.log(_HIGHEST / 1000) / np.log(6.4), BANDS + 2)
    edges = 1000 * np.where(mels < 15, mels / 15, 6.4 ** ((mels - 15) / 27))
    bins = np.fft.rfftfreq(_FFT, 1 / rate)
    triangles = [
        np.interp(bins[bins <= _HIGHEST], corners, [0, 2 / np.ptp(corners), 0])
        for corners in sliding_window_view(edges, 3)
    ]
    return np.column_stack(triangles).astype(np.float32)
