"""Pronunciations from espeak-ng."""

import pytest

from ustune import UstuneError
from ustune.corpus.alignment.espeak import pronounce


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
