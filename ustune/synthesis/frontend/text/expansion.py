"""Expanding the numbers, signs and abbreviations of a sentence into words.

The language's rules rewrite the sentence one after another, so that one may leave digits for a
later one: in Russian, `12,50 ₽` becomes `12 рублей 50 копеек`, and then words. Numbers are spelt by
Unicode CLDR's rules, through unicode-rbnf. What no rule matches is left to the phonemizer.
"""

import re
import unicodedata
from functools import cache, partial
from typing import TYPE_CHECKING

from ustune.synthesis.frontend.text.language import Language

if TYPE_CHECKING:
    from unicode_rbnf import RbnfEngine

ABBREVIATIONS = ("before_name", "before_number", "anywhere")
"""The names of a language's tables of abbreviations."""

_FIELD = re.compile(r"\{(\d)(?::([\w-]+))?\}")
_MORE_THAN_WORDS = re.compile(
    r"""[^\w\s,;:!?.…'’"“”«»()—–-]|[\d_²³¼-¾⅐-⅞]|(?:\.\s*|[,:])\w"""
    r"|\b(?:[IVXА-Я]{2,}|[VX]|[A-ZА-Я]\w+ I)\b|\b[A-Z]\w+\.?[-–][A-Z]"
)
"""A sign, a digit, a dot within the sentence, a missing space, a Roman numeral, a Russian acronym,
or a range such as `Mon-Fri`."""
_VULGAR_FRACTION = re.compile(r"(\d?)([¼-¾⅐-⅞])")
_ROMAN = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100}
_CONTEXT = 60
"""How many characters before a noun may decide its plural form."""


def expand(sentence: str, language: Language) -> str:
    """Return a cleaned sentence with words in place of what a phonemizer would misread.

    Examples:
        >>> from ustune.synthesis.frontend.text.expansion import expand
        >>> from ustune.synthesis.frontend.text.language import load_language
        >>> expand("Capt. Ray paid $1.50.", load_language("en-us"))
        'Captain Ray paid one dollar fifty.'
    """
    words = re.findall(r"\b\w\w?-\w{1,2}\b|\w+\.?", sentence)
    has_abbreviation = any(language.lists(word, "streets", *ABBREVIATIONS) for word in words)
    if not (language.rules and (has_abbreviation or _MORE_THAN_WORDS.search(sentence))):
        return sentence  # compiling the rules would take longer than speaking it
    text = _VULGAR_FRACTION.sub(_with_a_slash, sentence)
    for pattern, template in language.rules:
        text = language.regex(pattern).sub(partial(_filled_in, template, language), text)
        text = " ".join(text.split())
    return re.sub(r" (?=[,.;:?!)](?!\w))", "", text)


def _with_a_slash(fraction: re.Match[str]) -> str:
    written = unicodedata.normalize("NFKC", fraction[2]).replace("\u2044", "/")
    return f"{fraction[1]} {written}" if fraction[1] else written


def _filled_in(template: str, language: Language, found: re.Match[str]) -> str:
    """Return what replaces a match: the template, with each field in its spoken form."""
    before, after = found.string[: found.start()], found.string[found.end() :]
    result, end = "", 0
    for field in _FIELD.finditer(template):
        result += template[end : field.start()]
        written, form, end = found[int(field[1])] or "", field[2], field.end()
        result += _spoken(written, form, before + result, language) if written and form else written
    result += template[end:]
    # New words must not run into their neighbours, as in `A4` or `5km`.
    if _would_run_together(before[-1:], found[0][:1], result[:1]):
        result = f" {result}"
    return f"{result} " if _would_run_together(after[:1], found[0][-1:], result[-1:]) else result


def _would_run_together(neighbour: str, old: str, new: str) -> bool:
    """Return whether a space is needed beside a match, whose outermost character was `old`."""
    is_new_word = new != old or (neighbour.isdigit() and new.isalpha())
    return neighbour.isalnum() and new.isalnum() and is_new_word


def _spoken(written: str, form: str, before: str, language: Language) -> str:
    """Return a field's text as a table has it, spelt out, or as a number in words."""
    if form == "digits":
        return " ".join(filter(str.isdigit, written))
    if form == "letters":
        return " ".join(str(language.tables["letter_names"].get(each, each)) for each in written)
    if form not in language.tables:
        return number_in_words(written, form, language)
    spoken = language.tables[form].get(written) or language.tables[form][f"{written}."]
    if isinstance(spoken, str):
        return spoken
    context = before[-_CONTEXT:].rstrip()
    fitting = (n for end, n in language.plurals if language.regex(f"(?:{end})$").search(context))
    return spoken[next(fitting, -1)]


def number_in_words(written: str, form: str, language: Language) -> str:
    """Spell a whole number, in digits or Roman, by the CLDR rule set `spellout-FORM`."""
    from unicode_rbnf.engine import NoRuleForNumberError

    if digits := re.sub(r"\D", "", written):
        number = int(digits)
    else:
        values = [_ROMAN[letter] for letter in written]
        number = sum(-a if a < b else a for a, b in zip(values, [*values[1:], 0], strict=True))
    try:
        words = (
            _speller(language.code).format_number(number, ruleset_names=[f"spellout-{form}"]).text
        )
    except (NoRuleForNumberError, ValueError):  # the latter for a language that CLDR lacks
        return written
    for wrong, right in language.corrections:
        words = re.sub(wrong, right, words)
    return words


@cache
def _speller(code: str) -> "RbnfEngine":
    from unicode_rbnf import RbnfEngine

    return RbnfEngine.for_language(code)
