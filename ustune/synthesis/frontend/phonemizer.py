"""Grapheme-to-phoneme conversion by an external program: espeak-ng, or a Festival voice.

The phones are the program's own; `phone_map` translates them into those of the corpus. The front
end calls this for new text, and its trainer for the corpus's transcripts. Each program is started
once for each language or voice, and kept running.
"""

import re
import shutil
from collections import deque
from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from typing import Annotated, NamedTuple

from pydantic import Field

from ustune.base.errors import UstuneError
from ustune.base.scheme import INSTALL, Interpreter, SchemeError, scheme_string
from ustune.base.settings import Settings
from ustune.corpus.alignment import espeak
from ustune.synthesis.frontend.text import marks_after

_TIMEOUT = 60
_PLAIN_PUNCTUATION = set("\"'«»“”„‘’()[]{}<>.,:;?!¿¡…·-–—_*/\\|+，、。；：？！،؟।")
"""What may be left out of the speech without a warning."""
_STRESS_PLUS = re.compile(r"(?<=[^\W\d])\+(?=[^\W\d])")
"""A plus between two letters, by which Festival's Russian voice lets the text mark a stress."""
_MODULES = "Initialize Text Token_POS Token POS Phrasify Word Pauses Intonation PostLex"
_CELLS = 1_500_000
"""The size of Festival's heap: over twice what the Russian voice fills."""

# This loads a voice and defines `ustune_phones`, which prints `word TOKEN stress phone ...` for
# each word and then `token TOKEN` for each token. One token, such as a number, may be many words.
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


class Word(NamedTuple):
    """A word of the text, with its pronunciation."""

    spelling: str
    phones: tuple[str, ...]
    """The phonemizer's own. One with primary stress starts with `ˈ`."""
    mark: str
    """The punctuation after it: one of `text.MARKS`."""


class Phonemizer(Settings):
    """The front end of `festival_voice` if that is set, and otherwise espeak-ng in `language`.

    Both names reach the program, and may come from a stranger's voice file. Hence the patterns.
    """

    language: Annotated[str, Field(pattern=r"^\w[\w+-]*$")] | None = None
    festival_voice: Annotated[str, Field(pattern=r"^\w+$")] | None = None

    def check(self) -> None:
        """Raise `UstuneError` if the program, or its voice or language, is missing."""
        if voice := self.festival_voice:
            if shutil.which("festival") is None:
                raise UstuneError(f"This voice reads text with Festival:\n  {INSTALL}")
            try:
                _festival(voice).evaluate('(ustune_phones "")', _TIMEOUT)
            except SchemeError:
                message = f"corpus.festival_voice: Festival has no voice '{voice}'."
                raise UstuneError(message) from None
        elif self.language:
            espeak.check_language(self.language, "corpus.language")
        else:
            raise UstuneError(
                "corpus.language: reading text needs it, such as corpus.language=en-us. "
                "`espeak-ng --voices` lists them."
            )

    def start(self) -> None:
        """Start the program in the background, so that it has loaded when it is first needed."""
        with suppress(UstuneError):  # `check` gives the better message
            if self.festival_voice:
                _festival(self.festival_voice).start()
            else:
                espeak.espeak_process(str(self.language)).start()

    def phonemize(self, text: str) -> tuple[list[Word], list[str]]:
        """Return a sentence's words, and the characters and words in it that got no phones."""
        plain = espeak.speakable(text)
        spellings = espeak.words_in(plain)
        lost = [c for c in text if not (c in plain or c.isspace() or c in _PLAIN_PUNCTUATION)]
        marks = marks_after(spellings, _STRESS_PLUS.sub("", text))
        if self.festival_voice:
            # Festival gets the words with their marks of stress, and with their punctuation.
            typed = {w.replace("+", ""): w for w in re.findall(r"[\w-]+\+[\w+-]+", text)}
            tokens = [typed.get(w, w) + mark for w, mark in zip(spellings, marks, strict=True)]
            phones = _by_festival(self.festival_voice, tokens)
        else:
            said = deque(espeak.pronounce(plain, str(self.language)))  # it skips silent words
            phones = [
                said.popleft().phones if said and said[0].spelling == each else ()
                for each in spellings
            ]
        words = list(map(Word, spellings, phones, marks))
        return words, lost + [word.spelling for word in words if not word.phones]


@cache
def _festival(voice: str) -> Interpreter:
    return Interpreter(_FESTIVAL.format(voice=voice, modules=_MODULES), cells=_CELLS)


def _by_festival(voice: str, tokens: Sequence[str]) -> list[tuple[str, ...]]:
    """Return the phones of each token; none for one that Festival cannot read.

    One such token makes Festival fail on the whole text, which is then halved until it is found.
    """
    with suppress(SchemeError):
        request = f"(ustune_phones {scheme_string(' '.join(tokens))})"
        phones: dict[str, list[str]] = {}
        found = []
        for line in _festival(voice).evaluate(request, _TIMEOUT).split("\n"):
            match line.split():
                case ["word", token, *fields]:
                    for stress, phone in zip(fields[::2], fields[1::2], strict=True):
                        phones.setdefault(token, []).append(phone if stress == "0" else f"ˈ{phone}")
                case ["token", token]:
                    found.append(tuple(phones.get(token, ())))
        if len(found) == len(tokens):
            return found
    if len(tokens) <= 1:
        return [()] * len(tokens)
    half = len(tokens) // 2
    return _by_festival(voice, tokens[:half]) + _by_festival(voice, tokens[half:])
