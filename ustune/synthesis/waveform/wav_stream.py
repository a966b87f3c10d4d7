"""Writing speech as it is made."""

import wave
from collections.abc import Iterable
from itertools import chain
from pathlib import Path
from typing import IO

from ustune.base.files import replacing
from ustune.corpus.audio import Waveform
from ustune.synthesis.waveform.stretches import as_integers


def write_wav(sounds: Iterable[Waveform], file: IO[bytes]) -> None:
    """The file must allow seeking, as the header tells the length."""
    first = next(sounds := iter(sounds))
    with wave.open(file, "wb") as wav:
        wav.setparams((1, 2, first.rate, 0, "NONE", ""))
        for sound in chain([first], sounds):
            wav.writeframes(as_integers(sound.samples).tobytes())


def save_wav(sounds: Iterable[Waveform], path: Path) -> None:
    with replacing(path) as partial, partial.open("wb") as file:
        write_wav(sounds, file)
