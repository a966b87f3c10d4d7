"""Pronunciations in IPA from espeak-ng, for forced alignment and for speaking new text.

espeak-ng is GPL, so it runs as a separate program: one persistent process for each language, which
is sent lines of text and answers with lines of phones.
"""

import re
import shutil
import textwrap
import unicodedata
from collections.abc import Sequence
from difflib import SequenceMatcher
from functools import cache
from typing import NamedTuple

from ustune.base.errors import UstuneError
from ustune.base.programs import PersistentProcess

PROGRAM = "espeak-ng"

_MARKS, _INSIDE_WORDS, _SPOKEN_SIGNS = "'’·.,:;?!-", "'’·.,:-", "%&@#‰§"
"""Punctuation that is passed on, that which may stand inside a word, and signs that are read out.
"""
_LANGUAGE_SWITCH = re.compile(r"\([\w-]+\)")
_NO_STRESS = str.maketrans("", "", "ˈˌ")
_TIMEOUT = 60
"""Seconds to wait for an answer."""
_SENTINEL = "zqxjkwq"
"""A word that no text has. It ends each request, so that its phones end the answer."""
_LINE_LENGTH = 320
"""In characters, because espeak-ng reads lines of at most 1,000 bytes."""


class Word(NamedTuple):
    """A word of the text, with its phones in IPA."""

    spelling: str
    phones: tuple[str, ...]
    """A stressed vowel starts with its stress mark."""


def check_language(language: str, key: str) -> None:
    """Raise `UstuneError`, naming the config `key`, if espeak-ng or the language is missing."""
    if shutil.which(PROGRAM) is None:
        install = f"sudo apt-get install {PROGRAM}"
        raise UstuneError(f"{key}: pronunciations need {PROGRAM}:\n  {install}")
    try:
        _speak("a", language)
    except UstuneError:
        problem = f"no language '{language}'. `{PROGRAM} --voices` lists them"
        raise UstuneError(f"{key}: {problem}.") from None


def pronounce(text: str, language: str) -> list[Word]:
    """Return the words of a text with their phones as in running speech.

    espeak-ng glues some words together there, such as "of the". So each word is also pronounced
    alone, and the two phone sequences are aligned to tell which word each phone belongs to. Words
    that get no phones are left out.
    """
    text = speakable(text)
    spellings = words_in(text)
    alone = _speak("\n".join(spellings), language)
    if len(alone) != len(spellings):
        alone = [_flat(_speak(spelling, language)) for spelling in spellings]
    running = _flat(_speak(text, language))
    word_of_phone = [number for number, phones in enumerate(alone) for _ in phones]
    if not word_of_phone:
        return []
    a, b = ([phone.translate(_NO_STRESS) for phone in each] for each in (_flat(alone), running))
    phones: list[list[str]] = [[] for _ in spellings]
    for _, first, stop, start, end in SequenceMatcher(None, a, b, autojunk=False).get_opcodes():
        # b[start:end] stands for a[first:stop]. An inserted phone joins the word before it.
        for index in range(start, end):
            matched = first + (index - start) * (stop - first) // (end - start) - (first == stop)
            phones[word_of_phone[max(matched, 0)]].append(running[index])
    return [Word(word, tuple(said)) for word, said in zip(spellings, phones, strict=True) if said]


def speakable(text: str) -> str:
    """Return the text with only letters, numbers, signs that are read out, and plain punctuation.

    Other characters are unsafe: double brackets would switch espeak-ng to its own phone names.
    """
    text = re.sub(r"(?<=[^\W\d])\+(?=[^\W\d])", "", text)  # Festival's mark of stress
    return " ".join("".join(c if c in _MARKS or _is_spoken(c) else " " for c in text).split())


def words_in(text: str) -> list[str]:
    """Split a text into words. Apostrophes, hyphens and points inside a word stay in it."""
    # Mask the text, so that a plain pattern finds the words in any script.
    shape = "".join("a" if _is_spoken(c) else "-" if c in _INSIDE_WORDS else " " for c in text)
    return [text[slice(*found.span())] for found in re.finditer("a+(-a+)*", shape)]


def _is_spoken(character: str) -> bool:
    kind = unicodedata.category(character)
    is_sign = kind in ("Sc", "Sm", "So") or character in _SPOKEN_SIGNS
    return kind[0] in "LMN" or (is_sign and character not in "<>|~") or character in "\u200c\u200d"


def _flat(lines: Sequence[Sequence[str]]) -> list[str]:
    return [phone for line in lines for phone in line]


@cache
def espeak_process(language: str) -> PersistentProcess:
    """Return the one espeak-ng process of a language."""
    return PersistentProcess([PROGRAM, "-q", "-b", "1", "--ipa", "--sep=_", f"-v{language}"])


@cache
def _sentinel_phones(language: str) -> bytes:
    """Return the line that ends every answer. Lines cannot be counted: each clause gets its own."""
    return espeak_process(language).ask(f"{_SENTINEL}\n".encode(), b"\n", _TIMEOUT) + b"\n"


def _speak(text: str, language: str) -> list[list[str]]:
    """Return the phones of each clause of the text."""
    given = [part for line in text.split("\n") for part in textwrap.wrap(line, _LINE_LENGTH)]
    request = re.sub(f"(?i){_SENTINEL}", "", "\n".join(given)) + f"\n{_SENTINEL}\n"
    answer = espeak_process(language).ask(request.encode(), _sentinel_phones(language), _TIMEOUT)
    lines = _LANGUAGE_SWITCH.sub("", answer.decode(errors="replace")).splitlines()
    return [[p for p in re.split(r"[\s_-]+", line) if p.translate(_NO_STRESS)] for line in lines]
