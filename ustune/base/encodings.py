"""Detecting the character encoding of a user's text file, such as a transcript or a label file.

Callers try `as_unicode` first. If the bytes are not Unicode, `likeliest_code_page` guesses the
legacy encoding (the code page), such as cp1251 for Russian.
"""

import codecs
import re
from contextlib import suppress

_BYTE_ORDER_MARKS = {
    "utf-32": (codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE),  # first, as one begins like UTF-16's
    "utf-16": (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE),
}
_WESTERN = "cp1252"
# From the surrogate that stands for a byte which is not UTF-8, to that byte's Western character.
_STRAY_BYTES = {0xDC00 + n: bytes([n]).decode(_WESTERN, "replace") for n in range(128, 256)}
# Each code page, with the codes of the languages that are usually written in it.
_LANGUAGES = {
    _WESTERN: "af ca da de en es eu fi fr ga gl is it nb nl no pt sv",
    "cp1250": "bs cs hr hu pl ro sk sl sq",
    "cp1251": "be bg mk ru uk",
    "cp1253": "el",
    "cp1254": "az tr",
    "cp1255": "he",
    "cp1256": "ar fa ur",
    "cp1257": "et lt lv",
    "cp1258": "vi",
    "cp874": "th",
    "cp932": "ja",
    "gb18030": "cmn zh",
    "cp949": "ko",
    "cp950": "yue",
}
_OLDER_PAGES = {_WESTERN: ("mac_roman", "cp850"), "cp1251": ("koi8_r", "cp866", "mac_cyrillic")}
"""The pages of old Macs, DOS and Unix, which serve the same languages as one of Windows."""
_RUSSIAN_BY_FREQUENCY = "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё"
_OTHER_USUAL = "àáâãäåæçèéêëíîïñòóôõöøùúûüßœіїєґўјљњћђџ’“”«»–—…·€£°№¿¡ºª\xa0"
_IMPLAUSIBLE = re.compile(
    r"(?<=[a-zß-ÿа-я])[À-ÞА-Я]|(?<=\w)[“«¿¡…€£°ºª”»](?=[^\W\d])|(?<![lL])·|Û|\b[ÒÓÔÕÐÑ](?=[A-Z][a-z])"
)
"""A capital or a sign within a word, or what cp1252 makes of a Mac's euro and opening quotes."""
_SAMPLED_BYTES = 2**16
_CLEARLY_BETTER = 0.05
"""The lead in charset_normalizer's score that another code page needs over the Western one."""


def as_unicode(data: bytes) -> str | None:
    """Return the bytes decoded as UTF-8, UTF-16 or UTF-32, or None if they are in a code page."""
    for encoding, marks in _BYTE_ORDER_MARKS.items():
        if data.startswith(marks):
            return data.decode(encoding)
    head = data[:200]
    if head.count(0) > len(head) // 10:  # UTF-16 without a byte order mark
        return data.decode("utf-16-be" if head[::2].count(0) > head[1::2].count(0) else "utf-16-le")
    with suppress(UnicodeError):
        return data.decode()
    # It still counts as UTF-8 if at least half of the characters beyond ASCII are valid.
    text = data.decode("utf-8", "surrogateescape")
    strays = sum(ord(each) in _STRAY_BYTES for each in text)
    return text.translate(_STRAY_BYTES) if 2 * strays <= sum(c > "\x7f" for c in text) else None


def likeliest_code_page(data: bytes, language: str | None = None) -> str:
    """Return the name of the legacy encoding that the bytes are most probably in.

    If a language is given, such as `ru` or `en-us`, and one of its code pages can decode the data,
    it is the one of those that gives the most usual letters. Otherwise charset_normalizer ranks all
    pages, and a close call goes to cp1252.
    """
    code = re.split("[-_]", (language or "").lower())[0]
    words = b" ".join(word for word in data.split() if not word.isascii())  # others tell nothing
    usual = [page for page, languages in _LANGUAGES.items() if code in languages.split()]
    usual += [older for page in usual for older in _OLDER_PAGES.get(page, ())]
    if usual := [page for page in usual if _can_decode(page, data)]:
        sample = words[:_SAMPLED_BYTES]
        return max(usual, key=lambda page: _plausibility(sample.decode(page, "ignore")))

    from charset_normalizer import from_bytes

    pages = [page for page in _LANGUAGES if _can_decode(page, data)]
    if not re.search(rb"[\x80-\xff]{3}", words):  # accents come singly, so the alphabet is Latin
        pages = [page for page in pages if page in (_WESTERN, "cp1250", "cp1254", "cp1257")]
    found = from_bytes(words, cp_isolation=pages, threshold=1, enable_fallback=False)
    if not pages or (best := found.best()) is None:
        return pages[0] if pages else "latin-1"
    for each in found:
        is_as_good = each.chaos - each.coherence < best.chaos - best.coherence + _CLEARLY_BETTER
        if is_as_good and _WESTERN in each.could_be_from_charset:
            return _WESTERN
    return best.encoding


def _plausibility(text: str) -> float:
    """Count the usual characters beyond ASCII, a frequent Russian letter up to twice."""
    score = -2.0 * len(_IMPLAUSIBLE.findall(text))
    for character in text.lower():
        if (rank := _RUSSIAN_BY_FREQUENCY.find(character)) >= 0:
            score += 2 - rank / len(_RUSSIAN_BY_FREQUENCY)
        score += character in _OTHER_USUAL
    return score


def _can_decode(page: str, data: bytes) -> bool:
    with suppress(UnicodeError):
        return bool(data.decode(page))
    return False


def known_encoding(name: str) -> str:
    """Return the name if Python has such a text encoding. It validates a key of the config."""
    try:
        b"a".decode(name, "ignore")
    except LookupError:
        raise ValueError(f"no encoding '{name}'. Name one such as cp1250 or koi8-r") from None
    return name
