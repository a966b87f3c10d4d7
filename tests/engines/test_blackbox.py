"""A program and Festival as black boxes: searches, tuning by ear, odd text and failures."""

import io
import json
import shutil
import subprocess
import sys

import httpx
import numpy as np
import pytest
import soundfile

import ustune
from tests.engines.support import open_voice, problem_of
from tests.listening.web.process import RoomProcess
from tests.support import HUMMER, Recorder, configure, require, table
from ustune import UstuneError
from ustune.engines.festival import Festival
from ustune.extend import BlackBox

HOSTILE = '-v "); (system "touch pwned") ;\\ $(touch pwned) `touch pwned` {pitch}'


@pytest.fixture
def hummer(tmp_path, runs_dir):
    (tmp_path / "hum.py").write_text(HUMMER)
    return [
        "engine=command",
        f"engine.command=[{sys.executable},-S,{tmp_path}/hum.py,{{output}},{{pitch}},{{text}}]",
        "engine.parameters.pitch={low: 100, high: 300, default: 120, log: true}",
        f"runs_dir={runs_dir}",
    ]


def voice_of(overrides, tmp_path, text):
    (file := tmp_path / "sentences.txt").write_text(text, "utf-8")
    return open_voice(configure(*overrides, f"engine.sentences={file}", f"runs_dir={tmp_path}"))


@pytest.mark.slow
def test_a_search_finds_the_parameter_behind_the_references(hummer, tmp_path):
    (folder := tmp_path / "references").mkdir()
    for count in range(1, 11):
        (folder / f"{count}.txt").write_text("la " * count)
        arguments = folder / f"{count}.wav", "180", "la " * count
        subprocess.run([sys.executable, "-S", tmp_path / "hum.py", *arguments], check=True)
    search = [
        "tuner=cma",
        "tuner.population=6",
        "tuner.generations=8",
        "evaluation.tuning_sentences=1",
        "evaluation.audio_sentences=0",
    ]
    result = ustune.run(*hummer, *search, "corpus=folder", f"corpus.path={folder}")
    assert result.weights["all"]["pitch"] == pytest.approx(180, rel=0.05)
    assert result.metrics["heldout/objective"] < 0.7

    (tmp_path / "answers.csv").write_text("answer\nsame\nsame\n")
    test = [
        "task=listen",
        f"task.runs={result.folder}",
        "task.checks=0",
        "user=recorded",
        f"user.path={tmp_path}/answers.csv",
    ]
    assert table(ustune.run(*test, hummer[-1]).folder / "preferences.csv")[0]["B"] == "equal"
    assert (ustune.run("task=compare", test[1], hummer[-1]).folder / "report.html").exists()


def test_text_stays_text_and_calls_are_cached(hummer, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    voice = voice_of(hummer, tmp_path, HOSTILE)
    for _ in range(2):
        voice.speak(voice.untuned, 0)
    assert (tmp_path / "hum.py.calls").read_text() == f" {HOSTILE}\n"
    assert not (tmp_path / "pwned").exists()


@pytest.mark.parametrize(
    ("text", "message"),
    [
        pytest.param("slow", "took over 2 s", marks=pytest.mark.slow),
        ("bad", "status 1:\nno such word"),
    ],
)
def test_a_failing_engine_is_explained(text, message, hummer, tmp_path):
    voice = voice_of([*hummer, "engine.timeout=2"], tmp_path, text)
    with pytest.raises(UstuneError, match=message):
        voice.speak(voice.untuned, 0)


@pytest.mark.parametrize(
    ("overrides", "message"),
    [
        ("tuner=mlr", "works on ustune's own sub-costs"),
        ("tuner=bayes", "Use user=live"),
        ("level=cluster", "needs level=corpus"),
        ("engine.parameters.rate={low:0,high:1}", "never uses {rate}"),
    ],
)
def test_what_cannot_work_is_refused(overrides, message, hummer):
    with pytest.raises(UstuneError, match=message):
        ustune.run(*hummer, overrides)


class Hummer(BlackBox):
    """Like the program, but with no process to start."""

    def write_audio(self, values, text, output):
        soundfile.write(output, (np.arange(2400) * values["pitch"] / 8000 % 1 - 0.5) / 2, 8000)


@pytest.mark.slow
@pytest.mark.parametrize("tuner", ["aiga", "iga", "challenger", "bayes"])
def test_every_tuner_by_ear_works(tuner, hummer, tmp_path):
    (tmp_path / "sentences.txt").write_text("la\nla la\n")
    (tmp_path / "answers.csv").write_text("answer\n" + "A\nB\n" * 9)
    user = [
        "user=recorded",
        f"user.path={tmp_path}/answers.csv",
        f"engine.sentences={tmp_path}/sentences.txt",
    ]
    config = configure(*hummer, *user, f"tuner={tuner}", "tuner.comparisons=16")
    engine = Hummer(parameters=config.engine.parameters, sentences=config.engine.sentences)
    config = config.changed(engine=engine)
    config.task.check(config)
    weights = config.level.tune(config.tuner, problem_of(config, open_voice(config)))
    assert 100 <= weights.matrix.item() <= 300


@pytest.fixture
def festival(russian):
    require(shutil.which("festival"), "Festival is not installed")


def test_a_scripted_listener_tunes_the_russian_voice(festival, tmp_path, runs_dir):
    text = "Над рекой стоял туман."
    (tmp_path / "sentences.txt").write_text(text)
    arguments = [
        "engine=festival",
        "engine.sentences=sentences.txt",
        "tuner=challenger",
        "tuner.comparisons=2",
    ]
    with RoomProcess(tmp_path, *arguments, "user=live", f"runs_dir={runs_dir}") as room:
        heard = set()
        for turn in range(2):
            wavs = [
                httpx.get(f"{room.links[0]}/sound/{turn}/{side}", timeout=60).content
                for side in "ab"
            ]
            a, b = (soundfile.read(io.BytesIO(wav))[0] for wav in wavs)
            heard |= set(wavs)
            winner = a if len(a) >= len(b) else b  # this listener likes slow speech
            httpx.post(
                f"{room.links[0]}/answer",
                json={"turn": turn, "answer": 1 if winner is a else -1},
                timeout=60,
            )
        folder = room.finished()
    assert len(heard) > 1
    assert set(json.loads((folder / "result.json").read_text())["weights"]["all"]) == set(
        Festival().parameters
    )
    say = f'(utt.save.wave (utt.synth (Utterance Text "{text}")) "{tmp_path}/tuned.wav" \'riff)'
    subprocess.run(["festival", "--batch", folder / "tuned_voice.scm", say], check=True)
    plain = soundfile.read(tmp_path / "tuned.wav")[0]
    assert winner == pytest.approx(plain * winner.std() / plain.std(), abs=1e-4)  # level-matched


def test_each_festival_parameter_changes_the_speech(festival, tmp_path, capsys):
    voice = voice_of(["engine=festival"], tmp_path, "Мы долго ждали поезда на маленькой станции.")
    voice.check_parameters(Recorder())
    voice.engine.close()
    assert "Warning" not in capsys.readouterr().err


def test_hostile_text_stays_text_in_festival(festival, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    voice = voice_of(
        ["engine=festival"], tmp_path, 'да")) (system "touch pwned") (list (list "да\\'
    )
    with pytest.raises(UstuneError, match=r"д а \*here\* \\ #"):  # read to its end, as words
        voice.speak(voice.untuned, 0)
    assert not (tmp_path / "pwned").exists()


def test_a_search_refuses_the_voices_own_recordings(festival, russian, tmp_path, runs_dir):
    (folder := tmp_path / "references").mkdir()
    for audio in sorted(russian.rglob("*.wav"))[:2]:
        shutil.copy(audio, folder)
        (folder / f"{audio.stem}.txt").write_text("да", "utf-8")
    corpus = "corpus=folder", f"corpus.path={folder}"
    with pytest.raises(UstuneError, match="in the voice's own database"):
        ustune.run("engine=festival", *corpus, "tuner=cma", f"runs_dir={runs_dir}")
