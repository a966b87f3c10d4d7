"""From text to words and phones: nothing is dropped in silence, and a lexicon's entries apply."""

import re
import shutil
from contextlib import redirect_stderr
from io import StringIO
from types import SimpleNamespace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support import require
from ustune.base.terminal import collecting_warnings
from ustune.synthesis.frontend.front_end import FrontEnd
from ustune.synthesis.frontend.lexicon import Lexicon
from ustune.synthesis.frontend.phonemizer import Phonemizer
from ustune.synthesis.frontend.provenance import Provenance

ENGLISH = Phonemizer(language="en-us")


@pytest.fixture(autouse=True, scope="module")
def espeak():
    require(shutil.which("espeak-ng"), "espeak-ng is not installed")


def read(text, phonemizer=ENGLISH, **entries):
    """Return the sentences, and the warnings. Phones become `x`, and those of entries `y`."""
    phone_map = SimpleNamespace(labels=lambda contexts: ["x"])
    front_end = FrontEnd(phonemizer, phone_map, None, Lexicon(entries))
    with collecting_warnings() as warnings, redirect_stderr(StringIO()):
        return list(front_end.read([text], ["x", "y"])), " ".join(warnings)


def phones_of(sentences):
    return [phone for each in sentences for word in each.words for phone in word.phones]


WORDS = ["bat", "Dol", "km", "кот", "ω", "日", "1", "2", "7", "12", "35", "1984"]
SIGNS = "+*/\\<>=%$€₽£#&@^~|_°±×÷§©№½²⁴†•→−😀\ue000"
PUNCTUATION = [" ", " ", " ", "-", ".", ",", ":", "(", ")", ". "]
TEXTS = st.lists(
    st.one_of(*map(st.sampled_from, (WORDS, SIGNS, PUNCTUATION))), min_size=1, max_size=7
).filter(lambda parts: all(parts.count(sign) < 2 for sign in "*_~"))  # a pair may be Markdown


def check_that_nothing_is_dropped(phonemizer, parts):
    """A word, number or sign is spoken if the phones are others without it."""
    text = f"da {''.join(parts)} da"
    sentences, warnings = read(text, phonemizer)
    for found in re.finditer(rf"[^\W\d_½²⁴]+|\d+|[{re.escape(SIGNS)}]", text[:-3]):
        if found.start() and found[0] not in warnings.replace("U+E000", "\ue000"):
            without = f"{text[: found.start()]} {text[found.end() :]}"
            assert phones_of(read(without, phonemizer)[0]) != phones_of(sentences), found[0]


@pytest.mark.slow
@pytest.mark.parametrize("language", ["en-us", "ca", "de"])
@settings(max_examples=40)
@given(parts=TEXTS)
def test_each_letter_digit_and_sign_is_spoken_or_named(language, parts):
    check_that_nothing_is_dropped(Phonemizer(language=language), parts)


@settings(max_examples=40)
@given(parts=TEXTS)
def test_each_letter_digit_and_sign_is_spoken_or_named_by_festival(russian, parts):
    check_that_nothing_is_dropped(Phonemizer(festival_voice="msu_ru_nsh_clunits"), parts)


@pytest.mark.parametrize(
    ("language", "text", "foreign"),
    [("ru", "это hello", "hello"), ("en-us", "say да", "да"), ("hi", "मेरी book", "book")],
)
def test_a_switch_of_language_is_named(language, text, foreign):
    _, warnings = read(text, Phonemizer(language=language))
    assert f"another language, and perhaps wrongly: {foreign}." in warnings


def test_a_plus_that_is_taken_for_a_mark_of_stress_is_named():
    _, warnings = read("соль+уксус", Phonemizer(language="ru"))
    assert "A + before a vowel marks the stress" in warnings


def test_an_entry_comes_before_the_spelling_of_an_acronym():
    sentences, _ = read("в СССР", Phonemizer(language="ru"), ссср=["y"])
    assert listed_words(sentences) == ["СССР"]


def listed_words(sentences):
    return [
        sentence.words[word].spelling
        for sentence in sentences
        for word in sentence.phones.word[sentence.phones.symbol == 1]
    ]


@pytest.mark.parametrize(
    ("entries", "text", "matched"),
    [
        ("d'arcy", "D’ARCY met d'Arcy.", ["D’ARCY", "d'Arcy"]),
        ("mt.", "On Mt. Etna, on Mt Etna, on the mt.", ["Mt.", "Mt", "mt"]),
        ("capt", "Ask Capt. Fox.", ["Capt."]),
        ("abbr.", "The abbr. Stands.", ["abbr."]),
        ("c++ 24/7 km 日", "Use C++, (24/7) or C at 5 km, 日.", ["C++", "24/7", "km", "日"]),
        ("no fig", "No, see No. 7 and Fig. 2, a fig.", ["No", "fig"]),
    ],
)
def test_an_entry_matches_however_its_word_is_written(entries, text, matched):
    sentences, warnings = read(text, **{word: ["y"] for word in entries.split()})
    assert (len(sentences), listed_words(sentences), warnings) == (1, matched, "")


@pytest.mark.parametrize(
    ("language", "text"), [("en-us", "was -8"), ("de", "was -8"), ("en-us", "was :so !far")]
)
def test_a_word_takes_no_phones_of_its_neighbour(language, text):
    """They would be lost where a lexicon replaces the word."""
    (sentence,), _ = read(text, Phonemizer(language=language))
    assert len(sentence.words[0].phones) == 3


def test_only_a_phonemizer_that_reads_differently_gets_a_warning(capsys):
    provenance = Provenance.of(ENGLISH, ["Water", "flows", "past", "every", "harbour", "wall"])
    assert re.fullmatch(r"espeak-ng 1\.\d+.*", provenance.version)
    provenance._replace(version="espeak-ng 0.1").check(ENGLISH)
    assert not capsys.readouterr().err
    provenance._replace(version="espeak-ng 0.1").check(Phonemizer(language="ca"))
    assert "from espeak-ng 0.1, but the installed espeak-ng 1." in capsys.readouterr().err
