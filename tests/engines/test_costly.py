"""Tuning from text alone, with a judge whose preference is planted."""

import os
import subprocess
import sys

import numpy as np
import pytest
import soundfile

import ustune
from benchmarks.costly import shortfall
from scripts.build_multisyn import VOICE
from tests.engines.support import open_voice, problem_of
from tests.support import Recorder, configure, wait_for
from ustune import UstuneError
from ustune.extend import BlackBox, Judge
from ustune.listening.journal import read_journal
from ustune.tasks.config import validate
from ustune.tuners.gp import Gp
from ustune.tuners.random_search import RandomSearch

CALLS = []


class Whistle(BlackBox):
    noisy: bool = False

    def write_audio(self, values, text, output):
        CALLS.append(values)
        assert (type(values["idle"]), type(values["shape"])) == (int, str)
        if values["shape"] == "crash":
            raise RuntimeError("out of breath")
        times = np.arange(round((2000 + 30 * len(text)) / values["speed"])) / 8000
        loudness = {"plain": 0.3, "faint": 0.03, "silent": 0}[values["shape"]]
        hiss = np.random.default_rng().normal(0, 0.01 * self.noisy, len(times))
        soundfile.write(output, loudness * np.sin(2 * np.pi * values["pitch"] * times) + hiss, 8000)


class Gullible(Judge):
    """It likes 400 Hz, but shorter and quieter sound more."""

    luck_alone: bool = False

    def score(self, samples, rate):
        if self.luck_alone:
            return np.random.default_rng(np.abs(1e4 * samples[:50]).astype(int)).normal(3, 0.2)
        pitch = np.abs(np.fft.rfft(samples, rate)).argmax() or 1  # hiss alone may peak at 0 Hz
        return float(4 - abs(np.log2(pitch / 400)) - np.log(len(samples)) / 2 - samples.std())


@pytest.fixture
def whistling(tmp_path, runs_dir):
    (tmp_path / "text").write_text("\n".join("la " * n for n in range(1, 41)))
    parameters = {
        "pitch": {"low": 100, "high": 1000, "default": 200, "log": True},
        "speed": {"low": 0.5, "high": 2, "default": 1, "log": True},
        "idle": {"low": 1, "high": 4, "integer": True},
        "shape": {"choices": ["plain", "faint", "silent", "crash"]},
    }
    engine = {"_target_": f"{__name__}.Whistle", "sentences": tmp_path / "text"}
    return {
        "engine": engine | {"parameters": parameters, "version": tmp_path.name},
        "judge._target_": f"{__name__}.Gullible",
        "objective": "judge",
        "tuner": "gp",
        "evaluation.tuning_sentences": 16,
        "evaluation.audio_sentences": 1,
        "runs_dir": runs_dir,
    }


def config_of(whistling, **sections):
    """The same set-up, for tests that need no whole run."""
    judged = {"judge": {"_target_": f"{__name__}.Gullible"}, "objective": {"name": "judge"}}
    plain = configure(f"runs_dir={whistling['runs_dir']}", "evaluation.tuning_sentences=16")
    return validate(plain.as_dict() | judged | {"engine": whistling["engine"]} | sections)


@pytest.mark.slow
def test_the_judges_optimum_is_found_and_its_weaknesses_are_not_used(whistling, capsys, tmp_path):
    result = ustune.run(whistling, "tuner.calls=240")
    found, said = result.weights["all"], capsys.readouterr()
    assert found["pitch"] == pytest.approx(400, rel=0.25)
    assert found["speed"] < 1.15
    assert (found["shape"], result.metrics["check/holds"]) == (0, 1)
    assert result.metrics["heldout/mos_gain_low"] > 0.5
    assert result.metrics["effect/pitch"] > 1 > result.metrics["effect/idle"] == 0
    assert "takes up to 256 calls" in said.out
    assert said.err.count("never changed the audio") == said.err.count("idle never changed") == 1
    assert all(cause in said.err for cause in ("out of breath", "it wrote no sound"))

    CALLS.clear()
    assert ustune.run(whistling, "tuner.calls=240").weights == result.weights
    assert sum(each["shape"] in ("plain", "faint") for each in CALLS) == 2  # the test of its noise
    assert (
        ustune.run("task=compare", {"task.runs": result.folder, "runs_dir": tmp_path}).folder
        / "opinions.csv"
    ).exists()

    (tmp_path / "answers.csv").write_text("answer\nA\nB\n")
    by_ear = {"tuner": {"name": "challenger", "comparisons": 2, "start": result.folder}}
    echo = {"echo": {"low": 0, "high": 1, "default": 0.25}}  # which the judge's run did not tune
    wider = whistling["engine"] | {"parameters": echo | whistling["engine"]["parameters"]}
    heard = ustune.run(
        whistling | {"engine": wider}, by_ear, "user=recorded", f"user.path={tmp_path}/answers.csv"
    )
    assert found | {"echo": 0.25} in [
        each["weights"] for each in read_journal(heard.folder / "journal.jsonl").entries[0].shown
    ]


@pytest.mark.slow
def test_a_gain_that_was_luck_leaves_the_defaults(whistling):
    config = config_of(whistling, judge={"_target_": f"{__name__}.Gullible", "luck_alone": True})
    voice, pitches = open_voice(config), []
    for seed in range(3):
        problem = problem_of(config.changed(seed=seed), voice)
        found = Gp(calls=80).tune(problem)
        set_aside = problem.tuning_set.over(
            problem.objective.tuning_and_check_sentences(voice.split)[1]
        )
        pitches.append(problem.objective.confirmed(found, set_aside, Recorder())[0])
    assert pitches.count(200) >= 2


def test_an_engine_that_never_repeats_itself_gets_a_warning(whistling, capsys):
    config = config_of(whistling, engine=whistling["engine"] | {"noisy": True})
    open_voice(config).check_parameters(Recorder())
    assert "The same call gave different audio" in capsys.readouterr().err


def test_the_built_in_engine_is_tuned_on_a_judge_too(run):
    judged = [f"judge._target_={__name__}.Gullible", "objective=judge", "tuner=gp"]
    few = "objective.check_sentences=2", "evaluation.tuning_sentences=4"
    result = run(judged, *few, "evaluation.heldout_sentences=2", "tuner.calls=12")
    assert result.metrics["gp/calls"] >= 12
    with pytest.raises(UstuneError, match="objective=judge needs one"):
        run(judged[1:])


@pytest.mark.slow
def test_it_beats_random_search_with_the_same_calls():
    own = [shortfall(Gp(calls=300), 30, seed) for seed in range(6)]
    random = [shortfall(RandomSearch(population=30, generations=1), 10, seed) for seed in range(6)]
    assert np.mean(own) < np.mean(random)


@pytest.mark.slow
def test_a_command_that_hangs_costs_a_setting_and_leaves_no_process(whistling, tmp_path):
    (tmp_path / "tts.py").write_text(
        "import shutil, subprocess, sys\n"
        "if sys.argv[2] == 'hang':\n"
        f"    print(subprocess.Popen(['sleep', '99']).pid, file=open('{tmp_path}/pids', 'a'), "
        "flush=True)\n"
        "    __import__('time').sleep(99)\n"
        f"shutil.copy('{tmp_path}/a.wav', sys.argv[1])"
    )
    soundfile.write(tmp_path / "a.wav", np.sin(np.arange(2000)) / 2, 8000)
    command = [sys.executable, "-S", f"{tmp_path}/tts.py", "{output}", "{mode}"]
    engine = {"name": "command", "command": command, "timeout": 2, "sentences": tmp_path / "text"}
    engine["parameters"] = {"mode": {"choices": ["work", "hang"]}}
    config = config_of(whistling, engine=engine)
    assert Gp(calls=12).tune(problem_of(config, open_voice(config))).tolist() == [0]
    for pid in (tmp_path / "pids").read_text().split():
        state = ["ps", "-o", "stat=", "-p", pid]
        wait_for(
            lambda state=state: subprocess.run(state, capture_output=True).stdout[:1] in b"Z", 10
        )


def running_festivals():
    search = ["pgrep", "-P", str(os.getpid()), "festival"]
    return set(subprocess.run(search, capture_output=True).stdout.split())


def test_a_small_multisyn_voice_is_tuned_and_its_file_gives_the_same_sound(
    multisyn, whistling, tmp_path
):
    engine = {"name": "multisyn", "voice": VOICE, "definition": multisyn}
    before = running_festivals()
    sizes = ["evaluation.heldout_sentences=2", "evaluation.tuning_sentences=2"]
    sizes.append("objective.check_sentences=0")
    result = ustune.run(whistling | {"engine": engine}, "tuner.calls=24", sizes)
    assert running_festivals() <= before
    assert len(result.weights["all"]) == 4
    (tuned,) = result.folder.glob("audio/*/tuned.wav")
    texts = validate(result.config).engine.default_sentences.read_text()
    text = texts.splitlines()[int(tuned.parent.name.rpartition("_")[2]) - 1]
    say = f'(utt.save.wave (utt.synth (Utterance Text "{text}")) "{tmp_path}/plain.wav" \'riff)'
    subprocess.run(["festival", "--batch", result.folder / "tuned_voice.scm", say], check=True)
    assert np.array_equal(soundfile.read(tmp_path / "plain.wav")[0], soundfile.read(tuned)[0])
    assert tuned.read_bytes() != tuned.with_name("equal.wav").read_bytes()
