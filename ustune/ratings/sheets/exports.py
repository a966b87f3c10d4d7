"""Reading the files of an answer sheet, and what each survey tool adds to them.

A *frame* is a pandas table of text, indexed by each row's file and line.

- Qualtrics writes a row for each respondent, below three header rows: the questions' IDs, their
  texts, and import IDs. Previews of the survey are among the responses.
- jsPsych writes a row for each trial, instructions included, as CSV or JSON, and often a file for
  each participant. A button's `response` is its number, counted from 0.
- webMUSHRA appends each session to one file. Older versions do not say whose a row is, except by
  the answers to the closing questionnaire, which stand between `session_test_id` and `trial_id`.
"""

import json
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path

from ustune.base.errors import UstuneError
from ustune.base.files import read_text
from ustune.base.tables import Rows, read_grid
from ustune.base.terminal import note
from ustune.ratings.sheets.coding import is_missing
from ustune.ratings.sheets.columns import count_known, header_key
from ustune.ratings.sheets.settings import Columns, Frame

_SUFFIXES = (".csv", ".tsv", ".json")
_UNIT = re.compile(r"|-|m?s|%|[(\[].*[^\d.,].*[)\]]")
_SUMMARY = re.compile(r"(?i)(grand )?(totals?|sum|mean|average|avg|median|sd|std|stdev|count):?")
JSPSYCH_COLUMNS = (
    "trial_type",
    "trial_index",
    "time_elapsed",
    "internal_node_id",
    "plugin_version",
)
"""What jsPsych adds to every trial."""
_QUALTRICS_NOT_RESPONSES = ("survey preview", "survey test", "spam", "1", "2", "8")
"""Values of Qualtrics' `Status`, as text and as numbers."""


def read_frame(path: Path, columns: Columns) -> Frame:
    """Return the rows of a file, or of all the tables in a folder."""
    import pandas

    files = [path]
    if path.is_dir():
        files = sorted(f for f in path.glob("[!.]*") if f.suffix.lower() in _SUFFIXES)
        if not files:
            raise UstuneError(f"{path}: the folder holds no CSV, TSV or JSON file.")
    frames = {}
    for file in files:
        header, rows = _read_json(file) or read_grid(file, partial(count_known, columns=columns))
        header, rows = _without_qualtrics_rows(header, _without_units_and_totals(file, rows))
        header = [name or f"(column {n})" for n, name in enumerate(header, start=1)]
        if twice := [name for name, count in Counter(header).items() if count > 1]:
            raise UstuneError(f"{file}: two columns are called '{twice[0]}'. Rename one.")
        lines, cells = [line for line, _ in rows], [row for _, row in rows]
        frames[str(file)] = pandas.DataFrame(cells, lines, header, dtype=object)
    frame = pandas.concat(frames, names=["file", "line"])
    if frame.empty:
        raise UstuneError(f"{path}: no answers below the header.")
    return frame.where(frame.notna(), "") if len(files) > 1 else frame


def _read_json(file: Path) -> tuple[list[str], Rows] | None:
    """Return a JSON list of trials as a header and rows, or None if the file is no such list."""
    if not re.match(r"\s*\[\s*\{", text := read_text(file)):
        return None
    try:
        trials = [each for each in json.loads(text) if isinstance(each, dict)]
    except json.JSONDecodeError as error:
        raise UstuneError(f"{file}, line {error.lineno}: not JSON ({error.msg}).") from error
    header = list(dict.fromkeys(key for trial in trials for key in trial))
    rows = [[trial.get(key, "") for key in header] for trial in trials]
    cells = [[x if isinstance(x, str) else json.dumps(x) for x in row] for row in rows]
    return header, list(enumerate(cells, start=1))


def _without_units_and_totals(file: Path, rows: Rows) -> Rows:
    """Drop a spreadsheet's row of units below the header, and its totals below the answers."""
    if rows and len(rows[0][1]) > 1 and all(map(_UNIT.fullmatch, rows[0][1])):
        rows = rows[1:]
    while rows:
        line, last = rows[-1]
        at, label = next(((n, cell) for n, cell in enumerate(last) if cell), (0, ""))
        # A system may be called `average`, but then other rows name it too.
        if not _SUMMARY.fullmatch(label) or sum(row[at] == label for _, row in rows) > 1:
            break
        note(f"{file}, line {line}: '{label}' is taken to be a summary, and is not read.")
        rows = rows[:-1]
    return rows


def _without_qualtrics_rows(header: list[str], rows: Rows) -> tuple[list[str], Rows]:
    """Drop the further header rows, and previews.

    The rows of a matrix or a slider have IDs such as `Q1_2`, and texts such as `Rate these - x`.
    Their header becomes `x/Q1`.
    """
    keys = [header_key(each) for each in header]
    texts: Sequence[str] = [""] * len(header)
    imports = [n for n, (_, row) in enumerate(rows[:2]) if re.match(r"\{.ImportId", row[0])]
    repeats_id = rows and "responseid" in {*keys} & {*map(header_key, rows[0][1])}
    if imports == [1] or repeats_id:
        texts = rows[0][1]
    rows = rows[imports[0] + 1 :] if imports else rows[1:] if repeats_id else rows
    if {"responseid", "status"} <= set(keys):
        status = keys.index("status")
        kept = [each for each in rows if each[1][status].lower() not in _QUALTRICS_NOT_RESPONSES]
        if len(kept) < len(rows):
            note(f"{len(rows) - len(kept)} of Qualtrics' rows are previews or spam, and not read.")
        rows = kept
    renamed = []
    for name, text in zip(header, texts, strict=True):
        question, label = re.fullmatch(r"(.+)_\d+", name), text.rpartition(" - ")[2]
        renamed.append(f"{label}/{question[1]}" if question and label != text else name)
    return renamed, rows


def jspsych_answers(frame: Frame, found: Mapping[str, str], section: str) -> Frame:
    """Return the trials that hold answers. Any sheet but jsPsych's comes back unchanged."""
    if "trial_type" not in frame or "score" not in found:
        return frame
    for role in {"system", "system_a"} & found.keys():
        frame = frame[frame[found[role]] != ""]
    answered = frame[~frame[found["score"]].map(is_missing).astype(bool)]
    types = sorted(set(answered["trial_type"]))
    if not {"system", "system_a"} & found.keys():
        types = [each for each in types if each.startswith("audio")] or types
        if len(types) > 1:
            raise UstuneError(
                f"{section}.where: trials of the types {', '.join(types)} have responses. Say "
                f"which are the answers, as in {section}.where=[trial_type={types[0]}]."
            )
    frame = frame[frame["trial_type"].isin(types)].copy()
    # A survey's response is an object, such as {"Q0": 3}.
    only_value = re.compile(r'^\{"[^"]*": ?"?([^",]*)"?\}$')
    frame[found["score"]] = [only_value.sub(r"\1", each) for each in frame[found["score"]]]
    return frame


def counts_buttons(frame: Frame, header: str) -> bool:
    """Return whether the answers in this column are jsPsych's numbers of buttons, from 0."""
    is_jspsychs_own = "trial_type" in frame and header in ("response", "button_pressed")
    return is_jspsychs_own and any(re.search("button|likert", t) for t in set(frame["trial_type"]))


def is_webmushra(frame: Frame) -> bool:
    return {"sessiontestid", "trialid"} <= set(map(header_key, frame.columns))


def webmushra_sessions(frame: Frame, found: Mapping[str, str]) -> list[str]:
    """Return a name for each row's session, in a file that does not identify its listeners.

    A new session begins where the questionnaire's answers change, or a question comes again.
    """
    keys = [header_key(each) for each in frame.columns]
    about = frame.iloc[:, keys.index("sessiontestid") : keys.index("trialid")]
    question = frame[[found[r] for r in ("trial", "system", "system_b") if r in found]]
    sessions, count, last, seen = [], 0, None, set[tuple[str, ...]]()
    for person, asked in zip(*(map(tuple, each.values) for each in (about, question)), strict=True):
        if person != last or asked in seen:
            count, last, seen = count + 1, person, set()
        seen.add(asked)
        sessions.append(f"session_{count}")
    return sessions
