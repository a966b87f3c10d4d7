"""Read prompt lists: files that give the texts of many recordings.

These layouts are known, and any other needs `corpus.text_column`:

    ( name "text" )             Festvox's txt.done.data
    name text                   Kaldi's and LibriSpeech's; also with `:`, `|`, a tab, `,` or `;`
    name|raw|text               LJSpeech's metadata.csv, and Piper's `name|speaker|text`
    a table with a header       in which a column has a title such as `text` or `sentence`

A file that is surely meant as a list, by its name or by `corpus.transcripts`, must have one of
them. Any other file is passed over if it has not.
"""

import re
from collections import defaultdict
from collections.abc import Collection
from pathlib import Path, PureWindowsPath
from statistics import mode

from ustune.base.errors import UstuneError, suggest
from ustune.base.files import read_text
from ustune.base.tables import Rows, column_names, split_line, split_rows
from ustune.base.terminal import note
from ustune.corpus.io.listing import AUDIO_SUFFIXES, Listing, stem_key

_USUAL = ("txt.done.data", "metadata.csv", "text", "validated.tsv")
"""The usual file names. Where several lists have a recording, these win, in this order."""
_SUFFIXES = (".csv", ".tsv", ".psv", ".txt", ".data")
_PAIRS = {
    "(": re.compile(r'\s*\(\s*(\S+)\s+"(.*)"\s*\)\s*'),
    ":": re.compile(r"(.*?):(.*)"),
    " ": re.compile(r"\s*(\S+)\s+(?:[=–-]\s)?(.*)"),
}
_FIRST_WORD = re.compile(r"[\s|,;]|:(?!\\)")
_TEXT_COLUMNS = re.compile(
    r"(normali[sz]ed_?)?(text|sentence|transcript(ion)?|prompt)(_normali[sz]ed)?"
)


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


def listed_texts(listing: Listing, code_page: str | None) -> dict[Path, str | UstuneError]:
    """Return the text of each recording that a list names, or else what is wrong with its line.

    Raises:
        UstuneError: If a list's text column is unclear.
    """
    texts: dict[Path, str | UstuneError] = {}
    for path in prompt_lists(listing):
        lines: dict[Path, dict[str, int]] = defaultdict(dict)
        unused = []
        for line, (name, text) in _entries(path, listing, code_page):
            named = listing.by_key.get(_key(name, listing.by_key), [])
            if not named:
                unused.append(line)
            # A name may come with folders, which tell recordings of the same name apart.
            folders = set(PureWindowsPath(name).parent.parts) - {".", ".."}
            inside = [each for each in named if folders and folders <= set(each.parts)]
            for audio in inside or named:
                if len(inside) == 1 or listing.belonging_to(audio, [path]):
                    lines[audio][text] = line
        if unused:
            note(
                f"Some rows of {path.name} name no recording, and are not used. The first is line "
                f"{unused[0]}. If a text runs over several lines, join them."
            )
        for audio, (text, *others) in lines.items():
            if others or not text:
                place = f"line{'s' * bool(others)} {' and '.join(map(str, lines[audio].values()))}"
                cause = "different texts" if others else "no text, or unlike the other lines,"
                texts.setdefault(
                    audio, UstuneError(f"{path}, {place}: {cause} for '{audio.stem}'.")
                )
            elif texts.setdefault(audio, text) != text:
                note(f"Where {path.name} differs, it is not used. corpus.transcripts changes that.")
    return texts


def _key(name: str, known: Collection[str]) -> str:
    """Return a name from a list in the form of `known`, without its folder or audio suffix."""
    file = PureWindowsPath(name.strip())
    is_file = file.suffix.lower() in AUDIO_SUFFIXES and stem_key(file.name) not in known
    return stem_key(file.stem if is_file else file.name)


def _entries(path: Path, listing: Listing, code_page: str | None) -> Rows:
    """Return the name and the text in each line of a file. One that is no list has none."""
    options, known = listing.options, listing.by_key
    is_list = path == options.transcripts or path.name.lower().startswith(("metadata", *_USUAL))
    try:
        lines = read_text(path, code_page).split("\n")
        return _names_and_texts(path, lines, known, options.text_column)
    except UstuneError:
        if is_list:
            raise
        return []


def _names_and_texts(
    path: Path, lines: list[str], known: Collection[str], wanted: str | None
) -> Rows:
    """Return the rows of a list, with no text for a bad one. `wanted` is `corpus.text_column`."""

    def naming(rows: Rows) -> list[tuple[int, int]]:
        """Return the row and the column of each cell that names a recording."""
        cells = ((n, row) for n, (_, row) in enumerate(rows) if row[1:])
        return [(n, at) for n, row in cells for at, x in enumerate(row) if _key(x, known) in known]

    separator = max("(|\t,;: ", key=lambda each: len(dict(naming(_cells(lines[:200], each)))))
    if not (named := naming(rows := _cells(lines, separator))):
        return []
    first, names = named[0][0], mode(at for _, at in named)
    above = [column_names(row) for _, row in rows[:first]]
    # A title such as "Transcript" may stand above the names, where no header has the text.
    headers = (x for x in above if any(map(_TEXT_COLUMNS.fullmatch, x[:names] + x[names + 1 :])))
    header = next(headers, [])
    titled = [*filter(_TEXT_COLUMNS.fullmatch, header)]
    titled = [title for title in titled if "normali" in title] or titled
    start = rows[above.index(header) if header else first][0] + bool(header)
    if separator in ",;" and header[-1:] == titled[-1:]:  # no column follows the text
        rows = _with_prose(lines, separator)
    rows = [(line, row) for line, row in rows if line >= start]
    width = len(header) or mode(max(_filled(row), 2) for _, row in rows if row[1:])
    if wanted and separator != "(":
        column = _chosen_column(path, wanted, header or (above or [[]])[-1], width)
    elif titled[1:]:
        raise _unclear(path, f"both '{titled[0]}' and '{titled[1]}' could be the text")
    elif titled:
        column = header.index(titled[0])
    elif not names and (width == 2 or (width, separator) == (3, "|")):
        column = width - 1
        _check_is_text(path, [row[:width] for _, row in rows if _filled(row) == width])
    else:
        raise _unclear(path, f"its {width} columns have no titles, and are in no known layout")
    if width > 2 and not wanted:
        note(f"The text is column {column + 1} of {path.name}. corpus.text_column changes that.")
    return [
        (line, [row[names], "" if any(row[width:]) else row[column]])
        if row[max(names, column) :]
        else (line, [_FIRST_WORD.split(row[0].lstrip("( "))[0], ""])
        for line, row in rows
    ]


def _cells(lines: list[str], separator: str) -> Rows:
    """Split the lines. Festvox's brackets, a colon or a space part only the name from the text."""
    if separator in ",;":
        return split_rows(lines, separator)
    if pair := _PAIRS.get(separator):
        found = ((pair.fullmatch(line), line) for line in lines)
        rows = ([x[1], x[2].replace('\\"', '"')] if x else [line] for x, line in found)
    else:
        rows = (split_line(line, separator) for line in lines)
    stripped = enumerate(([each.strip() for each in row] for row in rows), start=1)
    return [(n, row) for n, row in stripped if any(row)]


def _filled(row: list[str]) -> int:
    """Return how many cells a row has, without the empty ones at its end."""
    return max(n for n, cell in enumerate(row, start=1) if cell)


def _with_prose(lines: list[str], separator: str) -> Rows:
    """Split the lines, but not at a later comma that has a space after it and no quote."""
    prose = re.compile(f'(?<=[^\\s{separator}])[{separator}] (?!")')
    hidden = [x[: (at := x.find(separator) + 1)] + prose.sub("\0", x[at:]) for x in lines]
    rows = split_rows(hidden, separator)
    return [(n, [each.replace("\0", f"{separator} ") for each in row]) for n, row in rows]


def _check_is_text(path: Path, rows: list[list[str]]) -> None:
    """Refuse a last column of numbers, speakers, styles or files, where a layout has its text."""
    texts = {x for *_, x in rows if any(map(str.isalpha, x)) and not x.endswith(AUDIO_SUFFIXES)}
    middles = {row[1] for row in rows if row[2:]}
    if 3 * len(texts) <= len(rows) or len(texts) < 0.8 * len(middles):
        raise _unclear(path, "its last column holds numbers, files or the same words again")


def _chosen_column(path: Path, wanted: str, header: list[str], width: int) -> int:
    """Return the column that the user chose, by its title or its number from 1."""
    if (name := column_names([wanted])[0]) in header:
        return header.index(name)
    if wanted.isdecimal() and 1 <= int(wanted) <= width:
        return int(wanted) - 1
    raise _unclear(path, f"it has no column '{wanted}'. {suggest(wanted, header)}".rstrip(". "))


def _unclear(path: Path, cause: str) -> UstuneError:
    return UstuneError(f"{path}: {cause}. Give the text's title or number in corpus.text_column.")
