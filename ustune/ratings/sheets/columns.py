"""Finding an answer sheet's columns by their usual headers.

A column's *role* is what it holds, such as `listener`. Headers are compared by their `header_key`,
so `Listener ID`, `listener_id` and `listener` are the same.
"""

import re
import unicodedata
from collections.abc import Sequence

from ustune.base.errors import UstuneError, suggest
from ustune.ratings.sheets.settings import Columns

# Each role's usual headers, the likeliest first. Those of webMUSHRA, jsPsych, Qualtrics, Prolific
# and Mechanical Turk are among them.
_USUAL = {
    "listener": "listener rater participant subject judge worker annotator assessor evaluator "
    "respondent prolificpid prolific pid subj user sessionuuid responseid email participantemail "
    "emailaddress session",
    "system_a": "systema system1 conditiona condition1 modela model1 methoda voicea sysa "
    "leftsystem firstsystem choicereference stimulusa stimulus1 audioa audio1 filea file1 samplea "
    "left first",
    "system_b": "systemb system2 conditionb condition2 modelb model2 methodb voiceb sysb "
    "rightsystem secondsystem choicenonreference stimulusb stimulus2 audiob audio2 fileb file2 "
    "sampleb right second",
    "system": "system sys ratingstimulus stimuli ratingnonreference condition model method voice "
    "algorithm engine",
    "sentence": "sentence utterance utt sent phrase item text",
    "stimulus": "stimulus file audio audiofile audiourl wav wavfile clip sample path url",
    "score": "score rating answer mos cmos ccr dmos mushra vote grade choice preference preferred "
    "winner ratingscore choiceanswer stimulirating ratingnonreferencescore",
    "milliseconds": "rt ratingtime choicetime",
}
_LAST_RESORT = {
    "score": "response buttonpressed value naturalness quality",
    "trial": "trial page question screen",
}
"""Headers that may mean something else. A `trial` may be a sentence, or only a running number."""
OF_OWN_SHEETS = ("test", "kind", "a", "b", "time", "comment")
"""The further columns of the `answers.csv` that a run writes."""
_SUFFIX = re.compile("(id|name|number|nr|no|code)$")
_KNOWN = {name for each in (_USUAL, _LAST_RESORT) for n in each.values() for name in n.split()}


def header_key(header: str) -> str:
    """Return a header's letters and digits, in lower case."""
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKC", header).casefold())


def count_known(row: Sequence[str], columns: Columns) -> int:
    """Return how many of a row's cells are usual headers, or ones that the user has named."""
    given = [*columns.score, *(each for _, each in columns if isinstance(each, str))]
    known = _KNOWN | {*map(header_key, given), "startdate", "enddate", "trialtype", "comment"}
    return sum(bool(_keys(cell) & known) for cell in row)


def find_columns(headers: Sequence[str], columns: Columns, section: str) -> dict[str, str]:
    """Return the header of each role that the sheet has.

    Args:
        headers: The sheet's.
        columns: The headers that the user has named.
        section: The section of the config that holds `columns`, for messages.
    """
    named = {role: name for role, name in columns if isinstance(name, str)}
    if len(columns.score) == 1 and "*" not in columns.score[0]:
        named["score"] = columns.score[0]
    found = {r: find_header(n, headers, f"{section}.columns.{r}") for r, n in named.items()}
    # `answer` comes first, as it is ustune's own header.
    for role, usual in [("score", "answer"), *_USUAL.items(), *_LAST_RESORT.items()]:
        free = [each for each in headers if each not in found.values()]
        matches = [each for name in usual.split() for each in free if name in _keys(each)]
        if role in found or not matches or (role == "score" and columns.score):
            continue
        if role == "score" and len(matches) > 1:
            raise UstuneError(
                f"{section}.columns.score: the answers may be in '{matches[0]}' or in "
                f"'{matches[1]}'. Name one, as in {section}.columns.score={matches[0]}."
            )
        found[role] = matches[0]
    if {"system_a", "system_b"} <= found.keys():
        found.pop("system", None)
    elif "system" in found:  # so half a pair, such as `first`, means something else
        found = {r: h for r, h in found.items() if r in named or r not in ("system_a", "system_b")}
    if "score" not in found:  # a wide sheet, whose systems may be called A and B
        return found
    free = [each for each in headers if each not in found.values()]
    return found | {header_key(each): each for each in free if header_key(each) in OF_OWN_SHEETS}


def find_header(name: str, headers: Sequence[str], key: str) -> str:
    """Return the header that the user means by `name`, which they gave as the config's `key`."""
    matches = [each for each in headers if header_key(each) == header_key(name)]
    if not matches:
        raise UstuneError(f"{key}: the sheet has no column '{name}'. {suggest(name, headers)}")
    return name if name in matches else matches[0]


def _keys(header: str) -> set[str]:
    """Return a header's key, with and without an ending such as `id`."""
    key = header_key(header)
    return {key} if key == "responseid" else {key, _SUFFIX.sub("", key)}
