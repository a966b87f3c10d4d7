"""The settings of `judge=nisqa`, and the loading of its weights, which ustune does not ship."""

import hashlib
from functools import cache
from pathlib import Path

from pydantic import Field

from ustune.base.arrays import Floats
from ustune.base.errors import UstuneError
from ustune.base.settings import Text, UserPath
from ustune.judges.base import Judge
from ustune.judges.nisqa.checkpoint import read_tensors
from ustune.judges.nisqa.network import SEGMENT, Network
from ustune.judges.nisqa.spectrum import HOP, mel_spectrogram

_PUBLISHED_SHA256 = "c556a954cd9536360b4fe6f524ad432816509cd22f436f345b281a7851360656"
_SOURCE = (
    "Get weights/nisqa_tts.tar from https://github.com/gabrielmittag/NISQA. Its licence is "
    "CC BY-NC-SA 4.0, so it is for non-commercial use only."
)
_LARGEST_FILE = 2**24
"""In bytes. The published file has about 1 MB."""


class Nisqa(Judge):
    """NISQA-TTS (Mittag and Möller, 2020), which predicts the naturalness of synthetic speech on a
    scale from 1 to 5. It hears which units were chosen. Its weights are for non-commercial use."""

    hears = (
        "It was trained on ratings of synthetic speech, such as those of the Blizzard and Voice "
        "Conversion Challenges, which are in English, Mandarin and Indian languages. It hears "
        "which units were chosen, above all joins in vowels, though noisily."
    )

    weights: UserPath | None = None
    """The file `weights/nisqa_tts.tar` of https://github.com/gabrielmittag/NISQA."""
    sha256: Text | None = Field(_PUBLISHED_SHA256, pattern="^[0-9a-fA-F]{64}$")
    """The hash that the file must have. `null` accepts any weights of the same shapes."""
    phrases: bool = True
    """Whether each phrase is scored by itself. This judge hears mostly the two ends of a sound."""

    def check(self) -> None:
        self._loaded()

    def identity(self) -> object:
        return self.name, self.version, self._loaded()[1]

    def score(self, samples: Floats, rate: int) -> float:
        if len(samples) < SEGMENT * HOP * rate:
            raise UstuneError(f"judge: nisqa has no score for less than {SEGMENT * HOP:g} s.")
        return self._loaded()[0].score(mel_spectrogram(samples, rate))

    def _loaded(self) -> tuple[Network, str]:
        if self.weights is None:
            raise UstuneError(f"judge.weights: is needed. Add judge.weights=FILE. {_SOURCE}")
        try:
            return _load(self.weights, self.weights.stat().st_mtime_ns, self.sha256)
        except OSError as error:
            problem = error.strerror
        except ValueError as error:
            problem = str(error)
        raise UstuneError(f"judge.weights: {self.weights}: {problem}. {_SOURCE}")


@cache
def _load(path: Path, modified: int, sha256: str | None) -> tuple[Network, str]:
    """Return the network and the file's hash. `modified` is only a key, to notice a new file."""
    with path.open("rb") as file:
        content = file.read(_LARGEST_FILE)
    digest = hashlib.sha256(content).hexdigest()
    if sha256 and digest != sha256.lower():
        raise ValueError(f"not the expected file, as its SHA-256 is {digest} (see judge.sha256)")
    try:
        network = Network(read_tensors(content))
    except (ValueError, LookupError) as error:
        raise ValueError(f"not a checkpoint of NISQA-TTS ({error})") from error
    return network, digest
