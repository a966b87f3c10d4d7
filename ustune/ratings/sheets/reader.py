"""`read_sheet`, which turns an answer sheet into a table with one answer in each row."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import partial
from pathlib import Path

from ustune.base.errors import UstuneError, suggest
from ustune.base.files import write_csv
from ustune.base.terminal import warn
from ustune.ratings.sheets import advice
from ustune.ratings.sheets.coding import Coding, folded, header_key
from ustune.ratings.sheets.files import read_frame
from ustune.ratings.sheets.names import SOUND, evident_form, parts_of
from ustune.ratings.sheets.settings import Frame, SheetSettings
from ustune.ratings.sheets.tools import KNOWN_HEADERS, OF_OWN_SHEETS, Layout, layout_of

Stop = Callable[[str, Mapping[str, object]], UstuneError]
"""Makes the error for a cause, with a command that has these further keys."""

_SIDES = ["system", "system_b"]
_COLUMNS = ["listener", "sentence", *_SIDES, "answer", "milliseconds", *OF_OWN_SHEETS]


@dataclass(frozen=True)
class Sheet:
    """The answers in a sheet.

    Attributes:
        rows: One for each answer, in the sheet's order, and indexed by its file and line. `score`
            is the answer as a number, or NaN if it is missing. The other columns are text, and
            empty where the sheet does not tell: `listener`, `sentence`, `system` (A, in a
            comparison), `system_b`, `answer`, `milliseconds`, and those of a run's `answers.csv`.
        reading: How the sheet was read, as a phrase for the user.
        unused: The columns that were not read, unless a known tool wrote them, beside `rows`.
        doubt_if_paired: What the user must be asked if these are answers to comparisons, or "".
        names: What the sheet calls each listener. In `rows` they have pseudonyms.
    """

    rows: Frame
    reading: str
    unused: Frame
    doubt_if_paired: str
    names: Mapping[str, str]
    tool: str
    stop: Stop

    def has(self, column: str) -> bool:
        """Return whether any row fills this column."""
        return bool((self.rows[column] != "").any())


def save_key(names: Mapping[str, str], folder: Path) -> None:
    """Write who each listener is to a private file, which never goes to MLflow."""
    rows = [{"listener": pseudonym, "id": name} for pseudonym, name in names.items()]
    write_csv(folder / ".participants.csv", rows, private=True)


def place_of(index: tuple[str, int]) -> str:
    """Return a row's index as the start of a message."""
    return f"{index[0]}, line {index[1]}"


def read_sheet(
    path: Path, settings: SheetSettings, section: str, needs_systems: bool = True
) -> Sheet:
    """Read a table of answers, or a folder that has one for each listener.

    Args:
        section: The section of the config that holds the settings, for messages.
        needs_systems: Whether the answers are of no use without their systems and listeners.

    Raises:
        UstuneError: If the sheet cannot be read, or can be read in more than one way.
    """
    stop = partial(advice.stop, path, settings, section)
    layout = _chosen_layout(path, settings, section)
    frame, roles, wide = layout.frame, layout.roles, layout.wide
    needed = ["score", "system", "listener"][: 3 - path.is_dir() if needs_systems else 1]
    known = {*roles, *(["system"] if {"system_a", "stimulus"} & {*roles} else [])}
    known |= {"listener"} if "LISTENER" in (settings.names or "") else set()
    lacking = [x for x in needed if x not in known and not wide] + [
        x for x in roles if not roles[x]
    ]
    if lacking or (wide and not layout.is_sure):
        cause, keys = advice.about_columns(frame, roles, lacking or ["score"], bool(wide))
        raise stop(cause, keys if lacking else {"columns.score": tuple(wide)})

    rows = _one_answer_a_row(layout, path.is_dir())
    rows = _with_parts_of_names(rows, settings.names, bool(wide), needs_systems, stop)
    rows = _in_one_spelling(rows.reindex(columns=_COLUMNS, fill_value=""))
    people = [each for each in rows["listener"].unique() if each]
    is_own = all(re.fullmatch(r"listener_\d+", each) for each in people)
    pseudonyms = {x: x if is_own else f"listener_{n}" for n, x in enumerate(people, start=1)}
    coding = Coding(settings, section)
    rows["listener"] = rows["listener"].map(pseudonyms | {"": ""})
    rows["score"] = _scores(rows, coding)

    reading = [f"the {r} from '{x}'" for r, x in roles.items() if r not in OF_OWN_SHEETS]
    if wide:
        reading.append(f"the scores from {len(wide)} columns, from '{wide[0]}' on")
    if any(rows["system_b"]) and rows["answer"].str.contains(r"\d$").any() and not settings.coding:
        side = settings.favours or "A"
        reading.append(f"a positive number as favouring {side} ({section}.favours)")
    others = [x for x in frame if x not in roles.values() and any(frame[x])]
    unused = frame[[] if layout.tool or wide else others]
    names = {pseudonym: name for name, pseudonym in pseudonyms.items()}
    doubt = _doubt_if_paired(rows, coding, layout.tool.endswith("buttons"), stop)
    return Sheet(rows, ", ".join(reading), unused, doubt, names, layout.tool, stop)


def _chosen_layout(path: Path, settings: SheetSettings, section: str) -> Layout:
    """Return the sheet in its known layout, as the user's keys overrule that."""
    named = {role: name for role, name in settings.columns if isinstance(name, str)}
    wanted = map(header_key, [*named.values(), *settings.columns.score])
    if (frame := read_frame(path, KNOWN_HEADERS | {*wanted})).empty:
        raise UstuneError(f"{path}: no answers below the header.")
    key = f"{section}.columns."
    given = {role: _headers(name, frame, key + role)[0] for role, name in named.items()}
    scores = [x for each in settings.columns.score for x in _headers(each, frame, key + "score")]
    layout = layout_of(frame, given | ({"score": scores[0]} if len(scores) == 1 else {}))
    wide = (scores if scores[1:] else []) if scores else layout.wide
    overruled = {"score" * bool(wide), "system" * ({"system_a", "system_b"} <= {*layout.roles})}
    roles = {r: x for r, x in layout.roles.items() if x not in wide and r not in overruled}
    frame, labels = _meeting_conditions(layout.frame, settings, section), layout.labels
    is_sure = layout.is_sure or bool(scores)
    return Layout(frame, roles, layout.tool, wide, is_sure, {} if settings.names else labels)


def _one_answer_a_row(layout: Layout, is_folder: bool) -> Frame:
    """Return a column for each role. A wide sheet's headers become the names of stimuli."""
    frame, roles, wide = layout.frame, layout.roles, list(layout.wide)
    renamed = [{"system_a": "system", "score": "answer"}.get(role, role) for role in roles]
    rows = frame[[*roles.values()]].set_axis(renamed, axis="columns")
    if "listener" not in roles and (is_folder or wide):
        by_line = not (is_folder or {"sentence", "system"} & {*roles})
        rows["listener"] = [f"line {n}" if by_line else Path(x).stem for x, n in rows.index]
    if not wide:
        return rows
    cells, names = frame[wide].to_numpy().ravel(), [layout.labels.get(x, x) for x in wide]
    rows = rows.iloc[[n for n in range(len(rows)) for _ in wide]]
    return rows.assign(answer=cells, stimulus=names * len(frame))[cells != ""]


def _doubt_if_paired(rows: Frame, coding: Coding, counts_buttons: bool, stop: Stop) -> str:
    """Stop if the answers' meaning is unclear, or return why it would be in a comparison."""
    answers = set(rows["answer"][rows["kind"] == ""])  # a run's own sheet leaves no doubt
    is_paired = any(rows["system_b"])
    is_rating = counts_buttons and not is_paired and (any(rows["system"]) or len(answers) > 3)
    if not (question := coding.question(answers, counts_buttons, not is_rating)):
        return ""
    error = stop(f"{question[0]}.", {"coding": f"[{question[1]}]"})
    if is_paired or counts_buttons:
        raise error
    return str(error)


def _headers(name: str, frame: Frame, key: str) -> list[str]:
    """Return the headers that the user means by a name, in which `*` stands for any text."""
    found = [x for x in frame if _matches(x, name)]
    if not (found := found or [x for x in frame if header_key(x) == header_key(name)][:1]):
        raise UstuneError(f"{key}: the sheet has no column '{name}'. {suggest(name, frame)}")
    return found


def _matches(text: str, pattern: str) -> bool:
    return fnmatchcase(folded(text), re.sub(r"([?\[])", r"[\1]", folded(pattern)))


def _meeting_conditions(frame: Frame, settings: SheetSettings, section: str) -> Frame:
    """Return the rows that meet `where`. Several conditions on one column are alternatives."""
    wanted: dict[str, list[str]] = {}
    for name, _, value in (each.partition("=") for each in settings.where):
        header = _headers(name, frame, f"{section}.where")[0]
        wanted.setdefault(header, []).extend(
            x for x in frame[header].unique() if _matches(x, value)
        )
    for header, values in wanted.items():
        if (frame := frame[frame[header].isin(values)]).empty:
            raise UstuneError(f"{section}.where: no row is left by the condition on '{header}'.")
    return frame


def _with_parts_of_names(
    rows: Frame, form: str | None, is_wide: bool, needs_systems: bool, stop: Stop
) -> Frame:
    """Fill in what the names of the stimuli, or a wide sheet's headers, tell."""
    are_files = {*_SIDES} <= {*rows} and rows["system"].str.contains(SOUND).all()
    sources = _SIDES if are_files else ["stimulus"] if "stimulus" in rows else []
    names: Sequence[str] = list(dict.fromkeys(name for each in sources for name in rows[each]))
    is_only_sentence = "system" in rows and not (are_files or is_wide)
    if not names or (is_only_sentence and "sentence" in rows and not form):
        return rows
    if not form and (form := evident_form(names)) in (None, "SYSTEM"):
        only_count = len({re.sub(r"\d", "", name) for name in names}) == 1 or not form
        if is_only_sentence or (only_count and not needs_systems):
            return rows
        if is_wide and "system" in rows:
            raise stop("is each of these columns a sentence, or a listener?", {"names": "SENTENCE"})
    found = {name: parts_of(name, form or "/") or {} for name in names}
    if unfit := [name for name in names if not found[name]]:
        cause = (
            f"say which part of a name such as '{unfit[0]}' is the system, and which the sentence."
        )
        raise stop(cause, {"names": advice.likely_form(names)})
    told = {
        role.removesuffix("_a"): [found[x][role] for x in rows[sources[0]]]
        for role in found[names[0]]
    }
    if are_files:
        told["system_b"] = [found[x].get("system", "") for x in rows["system_b"]]
    return rows.assign(
        **{
            k: x
            for k, x in told.items()
            if k not in rows or (are_files and k in _SIDES) or (is_wide and k == "listener")
        }
    )


def _in_one_spelling(rows: Frame) -> Frame:
    """Read names that differ only in case or spacing as the commonest of them.

    Quotes around a name are dropped, so a ditto mark is an empty cell, and names nobody.
    """
    for group in (["listener"], ["sentence"], _SIDES):
        rows = rows.assign(**{each: rows[each].str.strip('"“”〃') for each in group})
        commonest: dict[str, str] = {}
        names = rows[group].stack().value_counts(sort=True).index
        usual = {name: commonest.setdefault(folded(name), name) for name in names}
        if len(commonest) < len(usual):
            warn(f"Names of {group[0]}s that differ only in case or spacing are read as one.")
            rows = rows.assign(**{each: rows[each].map(usual) for each in group})
    return rows


def _scores(rows: Frame, coding: Coding) -> list[float]:
    """Return each answer as a number. Marked phones are no number, and get NaN."""
    texts = rows["answer"].where(rows["kind"].str.lower() != "marking", "")
    answers = [
        (x, a, b) if b else (x,) for x, a, b in zip(texts, *(rows[k] for k in _SIDES), strict=True)
    ]
    values = {}
    for answer in dict.fromkeys(answers):
        try:
            values[answer] = coding.value(answer[0], answer[1:])
        except ValueError as error:
            raise UstuneError(f"{place_of(rows.index[answers.index(answer)])}: {error}.") from None
    return [values[each] for each in answers]
