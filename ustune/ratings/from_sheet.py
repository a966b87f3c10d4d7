"""The ratings in an answer sheet, once it is clear that the statistics can use them."""

from pathlib import Path

import numpy as np

from ustune.base.arrays import Seconds
from ustune.base.errors import UstuneError
from ustune.base.tables import parse_number
from ustune.base.terminal import note, warn
from ustune.ratings.sheets.coding import as_choice
from ustune.ratings.sheets.reader import Sheet, place_of
from ustune.ratings.sheets.settings import Frame
from ustune.ratings.table import CHECK, Ratings

MAX_SYSTEMS = 1000
"""Every pair of systems gets a row of differences."""


def ratings_in(sheet: Sheet, path: Path) -> Ratings:
    """Return a sheet's answers, without those that are missing or compare a system with itself.

    Raises:
        UstuneError: If the sheet does not say who answered, or about what.
    """
    rows = sheet.rows[sheet.rows["score"].notna()]
    if rows.empty:
        raise UstuneError(f"{path}: no row has a rating or a choice.")
    if len(rows) < len(sheet.rows) and not sheet.is_wide:
        gaps = sheet.rows.index[sheet.rows["score"].isna()]
        warn(f"Rows without an answer are skipped: {len(gaps)}, from {place_of(gaps[0])}.")
    has_choices = any(as_choice(each) is not None for each in set(rows["answer"]))
    if has_choices and not sheet.has("system"):
        if others := [*sheet.unused, *filter(sheet.has, "ab")]:
            raise UstuneError(
                f"{path}: which of the columns {', '.join(others)} name the two systems? Give them "
                "as task.columns.system_a and task.columns.system_b. If none does, add two that do."
            )
        note("No columns name the systems, so they are called A and B.")
        rows = rows.assign(system="A", system_b="B")
    sides = ["system", "system_b"] if has_choices or sheet.has("system_b") else ["system"]
    for column in ["listener", *sides, *(["sentence"] if sheet.has("sentence") else [])]:
        _check_filled(rows, column, path)
    if not sheet.has("sentence"):
        warn(
            "No column names the sentences, so the intervals hold only for those that were heard. "
            "If one does, name it in task.columns.sentence."
        )
    rows = rows[(rows["system"] != CHECK) & (rows["system"] != rows["system_b"])]
    if rows.empty:
        raise UstuneError(f"{path}: every row compares a system with itself.")
    _warn_of_stray_score(rows)
    listener, sentence, score = (rows[n].tolist() for n in ("listener", "sentence", "score"))
    ratings = Ratings.from_names(listener, sentence, [rows[n].tolist() for n in sides], score)
    if len(ratings.systems) > MAX_SYSTEMS:
        raise UstuneError(
            f"{path}: {len(ratings.systems)} systems are more than the limit of {MAX_SYSTEMS}. If "
            "these are the names of audio files, give their column as task.columns.stimulus."
        )
    return ratings


def paces_in(sheet: Sheet) -> dict[str, Seconds]:
    """Return each listener's median time for an answer, where the sheet has times."""
    timed = sheet.rows[sheet.rows["milliseconds"] != ""]
    times = timed["milliseconds"].map(parse_number).astype(float) / 1000
    return dict(times.groupby(timed["listener"].to_numpy()).median().dropna().items())


def _check_filled(rows: Frame, column: str, path: Path) -> None:
    is_empty = rows[column] == ""
    if is_empty.all():
        advice = {
            "system": " If the names of files or columns hold it, give their form in task.names. "
            "In Qualtrics, give the questions export tags such as tuned_s01.",
            "system_b": " The answers are choices between two systems, so name system_a too.",
        }
        raise UstuneError(
            f"{path}: no column names the {column}. Name it, as in task.columns.{column}=NAME."
            + advice.get(column, "")
        )
    if is_empty.any():
        raise UstuneError(
            f"{place_of(rows.index[is_empty][0])}: the {column} is empty. Fill it in."
        )


def _warn_of_stray_score(rows: Frame) -> None:
    """Warn of a lowest or highest score that is far from all others, as a code for "none" is."""
    values = np.unique(rows["score"])
    for stray, others in ((values[0], values[1:]), (values[-1], values[:-1])):
        if len(others) > 2 and np.abs(others - stray).min() > np.ptp(others):
            warn(
                f"{place_of(rows.index[rows['score'] == stray][0])}: the score {stray:g} is far "
                f"from all others, which lie from {others[0]:g} to {others[-1]:g}. If it is no "
                f"rating, add task.coding=[{stray:g}=missing]."
            )
