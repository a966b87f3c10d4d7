import csv
import json

import pytest

from ustune import UstuneError
from ustune.listening.answer_sheet import read_answer_sheet
from ustune.listening.journal import read_journal

NOISY = ["tuner=aiga", "tuner.kappa_filter=false", "tuner.sentences=2", "seed=4"]


def history(result):
    return json.loads((result.folder / "history.json").read_text())["metrics"]


@pytest.fixture(scope="module")
def original(run):
    return run(*NOISY, "user.noise=0.5", "user.count=2")


def test_the_journal_holds_every_answer_as_shown(original):
    header, *records = map(json.loads, (original.folder / "journal.jsonl").read_text().splitlines())
    assert (header["format"], header["user"], original.tags["listeners"]) == (
        1,
        "simulated",
        "simulated",
    )
    assert len(records) == original.metrics["comparisons"] == 180
    assert all(record["time"] and len(record["shown"]) == 2 for record in records)
    assert {"traces.png", "graph_1.png", "course.png"} <= {
        p.name for p in original.folder.glob("plots/*")
    }


@pytest.mark.parametrize("source", ["", "journal.jsonl", "answers.csv"])
def test_a_replay_gives_the_same_weights_and_kappa(source, original, run):
    replay = run(*NOISY, "user=recorded", f"user.path={original.folder / source}")
    assert replay.weights == original.weights
    assert history(replay)["kappa"] == history(original)["kappa"]
    assert min(kappa for _, kappa in history(replay)["kappa"]) < 1


def test_a_bare_column_of_answers_is_taken_in_order(original, run, tmp_path):
    with (original.folder / "answers.csv").open() as file:
        lines = [f"{row['listener']};{row['answer'].upper()}" for row in csv.DictReader(file)]
    (tmp_path / "a.csv").write_text(
        "My test\r\n\r\nListener;Answer\r\n" + "\r\n".join(lines), "utf-16"
    )
    assert run(*NOISY, "user=recorded", f"user.path={tmp_path}/a.csv").weights == original.weights


def test_an_unrecorded_pair_stops_or_is_modelled(original, run):
    changed = [*NOISY, "seed=5", "user=recorded", f"user.path={original.folder}"]
    with pytest.raises(UstuneError, match=r"question 1 of simulated_1 .* was never recorded"):
        run(*changed)
    assert run(*changed, "user.unrecorded=model").metrics["modelled_answers"] > 90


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
        ("listener,reply\nx,A\n", "no header row with the columns answer"),
        ("answer\nA\nmaybe\n", "line 3: answer is 'maybe'"),
        ("answer\n", "no answers"),
        ("listener,answer\nx,1,5\n", "line 2: 3 cells under 2 columns"),
    ],
)
def test_a_bad_sheet_is_explained(content, message, tmp_path):
    (tmp_path / "a.csv").write_text(content)
    with pytest.raises(UstuneError, match=message):
        read_answer_sheet(tmp_path / "a.csv")


def test_a_run_whose_tests_are_all_discarded_invents_nothing(run, capsys):
    results = (
        run("tuner=aiga", "tuner.kappa_filter=true", "user.noise=100", f"seed={seed}")
        for seed in range(5)
    )
    result = next(each for each in results if each.metrics["kappa"] < 1)
    assert (result.weights, result.metrics["tests/discarded"]) == ({}, 1)
    assert "there is no weight pattern" in capsys.readouterr().err
