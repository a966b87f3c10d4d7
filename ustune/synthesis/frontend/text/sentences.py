"""Sentence splitting, and the punctuation that follows each word.

Voices speak new text one sentence at a time, and the prosody models take the punctuation as a
feature. A full stop ends a sentence unless lower case follows, or one of the language's `goes_on`
rules says that it belongs to an abbreviation or an initial.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain

from ustune.synthesis.frontend.text.language import Language

MARKS = ("", ",", ";", ".", "?", "!")
"""The classes of punctuation that the prosody models tell apart. The first is none."""
_SIGNS_OF_MARK = {",": ",，、،", ";": ";:；：-–—()", ".": ".…。।", "?": "?？؟", "!": "!！"}
_SENTENCE_END = re.compile(r"[.!?…।؟]+[\"'»”’)\]]*\s+|[。！？]|\n\s*\n")
_ABBREVIATION = re.compile(r"(?:\b[^\W\d]|\b(?:Mr|Mrs|Ms|Dr|Dra|Prof|St|Sr|Sra|Jr|vs))\.$")
"""Initials, and the titles that may reach a phonemizer with their dot."""
_WHOLE_WORD = re.compile(r"\S+\s")
_CONTEXT = 40
"""How many characters before a dot tell whether it ends a sentence."""
_LONGEST = 280
"""In characters. A longer sentence is cut, at a comma if it has one, so memory stays constant."""


def split_sentences(
    pieces: Iterable[str],
    language: Language,
    is_abbreviation: Callable[[str], bool] = lambda word: False,
) -> Iterator[str]:
    """Yield the sentences of a text that arrives in pieces of any size, such as a file's lines.

    Args:
        is_abbreviation: Tells of a word with its dot whether it is one of the user's abbreviations.
    """

    def goes_on(before: str, after: str) -> bool:
        if after[0].islower() or not before.endswith("."):
            return after[0].islower()
        if is_abbreviation(before.split()[-1]):
            return not language.regex("<opener>").match(after)
        return any(
            language.regex(f"(?:{left})$").search(before) and language.regex(right).match(after)
            for left, right in language.goes_on
        )

    rest = ""
    for piece in chain(pieces, " "):  # the space shows that the last word is whole
        for first in range(0, len(piece), _LONGEST):
            rest += piece[first : first + _LONGEST]
            while cut := _first_end(rest, goes_on):
                if words := rest[:cut].split():
                    yield " ".join(words)
                rest = rest[cut:]
    if words := rest.split():
        yield " ".join(words)


def _first_end(text: str, goes_on: Callable[[str, str], bool]) -> int:
    """Return where the first sentence ends, or 0 if only more text can tell."""
    for found in _SENTENCE_END.finditer(text, 0, _LONGEST):
        before, after = text[: found.start() + 1][-_CONTEXT:], text[found.end() :]
        if not (_WHOLE_WORD.match(after.lstrip()) or after.strip()[_CONTEXT:]):
            break
        ends_paragraph = found[0].count("\n") >= 2
        if ends_paragraph or not goes_on(before, after.lstrip()):
            return found.end()
    else:
        return _forced_end(text)
    return 0 if len(text) <= _LONGEST + _CONTEXT else _forced_end(text)


def _forced_end(text: str) -> int:
    """Return where to cut a sentence that has become too long, or else 0."""
    if len(text) <= _LONGEST:
        return 0
    cuts = (text.rfind(each, _LONGEST // 4, _LONGEST) for each in ("; ", ", ", " "))
    return next((cut + 1 for cut in cuts if cut > 0), _LONGEST)


def marks_after(words: Sequence[str], text: str) -> list[str]:
    """Return the class of punctuation (one of `MARKS`) after each word.

    The words must stand in the text in this order. Of several signs, the one latest in `MARKS`
    counts. The full stop of an abbreviation does not, unless it ends the text.
    """
    starts, ends, end = [], [], 0
    for word in words:
        start = max(text.find(word, end), end)  # a word that is not found takes up no text
        end = start + len(word) if text.startswith(word, start) else start
        starts.append(start)
        ends.append(end)
    marks = []
    for end, stop in zip(ends, [*starts[1:], len(text)], strict=False):
        found = [mark for mark, signs in _SIGNS_OF_MARK.items() if set(signs) & set(text[end:stop])]
        is_stop_inside = found == ["."] and stop < len(text)
        is_abbreviation = is_stop_inside and _ABBREVIATION.search(text[: end + 1])
        marks.append("" if is_abbreviation or not found else found[-1])
    return marks
