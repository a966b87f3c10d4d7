"""`Waveform`, the mono sound that all of ustune passes around, and reading it from audio files."""

import base64
import io
import os
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import soundfile
import soxr

from ustune.base.arrays import Floats, Seconds
from ustune.base.errors import UstuneError
from ustune.base.files import write_atomically

MAX_DURATION: Seconds = 300.0
"""The longest file that is read. Recordings are expected to be single sentences."""


@dataclass(frozen=True, eq=False)
class Waveform:
    """A mono sound: its samples, and their rate in Hz. A notebook shows it as a player."""

    samples: Floats
    """Shape (samples,), with full scale at 1."""
    rate: int

    @property
    def duration(self) -> Seconds:
        return len(self.samples) / self.rate

    def resampled(self, rate: int) -> "Waveform":
        if rate == self.rate:
            return self
        return Waveform(soxr.resample(self.samples, self.rate, rate), rate)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write a 16-bit WAV file."""
        write_atomically(Path(path), self.encoded())

    def _repr_html_(self) -> str:
        sound = base64.b64encode(self.encoded()).decode()
        return f'<audio controls src="data:audio/wav;base64,{sound}"></audio>'

    def encoded(self, container: str = "WAV") -> bytes:
        """Return the bytes of a 16-bit "WAV" or "FLAC" file, clipped to full scale."""
        file = io.BytesIO()
        soundfile.write(file, np.clip(self.samples, -1, 1), self.rate, format=container)
        return file.getvalue()


def read_audio(path: Path, channel: int | None = None) -> Waveform:
    """Read any file that libsndfile knows, as mono at its own sample rate.

    Unless one is chosen, channels are averaged.
    If they are out of phase and would cancel, the loudest one is used.

    Raises:
        UstuneError: If the file is unreadable, longer than `MAX_DURATION`, or holds NaN.
    """
    channels, rate = read_channels(path)
    if channels.shape[1] == 1 or channel is not None:
        return Waveform(np.ascontiguousarray(channels[:, channel or 0]), rate)
    if _cancel(channels):
        return Waveform(channels[:, channels.std(axis=0).argmax()].copy(), rate)
    return Waveform(channels.mean(axis=1), rate)


def channels_cancel(path: Path) -> bool:
    """Return whether a file's channels are out of phase. An unreadable file's are not."""
    with suppress(UstuneError, soundfile.LibsndfileError):
        return soundfile.info(_source(path)).channels > 1 and _cancel(read_channels(path)[0])
    return False


def length_of(path: Path) -> tuple[Seconds, int] | None:
    """Return the duration and the sample rate from a file's header, or None if it is unreadable."""
    with suppress(soundfile.LibsndfileError):
        header = soundfile.info(_source(path))
        return header.duration, header.samplerate
    return None


def _source(path: Path) -> bytes | Path | io.BytesIO:
    """Return what libsndfile is to open. As bytes, a name that is not UTF-8 reaches it unharmed."""
    with suppress(OSError), path.open("rb") as file:
        head = file.read(4096)
        if head.startswith(b"RIFF") and (at := head.find(b"data") + 4) > 4:
            length = int.from_bytes(head[at : at + 4], "little")
            file.seek(at + 4 + length + length % 2)
            # A recorder that was stopped leaves too short a length, so more sound follows and no
            # chunk or tag. All ones mean "up to the end".
            if len(rest := file.read(1024)) == 1024 and not rest[:3].isalnum():
                file.seek(at + 4)
                return io.BytesIO(head[:at] + b"\xff" * 4 + file.read())
    return os.fsencode(path) if os.name == "posix" else path


def _cancel(channels: Floats) -> bool:
    """Return whether the channels' sum has under half the power that unrelated ones would have."""
    return len(channels) > 0 and bool(channels.sum(axis=1).var() < 0.5 * channels.var(axis=0).sum())


def read_channels(path: Path) -> tuple[Floats, int]:
    """Return the samples, shape (samples, channels), and their rate."""
    try:
        with soundfile.SoundFile(_source(path)) as file:
            if file.frames > MAX_DURATION * file.samplerate:
                problem = f"longer than the limit of {MAX_DURATION / 60:.0f} minutes"
                raise UstuneError(f"{path}: {problem}. Cut it into sentences.")
            samples = file.read(dtype="float32", always_2d=True)
    except soundfile.LibsndfileError as error:
        raise UstuneError(f"{path}: unreadable audio ({error.error_string})") from error
    if not np.isfinite(samples).all():
        raise UstuneError(f"{path}: the audio holds samples that are not numbers.")
    return samples, file.samplerate
