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

    If a language is given, such as `ru` or `en-us`, and its usual code page can decode the data,
    that settles it. Otherwise charset_normalizer ranks the pages, and a close call goes to cp1252.
    """
    from charset_normalizer import from_bytes

    code = re.split("[-_]", (language or "").lower())[0]
    for page, languages in _LANGUAGES.items():
        if code in languages.split() and _can_decode(page, data):
            return page
    words = b" ".join(re.findall(rb"\S*[\x80-\xff]\S*", data))  # numbers and keywords tell nothing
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
