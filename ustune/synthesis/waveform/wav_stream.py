"""Writing speech to a mono 16-bit WAV file piece by piece, as it is synthesized.

A long text thus never has to be in memory as a whole. There must be at least one piece, and all
must have the same sampling rate.
"""

import struct
from collections.abc import Iterable
from pathlib import Path
from typing import IO

from ustune.base.arrays import Seconds
from ustune.base.errors import UstuneError
from ustune.base.files import replacing
from ustune.corpus.audio import Waveform
from ustune.synthesis.waveform.stretches import to_pcm16

_HEADER = struct.Struct("<4sI8sIHHIIHH4sI")
MAX_DATA_BYTES = 2**32 - _HEADER.size
"""The header counts bytes in 32 bits."""


def longest_wav(rate: int) -> Seconds:
    """Return how long a WAV file at this sampling rate can be."""
    return MAX_DATA_BYTES / 2 / rate


def too_long_error(rate: int) -> UstuneError:
    """Return the error for speech that no WAV file can hold."""
    limit = f"4 GiB, or {longest_wav(rate) / 3600:.0f} hours of this voice"
    return UstuneError(
        f"The speech is too long for a WAV file, which holds {limit}. Split the text."
    )


def write_wav(sounds: Iterable[Waveform], file: IO[bytes]) -> None:
    """Write the sounds in turn. `file` must be seekable, as the header holds the total length.

    Raises:
        UstuneError: If they are too long for the format.
    """
    file.seek(_HEADER.size)
    size = rate = 0
    for sound in sounds:
        size, rate = size + 2 * len(sound.samples), sound.rate
        if size > MAX_DATA_BYTES:
            raise too_long_error(rate)
        file.write(to_pcm16(sound.samples).tobytes())
    pcm_format = 16, 1, 1, rate, 2 * rate, 2, 16  # its size, PCM, mono, rates, frame size, bits
    file.seek(0)
    file.write(_HEADER.pack(b"RIFF", 36 + size, b"WAVEfmt ", *pcm_format, b"data", size))


def save_wav(sounds: Iterable[Waveform], path: Path) -> None:
    """Write the sounds to `path`, which is replaced only once all of them are written."""
    with replacing(path) as partial, partial.open("wb") as file:
        write_wav(sounds, file)
