"""Phone sets: what kind of sound each label stands for."""

import unicodedata
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from ustune.base.errors import UstuneError, suggest
from ustune.base.files import read_text
from ustune.base.terminal import warn
from ustune.corpus.utterance import SILENCE

SHIPPED = Path(__file__).parents[1] / "data" / "phonesets"
STRESS_MARKS = 'ˈˌ"%'

_TYPES = ("vowel", "semivowel", "consonant", "silence")
_VOICINGS = ("voiced", "unvoiced")
_USUAL_SILENCES = frozenset(
    ["", "pau", "sil", "silb", "sile", "ssil", "sp", "_", "#", "h#", "epi", "<p:>", "<p>", "<sil>"]
)
_ALPHABETS = ("ipa", "sampa")
_DIACRITICS, _SAMPA_DIACRITICS = ("Mn", "Lm", "Sk", "Cf"), ":~=`'"
_MIN_COVERAGE = 0.97


class Phone(NamedTuple):
    type: str
    voicing: str
    manner: str
    place: str
    stress: str = "-"


_SILENT = Phone("silence", "unvoiced", "silence", "silence")
_UNKNOWN = Phone("unknown", "unknown", "unknown", "unknown")


@dataclass(frozen=True)
class PhoneSet:
    name: str
    phones: Mapping[str, Phone]

    def canonical(self, label: str) -> str:
        """The name under which the inventory keeps a label."""
        if label in self.phones:
            return SILENCE if self.phones[label].type == "silence" else label
        if label.lower() in _USUAL_SILENCES:
            return SILENCE
        if self.name in _ALPHABETS:
            return label.lstrip(STRESS_MARKS) or label
        # ARPAbet comes in either case, with or without stress digits.
        return label.rstrip("012").lower() or label if self.name == "arpabet" else label

    def __getitem__(self, symbol: str) -> Phone:
        if symbol == SILENCE:
            return _SILENT
        return self.phones.get(symbol) or (
            self._composed(symbol) if self.name in _ALPHABETS else _UNKNOWN
        )

    def unknown(self, labels: Counter[str]) -> Counter[str]:
        return Counter({k: n for k, n in labels.items() if self[self.canonical(k)] is _UNKNOWN})

    def _composed(self, symbol: str) -> Phone:
        """A letter with diacritics, a long sound, a diphthong or an affricate."""
        bare = (c for c in unicodedata.normalize("NFD", symbol) if c not in _SAMPA_DIACRITICS)
        letters = [c for c in bare if unicodedata.category(c) not in _DIACRITICS]
        if not letters or not set(letters) <= set(self.phones):
            return _UNKNOWN
        first, last = self.phones[letters[0]], self.phones[letters[-1]]
        if first == last:
            return first
        if first.type == "vowel":
            return first._replace(manner="diphthong")
        is_affricate = (first.manner, last.manner) == ("plosive", "fricative")
        return last._replace(manner="affricate") if is_affricate else _UNKNOWN


def read_phoneset(path: Path) -> PhoneSet:
    """Read a table with the columns `phone type voicing manner place` and, optionally, `stress`."""
    phones = {}
    for number, line in enumerate(read_text(path).split("\n"), start=1):
        fields = line.split()
        if not fields or line.lstrip().startswith("#") or fields[0].lower() == "phone":
            continue
        if len(fields) not in (5, 6):
            raise UstuneError(
                f"{path}, line {number}: expected phone, type, voicing, manner, place and "
                "optionally stress, with spaces or tabs between them."
            )
        phone = Phone(*(field.lower() for field in fields[1:]))
        for value, choices in ((phone.type, _TYPES), (phone.voicing, _VOICINGS)):
            if value not in choices:
                raise UstuneError(f"{path}, line {number}: '{value}'? {suggest(value, choices)}")
        phones[fields[0]] = phone
    return PhoneSet(path.stem, phones)


def find_phoneset(name: str) -> Path:
    """The file behind a shipped name or a user's path."""
    shipped = {path.stem: path for path in SHIPPED.glob("*.txt")}
    path = shipped.get(name) or Path(name).expanduser().absolute()
    if not path.is_file():
        raise ValueError(f"no phone set or file '{name}'. {suggest(name, ['auto', *shipped])}")
    return path


def choose_phoneset(name: str, labels: Counter[str]) -> PhoneSet:
    """The named phone set or, for `auto`, the shipped one that knows nearly all the labels."""
    if name == "auto":
        shipped = [read_phoneset(path) for path in sorted(SHIPPED.glob("*.txt"))]
        shipped.sort(key=lambda candidate: candidate.name in _ALPHABETS)  # a language's set first
        phoneset = min(shipped, key=lambda candidate: candidate.unknown(labels).total())
        if phoneset.unknown(labels).total() > (1 - _MIN_COVERAGE) * labels.total():
            phoneset = PhoneSet("unknown", {})
    else:
        phoneset = read_phoneset(find_phoneset(name))
    if unknown := phoneset.unknown(labels):
        warn(
            f"{len(unknown)} phones are in no phone set ({' '.join(sorted(unknown)[:12])}). They "
            "are used, but without phonetic features. Describe them with corpus.phoneset=FILE."
        )
    return phoneset
