"""What every engine's voice must do, a user's own among them."""

import shutil
import sys

import numpy as np
import pytest

from tests.support import CATALAN, HUMMER, RUSSIAN, configure, require
from ustune.engines.base import Engine
from ustune.evaluation.objectives import ResynthesisObjective
from ustune.synthesis.selection.weights import WeightTable

OWN_ENGINE = """
import numpy as np
import soundfile
from ustune.extend import BlackBox

class Buzzer(BlackBox):
    def write_audio(self, values, text, output):
        time = np.arange(4000 + 100 * len(text)) / 16000
        soundfile.write(output, (time * values["pitch"] % 1 - 0.5) / 2, 16000)
"""
RANGES = "engine.parameters.pitch={low: 100, high: 300}"
TEXTS = ["Утро было тихим.", "Мы ждали поезда.", "Дождь шёл всю ночь."]
ENGINES = [
    pytest.param(name, marks=() if name in ("builtin", "own") else pytest.mark.slow)
    for name in [*Engine.options, "own"]
]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """Twelve recordings with their text, a program, and an engine in a user's module."""
    folder = tmp_path_factory.mktemp("engines")
    for number, audio in enumerate(sorted(CATALAN.glob("*.opus"))[:12]):
        shutil.copy(audio, folder)
        (folder / f"{audio.stem}.txt").write_text(f"{TEXTS[number % 3]} {number}.", "utf-8")
    (folder / "hum.py").write_text(HUMMER)
    (folder / "own_engine.py").write_text(OWN_ENGINE)
    (folder / "engine").mkdir()
    (folder / "engine" / "own.yaml").write_text("_target_: own_engine.Buzzer")
    return folder


@pytest.fixture(scope="module", params=ENGINES)
def opened(request, folder, small, resources):
    name, recordings = request.param, f"corpus.path={folder}"
    require(
        name not in ("festival", "multisyn") or RUSSIAN.is_dir(),
        "Debian's festvox-ru is not installed",
    )
    program = f"{sys.executable},-S,{folder}/hum.py"
    command = f"engine.command=[{program},{{output}},{{pitch}},{{text}}]"
    overrides = {
        "builtin": [],
        "command": [recordings, RANGES, command],
        "festival": [recordings],
        "multisyn": [recordings, "engine.voice=msu_ru_nsh_multisyn"],
        "own": [recordings, RANGES],
    }[name]
    if name == "multisyn":
        overrides.append(f"engine.definition={request.getfixturevalue('multisyn')}")
    few = ["evaluation.heldout_sentences=2", "evaluation.tuning_sentences=2"]
    config = configure(*small, *few, f"engine={name}", *overrides, config_dir=folder)
    config.task.check(config)
    with resources.closing:
        yield config.engine.open(config.voice_config, resources)


def other_weights(voice):
    genes = np.arange(len(voice.space)) == 1
    return WeightTable.single(voice.space.names, voice.space.weights(genes.astype(float)))


def test_the_sound_depends_on_the_weights_alone(opened):
    sentence = opened.split.heldout[0]
    first, again, other = (
        opened.speak(weights, sentence).samples
        for weights in (opened.untuned, opened.untuned, other_weights(opened))
    )
    assert first.any()
    assert np.array_equal(first, again)
    assert not np.array_equal(first, other)


def test_untuned_weights_measure_as_the_baseline(opened):
    measures = opened.measure(opened.untuned, opened.split.heldout)
    assert measures.sentences == tuple(opened.sentences[n].name for n in opened.split.heldout)
    assert measures.objective.mean() == pytest.approx(1)
    assert measures.metrics()["heldout/vs_untuned"] == 1


def test_an_objective_scores_a_population_on_its_tuning_set(opened):
    fitness = ResynthesisObjective().bind(opened.tuning_set(), np.random.default_rng(0))
    scores = fitness(np.vstack([opened.untuned.matrix, other_weights(opened).matrix]))
    assert scores[0] == pytest.approx(1)
    assert scores[1] != pytest.approx(1)


def test_listeners_hear_what_it_speaks(opened):
    sentence, weights = opened.split.heldout[0], other_weights(opened)
    stimulus = opened.stimulus(weights, sentence, opened.phrase(sentence))
    assert np.array_equal(stimulus.sound().samples, opened.speak(weights, sentence).samples)


def test_a_black_box_says_new_text_a_sentence_at_a_time(folder, small, resources):
    keys = "engine=own", f"corpus.path={folder}", RANGES, "evaluation.heldout_sentences=2"
    config = configure(*small, *keys, config_dir=folder)
    voice = config.engine.open(config.voice_config, resources)
    first, _ = voice.explain(voice.untuned, " ".join(TEXTS[:2]))
    assert len(first.sound.samples) == 4000 + 100 * len(TEXTS[0])


def test_tuning_phrases_are_not_held_out(opened):
    phrases = opened.tuning_set().phrases(2, 6, np.random.default_rng(0))
    tuning = {opened.sentences[n].name for n in opened.split.tuning}
    assert phrases
    assert {phrase.name.partition(".")[0] for phrase in phrases} <= tuning
