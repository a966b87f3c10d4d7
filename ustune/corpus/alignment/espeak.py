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
_STRESS = str.maketrans("", "", "ˈˌ")
_SECONDS = 60
_LAST_WORD = "zqxjkwq"
_LINE_LENGTH = 320
"""It reads lines of at most 1,000 bytes."""


class Word(NamedTuple):
    spelling: str
    phones: tuple[str, ...]
    """A stressed vowel starts with its mark."""


def check_language(language: str, key: str) -> None:
    if shutil.which(PROGRAM) is None:
        raise UstuneError(
            f"{key}: pronunciations need {PROGRAM}:\n  sudo apt-get install {PROGRAM}"
        )
    try:
        _speak("a", language)
    except UstuneError:
        raise UstuneError(
            f"{key}: no language '{language}'. `{PROGRAM} --voices` lists them."
        ) from None


def pronounce(text: str, language: str) -> list[Word]:
    """Phones as in running speech. espeak-ng glues some words together there, so the words are
    told apart by matching those phones against each word spoken alone."""
    spellings = words_in(text := speakable(text))
    alone = _speak("\n".join(spellings), language)
    if len(alone) != len(spellings):
        alone = [_flat(_speak(spelling, language)) for spelling in spellings]
    running = _flat(_speak(text, language))
    owners = [number for number, phones in enumerate(alone) for _ in phones]
    if not owners:
        return []
    plain = [[phone.translate(_STRESS) for phone in each] for each in (_flat(alone), running)]
    phones: list[list[str]] = [[] for _ in spellings]
    for _, first, stop, start, end in SequenceMatcher(
        None, plain[0], plain[1], autojunk=False
    ).get_opcodes():
        for index in range(start, end):
            matched = first + (index - start) * (stop - first) // (end - start) - (first == stop)
            phones[owners[max(matched, 0)]].append(running[index])
    return [Word(word, tuple(own)) for word, own in zip(spellings, phones, strict=True) if own]


def speakable(text: str) -> str:
    """Letters with their marks, numbers, signs that are read out, and plain punctuation.

    Double brackets would switch espeak-ng to its own phone names.
    """
    text = re.sub(r"(?<=[^\W\d])\+(?=[^\W\d])", "", text)  # Festival's mark of stress
    return " ".join("".join(c if c in _MARKS or _is_spoken(c) else " " for c in text).split())


def words_in(text: str) -> list[str]:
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
def _last_line(language: str) -> bytes:
    """It gives a line for each clause, so only a word that no text has can mark the end."""
    return running_espeak(language).ask(f"{_LAST_WORD}\n".encode(), b"\n", _SECONDS) + b"\n"


def _speak(text: str, language: str) -> list[list[str]]:
    """The phones of each clause."""
    given = [part for line in text.split("\n") for part in textwrap.wrap(line, _LINE_LENGTH)]
    question = re.sub(f"(?i){_LAST_WORD}", "", "\n".join(given)) + f"\n{_LAST_WORD}\n"
    answer = running_espeak(language).ask(question.encode(), _last_line(language), _SECONDS)
    lines = _LANGUAGE_SWITCH.sub("", answer.decode(errors="replace")).splitlines()
    return [[p for p in re.split(r"[\s_-]+", line) if p.translate(_STRESS)] for line in lines]
