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
from ustune.base.programs import PersistentProcess, call

PROGRAM = "espeak-ng"

_MARKS, _INSIDE_WORDS, _SPOKEN_SIGNS = "'’·.,:;?!-", "'’·.,:-", "%&@#‰§"
"""Punctuation that is passed on, that which may stand inside a word, and signs that are read out.
"""
STRESS_PLUS = re.compile(r"(?i)\+([аеёиоуыэюя])")
"""A plus before a vowel, by which texts for Festival's Russian voice mark the stress."""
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
    is_foreign: bool = False
    """Whether espeak-ng switched to another language for it."""


def check_language(language: str, key: str) -> None:
    """Raise `UstuneError`, naming the config `key`, if espeak-ng or the language is missing."""
    if shutil.which(PROGRAM) is None:
        install = f"sudo apt-get install {PROGRAM}"
        raise UstuneError(f"{key}: pronunciations need {PROGRAM}:\n  {install}")
    try:
        _speak("a", language)
    except UstuneError as error:
        if "voice" not in str(error):  # it failed for another reason, such as a full disk
            raise
        problem = f"no language '{language}'. `{PROGRAM} --voices` lists them"
        raise UstuneError(f"{key}: {problem}.") from None


@cache
def version() -> str:
    """Return the program's name and version, such as `espeak-ng 1.51`. Its phones depend on it."""
    found = re.search(r"\d+\.[\w.-]+", call([PROGRAM, "--version"], _TIMEOUT, "--version"))
    return f"{PROGRAM} {found[0] if found else 'of unknown version'}"


def pronounce(text: str, language: str) -> list[Word]:
    """Return the words of a text with their phones as in running speech.

    espeak-ng glues some words together there, such as "of the". So each word is also pronounced
    alone, and the two phone sequences are aligned to tell which word each phone belongs to. Words
    that get no phones are left out.
    """
    text = speakable(text)
    spellings = words_in(text)
    lines = _speak("\n".join(spellings), language)
    if len(lines) != len(spellings):
        lines = [" ".join(_speak(spelling, language)) for spelling in spellings]
    alone, running = list(map(_phones_in, lines)), _phones_in(" ".join(_speak(text, language)))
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
    return [
        Word(spelling, tuple(said or by_itself), bool(_LANGUAGE_SWITCH.search(line)))
        for spelling, said, by_itself, line in zip(spellings, phones, alone, lines, strict=True)
        if by_itself
    ]


def speakable(text: str) -> str:
    """Return the text with only letters, numbers, signs that are read out, and plain punctuation.

    Other characters are unsafe: double brackets would switch espeak-ng to its own phone names.
    """
    text = "".join(c if c in _MARKS or _is_spoken(c) else " " for c in STRESS_PLUS.sub(r"\1", text))
    # espeak-ng would say the name of a mark that does not follow a word, or that touches the next.
    text = re.sub(r"(?:(?<!\w)[.,:]|[;?!])(?=[\w'’])", r"\g<0> ", text)
    text = re.sub(r"(?:^|(?<=[.,:;?!]) )[ .,:;?!]+", " ", text)
    # In Catalan, it would say "minus" for a dash that touches only one word.
    text = re.sub(r"(?<![\w'’-])-(?=[^\W\d])|(?<=\w)-(?!\S)", " - ", text)
    return " ".join(text.split())


def words_in(text: str) -> list[str]:
    """Split a text into words. Inner apostrophes, hyphens and points stay, as does a minus."""
    minus_signs = {found.start() for found in re.finditer(r"(?<![\w-])-(?=\d)", text)}
    # Mask the text, so that a plain pattern finds the words in any script.
    shape = "".join(
        "a" if _is_spoken(c) or n in minus_signs else "-" if c in _INSIDE_WORDS else " "
        for n, c in enumerate(text)
    )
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


def _speak(text: str, language: str) -> list[str]:
    """Return espeak-ng's line of phones for each clause of the text."""
    given = [part for line in text.split("\n") for part in textwrap.wrap(line, _LINE_LENGTH)]
    request = re.sub(f"(?i){_SENTINEL}", "", "\n".join(given)) + f"\n{_SENTINEL}\n"
    answer = espeak_process(language).ask(request.encode(), _sentinel_phones(language), _TIMEOUT)
    return answer.decode(errors="replace").splitlines()


def _phones_in(line: str) -> list[str]:
    phones = re.split(r"[\s_-]+", _LANGUAGE_SWITCH.sub("", line))
    return [phone for phone in phones if phone.translate(_NO_STRESS)]
