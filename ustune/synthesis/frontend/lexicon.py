"""A user's pronunciation lexicon, whose entries replace what espeak-ng or Festival would say.

`corpus.io.lexicon` reads one. Words match whatever their case, their kind of apostrophe and their
final dot. An entry also comes before the rules of text normalization, so that one for `Mt.` or
`24/7` applies, though those would be expanded.
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ustune.corpus.io.lexicon import lexicon_key
from ustune.synthesis.frontend.text.expansion import expand
from ustune.synthesis.frontend.text.language import Language

_PLAIN_WORD = re.compile(r"[^\W\d_]+(?:['’·-][^\W\d_]+)*")
_TOKEN = re.compile(r"""(?<!\S)(["“„«(\[¿¡]*)(\S+?)(\.?)([.…,;:?!"”»)\]]*)(?!\S)""")
"""Opening punctuation, a word with any signs in it, its dot, and closing punctuation."""


@dataclass(frozen=True, eq=False)
class Lexicon:
    """The pronunciations of words."""

    entries: Mapping[str, Sequence[str]]
    """The corpus's phones, by `lexicon_key`. A stressed phone starts with `ˈ`."""

    def phones(self, word: str) -> Sequence[str]:
        """Return a word's phones, or none. The entry that has or lacks a dot as it does wins."""
        key = lexicon_key(word)
        other = key[:-1] if key.endswith(".") else f"{key}."
        return self.entries.get(key) or self.entries.get(other, ())

    def has_abbreviation(self, word: str) -> bool:
        """Return whether a word that ends in a dot is listed with its dot, and only so."""
        key = lexicon_key(word).lstrip('"“„«([')
        return key in self.entries and key[:-1] not in self.entries

    def shield(self, sentence: str, language: Language) -> tuple[str, dict[str, str]]:
        """Hide the listed words that normalization would change or split, behind made-up words.

        Returns:
            The sentence with those placeholders, and the word for which each of them stands.
        """
        hidden: dict[str, str] = {}
        stem = "zuk"
        while stem in sentence.lower():
            stem += "uk"

        def shielded(token: re.Match[str]) -> str:
            opening, word, dot, closing = token.groups()
            if not self.phones(word):
                return token[0]
            goes_on = bool(re.search(r"\w", sentence[token.end() :]))
            is_abbreviation = language.lists(f"{word}.", "before_name", "anywhere")
            if dot and goes_on and (is_abbreviation or lexicon_key(word + dot) in self.entries):
                word, dot = word + dot, ""
            elif _PLAIN_WORD.fullmatch(word) and not is_abbreviation:
                is_expanded = language.lists(word, "units") or expand(word, language) != word
                if len(word) == 1 or not is_expanded:
                    return token[0]
            placeholder = stem + "".join("abdefgiklm"[int(digit)] for digit in str(len(hidden)))
            hidden[placeholder] = word
            return opening + placeholder + dot + closing

        return (_TOKEN.sub(shielded, sentence) if self.entries else sentence), hidden
