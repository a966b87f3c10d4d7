"""Praat TextGrids, long or short.

Like Praat, the reader takes only the numbers and quoted strings and passes over the words between
them. That covers every dialect (ELAN's too), and lets an error name its line.
"""

import re
from collections.abc import Iterator
from pathlib import Path

from ustune.base.errors import UstuneError, suggest
from ustune.corpus.labels.columns import parse_time
from ustune.corpus.utterance import Labels, Segment

_TOKEN = re.compile(
    r'"((?:[^"]++|"")*+)"|(?<![^\s=])(-?\.?\d[^\s"]*)|(\n)|![^\n]*|\[[^\]\n]{0,20}\]'
)
_PHONE_TIER = re.compile(r"\b(phon(e|eme|etic)?s?|mau|seg(ment)?s?)\b", re.IGNORECASE)
_WORD_TIER = re.compile(r"\b(words?|ort(-mau)?)$", re.IGNORECASE)
_TEXT_TIER = re.compile(r"\b(sentence|utterance|text|transcript)s?\b", re.IGNORECASE)

Tier = tuple[str, tuple[Segment, ...]]


def is_textgrid(text: str) -> bool:
    return "ooTextFile" in text[:400]


def parse_textgrid(text: str, path: Path, phone_tier: str | None) -> Labels:
    tokens = _Tokens(text, path)
    _file_type, _object_class = tokens.string(), tokens.string()
    origin, _end = tokens.time(), tokens.time()
    tiers = _interval_tiers(tokens)
    return Labels(
        phones=_phones(tiers, path, phone_tier),
        words=_filled(tiers, _WORD_TIER),
        text=" ".join(segment.label for segment in _filled(tiers, _TEXT_TIER)),
        origin=origin,
    )


class _Tokens:
    def __init__(self, text: str, path: Path) -> None:
        self._path = path
        self._tokens = self._scan(text)
        self.line = 1

    def _scan(self, text: str) -> Iterator[tuple[bool, str]]:
        for match in _TOKEN.finditer(text):
            string, number, newline = match.groups()
            if newline:
                self.line += 1
            elif number:
                yield False, number
            elif string is not None:
                yield True, string.replace('""', '"')
                self.line += string.count("\n")

    def _next(self, quoted: bool) -> str:
        is_quoted, token = next(self._tokens, (None, ""))
        if is_quoted is not quoted:
            expected = "a quoted text" if quoted else "a number"
            found = "the end of the file" if is_quoted is None else f"'{token[:40]}'"
            raise UstuneError(
                f"{self._path}, line {self.line}: expected {expected}, found {found}."
            )
        return token

    def string(self) -> str:
        return self._next(quoted=True).strip()

    def time(self) -> float:
        return parse_time(self._next(quoted=False), self._path, self.line)

    def count(self) -> int:
        token = self._next(quoted=False)
        if not (token.isascii() and token.isdigit() and len(token) < 10):
            raise UstuneError(f"{self._path}, line {self.line}: '{token[:40]}' is not a count.")
        return int(token)


def _interval_tiers(tokens: _Tokens) -> list[Tier]:
    tiers = []
    for _ in range(tokens.count()):
        kind, name = tokens.string(), tokens.string()
        _start, _end = tokens.time(), tokens.time()
        entries = range(tokens.count())
        if kind == "IntervalTier":
            intervals = (
                Segment(tokens.time(), tokens.time(), tokens.string(), tokens.line) for _ in entries
            )
            tiers.append((name, tuple(intervals)))
        else:
            for _ in entries:
                _point, _mark = tokens.time(), tokens.string()
    return tiers


def _phones(tiers: list[Tier], path: Path, wanted: str | None) -> tuple[Segment, ...]:
    names = [name for name, _ in tiers]
    if wanted is not None:
        found = [tier for tier in tiers if tier[0].casefold() == wanted.casefold()]
        if not found:
            raise UstuneError(f"{path}: no tier '{wanted}' (corpus.tier). {suggest(wanted, names)}")
    else:
        named = [tier for tier in tiers if _PHONE_TIER.search(tier[0].replace("_", " "))]
        found = [tier for tier in named if not _WORD_TIER.search(tier[0])]
    found = [tier for tier in found if any(segment.label for segment in tier[1])] or found[:1]
    if not found:
        raise UstuneError(f"{path}: no phone tier among {names}. Name it with corpus.tier=...")
    if len(found) > 1:
        raise UstuneError(
            f"{path}: several tiers could hold the phones: {[name for name, _ in found]}. "
            "Choose one with corpus.tier=..., under a name of its own."
        )
    return found[0][1]


def _filled(tiers: list[Tier], name_pattern: re.Pattern[str]) -> tuple[Segment, ...]:
    found = [segments for name, segments in tiers if name_pattern.search(name)]
    return tuple(segment for segment in found[0] if segment.label) if len(found) == 1 else ()
