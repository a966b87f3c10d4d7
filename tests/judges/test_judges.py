"""Judges whose scores are known."""

import sys

import numpy as np
import pytest

import ustune
from tests.support import table
from ustune import UstuneError
from ustune.corpus.audio import Waveform, read_audio
from ustune.evaluation.calibration import calibrate
from ustune.judges.base import Judge
from ustune.judges.command import CommandJudge
from ustune.judges.recogniser import Recogniser, edit_distance

OWN_JUDGES = """
import numpy as np
from ustune.extend import Judge

class Seconds(Judge):
    def score(self, samples, rate):
        open(__file__ + ".calls", "a").write(".")
        return len(samples) / rate
"""
PRINT_SECONDS = "import sys, wave; w = wave.open(sys.argv[1]); print('s:', w.getnframes() / 16000)"


@pytest.fixture(scope="module")
def own(tmp_path_factory):
    folder = tmp_path_factory.mktemp("judges")
    (folder / "own_judges.py").write_text(OWN_JUDGES)
    (folder / "judge").mkdir()
    (folder / "judge" / "seconds.yaml").write_text("_target_: own_judges.Seconds")
    return folder


@pytest.fixture(scope="module")
def judged(run, own):
    return run("tuner=mlr", "judge=seconds", "evaluation.audio_sentences=8", config_dir=own)


def test_a_judge_scores_the_sound_that_the_run_logs(judged):
    sides = "heldout", "untuned", "baseline", "recording"
    for side, name in zip(sides, ("tuned", "untuned", "equal", "recording"), strict=True):
        seconds = [read_audio(file).duration for file in judged.folder.glob(f"audio/*/{name}.wav")]
        assert judged.metrics[f"{side}/mos"] == pytest.approx(np.mean(seconds))
    gain = judged.metrics["heldout/mos"] - judged.metrics["baseline/mos"]
    assert judged.metrics["heldout/mos_gain_low"] < gain < judged.metrics["heldout/mos_gain_high"]
    from_tuning = judged.metrics["heldout/mos"] - judged.metrics["untuned/mos"]
    assert judged.metrics["heldout/mos_vs_untuned"] == pytest.approx(from_tuning)
    assert from_tuning != pytest.approx(gain)  # smooth joins change the length too


def test_the_report_plays_four_versions_and_says_predicted(judged):
    page = (judged.folder / "report.html").read_text()
    assert page.count("<audio") == 4 * 8
    assert "Predicted MOS" in page
    assert '<td>Objective</td>\n<td class="number">1.000</td>' in page


def test_a_comparison_judges_earlier_runs_from_the_cache(judged, run, own):
    calls = (own / "own_judges.py.calls").read_text()
    earlier = run("tuner=mlr", "seed=1")
    assert "heldout/mos" not in earlier.metrics
    compared = run("task=compare", f"task.runs={earlier.folder}", "judge=seconds", config_dir=own)
    assert (own / "own_judges.py.calls").read_text() == calls  # the sounds are the same
    (row,) = table(compared.folder / "opinions.csv")
    assert float(row["Predicted MOS"]) == pytest.approx(judged.metrics["heldout/mos"])
    (ranked,) = table(compared.folder / "ranking.csv")
    assert float(ranked["heldout/mos (predicted)"]) == pytest.approx(judged.metrics["heldout/mos"])


def test_scores_are_cached_by_content(tmp_path):
    calls = []

    class Mean(Judge):
        def score(self, samples, rate):
            calls.append(rate)
            return float(samples.mean()) / 3

    first, again, other = (
        Mean(level_db=None).cached_score(Waveform(np.full(800, level), 16_000), tmp_path)
        for level in (0.5, 0.5, 0.25)
    )
    assert first == again != other
    assert len(calls) == 2


def test_a_command_as_judge(tmp_path):
    judge = CommandJudge(command=(sys.executable, "-c", PRINT_SECONDS, "{audio}"))
    assert judge.cached_score(Waveform(np.ones(8000) / 2, 16_000), tmp_path) == 0.5
    mute = CommandJudge(command=(sys.executable, "-c", "print('fine')", "{audio}"))
    with pytest.raises(ustune.UstuneError, match="must end with a number, but is 'fine'"):
        mute.cached_score(Waveform(np.ones(8000) / 2, 16_000), tmp_path)


def test_a_score_must_be_a_number(tmp_path):
    class Broken(Judge):
        def score(self, samples, rate):
            return float("nan")

    with pytest.raises(ustune.UstuneError, match="broken gave nan"):
        Broken(name="broken").cached_score(Waveform(np.zeros(800), 16_000), tmp_path)


def test_without_the_extra_one_line_says_what_to_install(monkeypatch, tmp_path):
    monkeypatch.setattr("importlib.util.find_spec", lambda name: None)
    with pytest.raises(ustune.UstuneError, match=r"^[^\n]*ustune\[judge\][^\n]*$"):
        ustune.run("judge=distillmos", f"runs_dir={tmp_path}/runs")
    assert not (tmp_path / "runs").exists()


def test_calibration_recovers_planted_shares():
    rng, planted = np.random.default_rng(0), np.array([0, 0.7, 0, 0.3])
    of_sentences = rng.normal(size=(50, 4))
    parts = rng.normal(size=(8, 50, 4)) + 3 * of_sentences
    # What sets sentences apart goes the other way, and must not mislead the fit.
    scores = -parts @ planted + 9 * of_sentences.sum(axis=1) + rng.normal(0, 0.3, (8, 50))
    fit = calibrate(parts, scores)
    assert fit.shares == pytest.approx(planted, abs=0.04)
    assert fit.validated > 0.9


def test_calibrated_shares_tune_a_run(run, own, capsys):
    few = ["task.sentences=10", "task.renderings=4"]
    fitted = run("task=calibrate", "judge=seconds", *few, config_dir=own)
    assert "The judge is seconds. ustune does not know what it hears" in capsys.readouterr().out
    tuned = run(
        "objective=calibrated", "tuner=cma", "tuner.generations=2", config_dir=fitted.folder
    )
    for part, share in tuned.config["objective"]["parts"].items():
        assert share == pytest.approx(fitted.metrics[f"share/{part}"], abs=1e-4)


@pytest.mark.parametrize("key", ["judge=audiobox", "evaluation.word_errors=true"])
def test_a_ruler_without_its_extra_fails_before_any_work(key, run, monkeypatch, tmp_path):
    monkeypatch.setattr("ustune.judges.pretrained.util.find_spec", lambda name: None)
    with pytest.raises(UstuneError, match=r"ustune\[judge\]"):
        run(key, "corpus.language=ca", f"hydra.run.dir={tmp_path}/run")
    assert not list(tmp_path.glob("run/*.json"))


@pytest.mark.parametrize(
    ("heard", "errors"),
    [("It cost twenty one dollars, didn't it", 0), ("it cost 21 dollars", 2), ("", 7)],
)
def test_word_errors_ignore_case_marks_and_how_numbers_are_written(heard, errors):
    words = Recogniser("", "en-us").words
    assert edit_distance(words("It cost $21. Didn’t it?"), words(heard)) == errors
