"""Sentences a second against Festival's clunits, both on festvox-ru.

The work differs. Festival also analyses the text, predicts prosody and searches for the best cut
at each join; ustune starts from labels and the recorded prosody. Loading is left out for both.
"""

import shutil
import subprocess
import tempfile
from pathlib import Path

import numpy as np

from benchmarks.common import best_seconds, default_config
from ustune.base.parallel import threads
from ustune.base.terminal import say, show_table
from ustune.engines.base import Stock
from ustune.engines.festival import Festival, scheme_string

SENTENCES, POPULATION = 20, 200


def festival_seconds(texts: list[str]) -> float:
    with tempfile.TemporaryDirectory() as folder:
        script = Path(folder, "speak.scm")
        speech = [f"(utt.synth (Utterance Text {scheme_string(text)}))" for text in texts]
        script.write_text("\n".join([f"(voice_{Festival().voice})", *speech]), encoding="utf-8")
        return best_seconds(lambda: subprocess.run(["festival", "-b", script], check=True), 1)


def main() -> None:
    config = default_config()
    if config.corpus.name != "russian" or not shutil.which("festival"):
        say("The comparison with Festival needs Debian's festival and festvox-ru.")
        return
    voice = config.engine.open(config.blueprint, Stock())
    sentences = voice.split.heldout[:SENTENCES]
    texts = [voice.sentences[sentence].text for sentence in sentences]
    population = np.random.default_rng(0).dirichlet(np.ones(len(voice.space)), POPULATION)
    with threads(1):
        whole = best_seconds(lambda: [voice.speak(voice.untuned, each) for each in sentences])
        lattices = voice.selector.lattices(sentences)
        again = (
            best_seconds(lambda: [each.best_paths(population) for each in lattices]) / POPULATION
        )
    seconds = {
        "Festival, text to waveform": festival_seconds(texts) - festival_seconds([]),
        "ustune, labels to waveform": whole,
        "ustune, selection with other weights": again,
    }
    festival = next(iter(seconds.values()))
    show_table(
        [
            {"on one core": k, "sentences/s": SENTENCES / s, "x Festival": festival / s}
            for k, s in seconds.items()
        ]
    )
