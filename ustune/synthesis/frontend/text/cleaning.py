"""Undoing what copying leaves in a text: invisible characters, broken words, and Markdown.

This is the first step of normalization. Its result is plain text, in which an empty line marks each
break that must end a sentence, such as that after a heading.
"""

import html
import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import lru_cache

from ustune.base.terminal import warn
from ustune.synthesis.frontend.text.language import Language

_LONGEST_LINE = 10_000
"""In characters. A longer line is cleaned in parts, so that memory stays constant."""
_LINE_END = re.compile("\r\n|[\n\r\x0b\x0c\x85\u2028\u2029]")
_PAGE_ENDS = ("\x0c", "\u2029")
_SOFT_HYPHEN = "\xad"
_REPLACED = {"\u2010": "-", "\u2011": "-", "\u2012": "–", "\u2015": "—", "\u2044": "/"}
_REPLACED |= {"℃": "°C", "℉": "°F", "ſ": "s", "ŀ": "l·", "Ŀ": "L·", "\u034f": ""}
_TYPOGRAPHIC_FORMS = re.compile("<(font|sub|initial|medial|final|isolated|square)>")
"""The kinds of Unicode's compatibility characters that differ from their parts only in looks."""
_STRAY_JOINER = re.compile("(?<![\u0600-\u0dff])[\u200c\u200d]")
"""Joiners are part of the spelling only in the Arabic and Indic scripts."""
_APOSTROPHE = re.compile(r"(?<=[^\W\d_])[ʼ´`‘′](?=[^\W\d_])")

_RULER = re.compile(r"(?:[-=*_~|:+]\s*){3,}")
"""A horizontal rule, the underline of a heading, or the line below a table's header."""
_FENCE = re.compile(r"(?:```+|~~~+)(\w+$)?")
_QUOTE = re.compile(r"^(?:>(?!=|\s*[-\d])\s*)+")
_HEADING = re.compile(r"#{1,6}\s+(.*?)(?:\s#+)?")
_BULLET = re.compile(r"^(?:[-*+]\s+(?:\[[ xX]\]\s+)?|[•◦▪▫‣⁃●○■□\uf0b7]\s*)")
_NUMBERED = re.compile(r"\d{1,2}[.)]\s")
_LINK = re.compile(r"!?\[([^\[\]]*)\]\(((?:\w+:|[./#]|[\w-]+[./])[^()\s]*)(?: \"[^\"]*\")?\)")
_LINK_BY_LABEL = re.compile(r"(?<!\w)!?\[([^\[\]]*[^\W\d][^\[\]]*)\]\[[\w -]*\]")
_ADDRESS = re.compile(r"""^\[(?!\^)[^\[\]]+\]: (\S+[./]\S+)(?: ".*")?$|<a href="([^"]*)"[^<>]*>""")
"""The line that defines a link's label, or the start of a link in HTML."""
_BARE_LINK = re.compile(r"<(\w+://[^\s<>]+|[\w.+-]+@[\w.-]+)>")
_FOOTNOTE = re.compile(r"\[\^(\w+)\]:?")
_COMMENT = re.compile(r"<!--\s*(.*?)\s*-->")
_ESCAPE = re.compile(r"\\([-*_#.!+()\[\]`|<>~$])")
_ATTRIBUTES = (
    r"""(?:\s+[\w:-]+(?==)|(?:\s+[\w:-]+)+(?=\s*=\s*["']))"""
    r"""(?:=\s*"[^"]*"|=\s*'[^']*'|[^<>])*+"""
)
"""The first has a value, or one is quoted. That tells a tag from the prose `x<y and z=3, w>2`."""
_TAG = re.compile(
    r"(?i)(</?(?:p|s|br|div|[uod]l|li|d[td]|h\d|t[rdh]|title|break|blockquote|(?:fig)?caption"
    rf"|button|label|option|summary)(?:{_ATTRIBUTES}|\s*/?)>)"
    r"|</?(?:a|b|i|u|w|q|em|strong|span|code|su[pb]|html|head|body|table|t(?:body|head|foot)"
    r"|section|article|aside|main|nav|header|footer|small|pre|hr|font|mark|figure|center|form|cite"
    r"|abbr|del|ins|kbd|time|details|select|speak|voice|prosody|emphasis|say-as|phoneme|lang|audio"
    rf"|token)>|</[a-z][\w:-]*>|<[a-z][\w:-]*(?:\s*/|{_ATTRIBUTES})>"
    r"|<[!?](?:doctype|xml)[^<>]*>|<!\[CDATA\[|\]\]>"
)
"""Tags of HTML and SSML: those that part words, the other usual ones, and any with attributes."""
_CODE = re.compile(r"(?i)<(script|style)\b.*?</\1>")
_POWER = re.compile(r"(?<=\d)<sup>(?=-?\d)")
_OPEN_MARKUP = re.compile(
    rf"(?i)<!--(?!.*-->)|<(script|style)\b(?!.*</\1>)|<(?:speak|[a-z][\w:-]*{_ATTRIBUTES})$"
)
_ALIAS = re.compile(r"""<sub alias=["']([^<>]*?)["']>[^<>]*</sub>""")
_ENTITY = re.compile(r"&(?:[a-zA-Z]{2,8}|#\d{1,6}|#x[0-9a-fA-F]{1,5});")
_EMPHASIS = re.compile(
    r"(?<![\w*)\\])(\*{1,3}|_{1,3}|~~|`{1,2})(?![\s*_])(.{1,300}?)(?<!\s)\1(?!\w)"
)
_EMPHASIS_AT_AN_EDGE = re.compile(r"(?<!\S)\*{2,3}(?=[^\W\d_])|(?<=[^\s\d*])\*{2,3}(?![\w*])")
"""One end of bold text that runs over several lines."""
_BROKEN_WORD = re.compile(rf"\b([^\W\d_]+)([-·{_SOFT_HYPHEN}])$")
_LINKING_WORD = re.compile(r"\w-\w\w?-$")
"""A compound that is broken after a short word, as in `mother-in-`, keeps that hyphen."""
_LONGEST_HEADING = 60


def clean(pieces: Iterable[str], language: Language) -> Iterator[str]:
    """Yield a text line by line, as plain text. It may arrive in pieces of any size.

    Examples:
        >>> from ustune.synthesis.frontend.text.cleaning import clean
        >>> from ustune.synthesis.frontend.text.language import load_language
        >>> copied = "# The ﬁrst day\\nA **won-\\nderful** one."
        >>> "".join(clean([copied], load_language("en"))).split()
        ['The', 'first', 'day', 'A', 'wonderful', 'one.']
    """
    previous, opens_paragraph, in_list = "", True, False
    lines = _with_whole_tags(map(_plain_characters, _lines(pieces)))
    for line in _with_whole_words(lines, language):
        text, before, after = _without_block_marks(line.replace(_SOFT_HYPHEN, ""))
        if _NUMBERED.match(text) and (in_list or not previous or previous.endswith(":")):
            before = True
        in_list = bool(text) and (in_list or (before and not after))
        if opens_paragraph and not text[:1].islower() and _is_heading(previous, text, language):
            before = True
        opens_paragraph = before or not previous
        previous = "" if after else text
        yield "\n" * before + _without_inline_marks(text) + "\n" + "\n" * after


def _lines(pieces: Iterable[str]) -> Iterator[str]:
    """Yield the lines of the text without their ends, and an empty one where a page ends."""
    rest = ""
    for piece in pieces:
        for first in range(0, len(piece), _LONGEST_LINE):
            rest, start = rest + piece[first : first + _LONGEST_LINE], 0
            for end in _LINE_END.finditer(rest.removesuffix("\r")):  # its "\n" may be yet to come
                yield rest[start : end.start()]
                if end[0] in _PAGE_ENDS:
                    yield ""
                start = end.end()
            rest = rest[start:]
            while len(rest) > _LONGEST_LINE:
                cuts = (rest.rfind(each, 1, _LONGEST_LINE) for each in (". ", " "))
                cut = next((cut + 1 for cut in cuts if cut > 0), _LONGEST_LINE)
                yield rest[:cut]
                rest = rest[cut:]
    yield rest


def _plain_characters(line: str) -> str:
    line = _ENTITY.sub(lambda found: html.unescape(found[0]), line)
    line = _STRAY_JOINER.sub("", "".join(map(_plain_character, line)))
    return _APOSTROPHE.sub("'", unicodedata.normalize("NFC", line)).strip()


@lru_cache(maxsize=4096)
def _plain_character(character: str) -> str:
    """Return what a character is a typographic form of; nothing if it is invisible."""
    kind, name = unicodedata.category(character), unicodedata.name(character, "")
    if character in _REPLACED:
        return _REPLACED[character]
    if character.isspace() or kind == "Cc":
        return " "
    if kind == "Cf" or name.startswith("VARIATION SELECTOR"):
        return character if character in (_SOFT_HYPHEN, "\u200c", "\u200d") else ""
    if kind == "Nd":
        return str(int(character))
    is_form = _TYPOGRAPHIC_FORMS.match(unicodedata.decomposition(character))
    is_wide = name.startswith("FULLWIDTH") and character not in "，；：？！"
    if is_form or is_wide or "LIGATURE" in name or "ROMAN NUMERAL" in name:
        return unicodedata.normalize("NFKC", character)
    return character


def _with_whole_tags(lines: Iterator[str]) -> Iterator[str]:
    """Join the lines over which a tag, a comment or a script runs, and leave out the scripts."""
    for line in lines:
        while _OPEN_MARKUP.search(line) and len(line) < _LONGEST_LINE:
            if (following := next(lines, None)) is None:
                break
            line = f"{line} {following}"
        yield _POWER.sub("^", _CODE.sub("", line))


def _with_whole_words(lines: Iterable[str], language: Language) -> Iterator[str]:
    """Join each line that ends in the middle of a word to the next."""
    held = ""
    for line in lines:
        broken = _BROKEN_WORD.search(held)
        if broken and line[:1].isalpha() and len(held) < _LONGEST_LINE:
            word = f"{broken[1]}-{line}"
            is_compound = line[0].isupper() and not broken[1].isupper()
            is_kept = _LINKING_WORD.search(held) or language.regex(r"(?i)<keeps_hyphen>\b").match(
                word
            )
            if broken[2] == _SOFT_HYPHEN or (broken[2] == "-" and not (is_compound or is_kept)):
                held = held[:-1]
            line = held + line
        elif held:
            yield held
        held = line if line.endswith(("-", "l·", _SOFT_HYPHEN)) else ""
        if not held:
            yield line
    if held:
        yield held


def _without_block_marks(line: str) -> tuple[str, bool, bool]:
    """Return a line without Markdown's marks of its kind, and if a break precedes and follows."""
    line = _QUOTE.sub("", line)
    if _RULER.fullmatch(line):
        return "", False, False
    if fence := _FENCE.match(line):
        if fence[1]:
            warn(f"The label of a code block is not spoken: {fence[1]}")
        return line[fence.end() :], True, True
    if heading := _HEADING.fullmatch(line):
        return heading[1], True, True
    if line.startswith("|") and line.endswith("|") and " |" in line:
        return ", ".join(filter(None, map(str.strip, line.split("|")))), True, True
    return _BULLET.sub("", line), bool(_BULLET.match(line)), False


def _is_heading(line: str, following: str, language: Language) -> bool:
    """Return whether a line that opens a paragraph looks like a title, though it has no mark."""
    if not 0 < len(line) <= _LONGEST_HEADING or not line.strip("*_")[-1:].isalnum():
        return False
    if language.regex(r"(?!I\b)<opener>").match(following):
        return True
    words = _without_inline_marks(line).split() or [""]
    is_in_title_case = not any(w.islower() for w in words if len(w) > 3 or w == words[-1])
    return is_in_title_case or bool(language.regex(r"(?i)<heading>\b").match(words[0]))


def _without_inline_marks(line: str) -> str:
    """Remove links' addresses, emphasis and simple HTML. The sign in `3 * 4` or `2*3*4` stays."""
    addresses = [address for _, address in _LINK.findall(line)]
    for address in addresses + list(map("".join, _ADDRESS.findall(line))):
        warn(f"The address of a link is not spoken: {address}")
    for comment in _COMMENT.findall(line):
        warn(f"A comment is not spoken: {comment}")
    if _ESCAPE.search(line):
        warn("A \\ before a sign is taken for Markdown's escape, and is not spoken.")
    line = _ADDRESS.sub("", _COMMENT.sub("", _ALIAS.sub(r"\1", line)))
    line = _LINK_BY_LABEL.sub(r"\1", _FOOTNOTE.sub(r" (\1)", _BARE_LINK.sub(r"\1", line)))
    line = _TAG.sub(lambda found: "\n\n" if found[1] else "", _LINK.sub(r"\1", line))
    for _ in range(2):  # emphasis may be nested
        line = _EMPHASIS.sub(r"\2", line)
    return _ESCAPE.sub(r"\1", _EMPHASIS_AT_AN_EDGE.sub("", line))
