"""Writing speech to a mono 16-bit WAV file piece by piece, as it is synthesized.

A long text thus never has to be in memory as a whole. There must be at least one piece, and all
must have the same sampling rate.
"""

import wave
from collections.abc import Iterable
from itertools import chain
from pathlib import Path
from typing import IO

from ustune.base.files import replacing
from ustune.corpus.audio import Waveform
from ustune.synthesis.waveform.stretches import to_pcm16


def write_wav(sounds: Iterable[Waveform], file: IO[bytes]) -> None:
    """Write the sounds in turn. `file` must be seekable, as the header holds the total length."""
    sounds = iter(sounds)
    first = next(sounds)
    with wave.open(file, "wb") as wav:
        wav.setparams((1, 2, first.rate, 0, "NONE", ""))
        for sound in chain([first], sounds):
            wav.writeframes(to_pcm16(sound.samples).tobytes())


def save_wav(sounds: Iterable[Waveform], path: Path) -> None:
    """Write the sounds to `path`, which is replaced only once all of them are written."""
    with replacing(path) as partial, partial.open("wb") as file:
        write_wav(sounds, file)
