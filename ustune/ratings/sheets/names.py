"""Taking the system and the sentence from a name such as `tuned/s01.wav` or `tuned_s01`.

Such names are those of audio files, or the headers of a wide sheet. Their *form* is a text with
placeholders, such as `SYSTEM_SENTENCE`. `ANY` stands for a part that does not matter.
"""

import re
from collections.abc import Collection

from ustune.ratings.sheets.settings import PLACEHOLDER

SOUND = r"(?i)\.(?:wav|mp3|flac|ogg|opus|m4a)$"
NUMBERED = r"(?i:(?:s|sent|sentence|u|utt|utterance)[ _]?\d+)"
"""What a sentence is evidently called: `s07`, `utt_7`."""


def parts_of(name: str, form: str, sentence: str = "[^/]+?") -> dict[str, str] | None:
    """Return a name's parts by their roles, or None for a misfit. Outer folders are ignored."""
    groups = {"ANY": ".*?", "SENTENCE": f"(?P<sentence>{sentence})"}
    pieces = [
        groups.get(piece, f"(?P<{piece.lower()}>[^/]+?)") if n % 2 else re.escape(piece)
        for n, piece in enumerate(PLACEHOLDER.split(_stem(form)))
    ]
    found = re.fullmatch("(?:.*/)?" + "".join(pieces), _stem(name))
    return found.groupdict() if found else None


def evident_form(names: Collection[str]) -> str | None:
    """Return the form of names that are one word, or a numbered sentence beside a system."""
    if all("\0" in name for name in names):  # as a tool's reader has joined them
        return "SYSTEM\0SENTENCE"
    for form in (f for s in "_- ./" for f in (f"SYSTEM{s}SENTENCE", f"SENTENCE{s}SYSTEM")):
        found = (parts_of(name, form, NUMBERED) for name in names)
        if all(each and not re.fullmatch(NUMBERED, each["system"]) for each in found):
            return form
    return "SYSTEM" if all(re.fullmatch(r"[^\W_]+", name) for name in names) else None


def _stem(name: str) -> str:
    return re.sub(SOUND, "", name).replace("\\", "/")
