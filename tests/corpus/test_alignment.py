import shutil

import numpy as np
import pytest

import ustune
from tests.support import load, require, table
from ustune import UstuneError
from ustune.corpus.alignment.espeak import pronounce
from ustune.corpus.io.labels import read_labels
from ustune.corpus.io.transcripts import read_transcribed
from ustune.corpus.tuxpaint import CatalanRecorded


@pytest.fixture
def espeak():
    require(shutil.which("espeak-ng"), "espeak-ng is not installed")


def test_words_that_espeak_glues_together_come_apart(espeak):
    words = pronounce("Author of the [[trail]] -x", "en-us")
    assert [word.spelling for word in words] == ["Author", "of", "the", "trail", "x"]
    assert words[2].phones == ("ð", "ə")


def test_marks_signs_and_leading_numbers_are_spoken(espeak):
    hindi = pronounce("मेरी किताब", "hi")
    assert [word.spelling for word in hindi] == ["मेरी", "किताब"]
    assert "".join(hindi[1].phones).replace("ˈ", "") == "kɪtaːb"
    english = pronounce("5% salt & pepper", "en-us")
    assert [word.spelling for word in english] == ["5%", "salt", "&", "pepper"]
    assert (len(english[0].phones), len(english[2].phones)) == (9, 3)


def test_an_unknown_language_is_refused(espeak, run):
    with pytest.raises(UstuneError, match="no language 'qq'"):
        run("task=align", "task.language=qq")


def test_transcripts_come_from_lists_or_from_beside(tmp_path):
    for name in "abcde":
        (tmp_path / f"{name}.wav").touch()
    (tmp_path / "metadata.csv").write_text("a|Dr. X|Doctor X\n")
    (tmp_path / "b.TXT").write_text("L'àvia\r\ncus.", "utf-16")
    (tmp_path / "c.txt").write_text("0 46797 She had your suit.")
    (tmp_path / "d.lab").write_text("0 1 a\n1 2 b\n")
    found, skipped = read_transcribed(tmp_path)
    assert [each.text for each in found] == ["Doctor X", "L'àvia cus.", "She had your suit."]
    assert [each.name for each in skipped] == ["d", "e"]


def word_edges(inventory, sentence):
    """The start and the end of each word of the given labels."""
    own = slice(*inventory.first_phone[sentence : sentence + 2])
    features, phones = inventory.linguistics.features, inventory.utterances[sentence].labels.phones
    spoken = ~inventory.phone_is_silent[own]
    starts, ends = (
        np.flatnonzero(spoken & (features[f"boundary_{side}"][own] > 0))
        for side in ("before", "after")
    )
    return np.array([(phones[a].start, phones[b].end) for a, b in zip(starts, ends, strict=True)])


def test_arctic_is_aligned_from_its_text_alone(espeak, test_data, tmp_path, runs_dir):
    (tmp_path / "wav").symlink_to(test_data / "arctic_slt" / "wav")
    prompts = (test_data / "arctic_slt" / "txt.done.data").read_text()
    wrong = prompts.replace(
        "For the twentieth time that evening the two men shook hands.",
        "A ship was lost in a storm off the coast.",
    )
    (tmp_path / "txt.done.data").write_text(wrong)
    folder = ["corpus=folder", f"corpus.path={tmp_path}", f"runs_dir={runs_dir}"]
    result = ustune.run("task=align", "task.language=en-us", *folder)
    least_certain = table(result.folder / "confidence.csv")[0]
    assert (least_certain["utterance"], least_certain["folder"]) == ("arctic_a0003", "doubtful")
    assert result.metrics["align/doubtful"] <= 15

    given, close = load(test_data / "arctic_slt", runs_dir), []
    for sentence, utterance in enumerate(given.utterances):
        (path,) = result.folder.glob(f"*/{utterance.name}.TextGrid")
        found, wanted = (
            np.array([word[:2] for word in read_labels(path)[path.stem].words]),
            word_edges(given, sentence),
        )
        # Where the two split the text into different words, every boundary counts as missed.
        close += (
            list((abs(found - wanted) <= 0.05).flat)
            if found.shape == wanted.shape
            else [False] * wanted.size
        )
    print(f"{np.mean(close):.1%} of {len(close)} word boundaries lie within 50 ms")
    assert np.mean(close) >= 0.8
    inspected = ustune.run("task=inspect", *folder, f"corpus.labels={result.folder}/labels")
    assert inspected.metrics["corpus/utterances"] == 300 - result.metrics["align/doubtful"]


def test_tuning_on_recorded_catalan_beats_equal_weights(espeak, runs_dir):
    require(CatalanRecorded().path.is_dir(), "Debian's tuxpaint-stamps-default is not installed")
    result = ustune.run("tuner=ga", "corpus=catalan_recorded", f"runs_dir={runs_dir}")
    assert result.metrics["corpus/utterances"] > 600
    assert result.metrics["heldout/objective"] < 1
