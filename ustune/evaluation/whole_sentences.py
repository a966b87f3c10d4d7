"""Measuring speech whose units are hidden, by warping each whole sentence onto its recording."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.parallel import parallel_map
from ustune.corpus.analysis import ENERGY, Analysis, analyse
from ustune.corpus.audio import read_audio
from ustune.corpus.cache import AnalysisCache, speaker_pitch_range
from ustune.evaluation.measures import PARTS

WHOLE_PARTS = PARTS[:2]
_SPEECH_WITHIN = 35


class References:
    def __init__(self, recordings: Sequence[Path], analysis: Analysis, cache: Path) -> None:
        analysed = AnalysisCache(cache)
        self._range = speaker_pitch_range(recordings, analysis, analysed)
        self._frames = [
            _trimmed(analysed.analysed(each, self._range).frames) for each in recordings
        ]

    def distances(self, files: Sequence[Path]) -> Floats:
        """For P renderings of all the sentences, one after another: (P, sentences, 2)."""
        from ustune.corpus.warping import sentence_distances

        def measure(index: int) -> tuple[float, float]:
            frames = _trimmed(analyse(read_audio(files[index]), self._range))
            return sentence_distances(self._frames[index % len(self._frames)], frames)

        found = np.array(list(parallel_map(measure, range(len(files)))))
        return found.reshape(-1, len(self._frames), len(WHOLE_PARTS))


def _trimmed(frames: Floats) -> Floats:
    """Without the silence at the ends, and at every other frame."""
    loud = np.flatnonzero(frames[:, ENERGY] > frames[:, ENERGY].max() - _SPEECH_WITHIN)
    return frames[loud[0] : loud[-1] + 1 : 2].copy()
