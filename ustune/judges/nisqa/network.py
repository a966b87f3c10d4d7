"""The network of NISQA-TTS (Mittag and Möller, 2020), for inference in NumPy.

Every run of 15 frames of the mel spectrogram is a *segment*, which a CNN turns into 20 features.
A bidirectional LSTM reads those, and a linear layer turns its two final states into the score.

The CNN has six 3 x 3 convolutions, each with batch normalization and a ReLU. The first, second and
fourth are followed by 2 x 2 max pooling. A batch of segments has the shape (bands, frames,
segments, channels).
"""

from collections.abc import Mapping

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ustune.base.arrays import Floats
from ustune.judges.nisqa.winograd import Convolution

SEGMENT = 15
"""In frames."""

_BATCH = 32
"""So many segments go through the CNN at once. More would not stay in the processor's cache."""
_SIZES = {2: (24, 8), 3: (12, 4), 4: (12, 4), 5: (6, 2), 6: (6, 2)}
"""The bands and frames of a segment as it enters each layer after the first."""
_POOLED = (2, 4)
_EPSILON = 1e-5
"""PyTorch's default for batch normalization."""


class Network:
    """The trained network.

    Args:
        tensors: The checkpoint's weights, by their names in PyTorch.

    Raises:
        KeyError: If one is missing.
    """

    def __init__(self, tensors: Mapping[str, Floats]) -> None:
        self._first = _with_batch_norm(tensors, 1)
        self._layers = []
        for number, size in _SIZES.items():
            kernel, bias = _with_batch_norm(tensors, number)
            self._layers.append((Convolution(kernel, size), bias, number in _POOLED))
        self._linear = tensors["cnn.model.fc_out.weight"], tensors["cnn.model.fc_out.bias"]
        self._directions = [_lstm(tensors, suffix) for suffix in ("l0", "l0_reverse")]
        self._output = tensors["pool.model.linear.weight"].ravel()
        self._offset = float(tensors["pool.model.linear.bias"][0])

    def score(self, spectrogram: Floats) -> float:
        """Return the predicted opinion score of a spectrogram of shape (frames, bands)."""
        from ustune.judges.nisqa.lstm import final_state

        starts = range(0, len(spectrogram) - SEGMENT + 1, _BATCH)
        features = np.vstack([self._cnn(spectrogram[n : n + _BATCH + SEGMENT - 1]) for n in starts])
        states = [
            final_state(features[::step] @ inputs + bias, recurrent)
            for step, (inputs, recurrent, bias) in zip((1, -1), self._directions, strict=True)
        ]
        return float(np.concatenate(states) @ self._output + self._offset)

    def _cnn(self, spectrogram: Floats) -> Floats:
        """Return the features of each segment of a piece of spectrogram: (segments, 20)."""
        batch = self._first_layer(spectrogram)
        for convolve, bias, is_pooled in self._layers:
            batch = convolve(batch)
            if is_pooled:  # pooling commutes with the bias and the ReLU, and leaves them less to do
                batch = np.maximum(batch[::2], batch[1::2])
                batch = np.maximum(batch[:, ::2], batch[:, 1::2])
            batch = _rectified(batch, bias)
        weight, bias = self._linear
        return np.asarray(batch.transpose(2, 3, 0, 1).reshape(batch.shape[2], -1) @ weight.T + bias)

    def _first_layer(self, spectrogram: Floats) -> Floats:
        """Convolve and pool all segments, and return a batch of shape (24, 8, segments, 16).

        Segments overlap, and the convolution of a frame is the same in all of them, except where it
        is the first or the last and so borders on padding. So each frame is convolved just once
        for each of these three cases.
        """
        (kernel, bias), count = self._first, len(spectrogram) - SEGMENT + 1
        patches = sliding_window_view(np.pad(spectrogram.T, 1), (3, 3)).reshape(-1, 9)

        def convolved(frames_used: list[int]) -> Floats:
            taps = (kernel * np.array(frames_used, np.float32)).reshape(-1, 9)
            bands = (patches @ taps.T).reshape(-1, 2, len(spectrogram), len(bias))
            return _rectified(np.maximum(bands[:, 0], bands[:, 1]), bias)

        first, inner, last = convolved([0, 1, 1]), convolved([1, 1, 1]), convolved([1, 1, 0])
        # Pooling is padded in time, so frame 0 stands alone, and then come 1 and 2, and so on.
        pairs = np.maximum(inner[:, :-1], inner[:, 1:])
        columns = [first[:, :count], *(pairs[:, n : n + count] for n in range(1, SEGMENT - 2, 2))]
        columns.append(np.maximum(inner[:, SEGMENT - 2 : -1], last[:, SEGMENT - 1 :]))
        return np.stack(columns, axis=1)


def _rectified(batch: Floats, bias: Floats) -> Floats:
    """Add each channel's bias and apply the ReLU, in place."""
    rows = batch.reshape(-1, batch.shape[-2] * len(bias))  # NumPy is slow on short rows
    rows += np.tile(bias, batch.shape[-2])
    np.maximum(rows, np.zeros(rows.shape[1], np.float32), out=rows)
    return batch


def _with_batch_norm(tensors: Mapping[str, Floats], layer: int) -> tuple[Floats, Floats]:
    """Return a convolution's kernel and bias, with its batch normalization folded into them."""
    names = "weight", "bias", "running_mean", "running_var"
    gain, shift, mean, variance = (tensors[f"cnn.model.bn{layer}.{name}"] for name in names)
    kernel, bias = (tensors[f"cnn.model.conv{layer}.{name}"] for name in names[:2])
    scale = gain / np.sqrt(variance + _EPSILON)
    return kernel * scale[:, None, None, None], (bias - mean) * scale + shift


def _lstm(tensors: Mapping[str, Floats], suffix: str) -> tuple[Floats, Floats, Floats]:
    """Return the input weights, the recurrent weights and the bias of one direction."""
    names = "weight_ih", "weight_hh", "bias_ih", "bias_hh"
    inputs, recurrent, *biases = (
        tensors[f"time_dependency.model.lstm.{name}_{suffix}"] for name in names
    )
    return inputs.T.copy(), recurrent.T.copy(), np.add(*biases)
