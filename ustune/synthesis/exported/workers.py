"""Speaking the sentences of a long text in several processes, for `ustune-say`.

Selection and joining are many small NumPy calls, which hold the GIL, so threads would gain nothing.
This process reads the text, so that there is one phonemizer and warnings come in order. The workers
synthesize, and the sound is the same as from `Speaker.stream`.
"""

from collections.abc import Iterable, Iterator
from functools import cache, partial
from itertools import chain, islice
from pathlib import Path

from ustune.base.workers import process_map
from ustune.corpus.audio import Waveform
from ustune.synthesis.exported.speaker import Speaker
from ustune.synthesis.exported.voice_file import read_voice
from ustune.synthesis.frontend.front_end import Sentence

_BATCH = 4
"""Sentences go to a worker this many at a time."""
_read_once = cache(read_voice)


def synthesize_in_parallel(
    speaker: Speaker, file: Path, sentences: Iterable[Sentence], workers: int
) -> Iterator[Waveform]:
    """Yield the speech of each sentence, in order. `file` is where the voice came from."""
    sentences = iter(sentences)
    # The first builds the voice's indices, which forked workers then share.
    yield from map(speaker.synthesize, islice(sentences, 1))
    batches = iter(lambda: list(islice(sentences, _BATCH)), [])
    forked, portable = partial(_synthesize, speaker), partial(_synthesize, file)
    with process_map(forked, batches, workers, portable) as spoken:
        yield from chain.from_iterable(spoken)


def _synthesize(voice: Speaker | Path, batch: list[Sentence]) -> list[Waveform]:
    speaker = voice if isinstance(voice, Speaker) else _read_once(voice)
    return list(map(speaker.synthesize, batch))
