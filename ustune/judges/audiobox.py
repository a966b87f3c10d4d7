"""`judge=audiobox`: enjoyment as Audiobox Aesthetics predicts it (Tjandra et al., 2025).

The network is its authors' package, and its weights are theirs, under CC BY 4.0.
"""

from typing import Any

from ustune.base.arrays import Floats
from ustune.corpus.audio import Waveform
from ustune.judges.base import Judge
from ustune.judges.pretrained import fetched, loaded

_MODEL, _RATE = "facebook/audiobox-aesthetics", 16_000


class Audiobox(Judge):
    """Audiobox Aesthetics' content enjoyment (CE), from 1 to 10. It needs `ustune[judge]`."""

    hears = (
        "It was trained on ratings of speech, music and other sound. It hears which units were "
        "chosen, but only its mean over many sentences can be trusted."
    )

    def check(self) -> None:
        fetched("judge=audiobox", "audiobox_aesthetics", _MODEL)

    def score(self, samples: Floats, rate: int) -> float:
        predictor = loaded(_predictor, _MODEL)
        import torch

        speech = torch.from_numpy(Waveform(samples, rate).resampled(_RATE).samples)
        return float(predictor.forward([{"path": speech[None], "sample_rate": _RATE}])[0]["CE"])


def _predictor(model: str) -> Any:
    from audiobox_aesthetics.infer import initialize_predictor

    return initialize_predictor()
