"""Wide answer sheets, which have a column for each system, sentence or question."""

import re
from collections.abc import Mapping
from fnmatch import fnmatchcase

from ustune.base.errors import UstuneError
from ustune.ratings.sheets.coding import Coding, is_missing
from ustune.ratings.sheets.columns import find_header, header_key
from ustune.ratings.sheets.settings import Frame, SheetSettings

_NOT_ANSWERS = re.compile(
    r"(column\d+|unnamed\d*|no|nr|n|id|index|row|order|group|block|age|gender|sex|years?"
    r"|headphones|consent|date|time|timestamp|seconds|totals?|sum|mean|average|avg|median|sd|std"
    r"|status|progress|finished|externalreference|studyid|sessionid|comments?|notes?"
    r"|(duration|location|recipient|qrecaptcha|qrelevantid).*"
    r"|(start|end|recorded)date|.*(firstclick|lastclick|pagesubmit|clickcount))?"
)
"""The keys of headers that describe a respondent or a response. Many are Qualtrics'."""


def answer_columns(
    frame: Frame, found: Mapping[str, str], settings: SheetSettings, section: str
) -> list[str]:
    """Return the headers of the columns that the user named, or else of all that hold answers."""
    headers = list(frame.columns)
    if not settings.columns.score:
        coding = Coding(settings, section)
        names = {
            name for role in ("system_a", "system_b") for name in frame.get(found.get(role), ())
        }
        free = [
            h for h in headers if h not in found.values() or _is_system(frame, found, h, coding)
        ]
        free = [each for each in free if not _NOT_ANSWERS.fullmatch(header_key(each))]
        return [each for each in free if _holds_answers(frame, each, coding, names)]
    chosen, key = set(), f"{section}.columns.score"
    for name in settings.columns.score:
        matches = [each for each in headers if fnmatchcase(each.lower(), name.lower())]
        if "*" in name and not matches:
            raise UstuneError(f"{key}: no header of the sheet is like '{name}'.")
        chosen |= set(matches) if "*" in name else {find_header(name, headers, key)}
    return [each for each in headers if each in chosen]


def lengthen(frame: Frame, kept: Frame, headers: list[str]) -> Frame:
    """Return a row for each cell under these headers, with its `header`, its `answer` and `kept`.

    `kept` holds what each row of `frame` says of all its answers, such as the listener.
    """
    long = kept.take([row for row in range(len(kept)) for _ in headers])
    return long.assign(header=headers * len(kept), answer=frame[headers].to_numpy().ravel())


def _is_system(frame: Frame, found: Mapping[str, str], header: str, coding: Coding) -> bool:
    """Return whether a column such as `System A` holds that system's ratings, and not a name."""
    is_of_pair = header in (found.get("system_a"), found.get("system_b"))
    return is_of_pair and _holds_answers(frame, header, coding, set())


def _holds_answers(frame: Frame, header: str, coding: Coding, systems: set[str]) -> bool:
    """Return whether most filled cells are answers. A typo among them is then reported."""
    counts = {text: n for text, n in frame[header].value_counts().items() if not is_missing(text)}
    understood = sum(n for text, n in counts.items() if text in systems or coding.knows(text))
    return bool(2 * understood > sum(counts.values()))
