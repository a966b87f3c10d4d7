"""The ratings in an answer sheet, once it is clear that the statistics can use them."""

from pathlib import Path

import numpy as np

from ustune.base.arrays import Seconds
from ustune.base.errors import UstuneError
from ustune.base.tables import parse_number
from ustune.base.terminal import warn
from ustune.ratings.sheets.coding import as_choice
from ustune.ratings.sheets.reader import Sheet, place_of
from ustune.ratings.sheets.settings import Frame, SheetSettings
from ustune.ratings.table import CHECK, Ratings

MAX_SYSTEMS = 1000
"""Every pair of systems gets a row of differences."""


def ratings_in(sheet: Sheet, path: Path, settings: SheetSettings) -> Ratings:
    """Return a sheet's answers, without those that are missing or compare a system with itself.

    Raises:
        UstuneError: If the sheet does not say who answered, or about what.
    """
    rows = sheet.rows[sheet.rows["score"].notna()]
    if rows.empty:
        raise UstuneError(f"{path}: no row has a rating or a choice.")
    if len(rows) < len(sheet.rows):
        gaps = sheet.rows.index[sheet.rows["score"].isna()]
        warn(f"Rows without an answer are skipped: {len(gaps)}, from {place_of(gaps[0])}.")
    is_paired = sheet.has("system_b") or any(map(as_choice, set(rows["answer"])))
    sides = ["system", "system_b"] if is_paired else ["system"]
    for column in ["listener", *sides, *(["sentence"] if sheet.has("sentence") else [])]:
        if (is_empty := rows[column] == "").any():
            raise UstuneError(
                f"{place_of(rows.index[is_empty][0])}: the {column} is empty. Fill it in, or name "
                f"its column in task.columns.{column}."
            )
    _check_repeats(sheet, rows, settings)
    if not sheet.has("sentence"):
        warn(
            "No column names the sentences, so the intervals hold only for those that were heard. "
            "If one does, name it in task.columns.sentence."
        )
    rows = rows[(rows["system"] != CHECK) & (rows["system"] != rows["system_b"])]
    if rows.empty:
        raise UstuneError(f"{path}: every row compares a system with itself.")
    _check_scale(sheet, rows, settings, is_paired)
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


def _check_repeats(sheet: Sheet, rows: Frame, settings: SheetSettings) -> None:
    """Stop if most questions come again, and a column that is not read sorts them into kinds."""
    asked = rows[["listener", "sentence", "system", "system_b"]]
    if asked.duplicated(keep=False).mean() <= 0.5 or settings.where:
        return
    for header, cells in sheet.unused.loc[rows.index].items():
        if 2 * cells.nunique() <= len(cells) and not asked.assign(kind=cells).duplicated().any():
            cause = f"each listener answers for several values of '{header}'. "
            cause += f"To pool them, add task.where=[{header}=*]."
            chosen = {"where": f"[{header}={cells.iloc[0]}]"}
            raise sheet.stop(
                cause, chosen if sheet.has("sentence") else {"columns.sentence": header}
            )


def _check_scale(sheet: Sheet, rows: Frame, settings: SheetSettings, is_paired: bool) -> None:
    """Stop at a score outside the scale, such as a code for "no answer"."""
    scores = rows["score"]
    low, high = settings.scale or _usual_scale(scores, is_paired, sheet.tool)
    outside = rows[~scores.between(low, high)]
    if len(outside):
        codes = [f"{each}=missing" for each in outside["answer"].unique()[:20]]
        cause = (
            f"line {outside.index[0][1]} has {outside['score'].iloc[0]:g}, outside the scale from "
            f"{low:g} to {high:g}. If the scale is another, add only task.scale=[LOW,HIGH]."
        )
        raise sheet.stop(cause, {"coding": f"[{','.join([*settings.coding, *codes])}]"})


def _usual_scale(scores: Frame, is_paired: bool, tool: str) -> tuple[float, float]:
    """Return the usual scale that holds most scores, or the next if the steps lead on to it."""
    middle, steps = scores.abs().median(), set(np.ceil(scores))
    if middle > 10 or (tool == "webMUSHRA" and not is_paired):
        return -100 * is_paired, 100
    if is_paired or (min(steps) < 0 and middle <= 3 and max(steps) <= 3):
        return -3, 3
    if middle > 7 or {6, 7, 8} <= steps:
        return 0, 10
    return 1, 7 if middle > 5 or {6, 7} <= steps else 5
