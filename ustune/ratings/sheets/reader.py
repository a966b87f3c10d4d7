"""`read_sheet`, which turns any answer sheet into a table with one answer in each row."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ustune.base.errors import UstuneError
from ustune.base.tables import parse_number
from ustune.base.terminal import warn
from ustune.ratings.sheets import exports, names, wide
from ustune.ratings.sheets.coding import Coding, folded
from ustune.ratings.sheets.columns import OF_OWN_SHEETS, find_columns, find_header
from ustune.ratings.sheets.settings import Frame, SheetSettings

_SIDES = ["system", "system_b"]
_LISTED = 8


@dataclass(frozen=True)
class Sheet:
    """The answers in a sheet.

    Attributes:
        rows: One for each answer, in the sheet's order, and indexed by its file and line. `score`
            is the answer as a number, or NaN if it is missing. The other columns are text, and
            empty where the sheet does not tell: `listener`, `sentence`, `system` (A, in a
            comparison), `system_b`, `answer`, `milliseconds`, and those of a run's `answers.csv`.
        reading: How the sheet was read, as a phrase for the user.
        unused: The headers of the columns that were not read, unless a known tool wrote them.
        doubt_if_paired: What the user must be asked if these are answers to comparisons, or "".
        is_wide: Whether it has a column for each question, so that empty cells are to be expected.
        is_webmushra: Whether webMUSHRA wrote it.
    """

    rows: Frame
    reading: str
    unused: Sequence[str]
    doubt_if_paired: str
    is_wide: bool
    is_webmushra: bool

    def has(self, column: str) -> bool:
        """Return whether any row fills this column."""
        return bool((self.rows[column] != "").any())


def place_of(index: tuple[str, int]) -> str:
    """Return a row's index as the start of a message."""
    return f"{index[0]}, line {index[1]}"


def read_sheet(
    path: Path, settings: SheetSettings, section: str, needs_systems: bool = True
) -> Sheet:
    """Read a table of answers, or a folder that has one for each listener.

    Args:
        path: The file or folder.
        settings: What the user has said about it.
        section: The section of the config that holds them, for messages.
        needs_systems: Whether the answers are of no use without their systems. If so, names such
            as `C1` and `C2` are taken for systems, and else for the numbers of questions.

    Raises:
        UstuneError: If the sheet cannot be read, or can be read in more than one way.
    """
    frame = _meeting_conditions(exports.read_frame(path, settings.columns), settings, section)
    found = find_columns(list(frame.columns), settings.columns, section)
    frame = exports.jspsych_answers(frame, found, section)
    if frame.empty:
        raise UstuneError(f"{path}: no answers below the header.")
    headers = [] if "score" in found else _wide_headers(frame, found, path, settings, section)
    found = {role: header for role, header in found.items() if header not in headers}
    rows, reading = _one_answer_a_row(frame, found, headers, path)
    rows, form = _with_parts_of_names(rows, settings, section, needs_systems)
    reading += [f"their names as {form} ({section}.names)"] if form else []
    rows, coding = _completed(rows), Coding(settings, section)
    rows = rows.assign(score=_scores(rows, coding))

    answers = set(rows["answer"][rows["kind"] == ""])  # a run's own sheet leaves no doubt
    counts_buttons = exports.counts_buttons(frame, found.get("score", ""))
    is_paired = bool((rows["system_b"] != "").any())
    if doubt := coding.question(answers, counts_buttons, is_paired=True):
        if counts_buttons and not is_paired and (any(rows["system"]) or len(answers) > 3):
            doubt = coding.question(answers, counts_buttons, is_paired=False)
        doubt = f"{path}: {doubt}."
        if is_paired or counts_buttons:
            raise UstuneError(doubt)
    if is_paired and any(parse_number(each) for each in answers) and not settings.coding:
        reading.append(
            f"a positive number as favouring {settings.favours or 'A'} ({section}.favours)"
        )
    is_webmushra, used = exports.is_webmushra(frame), {*found.values(), *exports.JSPSYCH_COLUMNS}
    unused = (
        [] if is_webmushra or headers else [h for h in frame if h not in used and any(frame[h])]
    )
    return Sheet(rows, ", ".join(reading), unused, doubt, bool(headers), is_webmushra)


def _wide_headers(
    frame: Frame, found: Mapping[str, str], path: Path, settings: SheetSettings, section: str
) -> list[str]:
    """Return the headers of the answers, in a sheet that has no single column of them."""
    if len(headers := wide.answer_columns(frame, found, settings, section)) < 2:
        raise UstuneError(
            f"{path}: no header row with the columns answer, score or rating. Name the column of "
            f"answers, as in {section}.columns.score=NAME."
        )
    return headers


def _one_answer_a_row(
    frame: Frame, found: Mapping[str, str], headers: list[str], path: Path
) -> tuple[Frame, list[str]]:
    """Return the columns under the names of their roles, and phrases that say where each is from.

    `headers` are those of a wide sheet's answers, and empty for any other sheet.
    """
    roles = {"system_a": "system", "score": "answer"}
    found = {r: h for r, h in found.items() if r != "system" or "system_a" not in found}
    rows = frame[list(found.values())].set_axis([roles.get(r, r) for r in found], axis="columns")
    reading = [f"the {r} from '{h}'" for r, h in found.items() if r not in OF_OWN_SHEETS]
    if "listener" not in found:
        if exports.is_webmushra(frame):
            rows = rows.assign(listener=exports.webmushra_sessions(frame, found))
        elif path.is_dir():
            rows = rows.assign(listener=[Path(file).stem for file, _ in rows.index])
        elif headers and not {"sentence", "system", "trial"} & set(rows):
            rows = rows.assign(listener=[f"line {line}" for _, line in rows.index])
    if headers:
        rows = wide.lengthen(frame, rows, headers)
        more = f" and {len(headers) - _LISTED} more" if len(headers) > _LISTED else ""
        reading.append(f"the scores from {', '.join(map(repr, headers[:_LISTED]))}{more}")
    return rows, reading


def _meeting_conditions(frame: Frame, settings: SheetSettings, section: str) -> Frame:
    """Return the rows that meet `where`. Several conditions on one column are alternatives."""
    wanted: dict[str, set[str]] = {}
    for name, _, value in (each.partition("=") for each in settings.where):
        header = find_header(name, list(frame.columns), f"{section}.where")
        wanted.setdefault(header, set()).add(folded(value))
    for header, values in wanted.items():
        frame = frame[frame[header].map(folded).isin(values)]
        if frame.empty:
            raise UstuneError(f"{section}.where: no row is left by the condition on '{header}'.")
    return frame


def _with_parts_of_names(
    rows: Frame, settings: SheetSettings, section: str, needs_systems: bool
) -> tuple[Frame, str]:
    """Fill in what the headers or the stimuli's names tell. Also return the names' form, if any."""
    source, key = "header" if "header" in rows else "stimulus", f"{section}.names"
    if set(_SIDES) <= set(rows) and names.are_files(files := {*rows["system"], *rows["system_b"]}):
        return _with_parts_of_files(rows, sorted(files), settings.names, key)
    if source not in rows:
        if settings.names:
            raise UstuneError(
                f"{key}: name the column that has them, in {section}.columns.stimulus."
            )
        return rows, ""
    distinct, form = list(dict.fromkeys(rows[source])), settings.names
    parts: Mapping[str, Mapping[str, str]] = {}
    if form:
        parts = names.split_names(distinct, form, key)
    elif "system" not in rows and "sentence" in rows and source == "header":
        form, parts = "SYSTEM", {name: {"system": name} for name in distinct}
    elif "system" not in rows:
        if not names.only_count(distinct, needs_systems):
            form, parts = names.guess_parts(distinct, key)
    elif source == "header":
        lacking = [role for role in ("listener", "sentence") if role not in rows]
        if len(lacking) != 1 or (lacking == ["sentence"] and not all(map(_has_digit, distinct))):
            raise UstuneError(
                f"{key}: what are the columns {', '.join(distinct[:_LISTED])}? If one holds "
                f"the answers, name it in {section}.columns.score. If each is a sentence or a "
                f"listener, add {key}=SENTENCE or {key}=LISTENER."
            )
        form, parts = lacking[0].upper(), {name: {lacking[0]: name} for name in distinct}
    elif "sentence" not in rows:
        sentences = list(map(names.sentence_in, rows[source], rows["system"]))
        return rows.assign(sentence=sentences), ""
    for role in next(iter(parts.values()), ()):
        if (column := role.removesuffix("_a")) not in rows or settings.names:
            rows = rows.assign(**{column: [parts[name][role] for name in rows[source]]})
    return rows, form or ""


def _with_parts_of_files(
    rows: Frame, files: Sequence[str], form: str | None, key: str
) -> tuple[Frame, str]:
    """Replace the two audio files of each comparison by their systems, and take the sentence."""
    form, parts = (
        (form, names.split_names(files, form, key)) if form else names.guess_parts(files, key)
    )
    if "sentence" not in rows:
        rows = rows.assign(sentence=[parts[file].get("sentence", "") for file in rows["system"]])
    systems = {side: [parts[file].get("system", "") for file in rows[side]] for side in _SIDES}
    return rows.assign(**systems), form


def _has_digit(text: str) -> bool:
    return any(map(str.isdigit, text))


def _completed(rows: Frame) -> Frame:
    """Return the rows with every column of a `Sheet`, and with one spelling of each name."""
    if "sentence" not in rows and {"trial", "system"} <= set(rows):
        rows = rows.assign(sentence=rows["trial"])
    columns = ["listener", "sentence", *_SIDES, "answer", "milliseconds", *OF_OWN_SHEETS]
    rows = rows.assign(**{each: "" for each in columns if each not in rows})[columns]
    for group in (["listener"], ["sentence"], _SIDES):
        if alike := names.misspellings(rows[group].to_numpy().ravel().tolist()):
            pairs = [f"'{name}' as '{other}'" for name, other in alike.items()][:_LISTED]
            warn(f"Names that differ only in case or spacing are read as one: {', '.join(pairs)}.")
            rows = rows.assign(**{each: [alike.get(n, n) for n in rows[each]] for each in group})
    return rows


def _scores(rows: Frame, coding: Coding) -> list[float]:
    """Return each answer as a number. Marked phones are no number, and get NaN."""
    is_marking = rows["kind"].str.lower() == "marking"
    columns = rows["answer"].where(~is_marking, ""), rows["system"], rows["system_b"]
    answers = [
        (text, a if b else "", b) for text, a, b in zip(*(c.tolist() for c in columns), strict=True)
    ]
    values = dict.fromkeys(answers, np.nan)
    names_first = coding.names_come_first([each for each in values if each[2]])
    for answer in values:
        try:
            values[answer] = coding.value(answer[0], answer[1:] if answer[2] else (), names_first)
        except ValueError as error:
            raise UstuneError(f"{place_of(rows.index[answers.index(answer)])}: {error}.") from None
    return [values[each] for each in answers]
