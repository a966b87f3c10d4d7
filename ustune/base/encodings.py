"""Telling how a text file was encoded."""

import codecs
import re
from contextlib import suppress

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WESTERN = "cp1252"
_STRAY_BYTES = {0xDC00 + n: bytes([n]).decode(_WESTERN, "replace") for n in range(128, 256)}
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


def as_unicode(data: bytes) -> str | None:
    """None for a file in a code page."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return data.decode(encoding)
    head = data[:200]
    if head.count(0) > len(head) // 10:
        return data.decode("utf-16-be" if head[::2].count(0) > head[1::2].count(0) else "utf-16-le")
    with suppress(UnicodeError):
        return data.decode()
    # A stray byte does not turn a UTF-8 file's accents into something else.
    text = data.decode("utf-8", "surrogateescape")
    strays = sum(ord(each) in _STRAY_BYTES for each in text)
    return text.translate(_STRAY_BYTES) if 2 * strays <= sum(c > "\x7f" for c in text) else None


def likeliest_code_page(data: bytes, language: str | None = None) -> str:
    """A language settles it, if its usual code page can read the data."""
    from charset_normalizer import from_bytes

    code = re.split("[-_]", (language or "").lower())[0]
    for page, languages in _LANGUAGES.items():
        if code in languages.split() and _reads(page, data):
            return page
    words = b" ".join(re.findall(rb"\S*[\x80-\xff]\S*", data))  # numbers and keywords tell nothing
    pages = [page for page in _LANGUAGES if _reads(page, data)]
    if not re.search(rb"[\x80-\xff]{3}", words):  # then the alphabet is Latin
        pages = [page for page in pages if page in (_WESTERN, "cp1250", "cp1254", "cp1257")]
    found = from_bytes(words, cp_isolation=pages, threshold=1, enable_fallback=False)
    if not pages or (best := found.best()) is None:
        return pages[0] if pages else "latin-1"
    for each in found:
        is_as_good = each.chaos - each.coherence < best.chaos - best.coherence + _CLEARLY_BETTER
        if is_as_good and _WESTERN in each.could_be_from_charset:
            return _WESTERN
    return best.encoding


def _reads(page: str, data: bytes) -> bool:
    with suppress(UnicodeError):
        return bool(data.decode(page))
    return False


def known_encoding(name: str) -> str:
    try:
        b"a".decode(name, "ignore")
    except LookupError:
        raise ValueError(f"no encoding '{name}'. Name one such as cp1250 or koi8-r") from None
    return name
