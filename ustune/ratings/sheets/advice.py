"""The message with which reading stops: the sheet's columns, and a command to check and paste.

Only here is anything guessed, and a guess is never used until the user has typed it.
"""

import re
import shlex
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path

from ustune.base.errors import UstuneError
from ustune.base.grouping import grouped
from ustune.ratings.sheets.coding import as_choice, as_rating, is_missing
from ustune.ratings.sheets.names import SOUND
from ustune.ratings.sheets.settings import Frame, SheetSettings

_SHOWN_COLUMNS, _SHOWN_VALUES, _SHOWN_LENGTH = 40, 3, 30
_WORD = re.compile(r"([^\W_]+)")
_NO_ANSWER = re.compile(r"(?i)\b(age|id|rt)\b|time|duration|number")
_HINTS = {
    "listener": "listen|rater|partic|subj|user(?!l)|worker|judge|mail",
    "sentence": "sent|utt|item|text|phrase|test.?id",
    "system_a": "(sys|cond|model|voice).*[a1]$|^left$",
    "system_b": "(sys|cond|model|voice).*[b2]$|^right$",
    "system": "sys|cond|model|voice|method",
    "score": "score|rating|mos|answer|respon|choice|prefer|vote",
}


def stop(
    path: Path, settings: SheetSettings, section: str, cause: str, keys: Mapping[str, object]
) -> UstuneError:
    """Return an error that names its cause, and the command with these keys added."""
    typed = settings.model_dump(include={*SheetSettings.model_fields}, exclude_defaults=True)
    typed |= {f"columns.{role}": x for role, x in typed.pop("columns", {}).items()}
    every = {"path": path, **typed, **keys}
    words = " ".join(_for_shell(f"{section}.{key}=", x) for key, x in every.items())
    command = "python -m ustune task=ratings" if section == "task" else "user=recorded"
    return UstuneError(f"{path}: {cause}\nCheck these keys, and then use:\n  {command} {words}")


def _for_shell(key: str, value: object) -> str:
    word = key + (f"[{','.join(map(repr, value))}]" if isinstance(value, tuple) else str(value))
    return f'"{word}"' if "'" in word and not re.search(r'["$`!\\]', word) else shlex.quote(word)


def about_columns(
    frame: Frame, roles: Mapping[str, str], lacking: Sequence[str], is_wide: bool
) -> tuple[str, dict[str, object]]:
    """Return a cause that shows each column's first values, and keys for the lacking roles."""
    values = {x: [*filter(None, frame[x].unique())][:_SHOWN_VALUES] for x in frame}
    lines = [
        f"\n  {x}: {', '.join(v[:_SHOWN_LENGTH] for v in found)}"
        for x, found in values.items()
        if found
    ]
    cause = (
        f"it is not clear which column holds the {' or the '.join(lacking)}. Its columns are:"
        f"{''.join(lines[-_SHOWN_COLUMNS:])}\nA cell must hold one answer; split any with more."
    )
    keys = _likely_keys(frame, roles, is_wide)
    if "names" in keys:  # a wide sheet, whose rows may be its listeners
        return cause, keys
    told = {"system"} if {"columns.stimulus", "columns.system_a"} & {*keys} else set()
    return cause, {f"columns.{role}": "COLUMN" for role in lacking if role not in told} | keys


def _likely_keys(frame: Frame, roles: Mapping[str, str], is_wide: bool) -> dict[str, object]:
    """Return keys for the roles that are still open, by the look of the headers and the cells."""
    free = [x for x in frame if x not in roles.values() and frame[x].map(is_missing).mean() <= 0.5]
    keys: dict[str, object] = {}
    answers = [] if is_wide or roles.get("score") else [x for x in free if _holds_answers(frame[x])]
    families = grouped((_WORD.sub("", x), x) for x in answers if not _NO_ANSWER.search(x))
    family = max(families.values(), key=len, default=[])
    sounds = [x for x in free if frame[x].str.contains(SOUND).all()]
    is_long = sounds or {"system", "system_a", "stimulus"} & {*roles}
    if family[1:] and not (
        is_long or any(re.search(_HINTS["system"], x.lower()) for x in {*free} - {*answers})
    ):
        keys = {"columns.score": tuple(family), "names": likely_form(family)}
        free, is_wide = [each for each in free if each not in family], True
    for role, hint in _HINTS.items():
        matching = [x for x in (answers if role == "score" else free) if re.search(hint, x.lower())]
        is_open = not roles.get(role) and not (is_wide and role.startswith(("score", "system")))
        if is_open and (matching := matching or (answers[-1:] if role == "score" else [])):
            keys[f"columns.{role}"] = matching[0]
            free = [each for each in free if each != matching[0]]
    if sounds and not (
        is_wide or roles.get("stimulus") or roles.get("system") or "columns.system" in keys
    ):
        keys["columns.stimulus"] = sounds[0]
    return keys


def likely_form(names: Collection[str]) -> str:
    """Return a form in which the words that vary are the sentence, if numbered, and the system."""
    pieces = [_WORD.split(re.sub(SOUND, "", each)) for each in names]
    columns = [set(each) for each in zip(*pieces, strict=False)]
    varying = [n for n, each in enumerate(columns) if len(each) > 1]
    if len({*map(len, pieces)}) > 1 or len(varying) not in (1, 2):
        return "SYSTEM/SENTENCE" if all("/" in each for each in names) else "SYSTEM"
    numbered = [n for n in varying if all(x[-1:].isdigit() for x in columns[n])]
    varying.sort(key=lambda n: n in numbered[:1])
    roles = dict(zip(varying, ("SYSTEM", "SENTENCE"), strict=False))
    return "".join(roles.get(n) or each.pop() for n, each in enumerate(columns))


def _holds_answers(column: Frame) -> bool:
    cells = [each for each in column.unique() if not is_missing(each)]
    return all(as_rating(each) is not None or as_choice(each) is not None for each in cells)
