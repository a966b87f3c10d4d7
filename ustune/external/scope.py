"""Judging an external engine: against reference recordings, or by ear."""

from collections.abc import Sequence
from functools import cached_property, partial
from pathlib import Path

import numpy as np

from ustune.arrays import Floats
from ustune.corpus.analysis import ENERGY, Analysis, analyse
from ustune.corpus.audio import Waveform, read_audio
from ustune.corpus.cache import AnalysisCache, speaker_pitch_range
from ustune.corpus.pitch import PitchRange
from ustune.errors import UstuneError
from ustune.evaluation.measures import PARTS, relative
from ustune.evaluation.objectives import Fitness, Objective
from ustune.external.engine import ExternalVoice
from ustune.listening.stimuli import Phrase, Stimulus, Token, digest
from ustune.parallel import parallel_map

MEASURED = PARTS[:2]
"""Another engine's units and joins are unknown, which leaves the distortion and the F0 error."""

_SPEECH_WITHIN = 35


class Sentence(Phrase):
    def __init__(self, voice: ExternalVoice, number: int) -> None:
        self._voice, self._number = voice, number
        sentence = voice.sentences[number]
        self.name, self.caption, self.has_recording = sentence.name, "", sentence.audio is not None
        self.tokens = tuple(Token(word) for word in sentence.text.split())

    def stimuli(self, population: Sequence[Floats]) -> list[Stimulus]:
        files = self._voice.files([(weights, self._number) for weights in population])
        return [
            Stimulus(
                digest(read_audio(file).samples.tobytes()),
                partial(read_audio, file),
                facts={"weights": dict(zip(self._voice.names, weights.tolist(), strict=True))},
            )
            for weights, file in zip(population, files, strict=True)
        ]

    def recording(self) -> Waveform | None:
        return self._voice.recording(self._number)


class ExternalScope:
    def __init__(self, voice: ExternalVoice, sentences: Sequence[int], analysis: Analysis) -> None:
        self.voice, self.sentences, self._analysis = voice, tuple(sentences), analysis

    def phrases(self, count: int, rng: np.random.Generator) -> list[Phrase]:
        return [Sentence(self.voice, int(n)) for n in rng.permutation(self.sentences)[:count]]

    def fitness(self, objective: Objective) -> Fitness:
        shares = {
            part: share for part, share in objective.measure_shares.items() if part in MEASURED
        }
        if not shares:
            raise UstuneError(f"objective.parts: this engine offers only {' and '.join(MEASURED)}.")
        columns, total = [MEASURED.index(part) for part in shares], sum(shares.values())
        return Fitness(
            lambda weights: relative(self.measure(weights), self.under_defaults)[..., columns],
            {part: share / total for part, share in shares.items()},
            ceiling=getattr(objective, "ceiling", None) or np.inf,
        )

    @cached_property
    def under_defaults(self) -> Floats:
        parts: Floats = self.measure(self.voice.space.centre[None])[0]
        return parts

    def measure(self, population: Floats) -> Floats:
        """Shape (P, sentences, 2), after warping each whole sentence onto its recording."""
        from ustune.evaluation.alignment import sentence_distances

        pitch_range, references = self._references
        files = self.voice.files([(weights, n) for weights in population for n in self.sentences])

        def distances(index: int) -> tuple[float, float]:
            frames = _trimmed(analyse(read_audio(files[index]), pitch_range))
            return sentence_distances(references[index % len(references)], frames)

        return np.array(list(parallel_map(distances, range(len(files))))).reshape(
            len(population), -1, 2
        )

    @cached_property
    def _references(self) -> tuple[PitchRange, list[Floats]]:
        recordings = [Path(self.voice.sentences[n].audio or "") for n in self.sentences]
        cache = AnalysisCache(self.voice.cache)
        pitch_range = speaker_pitch_range(recordings, self._analysis, cache)
        return pitch_range, [
            _trimmed(cache.analysed(each, pitch_range).frames) for each in recordings
        ]


def _trimmed(frames: Floats) -> Floats:
    """Without the silence at the ends, and at every other frame."""
    loud = np.flatnonzero(frames[:, ENERGY] > frames[:, ENERGY].max() - _SPEECH_WITHIN)
    return frames[loud[0] : loud[-1] + 1 : 2].copy()
