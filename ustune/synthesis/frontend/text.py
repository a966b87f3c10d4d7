"""Sentence splitting, and the punctuation that follows each word.

Voices speak new text one sentence at a time, and the prosody models take the punctuation as a
feature. Both steps use simple rules that serve many languages.
"""

import re
from collections.abc import Iterable, Iterator, Sequence

MARKS = ("", ",", ";", ".", "?", "!")
"""The classes of punctuation that the prosody models tell apart. The first is none."""
_SIGNS_OF_MARK = {",": ",，、،", ";": ";:；：-–—()", ".": ".…。।", "?": "?？؟", "!": "!！"}
_SENTENCE_END = re.compile(r"[.!?…।؟]+[\"'»”’)]*\s+|[。！？]|\n\s*\n")
_ABBREVIATION = re.compile(r"(?:\b[^\W\d]|\b(?:Mr|Mrs|Ms|Dr|Dra|Prof|St|Sr|Sra|Jr|vs))\.$")
_LONGEST = 280
"""In characters. A longer sentence is cut, at a comma if it has one, so memory stays constant."""


def split_sentences(pieces: Iterable[str]) -> Iterator[str]:
    """Yield the sentences of a text that arrives in pieces of any size, such as a file's lines."""
    rest = ""
    for piece in pieces:
        for first in range(0, len(piece), _LONGEST):
            rest += piece[first : first + _LONGEST]
            while cut := _first_end(rest):
                if words := rest[:cut].split():
                    yield " ".join(words)
                rest = rest[cut:]
    if words := rest.split():
        yield " ".join(words)


def _first_end(text: str) -> int:
    """Return where the first sentence ends, or 0 if only more text can tell."""
    for found in _SENTENCE_END.finditer(text, 0, _LONGEST):
        before, following = text[: found.start() + 1], text[found.end() : found.end() + 1]
        goes_on = following.islower() or (_ABBREVIATION.search(before) and before[-2:] != "I.")
        ends_paragraph = found[0].count("\n") >= 2
        if following and (ends_paragraph or not goes_on):
            return found.end()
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
