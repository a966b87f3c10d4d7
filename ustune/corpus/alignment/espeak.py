"""Pronunciations from the program espeak-ng, in IPA."""

import re
import shutil
import textwrap
import unicodedata
from collections.abc import Sequence
from difflib import SequenceMatcher
from functools import cache
from typing import NamedTuple

from ustune.base.errors import UstuneError
from ustune.base.persistent_process import PersistentProcess

PROGRAM = "espeak-ng"

_MARKS, _INSIDE_WORDS, _SPOKEN_SIGNS = "'’·.,:;?!-", "'’·.,:-", "%&@#‰§"
_LANGUAGE_SWITCH = re.compile(r"\([\w-]+\)")
_NO_STRESS = str.maketrans("", "", "ˈˌ")
_TIMEOUT = 60
_SENTINEL = "zqxjkwq"
_LINE_LENGTH = 320
"""It reads lines of at most 1,000 bytes."""


class Word(NamedTuple):
    spelling: str
    phones: tuple[str, ...]
    """A stressed vowel starts with its mark."""


def check_language(language: str, key: str) -> None:
    if shutil.which(PROGRAM) is None:
        install = f"sudo apt-get install {PROGRAM}"
        raise UstuneError(f"{key}: pronunciations need {PROGRAM}:\n  {install}")
    try:
        _speak("a", language)
    except UstuneError:
        problem = f"no language '{language}'. `{PROGRAM} --voices` lists them"
        raise UstuneError(f"{key}: {problem}.") from None


def pronounce(text: str, language: str) -> list[Word]:
    """Phones as in running speech. espeak-ng glues some words together there, so the words are
    told apart by matching those phones against each word spoken alone."""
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
    return [Word(word, tuple(own)) for word, own in zip(spellings, phones, strict=True) if own]


def speakable(text: str) -> str:
    """Letters with their marks, numbers, signs that are read out, and plain punctuation.

    Double brackets would switch espeak-ng to its own phone names.
    """
    text = re.sub(r"(?<=[^\W\d])\+(?=[^\W\d])", "", text)  # Festival's mark of stress
    return " ".join("".join(c if c in _MARKS or _is_spoken(c) else " " for c in text).split())


def words_in(text: str) -> list[str]:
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
def running_espeak(language: str) -> PersistentProcess:
    return PersistentProcess([PROGRAM, "-q", "-b", "1", "--ipa", "--sep=_", f"-v{language}"])


@cache
def _sentinel_phones(language: str) -> bytes:
    """It gives a line for each clause, so only a word that no text has can mark the end."""
    return running_espeak(language).ask(f"{_SENTINEL}\n".encode(), b"\n", _TIMEOUT) + b"\n"


def _speak(text: str, language: str) -> list[list[str]]:
    """The phones of each clause."""
    given = [part for line in text.split("\n") for part in textwrap.wrap(line, _LINE_LENGTH)]
    request = re.sub(f"(?i){_SENTINEL}", "", "\n".join(given)) + f"\n{_SENTINEL}\n"
    answer = running_espeak(language).ask(request.encode(), _sentinel_phones(language), _TIMEOUT)
    lines = _LANGUAGE_SWITCH.sub("", answer.decode(errors="replace")).splitlines()
    return [[p for p in re.split(r"[\s_-]+", line) if p.translate(_NO_STRESS)] for line in lines]
