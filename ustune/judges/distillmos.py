"""`judge=distillmos`: opinion scores predicted by Distill-MOS (Stahl and Gamper, 2025).

The network comes with its weights in the package `distillmos`, and runs on PyTorch. Both are
optional, and are imported only for the first score. It pads a sentence with zeros to a fixed
window, and runs convolutions and then a transformer on its spectra. Here the convolutions skip
most of that padding, which saves time and leaves the score as it is.
"""

import io
from contextlib import redirect_stdout
from importlib import metadata
from typing import Any, Literal

from ustune.base.arrays import Floats
from ustune.corpus.audio import Waveform
from ustune.judges.base import Judge
from ustune.judges.pretrained import fetched, loaded

_RATE = 16_000
_BLOCK, _EDGE = 32, 4
"""The spectra are cut at a multiple of `_BLOCK` frames. The last `_EDGE` columns of the
convolutions' output are affected by the end of their input."""


class DistillMos(Judge):
    """A neural predictor of mean opinion scores, from 1 to 5. It needs `ustune[judge]`."""

    hears = (
        "It was trained on noise, codecs and other damage to speech, and its model card lists only "
        "English. It hears clicks at joins, but hardly which units were chosen."
    )

    precision: Literal["float32", "bfloat16"] = "float32"
    """`bfloat16` halves the time where the processor has it, and moves a score by about 0.002."""

    def check(self) -> None:
        fetched("judge=distillmos", "distillmos")

    def identity(self) -> object:
        return super().identity(), metadata.version("distillmos")

    def score(self, samples: Floats, rate: int) -> float:
        model = loaded(_model, self.precision)
        import torch

        speech = torch.from_numpy(Waveform(samples, rate).resampled(_RATE).samples)
        with torch.inference_mode():
            return float(model(speech[None]))


def _model(precision: str) -> Any:
    """Load the network, with its convolutions replaced by the faster ones."""
    import distillmos
    import torch

    with redirect_stdout(io.StringIO()):  # it prints where its weights are
        model = distillmos.ConvTransformerSQAModel().eval()
    layout = {"dtype": getattr(torch, precision), "memory_format": torch.channels_last}
    convolve = model.cnn.cnn.to(**layout).forward

    def convolve_speech(spectra: Any) -> Any:
        """Convolve the speech and a little padding, and fill in the rest of the output.

        The convolutions are nearly all of the work, and a short sentence is mostly padding. There
        they give one column again and again, at half the spectra's frame rate.
        """
        frames = int(spectra.flatten(0, 2).any(dim=0).nonzero().max()) if spectra.any() else 0
        found = convolve(spectra[..., : (frames // _BLOCK + 2) * _BLOCK].to(**layout)).float()
        repeats = spectra.shape[-1] // 2 - found.shape[-1]
        padding = found[..., -_EDGE - 1 : -_EDGE].expand(-1, -1, -1, repeats)
        return torch.cat([found[..., :-_EDGE], padding, found[..., -_EDGE:]], dim=-1)

    model.cnn.cnn.forward = convolve_speech
    return model
