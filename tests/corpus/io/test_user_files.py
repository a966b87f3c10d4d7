"""The other text files that users bring, however they were saved."""

import pytest

from tests.corpus.support import put
from tests.support import configure
from ustune.base.files import read_text


def test_another_code_page_is_named(tmp_path, capsys):
    path = tmp_path / "a.txt"
    path.write_text("погода", "cp1251")
    assert read_text(path, "cp1251") == "погода"
    read_text(path)
    assert "is not UTF-8, and is read as" in capsys.readouterr().err


def test_answers_and_columns_that_were_not_used_are_reported(run, tmp_path, capsys):
    put(tmp_path / "a.csv", "booth,answer\n" + "x,A\ny,B\n" * 4)
    run("tuner=challenger", "tuner.comparisons=5", "user=recorded", f"user.path={tmp_path}/a.csv")
    said = capsys.readouterr().err
    assert "no use is made of booth" in said
    assert "3 answers in" in said


@pytest.mark.parametrize(
    ("name", "start", "encoding"),
    [("a.yaml", "", "utf-8-sig"), ("a.yml", "---\n", "utf-8"), ("a.yaml", "# à\n\n", "utf-16")],
)
def test_yaml_however_it_was_saved(name, start, encoding, tmp_path):
    body = "# @package _global_\ndefaults:\n  - override /corpus: folder\n"
    body += "seed: 1_000\nrun_name: 1.10\n"
    body += "corpus: {path: 2024_01, language: no, tier: 007}\ntuner: {mutation: 1e-2}\n"
    put(tmp_path / "experiment" / name, (start + body).replace("\n", "\r\n"), encoding)
    config = configure("experiment=a", config_dir=tmp_path)
    corpus = config.corpus
    assert (corpus.path.name, corpus.language, corpus.tier) == ("2024_01", "no", "007")
    assert (config.seed, config.run_name, config.tuner.mutation) == (1000, "1.10", 0.01)
