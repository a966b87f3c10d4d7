"""A user's pronunciation lexicon, whose entries replace what espeak-ng or Festival would say.

The file is named by `corpus.lexicon`, `ustune-say --lexicon` or `load_voice`.
"""

from collections.abc import Collection, Mapping, Sequence
from pathlib import Path

from ustune.base.errors import UstuneError, suggest
from ustune.base.files import read_text
from ustune.base.tables import Rows, candidate_parses, column_names
from ustune.corpus.phoneset import PhoneSet

Lexicon = Mapping[str, Sequence[str]]
"""The corpus's phones for each word in lower case. A stressed phone starts with `ˈ`."""


def read_lexicon(path: Path, phoneset: PhoneSet, symbols: Collection[str]) -> Lexicon:
    """Read a file in which each line has a word and then its phones, as the labels spell them.

    White space or any CSV separator may follow the word. A header `word, phones` and CMUdict's
    `;;;` comments are skipped. Stress is marked as in the IPA (`ˈa`), SAMPA (`"a`) or ARPAbet
    (`AA1`).

    Raises:
        UstuneError: For a word without phones, or a phone that is not among the corpus's `symbols`.
    """
    lexicon = {}
    for line, (word, *cells) in max(candidate_parses(read_text(path)), key=_count_entries):
        written = " ".join(cells).split()
        if column_names([word, *written]) == ["word", "phones"] or word.startswith(";;;"):
            continue
        if not written:
            raise UstuneError(f"{path}, line {line}: no phones for '{word}'.")
        phones = []
        for label in written:
            if (phone := phoneset.canonical(label)) not in symbols:
                hint = suggest(phone, symbols)
                raise UstuneError(f"{path}, line {line}: the corpus has no phone '{phone}'. {hint}")
            is_stressed = label[0] in 'ˈ"' or label[-1] == "1"
            phones.append(f"ˈ{phone}" if is_stressed else phone)
        lexicon[word.casefold()] = phones
    return lexicon


def _count_entries(rows: Rows) -> int:
    """Count the rows that are one word and something more. The right separator gives the most."""
    return sum(len(cells) > 1 and " " not in cells[0] for _, cells in rows)
