"""Count pocketsphinx's word errors in the held-out audio of runs on an English corpus.

Usage: python -m scripts.word_errors RUN_FOLDER ...

Make the runs with a large `evaluation.audio_sentences`, so that they keep all their sentences.
"""

import re
import sys

import ustune
from ustune.base.terminal import say
from ustune.corpus.audio import Waveform, read_audio
from ustune.tasks.config import validate


def words_of(text: str) -> list[str]:
    return re.findall(r"[a-z']+", text.lower())


def word_errors(wanted: list[str], heard: list[str]) -> int:
    """The edit distance."""
    row = list(range(len(heard) + 1))
    for word in wanted:
        previous, row = row, [row[0] + 1]
        for n, other in enumerate(heard):
            row.append(min(previous[n] + (word != other), previous[n + 1] + 1, row[n] + 1))
    return row[-1]


def recognised(sound: Waveform) -> list[str]:
    from pocketsphinx import Decoder

    decoder = Decoder(loglevel="FATAL")  # a new one, as it adapts to what it has heard
    samples = sound.resampled(16_000).samples
    decoder.start_utt()
    decoder.process_raw((32767 * samples).astype("<i2").tobytes(), full_utt=True)
    decoder.end_utt()
    return words_of(decoder.hyp().hypstr if decoder.hyp() else "")


def main() -> None:
    for result in map(ustune.load_result, sys.argv[1:]):
        texts = {each.name: each.text for each in validate(result.config).corpus.transcribed()[0]}
        files = sorted(result.folder.glob("audio/*/tuned.wav"))
        said = [words_of(texts[file.parent.name]) for file in files]
        errors = sum(map(word_errors, said, (recognised(read_audio(file)) for file in files)))
        say(f"{result.folder}: {errors} errors in {sum(map(len, said))} words")


if __name__ == "__main__":
    main()
