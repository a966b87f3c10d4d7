"""Lists that give many recordings' texts: Festvox's, Kaldi's, LibriSpeech's, and any table."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Sequence
from difflib import SequenceMatcher
from itertools import islice
from pathlib import Path, PureWindowsPath
from statistics import fmean

from ustune.base.errors import UstuneError, suggest
from ustune.base.files import read_text
from ustune.base.tables import Rows, column_names, splittings
from ustune.base.terminal import note
from ustune.corpus.io.listing import AUDIO_SUFFIXES, Listing, Reading, keys_of, stem_key

_USUAL = ("txt.done.data", "metadata.csv", "text", "validated.tsv")
"""Where several lists have a recording, these win, in this order."""
_SUFFIXES = (".csv", ".tsv", ".psv", ".txt", ".data")
_FESTVOX = re.compile(r'^[ \t]*\([ \t]*(\S+)[ \t]+"(.*)"[ \t]*\)[ \t]*$', re.MULTILINE)
_TEXT_COLUMNS = re.compile(
    r"(?P<normalized>normali[sz]ed_?)?(text|sentence|transcript(ion)?|prompt)(_normali[sz]ed)?"
)
_SAMPLED_ROWS, _TITLE_ROWS = 200, 20
_SAME_TEXT = 0.5


def prompt_lists(listing: Listing) -> list[Path]:
    """The files that may be lists, the most usual first."""
    if listing.reading.transcripts:
        return [listing.reading.transcripts]
    takes = {key for audio in listing.recordings for key in keys_of(audio)}
    found = [
        path
        for path in listing.files
        if (path.suffix.lower() in _SUFFIXES or path.name.lower() in _USUAL)
        and not takes & {stem_key(path.stem), stem_key(Path(path.stem).stem)}
        and not re.match(r"(?i)readme|licen[cs]e|invalidated", path.name)
    ]
    return sorted(found, key=lambda path: (*_USUAL, path.name.lower()).index(path.name.lower()))


def listed_texts(listing: Listing, code_page: str | None) -> dict[Path, str]:
    """By recording."""
    by_key = defaultdict(list)
    for audio in listing.recordings:
        for key in keys_of(audio):
            by_key[key].append(audio)
    texts: dict[Path, tuple[Path, str]] = {}
    unused: Counter[Path] = Counter()
    for path in prompt_lists(listing):
        for name, text in _entries(path, listing.reading, by_key, code_page):
            named = by_key.get(_key(name, by_key), [])
            folders = set(PureWindowsPath(name).parent.parts) - {".", ".."}
            inside = [each for each in named if folders and folders <= set(each.parts)]
            unused[path] += not named
            for audio in inside or named:
                if text and (len(inside) == 1 or listing.own(audio, [path])):
                    used, kept = texts.setdefault(audio, (path, text))
                    if kept != text and used == path:
                        raise UstuneError(f"{path}: two different texts for '{name}'.")
                    if kept != text:
                        note(
                            f"Where {used.name} and {path.name} differ, the first is used. "
                            "corpus.transcripts changes that."
                        )
    if left_over := +unused:
        note(
            f"{left_over.total()} rows, as in {next(iter(left_over)).name}, name no recording, and "
            "are not used."
        )
    return {audio: text for audio, (_, text) in texts.items()}


def _key(name: str, known: Collection[str]) -> str:
    """A name may come with its folder and its extension."""
    file = PureWindowsPath(name.strip())
    is_file = file.suffix.lower() in AUDIO_SUFFIXES and stem_key(file.name) not in known
    return stem_key(file.stem if is_file else file.name)


def _entries(
    path: Path, reading: Reading, known: Collection[str], code_page: str | None
) -> list[tuple[str, str]]:
    """Names and texts. A file that is evidently something else has none."""
    is_meant = path == reading.transcripts or path.name.lower().startswith(("metadata", *_USUAL))
    try:
        content = read_text(path, code_page)
    except UstuneError:
        if is_meant:
            raise
        return []
    if prompts := _FESTVOX.findall(content):
        return [(name, text.replace('\\"', '"').strip()) for name, text in prompts]

    def naming(rows: Rows) -> tuple[int, int]:
        """How many rows name a recording and have more to say, and in which column."""
        found = (
            n
            for _, row in rows
            if len(row) > 1
            for n, cell in enumerate(row[:3])
            if _key(cell, known) in known
        )
        return max(((count, -column) for column, count in Counter(found).items()), default=(0, 0))

    *tables, by_spaces = splittings(content)
    rows = max(tables, key=lambda each: naming(each)[0])
    if naming(by_spaces)[0] > naming(rows)[0]:
        lines = (line.split(maxsplit=1) for line in content.split("\n"))
        rows = [(number, cells) for number, cells in enumerate(lines, start=1) if cells]
    count, column = naming(rows)
    if not count:
        return []
    table = _Table(path, [row for _, row in rows], -column, known, content)
    return table.entries(reading.text_column, is_meant)


class _Table:
    """A list in which the column `names` names recordings."""

    def __init__(
        self, path: Path, rows: list[list[str]], names: int, known: Collection[str], content: str
    ) -> None:
        self._path, self._names, self._header = path, names, list[str]()
        first = next(
            n for n, row in enumerate(rows) if _key("".join(row[names : names + 1]), known) in known
        )
        for number, row in enumerate(rows[: min(first, _TITLE_ROWS)]):
            if (
                len(row) > 1
                and all(re.fullmatch(r"\w*", cell) for cell in column_names(row))
                and (number == first - 1 or any(map(_TEXT_COLUMNS.fullmatch, column_names(row))))
            ):
                self._header, rows = column_names(row), rows[number + 1 :]
                break
        rows = [row for row in rows if len(row) > max(names, 1)]
        # Commas that nobody quoted have cut the last column to pieces.
        width = len(self._header) or min(map(len, rows))
        is_by_comma = any(f"{rows[0][0]}{each}" in content for each in (",", '",'))
        joint = ", " if is_by_comma else "; " if f"{rows[0][0]};" in content else None
        if joint:
            rows = [[*row[: width - 1], joint.join(filter(None, row[width - 1 :]))] for row in rows]
        self._rows = rows

    def entries(self, wanted: str | None, is_meant: bool) -> list[tuple[str, str]]:
        column = self._given(wanted) if wanted and is_meant else self._likeliest(is_meant)
        if column is None:
            return []
        return [
            (row[self._names], text)
            for row, text in zip(self._rows, self._cells(column), strict=True)
        ]

    def _cells(self, column: int) -> list[str]:
        return ["".join(row[column : column + 1]) for row in self._rows]

    def _given(self, wanted: str) -> int:
        if (name := column_names([wanted])[0]) in self._header:
            return self._header.index(name)
        if wanted.isdecimal() and 1 <= int(wanted) <= max(map(len, self._rows)):
            return int(wanted) - 1
        raise UstuneError(
            f"corpus.text_column: {self._path} has no column '{wanted}'. "
            f"{suggest(wanted, self._header)}"
        )

    def _likeliest(self, is_meant: bool) -> int | None:
        others = [n for n in range(max(map(len, self._rows))) if n != self._names]
        titled = [
            n
            for n, name in enumerate(self._header)
            if _TEXT_COLUMNS.fullmatch(name) and any(self._cells(n))
        ]
        found = sorted(titled, key=lambda n: "normali" in self._header[n])[-1:] or self._sentences(
            others
        )
        if not found and is_meant:
            raise UstuneError(
                f"{self._path}: no column looks like text: each is numbers, or the same in every "
                "row. Choose one with corpus.text_column."
            )
        if not is_meant and not titled and not (found and self._words(found[-1]) >= 2):
            return None
        if any(self._likeness(found[-1], other) < _SAME_TEXT for other in found[:-1]):
            numbers = " and ".join(str(n + 1) for n in found)
            raise UstuneError(
                f"{self._path}: columns {numbers} could each be the text. Choose one with "
                "corpus.text_column."
            )
        if len(others) > 1:
            title = self._header[found[-1]] if titled else found[-1] + 1
            note(
                f"The text is column {title} of {self._path.name}, and no other is used. "
                "corpus.text_column changes that."
            )
        return found[-1]

    def _sentences(self, columns: Sequence[int]) -> list[int]:
        """Those that hold different words in each row, and about as many as any."""
        varied = [
            n
            for n in columns
            if self._words(n) >= 0.5
            and 2 * len(set(self._cells(n))) > min(len(self._rows), _SAMPLED_ROWS)
        ]
        return [n for n in varied if 2 * self._words(n) > max(map(self._words, varied))]

    def _words(self, column: int) -> float:
        """In a row, on average. In scripts without spaces, each letter counts."""
        word = r"[\u2e80-\ud7ff]|(?<!\S)[^\w\s]*[^\W\d_][^\d\s/\\_]*(?!\S)"
        return fmean(len(re.findall(word, cell)) for cell in self._cells(column)[:_SAMPLED_ROWS])

    def _likeness(self, first: int, second: int) -> float:
        pairs = islice(zip(self._cells(first), self._cells(second), strict=True), _TITLE_ROWS)
        return fmean(SequenceMatcher(None, a.lower(), b.lower(), False).ratio() for a, b in pairs)
