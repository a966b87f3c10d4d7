"""Reading a pronunciation lexicon as it is published, or as a spreadsheet has saved it.

The file is named by `corpus.lexicon`, `ustune-say --lexicon` or `load_voice`. Each line has a word
and its phones, as the corpus's labels spell them. These layouts are all read:

    tomato  T AH0 M EY1 T OW2  # a comment              CMUdict, with `tomato(2)` for a variant
    tomato  0.99  0.1  1.0  1.0  T AH0 M EY1 T OW2      Montreal Forced Aligner, and Kaldi
    TOMATO  [tomato]  t ah m ey t ow sp                 HTK
    tomato,"T AH0 M EY1 T OW2",a note                   any table, with its columns in any order

No layout is assumed: the separator and the columns are those that give the most valid entries.
"""

import csv
import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import permutations
from pathlib import Path
from typing import NamedTuple

from ustune.base.errors import UstuneError, suggest
from ustune.base.files import read_text
from ustune.base.terminal import note, warn
from ustune.corpus.phoneset import PhoneSet
from ustune.corpus.utterance import SILENCE

_SAMPLED_LINES, _TITLE_ROWS, _MAX_COLUMNS = 200, 20, 4
_APOSTROPHES = re.compile("[’‘ʼ´`′]")
_AS_IN_TEXTS = str.maketrans({"\u200b": "", "ŀ": "l·", "Ŀ": "L·"})
_NO_ENTRY = re.compile(r';;;|#(?:\s|$|#)|```|"?sep=.\W*$|[\s,;|"]*$')
"""The start of a comment, a code fence, Excel's hint, or an empty row."""
_COMMENT = re.compile(r"\s#(?:\s|[^\W\d]{2}).*")
_VARIANT = re.compile(r"(?<=.)(?:\(\d+\)|:)$")
"""What may follow a word: the number of its variant, or a colon."""
_BEFORE_PHONES = re.compile(r"\[.*\]|\d*\.\d+(?:e-?\d+)?|[01=:–-]")
"""HTK's output symbol, a probability, or a sign that parts the word from its phones."""
_HEADER = re.compile(r"(?i)\W*(?:words?|orthography|phone(?:me)?s|pronunciations?)\W+\w")


class _Layout(NamedTuple):
    """How a line is cut into its word and its phones."""

    separator: str | None
    """None is any white space."""
    word: int = 0
    phones: slice = slice(1, None)

    def cut(self, line: str) -> tuple[str, list[str]]:
        if self.separator is None:
            word, *labels = line.split()
            return word, labels
        cells = line.split(self.separator)
        if any(cell.strip()[:1] == '"' == cell.strip()[-1:] for cell in (line, *cells)):
            with suppress(csv.Error):  # SAMPA's mark of stress is a quote too
                cells = next(csv.reader([line], delimiter=self.separator, strict=True))
        word = "".join(cells[self.word : self.word + 1])
        return word.strip(), " ".join(cells[self.phones]).split()


class _Phones(dict[str, str | None]):
    """The corpus's phone for each label, with `ˈ` if it is stressed; None if there is none."""

    def __init__(self, phoneset: PhoneSet, symbols: Collection[str]) -> None:
        self.phoneset, self.symbols = phoneset, symbols

    def __missing__(self, label: str) -> str | None:
        phone = self.phoneset.canonical(label)
        is_stressed = label[0] in 'ˈ"' or label[-1] == "1"
        self[label] = "ˈ" * is_stressed + phone if phone in self.symbols else None
        return self[label]

    def without_weights(self, labels: list[str]) -> list[str]:
        """Drop what aligners' dictionaries have between the word and its phones."""
        while labels and labels[0] not in self.symbols and _BEFORE_PHONES.fullmatch(labels[0]):
            labels = labels[1:]
        return labels


def lexicon_key(word: str) -> str:
    """Return a word in the form under which a lexicon keeps it."""
    return word.casefold() if word.isalpha() else _APOSTROPHES.sub("'", word.casefold())


def read_lexicon(
    path: Path, phoneset: PhoneSet, symbols: Collection[str], language: str | None = None
) -> dict[str, Sequence[str]]:
    """Return each word's phones, by its `lexicon_key`. Of several pronunciations, the first counts.

    Stress is marked as in the IPA (`ˈa`), SAMPA (`"a`) or ARPAbet (`AA1`). Entries that cannot
    apply are left out with a warning: those of several words, and those with a phone of the phone
    set that the corpus lacks.

    Args:
        symbols: The corpus's phones.
        language: Its code pages are tried first, if the file is not in Unicode.

    Raises:
        UstuneError: For a word without phones, or a phone that is not in the phone set.
    """
    numbered = enumerate(read_text(path, language=language).translate(_AS_IN_TEXTS).split("\n"), 1)
    lines = [(n, _COMMENT.sub("", line)) for n, line in numbered if not _NO_ENTRY.match(line)]
    lines = [(number, line) for number, line in lines if line.strip()]
    known = _Phones(phoneset, symbols)
    layout = _likeliest_layout([line for _, line in lines], known)
    entries: dict[str, Sequence[str]] = {}
    unusable: list[str] = []
    for number, line in lines[_first_entry(path, lines, layout, known) :]:
        word, labels = layout.cut(line)
        labels = known.without_weights(labels)
        phones = [phone for label in labels if (phone := known[label])]
        if not word or not labels:
            problem = f"no phones for '{word}'" if word else "phones without a word"
            raise UstuneError(f"{path}, line {number}: {problem}.")
        if len(phones) < len(labels):
            missing = [phoneset.canonical(label) for label in labels if not known[label]]
            unknown = [phone for phone in missing if phoneset[phone].type == "unknown"]
            problem = f"line {number}: the corpus has no phone '{(unknown or missing)[0]}'."
            if unknown:
                raise UstuneError(f"{path}, {problem} {suggest(unknown[0], symbols)}")
            unusable.append(problem)
        elif len(word.split()) > 1:
            unusable.append(f"line {number}: '{word}' is several words.")
        else:
            if labels[-1] == "sp" and phones[-1] == SILENCE:  # HTK's optional pause
                phones.pop()
            if set(phones) - {SILENCE}:  # unlike `<unk> spn`
                entries.setdefault(lexicon_key(_VARIANT.sub("", word)), phones)
    if unusable and not entries:
        raise UstuneError(f"{path}, {unusable[0]}")
    if unusable:
        warn(f"{len(unusable)} entries of {path} are not used, such as {unusable[0]}")
    elif not entries:
        warn(f"{path} has no entries.")
    return entries


def _layouts(lines: Sequence[str]) -> Iterator[_Layout]:
    """Yield the layouts that the lines may have, the usual ones first."""
    yield _Layout(None)
    for separator in "\t,;|":
        if any(separator in line for line in lines):
            yield _Layout(separator)
            for word, phones in permutations(range(_MAX_COLUMNS), 2):
                yield _Layout(separator, word, slice(phones, phones + 1))


def _likeliest_layout(lines: Sequence[str], known: _Phones) -> _Layout:
    """Return the first of the layouts that find the most phones in a sample of the lines."""
    sample = lines[:: len(lines) // _SAMPLED_LINES + 1]

    def score(layout: _Layout) -> float:
        rows = [(word, known.without_weights(rest)) for word, rest in map(layout.cut, sample)]
        shares = [_share_known(labels, known) for word, labels in rows if not word.isdecimal()]
        if layout.phones.stop and all(len(labels) < 2 for _, labels in rows):
            return 0  # each phone has a cell of its own
        # With the separator in its word, a line has not been cut: `a,b c` is not `a,b` and `c`.
        uncut = sum(bool(re.search(r'.[,;|]|^".*"$', word)) or not word for word, _ in rows)
        return sum(shares) - uncut / 2 + sum(len(labels) for _, labels in rows) * 1e-6

    return max(_layouts(sample), key=score)


def _share_known(labels: Iterable[str], known: _Phones) -> float:
    found = [bool(known[label]) for label in labels]
    return sum(found) / max(len(found), 1)


def _first_entry(
    path: Path, lines: Sequence[tuple[int, str]], layout: _Layout, known: _Phones
) -> int:
    """Return how many lines are a title or a header. In them, most of the labels are no phones."""
    for index, (number, line) in enumerate(lines[:_TITLE_ROWS]):
        word, labels = layout.cut(line)
        if word and _share_known(known.without_weights(labels), known) >= 0.5:
            if titles := [each for _, each in lines[:index] if not _HEADER.match(each)]:
                note(f"{path}: the entries start at line {number}, below '{titles[0]}'.")
            return index
    return sum(bool(_HEADER.match(line)) for _, line in lines[:1])
