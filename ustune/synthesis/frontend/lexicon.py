"""A user's own pronunciations."""

from collections.abc import Collection, Mapping, Sequence
from pathlib import Path

from ustune.base.errors import UstuneError, suggest
from ustune.base.files import read_text
from ustune.base.tables import column_names, splittings
from ustune.corpus.phoneset import PhoneSet

Lexicon = Mapping[str, Sequence[str]]
"""By word in lower case: the corpus's phones, of which stressed ones start with the mark."""


def read_lexicon(path: Path, phoneset: PhoneSet, symbols: Collection[str]) -> Lexicon:
    """A line has a word and then its phones, as the corpus's labels spell them."""
    lexicon = {}
    for line, (word, *cells) in max(
        splittings(read_text(path)),
        key=lambda rows: sum(len(r) > 1 and " " not in r[0] for _, r in rows),
    ):
        written = " ".join(cells).split()
        if column_names([word, *written]) == ["word", "phones"] or word.startswith(";;;"):
            continue
        phones = [phoneset.canonical(each) for each in written]
        if unknown := [each for each in phones if each not in symbols]:
            raise UstuneError(
                f"{path}, line {line}: the corpus has no phone '{unknown[0]}'. "
                f"{suggest(unknown[0], symbols)}"
            )
        if not phones:
            raise UstuneError(f"{path}, line {line}: no phones for '{word}'.")
        stressed = [each[0] in 'ˈ"' or each[-1] == "1" for each in written]
        lexicon[word.casefold()] = ["ˈ" * s + p for s, p in zip(stressed, phones, strict=True)]
    return lexicon
