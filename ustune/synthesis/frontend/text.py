"""Cutting text into sentences, and sentences into tokens."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

MARKS = ("", ",", ";", ".", "?", "!")
"""The kinds of punctuation that prosody tells apart."""
_KINDS = {",": ",，、،", ";": ";:；：-–—()", ".": ".…。।", "?": "?？؟", "!": "!！"}
_END = re.compile(r"[.!?…।؟]+[\"'»”’)]*\s+|[。！？]|\n\s*\n")
_ABBREVIATION = re.compile(r"(?:\b[^\W\d]|\b(?:Mr|Mrs|Ms|Dr|Dra|Prof|St|Sr|Sra|Jr|vs))\.$")
_LONGEST = 280
"""Characters. A longer sentence is cut, at a comma if it has one, so memory stays constant."""


def sentences_in(pieces: Iterable[str]) -> Iterator[str]:
    """From a text in any pieces, such as a file's lines."""
    rest = ""
    for piece in pieces:
        for first in range(0, len(piece), _LONGEST):
            rest += piece[first : first + _LONGEST]
            while cut := _first_end(rest):
                yield from filter(None, [" ".join(rest[:cut].split())])
                rest = rest[cut:]
    yield from filter(None, [" ".join(rest.split())])


def _first_end(text: str) -> int:
    for found in _END.finditer(text, 0, _LONGEST):
        following, before = text[found.end() : found.end() + 1], text[: found.start() + 1]
        goes_on = following.islower() or (_ABBREVIATION.search(before) and before[-2:] != "I.")
        if following and not (goes_on and found[0].count("\n") < 2):
            return found.end()
    if len(text) <= _LONGEST:
        return 0
    cuts = (text.rfind(each, _LONGEST // 4, _LONGEST) for each in ("; ", ", ", " "))
    return next((cut + 1 for cut in cuts if cut > 0), _LONGEST)


def marks_after(words: Sequence[str], text: str) -> list[str]:
    """For words that stand in the text in this order, the punctuation that follows each."""
    spans, reached = [], 0
    for word in words:
        start = max(text.find(word, reached), reached)
        spans.append((start, reached := start + len(word) * text.startswith(word, start)))
    marks = []
    for (_, end), (start, _) in pairwise([*spans, (len(text), 0)]):
        found = [kind for kind, signs in _KINDS.items() if set(signs) & set(text[end:start])]
        is_abbreviation = (
            found == ["."] and start < len(text) and _ABBREVIATION.search(text[: end + 1])
        )
        marks.append("" if is_abbreviation or not found else found[-1])
    return marks
