"""One reader for each layout that is known: ustune's documented headers, and four tools' exports.

A reader is given the frame, and the columns that the user has named. If the file is of its kind, it
returns the rows that are answers, with the header of each *role*, such as `listener` or `score`.
"""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ustune.base.terminal import note
from ustune.ratings.sheets.coding import header_key, is_missing
from ustune.ratings.sheets.names import NUMBERED, SOUND, evident_form
from ustune.ratings.sheets.settings import Frame

Roles = dict[str, str]
OF_OWN_SHEETS = ("test", "kind", "a", "b", "time", "comment")
"""The further columns of the `answers.csv` that a run writes."""
_DOCUMENTED = {
    "listener": "listener listenerid participant participantid rater raterid",
    "system": "system systemid condition",
    "system_a": "systema",
    "system_b": "systemb",
    "sentence": "sentence sentenceid utterance utteranceid",
    "stimulus": "stimulus",
    "score": "score rating answer",
    "milliseconds": "rt",
} | {each: each for each in OF_OWN_SHEETS}
_OF_TOOLS = "sessiontestid trialid trialtype trialindex responseid startdate v1 v2 hitid workerid"
KNOWN_HEADERS = {*" ".join([*_DOCUMENTED.values(), _OF_TOOLS]).split()}


@dataclass(frozen=True)
class Layout:
    frame: Frame
    roles: Roles
    tool: str = ""
    wide: Sequence[str] = ()
    """The headers of a wide sheet's answers."""
    is_sure: bool = True
    """If not, those are only offered to the user."""
    labels: Mapping[str, str] = field(default_factory=dict)
    """For the header of a matrix's row, a name that tells its system and its sentence."""


def layout_of(frame: Frame, given: Roles) -> Layout:
    found = (read(frame, given) for read in (_webmushra, _jspsych, _qualtrics, _mechanical_turk))
    return next(filter(None, found), None) or Layout(frame, _find(frame, given, **_DOCUMENTED))


def _find(frame: Frame, given: Roles, **keys: str) -> Roles:
    """Return each role's column, of those with these keys. Where two could be it, it is ""."""
    free = [each for each in frame if each not in given.values()]
    found = {r: [x for x in free if header_key(x) in names.split()] for r, names in keys.items()}
    return {role: each[0] if len(each) == 1 else "" for role, each in found.items() if each} | given


def _webmushra(frame: Frame, given: Roles) -> Layout | None:
    """Each session is appended to one file, with its questionnaire before `trial_id`."""
    if not {"session_test_id", "trial_id"} <= {*frame}:
        return None
    roles = _find(
        frame,
        given,
        listener="sessionuuid",
        sentence="trialid",
        system="ratingstimulus stimuli ratingnonreference",
        system_a="choicereference",
        system_b="choicenonreference",
        score="ratingscore stimulirating ratingnonreferencescore choiceanswer",
        milliseconds="ratingtime choicetime",
    )
    if (
        "listener" not in roles
    ):  # a session begins where the questionnaire changes, or a page recurs
        about = frame.loc[:, "session_test_id":"trial_id"].iloc[:, :-1]
        asked = frame[[roles[r] for r in ("sentence", "system", "system_b") if roles.get(r)]]
        sessions, count, last, seen = [], 0, None, set[object]()
        for person, page in zip(*(map(tuple, x.values) for x in (about, asked)), strict=True):
            if person != last or page in seen:
                count, last, seen = count + 1, person, set()
            seen.add(page)
            sessions.append(f"session_{count}")
        frame, roles["listener"] = frame.assign(**{"(session)": sessions}), "(session)"
    return Layout(frame, roles, "webMUSHRA")


def _jspsych(frame: Frame, given: Roles) -> Layout | None:
    """Every trial has a row, instructions too. Its guide keeps a person's group in `condition`."""
    if "trial_type" not in frame:
        return None
    own = {
        "listener": _DOCUMENTED["listener"] + " subjectid subject prolificpid",
        "system": "system",
    }
    roles = _find(frame, given, **_DOCUMENTED | own | {"score": "response buttonpressed"})
    if not (score := roles.get("score")):
        return Layout(frame, roles)
    if named := roles.get("system") or roles.get("system_a"):
        is_heard = frame[named] != ""
    else:
        is_heard = frame["trial_type"].str.startswith("audio")
    if frame[score][is_heard].map(is_missing).all():  # the survey after each sound has its rating
        later = frame.groupby("file")[[score, "trial_type"]].shift(-1).fillna("")
        is_heard &= later["trial_type"].str.startswith("survey")
        frame = frame.assign(**later, **dict.fromkeys({"rt"} & {*frame}, ""))
    frame = frame[is_heard] if is_heard.any() else frame
    # A survey's response is an object, such as {"Q0": 3}.
    only_value = frame[score].str.replace(r'^\{"[^"]*": ?"?([^",]*)"?\}$', r"\1", regex=True)
    counts_buttons = score in ("response", "button_pressed")
    counts_buttons &= frame["trial_type"].str.contains("button|likert").any()
    tool = "jsPsych's buttons" if counts_buttons else "jsPsych"
    return Layout(frame.assign(**{score: only_value}), roles, tool)


def _qualtrics(frame: Frame, given: Roles) -> Layout | None:
    """A respondent has a row, below the questions' tags, their texts and perhaps their import IDs.

    The answers are the questions with a tag such as `tuned_s01`, or else the rows of matrices and
    sliders. Those have tags such as `Q1_2`, and texts that end in their label: `Rate - tuned`.
    They are surely the answers only if all ask the same about the same labels.
    """
    texts = dict(frame.iloc[0])
    old = {tag: text for tag, text in texts.items() if re.fullmatch(r"V\d+", tag)}
    if not {"ResponseId", "ResponseID"} & {*frame, *old.values()}:
        return None
    frame = frame.rename(columns=old)
    roles = _find(frame, given, listener="responseid", status="status")
    ids = frame[next(each for each in frame if header_key(each) == "responseid")]
    frame = frame[~ids.str.contains(r"(?i)^response ?id$|ImportId")]
    if status := roles.pop("status", None):
        is_trial = frame[status].str.fullmatch(r"(?i)1|2|8|9|12|17|.*(preview|test|spam).*")
        frame = _without(frame, is_trial, "Qualtrics' previews and spam")
    labels, alike = {}, defaultdict(list)
    for tag, text in ((k, x) for k, x in texts.items() if "_DO_" not in k and k not in old):
        question, is_row, label = text.rpartition(" - ")
        if is_row and re.search(r"_\d+$", tag) and not re.fullmatch(NUMBERED, label):
            labels[tag] = f"{label}\0{tag.rpartition('_')[0]}"
        alike[re.sub(r"\d+", "", question if tag in labels else text)].append(tag)
    tags = [x for x in frame if evident_form([x]) not in (None, "SYSTEM")]
    if not labels.keys() >= {*tags}:
        return Layout(frame, roles, "Qualtrics", tags)
    systems, matrices = ({each.split("\0")[n] for each in labels.values()} for n in (0, 1))
    wide = max(alike.values(), key=len)
    is_grid = wide == [*labels] and len(wide) == len(systems) * len(matrices)
    is_alone = len(matrices) > 1 or not any(re.fullmatch(r"Q\d+", each) for each in frame)
    return Layout(frame, roles, "Qualtrics", wide if labels else (), is_grid and is_alone, labels)


def _mechanical_turk(frame: Frame, given: Roles) -> Layout | None:
    """An assignment has a row, with the task's `Input.` columns and the worker's `Answer.` ones."""
    if not {"HITId", "WorkerId", "AssignmentStatus"} <= {*frame}:
        return None
    is_rejected = (frame["AssignmentStatus"] == "Rejected") | (frame.get("Reject", "") != "")
    sounds = [x for x in frame if x.startswith("Input.") and frame[x].str.contains(SOUND).all()]
    keys = {
        role: f"input{header_key(role)}" for role in ("system", "system_a", "system_b", "sentence")
    }
    keys["score"] = " ".join(header_key(each) for each in frame if each.startswith("Answer."))
    roles = _find(
        frame, given, listener="workerid", stimulus=" ".join(map(header_key, sounds)), **keys
    )
    return Layout(_without(frame, is_rejected, "Rejected assignments"), roles, "Mechanical Turk")


def _without(frame: Frame, is_dropped: Frame, what: str) -> Frame:
    if is_dropped.any():
        note(f"{what} are not read: {is_dropped.sum()} rows.")
    return frame[~is_dropped]
