"""The embedded corpus and three recorded ones, from their files to a finished run."""

import pytest

import ustune
from tests.support import CATALAN, require, table
from ustune.corpus.audio import length_of
from ustune.corpus.copies import without_copies
from ustune.corpus.phoneset import find_phoneset, read_phoneset
from ustune.corpus.sources import Russian
from ustune.corpus.timeline import normalize_labels
from ustune.corpus.tuxpaint import CatalanRecorded

# A short search is enough to beat equal weights.
SHORT = ["tuner=ga", "tuner.population=40", "tuner.generations=15", "evaluation.audio_sentences=1"]

pytestmark = [pytest.mark.slow, pytest.mark.long]


def share_of_misfits(result):
    found = table(path) if (path := result.folder / "suspects.csv").exists() else []
    names = {row["utterance"] for row in found if not row["deviations"]}
    return len(names) / result.metrics["corpus/utterances"]


@pytest.mark.slow
def test_the_embedded_corpus_is_as_large_as_the_papers(runs_dir):
    result = ustune.run("task=inspect", f"runs_dir={runs_dir}")
    assert result.metrics["corpus/utterances"] >= 500
    assert result.metrics["corpus/units"] >= 10_000
    assert result.metrics["corpus/populated_types"] >= 100
    assert result.metrics["corpus/skipped"] == 0
    assert share_of_misfits(result) < 0.02
    assert result.tags["corpus/speech"] == "synthetic"
    assert sum(file.stat().st_size for file in CATALAN.iterdir()) < 10e6


@pytest.mark.slow
def test_arctic(test_data, runs_dir):
    result = ustune.run(
        *SHORT, "corpus=folder", f"corpus.path={test_data}/arctic_slt", f"runs_dir={runs_dir}"
    )
    assert (result.metrics["corpus/utterances"], result.metrics["corpus/skipped"]) == (300, 0)
    assert result.metrics["heldout/objective_high"] < 1


def test_every_russian_sentence_is_usable(russian, runs_dir):
    utterances, skipped = Russian().read(runs_dir / "cache")
    utterances, copies = without_copies(utterances, runs_dir / "cache")
    assert (len(utterances), skipped, copies) == (620, [], [])
    phoneset = read_phoneset(find_phoneset("russian"))
    for each in utterances:
        assert normalize_labels(each, *length_of(each.audio), phoneset).labels.phones


def test_tuning_on_russian_beats_equal_weights(russian, tmp_path, runs_dir):
    """The gain grows with the choice of units: on 160 sentences it is only 4%."""
    for kind in ("wav", "lab"):
        (tmp_path / kind).mkdir()
        for file in sorted((russian / kind).iterdir())[:240]:
            (tmp_path / kind / file.name).symlink_to(file)
    corpus = "corpus=russian", f"corpus.path={tmp_path}"
    result = ustune.run("tuner=ga", "evaluation.audio_sentences=1", *corpus, f"runs_dir={runs_dir}")
    assert result.metrics["corpus/utterances"] == 240
    assert result.metrics["heldout/objective"] <= 0.95
    assert result.metrics["heldout/join_energy_db"] <= result.metrics["baseline/join_energy_db"]


@pytest.mark.slow
def test_tuning_on_recorded_catalan_beats_equal_weights(espeak, runs_dir):
    require(CatalanRecorded().path.is_dir(), "Debian's tuxpaint-stamps-default is not installed")
    result = ustune.run(*SHORT, "corpus=catalan_recorded", f"runs_dir={runs_dir}")
    assert result.metrics["corpus/utterances"] > 600
    assert result.metrics["heldout/objective"] < 1
