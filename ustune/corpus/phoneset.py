"""Phone sets: the phonetic features (type, voicing, manner, place, stress) of each phone name.

A phone set is a table, either shipped in ustune/data/phonesets or written by the user. Loading a
corpus picks one with `choose_phoneset`. Its features decide which phones form triphones, how alike
two phones are, and how unit types are clustered.

A "label" is a name as a file wrote it. A "symbol" is its canonical form, as the inventory keeps it.
"""

import re
import unicodedata
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from ustune.base.errors import suggest
from ustune.base.tables import read_table
from ustune.base.terminal import note, warn
from ustune.corpus.utterance import SILENCE

SHIPPED = Path(__file__).parents[1] / "data" / "phonesets"
STRESS_MARKS = 'ˈˌ"%'
"""Primary and secondary stress, in IPA and in SAMPA."""

_TYPES = ("vowel", "semivowel", "consonant", "silence")
_VOICINGS = ("voiced", "unvoiced")
_USUAL_SILENCES = frozenset(
    ["", "pau", "sil", "silb", "sile", "ssil", "sp", "_", "#", "h#", "epi", "<p:>", "<p>", "<sil>"]
)
_NOISES = re.compile(
    r"AP|(?i:spn|nsn|unk|oov|br|brth|breath|noise|laughter|garbage|<\w\w+>|\[\w\w+\]|\+\w+\+|\{\w+\})"
)
_COLUMNS = ("phone", "type", "voicing", "manner", "place", "stress")
_ALPHABETS = ("ipa", "sampa")
"""The phone sets that list only single letters. Longer symbols are composed from those."""
_DIACRITICS, _SAMPA_DIACRITICS = ("Mn", "Lm", "Sk", "Cf"), ":~=`'"
"""The Unicode categories of IPA's modifiers, and SAMPA's modifier characters."""
_MIN_COVERAGE = 0.97
"""The share of a corpus's phones that a shipped set must know to be picked automatically."""


class Phone(NamedTuple):
    """The phonetic features of a phone. `type` is vowel, semivowel, consonant or silence."""

    type: str
    voicing: str
    manner: str
    place: str
    stress: str = "-"


_SILENT = Phone("silence", "unvoiced", "silence", "silence")
_UNKNOWN = Phone("unknown", "unknown", "unknown", "unknown")


@dataclass(frozen=True)
class PhoneSet:
    """A table of phones. `phoneset[symbol]` gives a symbol's features, which may be unknown."""

    name: str
    phones: Mapping[str, Phone]

    def canonical(self, label: str) -> str:
        """Return a label's symbol: `SILENCE` for any pause or noise, and without stress marks.

        A label that the table lists keeps its spelling.
        """
        if label in self.phones:
            return SILENCE if self.phones[label].type == "silence" else label
        if is_pause(label) or self.is_noise(label):
            return SILENCE
        if self.name in _ALPHABETS:
            return label.lstrip(STRESS_MARKS) or label
        # ARPAbet comes in either case, with or without stress digits.
        return (label.rstrip("012").lower() or label) if self.name == "arpabet" else label

    def is_noise(self, label: str) -> bool:
        """Return whether a label marks a breath, a noise, or a word that an aligner lacked."""
        return label not in self.phones and not is_pause(label) and bool(_NOISES.fullmatch(label))

    def __getitem__(self, symbol: str) -> Phone:
        if symbol == SILENCE:
            return _SILENT
        return self.phones.get(symbol) or self._composed(symbol)

    def unknown(self, labels: Counter[str]) -> Counter[str]:
        """Return the labels, with their counts, whose features this set cannot tell."""
        return Counter({k: n for k, n in labels.items() if self[self.canonical(k)] is _UNKNOWN})

    def _composed(self, symbol: str) -> Phone:
        """Derive the features of a letter with diacritics, a long sound, diphthong or affricate."""
        bare = (c for c in unicodedata.normalize("NFD", symbol) if c not in _SAMPA_DIACRITICS)
        letters = [c for c in bare if unicodedata.category(c) not in _DIACRITICS]
        if self.name not in _ALPHABETS or not letters or not set(letters) <= set(self.phones):
            return _UNKNOWN
        first, last = self.phones[letters[0]], self.phones[letters[-1]]
        if first == last:
            return first
        if first.type == "vowel":
            return first._replace(manner="diphthong")
        is_affricate = (first.manner, last.manner) == ("plosive", "fricative")
        return last._replace(manner="affricate") if is_affricate else _UNKNOWN


def is_pause(label: str) -> bool:
    """Return whether a label is one of the usual names of silence."""
    return label.lower() in _USUAL_SILENCES


def read_phoneset(path: Path) -> PhoneSet:
    """Read a table with the columns phone, type, voicing, manner, place and, optionally, stress."""
    phones: dict[str, Phone] = {}
    for row in read_table(path, _COLUMNS[:5], _COLUMNS[5:], header_if_none=_COLUMNS):
        if missing := [column for column in _COLUMNS[:5] if not row[column]]:
            raise row.error(f"no {missing[0]}. The columns are {', '.join(_COLUMNS)}")
        phone = Phone(*(row[column].lower() or "-" for column in _COLUMNS[1:]))
        for value, choices in ((phone.type, _TYPES), (phone.voicing, _VOICINGS)):
            if value not in choices:
                raise row.error(f"'{value}'? {suggest(value, choices)}".rstrip("."))
        phones[row["phone"]] = phone
    return PhoneSet(path.stem, phones)


def find_phoneset(name: str) -> Path:
    """Return the file of a shipped phone set's name, or of a user's path.

    Raises:
        ValueError: If there is none. Config validation shows the message under the key's name.
    """
    shipped = {path.stem: path for path in SHIPPED.glob("*.txt")}
    path = shipped.get(name) or Path(name).expanduser().absolute()
    if not path.is_file():
        raise ValueError(f"no phone set or file '{name}'. {suggest(name, ['auto', *shipped])}")
    return path


def choose_phoneset(name: str, labels: Counter[str]) -> PhoneSet:
    """Return the named phone set or, for `auto`, the shipped one that knows most of the labels.

    If none knows nearly all, `auto` gives an empty set. The user is told of labels that count as
    noises, and of those that stay unknown.

    Args:
        name: The value of `corpus.phoneset`.
        labels: How often each label occurs in the corpus.
    """
    if name == "auto":
        shipped = [read_phoneset(path) for path in sorted(SHIPPED.glob("*.txt"))]
        shipped.sort(key=lambda candidate: candidate.name in _ALPHABETS)  # a language's set first
        phoneset = min(shipped, key=lambda candidate: candidate.unknown(labels).total())
        if phoneset.unknown(labels).total() > (1 - _MIN_COVERAGE) * labels.total():
            phoneset = PhoneSet("unknown", {})
    else:
        phoneset = read_phoneset(find_phoneset(name))
    if noises := {label: count for label, count in labels.items() if phoneset.is_noise(label)}:
        note(
            f"{', '.join(noises)} ({sum(noises.values())} times) is no phone, but a breath, a "
            "noise or a word that the aligner could not spell. It counts as a pause, and is never "
            "selected. To make it a phone, list it in corpus.phoneset=FILE."
        )
    if unknown := phoneset.unknown(labels):
        warn(
            f"{len(unknown)} phones are in no phone set ({' '.join(sorted(unknown)[:12])}). They "
            "are used, but without phonetic features. Describe them with corpus.phoneset=FILE."
        )
    return phoneset
