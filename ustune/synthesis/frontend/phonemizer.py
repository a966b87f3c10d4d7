"""Grapheme-to-phoneme conversion by an external program: espeak-ng, or a Festival voice.

The phones are the program's own; `phone_map` translates them into those of the corpus. The front
end calls this for new text, and its trainer for the corpus's transcripts. Each program is started
once for each language or voice, and kept running. This module imports neither NumPy nor pydantic,
so that `ustune-say` can start the program first.
"""

import re
import shutil
import unicodedata
from collections import deque
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from ustune.base.errors import UstuneError
from ustune.base.programs import call
from ustune.base.scheme import INSTALL, Interpreter, SchemeError, scheme_string
from ustune.corpus.alignment import espeak
from ustune.synthesis.frontend.text.language import Language, load_language
from ustune.synthesis.frontend.text.sentences import marks_after

_TIMEOUT = 60
PUNCTUATION = frozenset("\"'«»‹›“”„‘’‚()[]{}.,:;?!¿¡…·-–—，、。；：？！،؟।")
"""What is left out of the speech without a warning."""
_ACUTE = "\u0301"
"""Printed Russian marks a stress by this accent, and Festival's Russian voice by a plus."""
_STRESSED = re.compile(f"(?i)([аеёиоуыэюя]){_ACUTE}")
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
    """The punctuation after it: one of `sentences.MARKS`."""


class Phonemized(NamedTuple):
    """A sentence's words, and what the user must be told about them."""

    words: list[Word]
    lost: list[str]
    """The characters and words that got no phones."""
    foreign: list[str]
    """The words that were read as another language, or have letters which this one lacks."""


@dataclass(frozen=True)
class Phonemizer:
    """The front end of `festival_voice` if that is set, and otherwise espeak-ng in `language`.

    Both names reach the program, and may come from a stranger's voice file. So they are checked.
    """

    language: str | None = None
    festival_voice: str | None = None

    def __post_init__(self) -> None:
        for key, pattern in (("language", r"\w[\w+-]*"), ("festival_voice", r"\w+")):
            if (name := getattr(self, key)) is not None and not re.fullmatch(pattern, name):
                raise ValueError(f"{key}: {name!r} is not a valid name")

    @property
    def rules(self) -> Language:
        """The rules that normalize its text. A Festival voice's name may tell the language."""
        in_name = re.search("_(en|ca|ru)_", self.festival_voice or "")
        return load_language(self.language or (in_name[1] if in_name else None))

    def version(self) -> str:
        """Return the program's name and version, such as `espeak-ng 1.51`."""
        return _festival_version() if self.festival_voice else espeak.version()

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

    def phonemize(self, text: str) -> Phonemized:
        """Return the words of a normalized sentence, with their phones."""
        rules, switched = self.rules, set()
        text = espeak.STRESS_PLUS.sub(rf"\1{_ACUTE}", text)
        if rules.rules or not self.festival_voice:  # or else Festival must see `$5` as one token
            # A sign becomes a word of its own, so that it shows if it gets no phones.
            text = "".join(f" {c} " if _is_sign(c) else c for c in text)
        plain = espeak.speakable(text)
        with_stress = espeak.words_in(plain)
        spellings = [_STRESSED.sub(r"\1", each) for each in with_stress]
        marks = marks_after(with_stress, text)
        if self.festival_voice:
            tokens = [_STRESSED.sub(r"+\1", w) + m for w, m in zip(with_stress, marks, strict=True)]
            phones = _by_festival(self.festival_voice, tokens)
        else:
            said = deque(espeak.pronounce(_STRESSED.sub(r"\1", plain), str(self.language)))
            switched = {each.spelling for each in said if each.is_foreign}
            phones = [  # it skips silent words
                said.popleft().phones if said and said[0].spelling == each else ()
                for each in spellings
            ]
        words = list(map(Word, spellings, phones, marks))
        lost = [c for c in text if not (c in plain or c.isspace() or c in PUNCTUATION)]
        lost += [word.spelling for word in words if not word.phones]
        has_other_letters = rules.regex("(?!<alphabet>)<letter>").search
        foreign = [
            w for w in spellings if w not in lost and (w in switched or has_other_letters(w))
        ]
        return Phonemized(words, lost, foreign)


def _is_sign(character: str) -> bool:
    kind = unicodedata.category(character)
    return (kind[0] in "SP" or kind == "No") and character not in PUNCTUATION


@cache
def _festival_version() -> str:
    found = re.search(r"\d+\.[\d.]+", call(["festival", "--version"], _TIMEOUT, "--version"))
    return f"Festival {found[0] if found else 'of unknown version'}"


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
