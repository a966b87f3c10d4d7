"""Corpus analysis against the script that one would write first: librosa and WORLD, serially."""

import tempfile
from functools import partial
from pathlib import Path

import librosa
import pyworld
import soundfile

from benchmarks.common import best_seconds, default_config
from ustune.base.parallel import available_cores, parallel_map, threads
from ustune.base.terminal import show_table
from ustune.corpus.cache import AnalysisCache

RECORDINGS, PITCH_RANGE = 40, (50, 330)


def plain_script(recordings: list[Path]) -> None:
    for path in recordings:
        samples, rate = soundfile.read(path)
        rough, times = pyworld.dio(samples, rate, *PITCH_RANGE)
        pyworld.stonemask(samples, rough, times, rate)
        framing = {"n_fft": 512, "win_length": 400, "hop_length": 80}
        librosa.feature.delta(
            librosa.feature.mfcc(y=samples, sr=rate, n_mfcc=13, n_mels=40, **framing)
        )
        librosa.feature.rms(y=samples, frame_length=400, hop_length=80)


def main() -> None:
    config = default_config()
    recordings = [each.audio for each in config.corpus.read(config.cache)[0][:RECORDINGS]]

    def analyse(folder: str) -> None:
        cache = AnalysisCache(Path(folder))
        list(parallel_map(lambda path: cache.analysed(path, PITCH_RANGE), recordings))

    plain_script(recordings[:1])  # librosa compiles on first use
    with threads(1):
        seconds = {"librosa and WORLD, serial": best_seconds(lambda: plain_script(recordings), 1)}
    for cores in sorted({1, available_cores()}):
        with tempfile.TemporaryDirectory() as folder, threads(cores):
            seconds[f"ustune, cores: {cores}"] = best_seconds(partial(analyse, folder), 1)
            cached = best_seconds(partial(analyse, folder))
    seconds["ustune, cached"] = cached
    speech = sum(soundfile.info(path).duration for path in recordings)
    plain = next(iter(seconds.values()))
    show_table(
        [
            {"analysis": k, "x real time": speech / s, "x script": plain / s}
            for k, s in seconds.items()
        ]
    )
