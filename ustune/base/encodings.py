"""Telling the character encoding of a user's text file, such as a transcript or a label file."""

from typing import Any

_HEAD_START = 1.05
"""A short text fits several pages about equally well, and the first is by far the commonest."""
UNICODE = ("ascii", "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")
# The code pages of Windows, and then of older systems, with the languages that are written in them.
_LANGUAGES = {
    "cp1252 mac_roman": "af ca da de en es eu fi fr ga gl is it nb nl no pt sv",
    "cp1250": "bs cs hr hu pl ro sk sl sq",
    "cp1251 koi8_r cp866 mac_cyrillic": "be bg mk ru uk",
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


def encoding_of(data: bytes, language: str | None = None) -> str | None:
    """Return one of `UNICODE`, or a code page of the language, or None if the bytes are no text."""
    if b"\0" not in data and data.decode(errors="ignore").encode() == data:
        return "utf-8"  # as nearly all files are, and chardet takes a while to load
    from chardet import detect_all

    code = (language or "").lower().replace("_", "-").partition("-")[0]
    own = [pages.split() for pages, codes in _LANGUAGES.items() if code in codes.split()]
    pages = own[0] if own else [each.split()[0] for each in _LANGUAGES]
    options: Any = {"include_encodings": [*UNICODE, *pages], "max_bytes": len(data) + 1}
    found = detect_all(data, ignore_threshold=True, compat_names=False, **options)
    best = max(found, key=lambda x: x["confidence"] * _HEAD_START ** (x["encoding"] == pages[0]))
    return best["encoding"]


def known_encoding(name: str) -> str:
    """Return the name if Python has such a text encoding. It validates a key of the config."""
    try:
        b"a".decode(name, "ignore")
    except LookupError:
        raise ValueError(f"no encoding '{name}'. Name one such as cp1250 or koi8-r") from None
    return name
