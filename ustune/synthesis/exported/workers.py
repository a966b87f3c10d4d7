"""Speaking the sentences of a long text in several processes, for `ustune-say`.

Selection and joining are many small NumPy calls, which hold the GIL, so threads would gain nothing.
This process reads the text, so that there is one phonemizer and warnings come in order. The workers
synthesize, and the sound is the same as from `Speaker.stream`.
"""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future
from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor
from itertools import islice
from pathlib import Path

from ustune.base.errors import UstuneError
from ustune.corpus.audio import Waveform
from ustune.synthesis.exported.speaker import Speaker
from ustune.synthesis.exported.voice_file import read_voice
from ustune.synthesis.frontend.front_end import Sentence

CAN_FORK = sys.platform == "linux"
"""A forked worker starts at once, with the voice in its memory. Elsewhere it reads the file."""
_BATCH = 4
"""Sentences go to a worker this many at a time."""
_BATCHES_AHEAD = 3
"""For each worker. It bounds the memory."""

_speaker: Speaker
"""In a worker, the voice."""


def synthesize_in_parallel(
    speaker: Speaker, file: Path, sentences: Iterable[Sentence], workers: int
) -> Iterator[Waveform]:
    """Yield the speech of each sentence, in order. `file` is where the voice came from."""
    sentences = iter(sentences)
    # The first builds the voice's indices, which forked workers then share.
    yield from map(speaker.synthesize, islice(sentences, 1))
    context = multiprocessing.get_context("fork" if CAN_FORK else "spawn")
    pool = ProcessPoolExecutor(workers, context, _start, (speaker if CAN_FORK else file,))
    pending: deque[Future[list[Waveform]]] = deque()
    try:
        while batch := list(islice(sentences, _BATCH)):
            pending.append(pool.submit(_synthesize, batch))
            if len(pending) > _BATCHES_AHEAD * workers:
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()
    except BrokenProcessPool:
        raise UstuneError(
            "A worker was killed, perhaps for lack of memory. Try --jobs 1."
        ) from None
    finally:
        pool.shutdown(cancel_futures=True)


def _start(voice: Speaker | Path) -> None:
    global _speaker
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent ends its workers
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    gc.freeze()  # a collection would copy the parent's memory, and might close its files
    threading.Thread(target=_end_with_parent, daemon=True).start()
    _speaker = voice if isinstance(voice, Speaker) else read_voice(voice)


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _synthesize(batch: list[Sentence]) -> list[Waveform]:
    return list(map(_speaker.synthesize, batch))
