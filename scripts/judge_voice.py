"""The figures on exported voices in docs/results.md.

Usage: python -m scripts.judge_voice english VOICE ...
       python -m scripts.judge_voice russian NISQA_WEIGHTS VOICE ...

English voices get pocketsphinx's word errors. Russian ones get the score of NISQA-TTS beside
Festival's clunits voice. A language model wrote the sentences.
"""

import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

import ustune
from benchmarks.common import default_config
from scripts.word_errors import recognised, word_errors, words_of
from ustune.base.arrays import Floats
from ustune.base.files import read_text
from ustune.base.parallel import threads
from ustune.base.terminal import say
from ustune.corpus.audio import Waveform
from ustune.engines.base import ResourceCache
from ustune.judges.nisqa.judge import Nisqa
from ustune.statistics.intervals import mean_interval

_HERE, _CACHE = Path(__file__).parent, Path("runs", "cache")
_RUSSIAN = Path(ustune.__file__).with_name("data") / "russian_sentences_many.txt"


def english(*voices: str) -> None:
    texts = read_text(_HERE / "english_sentences.txt").splitlines()
    for voice in voices:
        heard = map(recognised, map(ustune.load_voice(voice).speak, texts))
        errors, words = (
            sum(map(word_errors, map(words_of, texts), heard)),
            words_of(" ".join(texts)),
        )
        say(f"{voice}: {errors} errors in {len(words)} words, {errors / len(words):.1%}")


def russian(weights: str, *voices: str) -> None:
    config, judge = default_config("engine=festival"), Nisqa(weights=Path(weights))
    festival = config.engine.open(config.voice_config, ResourceCache())
    texts = read_text(_RUSSIAN).splitlines()

    def scores(speak: Callable[[str], Waveform]) -> Floats:
        with threads(None):
            return judge.scores([partial(speak, text) for text in texts], _CACHE)

    clunits = scores(lambda text: next(festival.say(festival.untuned, text)))
    say(f"Festival's clunits, {len(texts)} sentences: predicted MOS {clunits.mean():.3f}")
    for voice in voices:
        own = scores(ustune.load_voice(voice).speak)
        say(f"{voice}: {own.mean():.3f}, over clunits by {mean_interval(own - clunits)}")


if __name__ == "__main__":
    scorers: dict[str, Callable[..., None]] = {"english": english, "russian": russian}
    scorers[sys.argv[1]](*sys.argv[2:])
