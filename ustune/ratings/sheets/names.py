"""Taking the system and the sentence from a name such as `tuned/s01.wav` or `tuned_s01`.

Such names are those of audio files, or the headers of a wide sheet. Their *form* is a text with
placeholders, such as `SYSTEM_SENTENCE`. `ANY` stands for a part that does not matter.
"""

import re
from collections import Counter
from collections.abc import Collection, Sequence

from ustune.base.errors import UstuneError
from ustune.ratings.sheets.coding import folded
from ustune.ratings.sheets.settings import PLACEHOLDER

Parts = dict[str, dict[str, str]]
"""For each name, its parts by their roles."""

_EXTENSION = re.compile(r"(?i)\.(wav|mp3|flac|ogg|opus|m4a)$")
_NUMBERED = r"(?i:(?:s|sent|sentence|u|utt|utterance|item|t|trial|q|text)?[ _]?\d+|utt[\da-f]+)"
"""What a sentence is usually called: `7`, `s07`, `utt_7`."""
_QUESTION = re.compile(r"(?i)(\d+_)?q(id)?[\d_.]+")
_SEPARATORS = "_- ."


def split_names(names: Collection[str], form: str, key: str) -> Parts:
    """Return the parts of names that have this form, which the config's `key` holds."""
    for name in names:
        if not _parts([name], form):
            raise UstuneError(f"{key}: '{name}' does not have the form {form}.")
    return _parts(names, form)


def only_count(names: Collection[str], may_be_systems: bool) -> bool:
    """Return whether names only number the questions, as `Q1` does and `pair1.wav` may."""
    differ_in_digits = len({re.sub(r"\d+", "", name) for name in names}) == 1
    return all(map(_QUESTION.fullmatch, names)) or (differ_in_digits and not may_be_systems)


def guess_parts(names: Collection[str], key: str) -> tuple[str, Parts]:
    """Return the evident form of names that hold a system and perhaps a sentence, and their parts.

    Raises:
        UstuneError: If the names have parts, but it is not evident which is which.
    """
    pairs = [f"SYSTEM_A{s}vs{s}SYSTEM_B{t}" for s in "_- " for t in (f"{s}SENTENCE", "")]
    for form in pairs:
        if parts := _parts(names, form, _NUMBERED):
            return form, parts
    forms = [f for s in f"/{_SEPARATORS}" for f in (f"SYSTEM{s}SENTENCE", f"SENTENCE{s}SYSTEM")]
    fitting = {form: parts for form in forms if _varies(parts := _parts(names, form, _NUMBERED))}
    if not fitting and _varies(parts := _parts(names, "SYSTEM/SENTENCE")):
        return "SYSTEM/SENTENCE", parts
    if len({str(each) for each in fitting.values()}) == 1:
        return next(iter(fitting.items()))
    crossed = [form for form in forms if _is_crossed(_parts(names, form))]
    if fitting or crossed or any(map(_EXTENSION.search, names)):
        example = next(iter([*fitting, *crossed]), "SYSTEM_SENTENCE")
        raise UstuneError(
            f"{key}: which part of a name such as '{next(iter(names))}' is the system? Give the "
            f"names' form, as in {key}={example}, or {key}=SYSTEM if it is the whole name."
        )
    return "SYSTEM", {name: {"system": name} for name in names}


def are_files(names: Collection[str]) -> bool:
    return all(map(_EXTENSION.search, names))


def sentence_in(name: str, system: str) -> str:
    """Return the name of a system's audio file, without its folder and the system's own name."""
    stem = _stem(name).rpartition("/")[2]
    if stem == system:  # as in s01/tuned.wav
        return _stem(name).rpartition("/")[0] or stem
    for separator in _SEPARATORS:
        stem = stem.removeprefix(system + separator).removesuffix(separator + system)
    return stem


def misspellings(names: Sequence[str]) -> dict[str, str]:
    """Return the names that differ from a commoner one only in case or spacing, with that one."""
    commonest: dict[str, str] = {}
    usual = {n: commonest.setdefault(folded(n), n) for n, _ in Counter(names).most_common()}
    return {name: other for name, other in usual.items() if name != other}


def _stem(name: str) -> str:
    return _EXTENSION.sub("", name).replace("\\", "/")


def _parts(names: Collection[str], form: str, sentence: str = "[^/]+?") -> Parts:
    """Return the parts of all names, or of none if one does not fit. Outer folders are ignored."""
    groups = {"ANY": ".*?", "SENTENCE": f"(?P<sentence>{sentence})"}
    pieces = [
        groups.get(piece, f"(?P<{piece.lower()}>[^/]+?)") if n % 2 else re.escape(piece)
        for n, piece in enumerate(PLACEHOLDER.split(_stem(form)))
    ]
    pattern, parts = re.compile("(?:.*/)?" + "".join(pieces)), {}
    for name in names:
        if not (match := pattern.fullmatch(_stem(name))):
            return {}
        parts[name] = dict(sorted(match.groupdict().items()))
    return parts


def _counts(parts: Parts) -> list[int]:
    return [len({each[role] for each in parts.values()}) for role in ("system", "sentence")]


def _varies(parts: Parts) -> bool:
    """Return whether there are several systems and sentences, unlike in `voice_1`, `voice_2`."""
    return min(_counts(parts)) > 1


def _is_crossed(parts: Parts) -> bool:
    """Return whether both parts of the names recur, as systems and sentences do."""
    return _varies(parts) and 2 * max(_counts(parts)) <= len(parts)
