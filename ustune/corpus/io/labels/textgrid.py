"""Parse Praat TextGrids in the long, short or chronological text format.

`read_labels` calls `parse_textgrid` for a recording's phones, and `transcripts` calls
`textgrid_transcript` for its text. Tiers are recognised by their names, such as `phones`, `words`,
or WebMAUS's `MAU` and `ORT`. Point tiers are ignored.

Like Praat, the reader takes only the numbers and quoted strings and passes over the words between
them. That covers every dialect (ELAN's too), and lets an error name its line.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from pathlib import Path

from ustune.base.arrays import Seconds
from ustune.base.errors import UstuneError, suggest
from ustune.corpus.io.labels.columns import parse_time
from ustune.corpus.phoneset import is_pause
from ustune.corpus.utterance import Labels, Segment

_TOKEN = re.compile(
    r'"((?:[^"]++|"")*+)"|(?<![^\s=])(-?\.?\d[^\s"]*)|(\n)|![^\n]*|\[[^\]\n]{0,20}\]'
)
"""Captures a quoted string, a number or a newline. `! comments` and `[indices]` are passed over."""
_PHONE_TIER = re.compile(r"\b(phon(e|eme|etic)?s?|mau|seg(ment)?s?)\b", re.IGNORECASE)
_WORD_TIER = re.compile(r"\b(words?(?=$|\s*[-@(:])|ort(-mau)?$)", re.IGNORECASE)
_TEXT_TIER = re.compile(r"\b(sentence|utterance|text|transcript)s?\b", re.IGNORECASE)

_CHRONOLOGICAL = "Praat chronological TextGrid"
_INTERVAL_TIER = "IntervalTier"

Tier = tuple[str, tuple[Segment, ...]]
"""An interval tier's name and its intervals."""


def is_textgrid(text: str) -> bool:
    return "ooTextFile" in text[:400] or _CHRONOLOGICAL in text[:400]


def parse_textgrid(text: str, path: Path, phone_tier: str | None) -> Labels:
    """Return the phones, and the words and the sentence if there are tiers for them.

    Args:
        text: The file's content.
        path: The file, to name in errors.
        phone_tier: The name of the phone tier, or None to find it.

    Raises:
        UstuneError: If the file is malformed, or has no phone tier or several.
    """
    tiers, origin = _tiers(text, path)
    name, phones = _phone_tier(tiers, path, phone_tier)
    sentence = " ".join(segment.label for segment in _labelled(tiers, _TEXT_TIER, name))
    return Labels(phones, _labelled(tiers, _WORD_TIER, name), sentence, origin=origin)


def textgrid_transcript(text: str, path: Path, phone_tier: str | None) -> str:
    """Return the text of the sentence tier, or else the word tier, or a lone tier of no phones.

    Among several speakers' tiers, `phone_tier` picks the speaker.
    """
    tiers, speaker = _tiers(text, path)[0], phone_tier or ""
    segments = _labelled(tiers, _TEXT_TIER, speaker) or _labelled(tiers, _WORD_TIER, speaker)
    if not segments and len(tiers) == 1 and not _PHONE_TIER.search(tiers[0][0]):
        segments = tiers[0][1]
    return " ".join(segment.label for segment in segments if not is_pause(segment.label))


def holds_only_text(text: str, path: Path) -> bool:
    """Return whether no tier can hold phones: each is named for text or words, or has one label."""
    return all(
        any(kind.search(name.replace("_", " ")) for kind in (_TEXT_TIER, _WORD_TIER))
        or sum(not is_pause(each.label) for each in segments) <= 1
        for name, segments in _tiers(text, path)[0]
    )


def _tiers(text: str, path: Path) -> tuple[list[Tier], Seconds]:
    """Return the interval tiers, and the time at which the grid starts."""
    tokens = _Tokens(text, path)
    is_chronological = _CHRONOLOGICAL in tokens.string()
    if not is_chronological:
        _object_class = tokens.string()
    origin, _end = tokens.time(), tokens.time()
    return (_chronological_tiers if is_chronological else _consecutive_tiers)(tokens), origin


class _Tokens:
    """A TextGrid's strings and numbers, read one by one. A token of the wrong kind is an error."""

    def __init__(self, text: str, path: Path) -> None:
        self._path = path
        self._tokens = self._scan(text)
        self._ahead: list[tuple[bool, str]] = []
        self.line = 1

    def _scan(self, text: str) -> Iterator[tuple[bool, str]]:
        """Yield whether each token is quoted, and its text, while counting lines."""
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
        is_quoted, token = self._ahead.pop() if self._ahead else next(self._tokens, (None, ""))
        if is_quoted is not quoted:
            expected = "a quoted text" if quoted else "a number"
            found = "the end of the file" if is_quoted is None else f"'{token[:40]}'"
            raise self.error(f"expected {expected}, found {found}")
        return token

    def error(self, problem: str) -> UstuneError:
        return UstuneError(f"{self._path}, line {self.line}: {problem}.")

    def is_at_the_end(self) -> bool:
        self._ahead += islice(self._tokens, 1)
        return not self._ahead

    def string(self) -> str:
        return self._next(quoted=True).strip()

    def time(self) -> float:
        return parse_time(self._next(quoted=False), self._path, self.line)

    def count(self) -> int:
        token = self._next(quoted=False)
        if not (token.isascii() and token.isdigit() and len(token) < 10):
            raise self.error(f"'{token[:40]}' is not a count")
        return int(token)

    def entry(self, tier_class: str) -> Segment:
        """Read an interval, or a point as an interval of no length."""
        start = self.time()
        end = self.time() if tier_class == _INTERVAL_TIER else start
        return Segment(start, end, self.string(), self.line)


def _consecutive_tiers(tokens: _Tokens) -> list[Tier]:
    """Read the long or the short format, in which each tier is followed by its entries."""
    tiers = []
    for _ in range(tokens.count()):
        tier_class, name = tokens.string(), tokens.string()
        _start, _end = tokens.time(), tokens.time()
        entries = tuple(tokens.entry(tier_class) for _ in range(tokens.count()))
        if tier_class == _INTERVAL_TIER:
            tiers.append((name, entries))
    return tiers


def _chronological_tiers(tokens: _Tokens) -> list[Tier]:
    """Read the format that declares all tiers first, and then each entry with its tier's number."""
    classes, names = [], []
    for _ in range(tokens.count()):
        classes.append(tokens.string())
        names.append(tokens.string())
        _start, _end = tokens.time(), tokens.time()
    entries = defaultdict(list)
    while not tokens.is_at_the_end():
        tier = tokens.count() - 1
        if not 0 <= tier < len(names):
            raise tokens.error(f"there is no tier {tier + 1}")
        entries[tier].append(tokens.entry(classes[tier]))
    interval_tiers = [tier for tier in sorted(entries) if classes[tier] == _INTERVAL_TIER]
    return [(names[tier], tuple(sorted(entries[tier]))) for tier in interval_tiers]


def _phone_tier(tiers: list[Tier], path: Path, wanted: str | None) -> Tier:
    """Return the tier called `wanted`, or else the one non-empty tier named like a phone tier."""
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
    return found[0]


def _labelled(tiers: list[Tier], kind: re.Pattern[str], phone_tier: str) -> tuple[Segment, ...]:
    """Return the labelled intervals of the tier whose name matches `kind`.

    Among several speakers' tiers it takes the phone tier's speaker's. If that is unclear, it
    returns none.
    """
    named = {name: each for name, each in tiers if kind.search(name.replace("_", " "))}
    alike = [name for name in named if _speaker(name, kind) == _speaker(phone_tier, _PHONE_TIER)]
    found = alike or [name for name in named if any(each.label for each in named[name])]
    return tuple(each for each in named[found[0]] if each.label) if len(found) == 1 else ()


def _speaker(tier: str, kind: re.Pattern[str]) -> list[str]:
    """Return the rest of a tier's name, such as ["anna"] for `Anna - words`."""
    return re.findall(r"\w+", kind.sub("", tier.replace("_", " ")).casefold())


def write_textgrid(path: Path, tiers: Mapping[str, Sequence[Segment]], end: float) -> None:
    """Write interval tiers in Praat's long format. Segments of no length are left out."""
    from praatio import textgrid

    grid = textgrid.Textgrid()
    for name, segments in tiers.items():
        spans = [each[:3] for each in segments if each.end > each.start]
        grid.addTier(textgrid.IntervalTier(name, spans, 0, end))
    path.parent.mkdir(parents=True, exist_ok=True)
    grid.save(str(path), format="long_textgrid", includeBlankSpaces=True)
