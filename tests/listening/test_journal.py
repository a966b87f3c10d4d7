"""The journal, and replaying the answers in it or in a CSV file."""

import csv
import json
from dataclasses import replace

import pytest

from tests.support import Recorder, problem_for
from ustune import UstuneError
from ustune.listening.journal import read_journal
from ustune.listening.users.recorded import Recorded, read_answers
from ustune.tuners.aiga import Aiga
from ustune.tuners.levels.base import CorpusLevel

NOISY = ["tuner=aiga", "tuner.kappa_filter=false", "tuner.sentences=2", "seed=4"]


def history(result):
    return json.loads((result.folder / "history.json").read_text())["metrics"]


@pytest.fixture(scope="module")
def original(run):
    return run(*NOISY, "user.noise=0.5", "user.count=2")


@pytest.fixture(scope="module")
def replay(selector, split):
    """Tune as `original` did, on recorded answers, but with no run around it."""
    tuning_set = problem_for(selector, split).tuning_set

    def replay(path, seed=4, **settings):
        user = Recorded(path=path, **settings)
        problem = problem_for(selector, split, seed=seed, monitor=Recorder(), user=user)
        problem = replace(problem, tuning_set=tuning_set)
        return CorpusLevel().tune(Aiga(sentences=2), problem).as_dict(), problem

    return replay


def test_the_journal_holds_every_answer_as_shown(original):
    header, *records = map(json.loads, (original.folder / "journal.jsonl").read_text().splitlines())
    assert header["format"] == 1
    assert header["user"] == original.tags["listeners"] == "simulated"
    assert len(records) == original.metrics["comparisons"] == 180
    assert all(record["time"] and len(record["shown"]) == 2 for record in records)
    assert {"traces.png", "graph_1.png", "course.png"} <= {
        p.name for p in original.folder.glob("plots/*")
    }


def test_a_replayed_run_gives_the_same_weights_and_kappa(original, run):
    again = run(*NOISY, "user=recorded", f"user.path={original.folder}")
    assert again.weights == original.weights
    assert history(again)["kappa"] == history(original)["kappa"]
    assert min(kappa for _, kappa in history(again)["kappa"]) < 1
    assert again.metrics["modelled_answers"] == 0


@pytest.mark.parametrize("source", ["journal.jsonl", "answers.csv"])
def test_either_file_gives_the_same_weights_and_kappa(source, original, replay):
    weights, problem = replay(original.folder / source)
    assert weights == original.weights
    assert problem.monitor.curve("kappa") == [kappa for _, kappa in history(original)["kappa"]]
    assert min(problem.monitor.curve("kappa")) < 1


def test_a_bare_column_of_answers_is_taken_in_order(original, replay, tmp_path):
    with (original.folder / "answers.csv").open() as file:
        lines = [f"{row['listener']};{row['answer'].upper()}" for row in csv.DictReader(file)]
    (tmp_path / "a.csv").write_text(
        "My test\r\n\r\nListener;Answer\r\n" + "\r\n".join(lines), "utf-16"
    )
    weights, _ = replay(tmp_path / "a.csv")
    assert weights == original.weights


def test_an_unrecorded_pair_stops_or_is_modelled(original, replay):
    with pytest.raises(UstuneError, match=r"question 1 of simulated_1 .* was never recorded"):
        replay(original.folder, seed=5)
    _, problem = replay(original.folder, seed=5, unrecorded="model")
    assert problem.panel.listener_pool.metrics()["modelled_answers"] > 90


def test_damage_is_named_but_a_torn_last_line_is_no_damage(original, tmp_path):
    text, path = (original.folder / "journal.jsonl").read_text(), tmp_path / "journal.jsonl"
    path.write_text(text[:-20])
    assert len(read_journal(path).entries) == 179
    path.write_text(text.replace('"event"', "event", 1))
    with pytest.raises(UstuneError, match="line 2: not JSON"):
        read_journal(path)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("listener,reply\nx,A\n", "which column holds the score"),
        ("answer\nA\nmaybe\n", "line 3: answer is 'maybe'"),
        ("answer\n", "no answers"),
        ("listener,answer\nx,1,5\n", "line 2: 3 cells under 2 columns"),
    ],
)
def test_a_bad_sheet_is_explained(content, message, tmp_path):
    (tmp_path / "a.csv").write_text(content)
    with pytest.raises(UstuneError, match=message):
        read_answers(tmp_path / "a.csv")


def test_a_run_whose_tests_are_all_discarded_invents_nothing(run, capsys):
    results = (
        run("tuner=aiga", "tuner.kappa_filter=true", "user.noise=100", f"seed={seed}")
        for seed in range(5)
    )
    result = next(each for each in results if each.metrics["kappa"] < 1)
    assert (result.weights, result.metrics["tests/discarded"]) == ({}, 1)
    assert "there is no weight pattern" in capsys.readouterr().err
