"""The compiled loop of an LSTM (Hochreiter and Schmidhuber, 1997), in PyTorch's layout."""

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.compiled import inlined, kernel


@inlined
def _sigmoid(x: np.float32) -> np.float32:
    return np.float32(1) / (np.float32(1) + np.float32(np.exp(-x)))


@inlined
def _tanh(x: np.float32) -> np.float32:
    return np.float32(2) * _sigmoid(x + x) - np.float32(1)  # several times as fast as np.tanh


@kernel
def final_state(inputs: Floats, recurrent: Floats) -> Floats:
    """Run one direction of an LSTM from rest, and return its last hidden state, shape (H,).

    Args:
        inputs: What the input and the biases add to the gates, shape (steps, 4 H). The order is
            input gate, forget gate, cell and output gate.
        recurrent: The weights of the hidden state, shape (H, 4 H).
    """
    size = len(recurrent)
    hidden, cell = np.zeros(size, np.float32), np.zeros(size, np.float32)
    for step in range(len(inputs)):
        gates = inputs[step].copy()
        for n in range(0, size, 4):  # four rows at once, which saves stores
            a, b, c, d = hidden[n], hidden[n + 1], hidden[n + 2], hidden[n + 3]
            for gate in range(4 * size):
                gates[gate] += (
                    a * recurrent[n, gate]
                    + b * recurrent[n + 1, gate]
                    + c * recurrent[n + 2, gate]
                    + d * recurrent[n + 3, gate]
                )
        for n in range(size):
            written = _sigmoid(gates[n]) * _tanh(gates[2 * size + n])
            cell[n] = _sigmoid(gates[size + n]) * cell[n] + written
            hidden[n] = _sigmoid(gates[3 * size + n]) * _tanh(cell[n])
    return hidden
