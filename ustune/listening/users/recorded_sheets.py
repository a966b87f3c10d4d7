"""The answers that `user=recorded` replays, from a run's journal or from an answer sheet.

A sheet's row becomes a journal `Entry`. Its stimuli have the `key` and the `system` that the row
gives them, either of which may be empty.
"""

import math
import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from ustune.base.errors import UstuneError
from ustune.base.files import read_text
from ustune.base.redaction import redacted
from ustune.base.terminal import warn
from ustune.listening.journal import FILE, Entry, Transcript, read_journal
from ustune.listening.protocol import Answer, QuestionKind
from ustune.ratings.sheets.reader import Sheet, place_of, read_sheet
from ustune.ratings.sheets.settings import SheetSettings


@dataclass(frozen=True)
class RecordedAnswers:
    """Answers, with what a sheet leaves open until the questions are known."""

    transcript: Transcript
    doubt_if_paired: str = ""
    """The message with which to stop if they are to answer comparisons."""
    names_only_slots: bool = False
    """Whether the rows' systems are only the two slots of a page, the same in every row."""
    names: Mapping[str, str] = field(default_factory=dict)
    """What a sheet calls each listener, who here has a pseudonym."""


def read_recorded(path: Path, settings: SheetSettings | None = None) -> RecordedAnswers:
    """Read the answers in a run's folder, a journal, an answer sheet or a folder of sheets."""
    if _holds_journal(path):
        return RecordedAnswers(read_journal(path / FILE if path.is_dir() else path))
    sheet = read_sheet(path, settings or SheetSettings(), "user", needs_systems=False)
    if len(sheet.unused.columns):
        advice = "user.columns can name the listener, sentence, systems and score"
        warn(f"{path}: no use is made of {', '.join(sheet.unused)}. {advice}.")
    is_own = path.name == "answers.csv" and path.with_name(FILE).exists()
    if is_own:  # its journal has the same names
        sheet = replace(sheet, rows=sheet.rows.replace({"listener": sheet.names}))
    transcript = Transcript({}, _answers(sheet, path))
    if is_own:
        transcript = _with_journal(transcript, read_journal(path.with_name(FILE)))
    pairs = set(zip(sheet.rows["system"], sheet.rows["system_b"], strict=True))
    names_only_slots = sheet.tool == "webMUSHRA" and sheet.has("system_b") and len(pairs) == 1
    return RecordedAnswers(
        transcript, sheet.doubt_if_paired, names_only_slots, {} if is_own else sheet.names
    )


def _holds_journal(path: Path) -> bool:
    """Return whether the path is a journal, or the folder of one."""
    return (path / FILE).exists() if path.is_dir() else read_text(path).lstrip().startswith("{")


def _with_journal(sheet: Transcript, journal: Transcript) -> Transcript:
    """Complete a run's own sheet: its journal knows who listened, to what, and for how long."""
    shown = {entry.keys: entry.shown for entry in journal.entries}
    answers = {
        listener: [replace(entry, shown=shown.get(entry.keys, entry.shown)) for entry in entries]
        for listener, entries in sheet.answers.items()
    }
    return replace(journal, answers={**dict.fromkeys(journal.answers, ()), **answers})


def _answers(sheet: Sheet, path: Path) -> dict[str, list[Entry]]:
    answers: dict[str, list[Entry]] = defaultdict(list)
    gaps: dict[str, str] = {}
    for row in sheet.rows.itertuples():
        listener, where = row.listener or "listener_1", place_of(row.Index)
        try:
            kind = QuestionKind(row.kind.lower() or QuestionKind.PAIR)
        except ValueError:
            kinds = ", ".join(QuestionKind)
            raise UstuneError(f"{where}: kind is '{row.kind}', not one of {kinds}.") from None
        if math.isnan(row.score) and kind is not QuestionKind.MARKING:
            if not (row.a or (row.system and row.sentence)):
                gaps.setdefault(listener, where)
            continue
        if listener in gaps:
            raise UstuneError(
                f"{gaps[listener]}: an answer is missing, so the later ones would go to the wrong "
                "questions. Fill it in."
            )
        sides = (row.a, row.system), (row.b, row.system_b)
        shown = tuple({"key": key.lower(), "system": name} for key, name in sides if key or name)
        about = listener, row.test, kind, row.sentence
        answers[listener].append(
            Entry(*about, shown, _answer(row, kind), row.time, redacted(row.comment))
        )
    if not answers:
        raise UstuneError(f"{path}: no answers below the header.")
    return dict(answers)


def _answer(row: Any, kind: QuestionKind) -> Answer:
    problem = f"{place_of(row.Index)}: answer is '{row.answer}', not"
    if kind is QuestionKind.MARKING:
        if not re.fullmatch(r"(?i)none|[\d ,;]*", row.answer):
            raise UstuneError(f"{problem} a list of phone numbers or 'none'.")
        return tuple(int(number) for number in re.findall(r"\d+", row.answer))
    if row.score != round(row.score) or abs(row.score) > 9:
        raise UstuneError(
            f"{problem} A, B, same or a step of ustune's scales. task=ratings analyses any scale."
        )
    return int(row.score)
