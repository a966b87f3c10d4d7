"""Programs that turn text into their own phones: espeak-ng, or a Festival voice's front end."""

import re
import shutil
from collections import defaultdict, deque
from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from typing import Annotated, NamedTuple

from pydantic import Field

from ustune.base.errors import UstuneError
from ustune.base.scheme import INSTALL, Interpreter, SchemeError, scheme_string
from ustune.base.settings import Settings
from ustune.corpus.alignment.espeak import (
    check_language,
    pronounce,
    running_espeak,
    speakable,
    words_in,
)
from ustune.synthesis.frontend.text import marks_after

_SECONDS = 60
_PLAIN_PUNCTUATION = set("\"'«»“”„‘’()[]{}<>.,:;?!¿¡…·-–—_*/\\|+，、。；：？！،؟।")
_MODULES = "Initialize Text Token_POS Token POS Phrasify Word Pauses Intonation PostLex"
_CELLS = 1_500_000
"""Over twice what the Russian voice fills."""
# The voice's units and their trees are not needed, and would take most of the time and memory.
_FESTIVAL = """
(require 'clunits)
(define (clunits:load_db parameters) t)
(set! clunits_selection_trees nil)
(set! ustune_load load)
(define (load file . more)
  (if (not (string-matches file ".*/festival/trees/[^/]*[.]tree"))
    (apply ustune_load (cons file more))))
(voice_{voice})
(define (ustune_phones text)
  (let ((utterance (eval (list 'Utterance 'Text text))))
    (if (not (eq? current-voice '{voice})) (error "no such voice"))
    (mapcar (lambda (module) (module utterance)) (list {modules}))
    (mapcar
      (lambda (word)
        (format t "\\nword %s" (item.feat word "R:Token.parent.id"))
        (mapcar
          (lambda (syllable)
            (mapcar
              (lambda (phone)
                (format t " %s %s" (item.feat syllable "stress") (item.name phone)))
              (item.daughters syllable)))
          (item.relation.daughters word 'SylStructure)))
      (utt.relation.items utterance 'Word))
    (mapcar
      (lambda (token)
        (if (not (item.parent token)) (format t "\\ntoken %s" (item.feat token "id"))))
      (utt.relation.items utterance 'Token))))
"""


class Read(NamedTuple):
    """A word as a reader gives it. Stressed phones start with the mark."""

    spelling: str
    phones: tuple[str, ...]
    mark: str
    """The punctuation after it."""


class Reader(Settings):
    language: Annotated[str, Field(pattern=r"^\w[\w+-]*$")] | None = None
    festival_voice: Annotated[str, Field(pattern=r"^\w+$")] | None = None

    def check(self) -> None:
        if self.festival_voice:
            if shutil.which("festival") is None:
                raise UstuneError(f"This voice reads text with Festival:\n  {INSTALL}")
            try:
                _festival(self.festival_voice).printed_by('(ustune_phones "")', _SECONDS)
            except SchemeError:
                raise UstuneError(
                    f"corpus.festival_voice: Festival has no voice '{self.festival_voice}'."
                ) from None
        elif self.language:
            check_language(self.language, "corpus.language")
        else:
            raise UstuneError(
                "corpus.language: reading text needs it, such as corpus.language=en-us. "
                "`espeak-ng --voices` lists them."
            )

    def start(self) -> None:
        """Have the program load while we do."""
        with suppress(UstuneError):  # `check` says it better
            (
                _festival(self.festival_voice)
                if self.festival_voice
                else running_espeak(str(self.language))
            ).start()

    def read(self, text: str) -> tuple[list[Read], list[str]]:
        """The words, and whatever in the text it has no phones for."""
        plain = speakable(text)
        spellings = words_in(plain)
        lost = [c for c in text if not (c in plain or c.isspace() or c in _PLAIN_PUNCTUATION)]
        marks = marks_after(spellings, re.sub(r"(?<=[^\W\d])\+(?=[^\W\d])", "", text))
        if self.festival_voice:
            phones = _by_festival(self.festival_voice, _as_typed(spellings, text), marks)
        else:
            said = deque(pronounce(plain, str(self.language)))
            phones = [
                said.popleft().phones if said and said[0].spelling == each else ()
                for each in spellings
            ]
        words = list(map(Read, spellings, phones, marks))
        return words, lost + [word.spelling for word in words if not word.phones]


def _as_typed(spellings: Sequence[str], text: str) -> list[str]:
    """With any plus by which Festival's Russian voice marks a stress."""
    marked = {word.replace("+", ""): word for word in re.findall(r"[\w-]+\+[\w+-]+", text)}
    return [marked.get(each, each) for each in spellings]


@cache
def _festival(voice: str) -> Interpreter:
    return Interpreter(_FESTIVAL.format(voice=voice, modules=_MODULES), cells=_CELLS)


def _by_festival(voice: str, words: Sequence[str], marks: Sequence[str]) -> list[tuple[str, ...]]:
    """It fails on a whole text if it cannot read one word, so then the text is halved."""
    text = " ".join(word + mark for word, mark in zip(words, marks, strict=True))
    with suppress(SchemeError):
        printed = _festival(voice).printed_by(f"(ustune_phones {scheme_string(text)})", _SECONDS)
        by_token, tokens = defaultdict[str, list[str]](list), []
        for kind, token, *fields in (
            line.split() for line in printed.split("\n") if line.startswith(("word ", "token "))
        ):
            tokens += [token] * (kind == "token")
            by_token[token] += [
                "ˈ" * (s != "0") + p for s, p in zip(fields[::2], fields[1::2], strict=True)
            ]
        if len(tokens) == len(words):
            return [tuple(by_token[token]) for token in tokens]
    if len(words) <= 1:
        return [()] * len(words)
    half = len(words) // 2
    return _by_festival(voice, words[:half], marks[:half]) + _by_festival(
        voice, words[half:], marks[half:]
    )
