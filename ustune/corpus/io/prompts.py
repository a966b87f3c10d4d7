"""Read prompt lists: files that give the texts of many recordings.

They include Festvox's txt.done.data, Kaldi's text, LJSpeech's metadata.csv, and any other table
with a column of recording names. `folder` and `transcripts` call `listed_texts`. No layout is
assumed: the separator and the column of names are those that match the most recordings, and the
text column is found by its title or by what it holds.

Below, `known` holds the recordings' names as `listing.stem_key` writes them. `is_list` says that a
file is surely meant as a list, by its name or by `corpus.transcripts`. A fault in such a file is an
error, while any other file that does not look like a list is passed over.
"""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from difflib import SequenceMatcher
from itertools import islice
from pathlib import Path, PureWindowsPath
from statistics import fmean

from ustune.base.errors import UstuneError, suggest
from ustune.base.files import read_text
from ustune.base.tables import Rows, candidate_parses, column_names
from ustune.base.terminal import note
from ustune.corpus.io.listing import AUDIO_SUFFIXES, Listing, stem_key

_USUAL = ("txt.done.data", "metadata.csv", "text", "validated.tsv")
"""The usual file names. Where several lists have a recording, these win, in this order."""
_SUFFIXES = (".csv", ".tsv", ".psv", ".txt", ".data")
_FESTVOX = re.compile(r'^[ \t]*\([ \t]*(\S+)[ \t]+"(.*)"[ \t]*\)[ \t]*$', re.MULTILINE)
_TEXT_COLUMNS = re.compile(
    r"(normali[sz]ed_?)?(text|sentence|transcript(ion)?|prompt)(_normali[sz]ed)?"
)
_SAMPLED_ROWS, _TITLE_ROWS = 200, 20
"""How many rows tell what a column holds, and how many may stand above the data."""
_SAME_TEXT = 0.5
"""Columns this similar, from 0 to 1, hold one text in two forms, such as raw and normalized."""


def prompt_lists(listing: Listing) -> list[Path]:
    """Return the files that may be prompt lists, the most usual first."""
    if listing.options.transcripts:
        return [listing.options.transcripts]
    found = [
        path
        for path in listing.files
        if (path.suffix.lower() in _SUFFIXES or path.name.lower() in _USUAL)
        and not listing.by_key.keys() & {stem_key(path.stem), stem_key(Path(path.stem).stem)}
        and not re.match(r"(?i)readme|licen[cs]e|invalidated", path.name)
    ]
    return sorted(found, key=lambda path: (*_USUAL, path.name.lower()).index(path.name.lower()))


def listed_texts(listing: Listing, code_page: str | None) -> dict[Path, str]:
    """Return the text of each recording that a list names, by its audio file.

    Raises:
        UstuneError: If one list has two texts for a recording, or its text column is unclear.
    """
    texts: dict[Path, tuple[Path, str]] = {}
    unused: Counter[Path] = Counter()
    for path in prompt_lists(listing):
        for name, text in _entries(path, listing, code_page):
            named = listing.by_key.get(_key(name, listing.by_key), [])
            # A name may come with folders, which tell recordings of the same name apart.
            folders = set(PureWindowsPath(name).parent.parts) - {".", ".."}
            inside = [each for each in named if folders and folders <= set(each.parts)]
            unused[path] += not named
            for audio in inside or named:
                if text and (len(inside) == 1 or listing.belonging_to(audio, [path])):
                    used, kept = texts.setdefault(audio, (path, text))
                    if kept != text and used == path:
                        raise UstuneError(f"{path}: two different texts for '{name}'.")
                    if kept != text:
                        note(
                            f"Where {used.name} and {path.name} differ, the first is used. "
                            "corpus.transcripts changes that."
                        )
    if left_over := +unused:  # without the counts of 0
        example = next(iter(left_over)).name
        note(f"{left_over.total()} rows, as in {example}, name no recording, and are not used.")
    return {audio: text for audio, (_, text) in texts.items()}


def _key(name: str, known: Collection[str]) -> str:
    """Return a name from a list in the form of `known`, without its folder or audio suffix."""
    file = PureWindowsPath(name.strip())
    is_file = file.suffix.lower() in AUDIO_SUFFIXES and stem_key(file.name) not in known
    return stem_key(file.stem if is_file else file.name)


def _entries(path: Path, listing: Listing, code_page: str | None) -> list[tuple[str, str]]:
    """Return a file's (name, text) pairs. A file that is evidently no list has none."""
    options, known = listing.options, listing.by_key
    is_list = path == options.transcripts or path.name.lower().startswith(("metadata", *_USUAL))
    try:
        content = read_text(path, code_page)
    except UstuneError:
        if is_list:
            raise
        return []
    if prompts := _FESTVOX.findall(content):
        return [(name, text.replace('\\"', '"').strip()) for name, text in prompts]

    def names_by_column(rows: Rows) -> list[int]:
        """Count the recordings that each of the first columns names, in rows of several cells."""
        cells = [row for _, row in rows if len(row) > 1]
        return [sum(_key(row[n], known) in known for row in cells if row[n:]) for n in range(3)]

    # The separator that reveals the most names wins. Spaces only split the name off the text.
    *tables, by_spaces = candidate_parses(content)
    rows = max(tables, key=lambda each: max(names_by_column(each)))
    if max(names_by_column(by_spaces)) > max(names_by_column(rows)):
        lines = (line.split(maxsplit=1) for line in content.split("\n"))
        rows = [(number, cells) for number, cells in enumerate(lines, start=1) if cells]
    counts = names_by_column(rows)
    if not any(counts):
        return []
    table = _Table(path, [row for _, row in rows], counts.index(max(counts)), known, content)
    return table.entries(options.text_column, is_list)


def _cell(row: list[str], column: int) -> str:
    return row[column] if column < len(row) else ""


class _Table:
    """A prompt list split into cells, in which the column numbered `names` names the recordings."""

    def __init__(
        self, path: Path, rows: list[list[str]], names: int, known: Collection[str], content: str
    ) -> None:
        self._path, self._names, self._header = path, names, list[str]()
        first = next(n for n, row in enumerate(rows) if _key(_cell(row, names), known) in known)
        # The header stands right above the first recording's row, or has a title for the text.
        for number, row in enumerate(rows[: min(first, _TITLE_ROWS)]):
            titles = column_names(row)
            are_words = len(row) > 1 and all(re.fullmatch(r"\w*", title) for title in titles)
            if are_words and (number == first - 1 or any(map(_TEXT_COLUMNS.fullmatch, titles))):
                self._header, rows = titles, rows[number + 1 :]
                break
        rows = [row for row in rows if len(row) > max(names, 1)]
        # Commas that nobody quoted have cut the last column to pieces.
        width = len(self._header) or min(map(len, rows))
        is_by_comma = any(f"{rows[0][0]}{each}" in content for each in (",", '",'))
        glue = ", " if is_by_comma else "; " if f"{rows[0][0]};" in content else None
        if glue:
            rows = [[*row[: width - 1], glue.join(filter(None, row[width - 1 :]))] for row in rows]
        self._rows = rows

    def entries(self, wanted: str | None, is_list: bool) -> list[tuple[str, str]]:
        """Return the (name, text) pairs. `wanted` is `corpus.text_column`."""
        column = self._given(wanted) if wanted and is_list else self._likeliest(is_list)
        if column is None:
            return []
        return [(row[self._names], _cell(row, column)) for row in self._rows]

    def _cells(self, column: int) -> list[str]:
        return [_cell(row, column) for row in self._rows]

    def _given(self, wanted: str) -> int:
        """Return the column that the user chose, by its title or its number from 1."""
        (name,) = column_names([wanted])
        if name in self._header:
            return self._header.index(name)
        if wanted.isdecimal() and 1 <= int(wanted) <= max(map(len, self._rows)):
            return int(wanted) - 1
        hint = suggest(wanted, self._header)
        raise UstuneError(f"corpus.text_column: {self._path} has no column '{wanted}'. {hint}")

    def _likeliest(self, is_list: bool) -> int | None:
        """Return the text column, or None if the file does not seem to be a list.

        A column with a title such as `text` wins, a normalized one above all. Otherwise it is the
        last of those that hold sentences, provided that they all say the same.
        """
        others = [n for n in range(max(map(len, self._rows))) if n != self._names]
        titled = [n for n, title in enumerate(self._header) if _TEXT_COLUMNS.fullmatch(title)]
        titled = [n for n in titled if any(self._cells(n))]
        titled.sort(key=lambda n: "normali" in self._header[n])
        found = titled[-1:] or self._sentences(others)
        if found and found[-1] < self._names:  # in reverse order, tell the normalized by its looks
            found.sort(key=self._spelt_out)
        if not found and is_list:
            raise UstuneError(
                f"{self._path}: no column looks like text: each is numbers, or the same in every "
                "row. Choose one with corpus.text_column."
            )
        if not is_list and not titled and not (found and self._words(found[-1]) >= 2):
            return None
        if any(self._similarity(found[-1], other) < _SAME_TEXT for other in found[:-1]):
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
        """Return the columns that vary from row to row and have over half the most words."""
        half = min(len(self._rows), _SAMPLED_ROWS) / 2
        varied = [n for n in columns if self._words(n) >= 0.5 and len(set(self._cells(n))) > half]
        return [n for n in varied if 2 * self._words(n) > max(map(self._words, varied))]

    def _spelt_out(self, column: int) -> tuple[int, int]:
        """Return a key that is larger for a normalized text: it has fewer digits, and is longer."""
        text = "".join(self._cells(column))
        return -sum(map(str.isdigit, text)), len(text)

    def _words(self, column: int) -> float:
        """Return a column's mean number of words. In scripts without spaces, each letter is one."""
        word = r"[\u2e80-\ud7ff]|(?<!\S)[^\w\s]*[^\W\d_][^\d\s/\\_]*(?!\S)"
        return fmean(len(re.findall(word, cell)) for cell in self._cells(column)[:_SAMPLED_ROWS])

    def _similarity(self, first: int, second: int) -> float:
        """Return how alike two columns' first rows are, from 0 to 1."""
        pairs = islice(zip(self._cells(first), self._cells(second), strict=True), _TITLE_ROWS)
        return fmean(SequenceMatcher(None, a.lower(), b.lower(), False).ratio() for a, b in pairs)
