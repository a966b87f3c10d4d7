"""Turning the answers in a sheet into numbers.

A rating is its own number. In a comparison, a positive number favours the first system, A. So the
choices A, same and B are 1, 0 and -1.
"""

import math
import re
import unicodedata
from collections.abc import Collection, Sequence

from ustune.base.tables import parse_number
from ustune.ratings.sheets.settings import SheetSettings

_MISSING = {"", "-", "missing", "na", "n/a", "#n/a", "nan", "null", "unknown"}
_TIES = ("same", "=", "tie", "draw", "equal", "no preference", "about the same", "no difference")
# webMUSHRA's paired comparison is `correct` if its reference, which is A here, was chosen.
_CHOICES = {"a": 1, "left": 1, "correct": 1, "b": -1, "right": -1, "incorrect": -1}
_CHOICES |= dict.fromkeys([*_TIES, "neither", "undecided"], 0)
_QUALITIES = {"bad": 1, "poor": 2, "fair": 3, "good": 4, "excellent": 5}
"""The absolute category rating of ITU-T P.800."""
_AROUND_A_SIDE = re.compile(r"^(sample|audio|version|option|clip|prefer) | (is )?better$")
_LABELLED = re.compile(r"(\S+?) ?[-–:=(] ?[^\W\d][^\d]*|[^\W\d][^\d]* \((\S+)\)")
"""A number with its label, such as `4 - Good` or `Good (4)`."""


def folded(text: str) -> str:
    """Return a text without what typing varies: letter case and width, spacing, a full stop."""
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split()).removesuffix(".")


def header_key(header: str) -> str:
    """Return a header's letters and digits in lower case, by which headers are compared."""
    return re.sub(r"[\W_]+", "", folded(header))


def is_missing(text: str) -> bool:
    return folded(text) in _MISSING


def as_choice(text: str) -> int | None:
    """Return 1, 0 or -1 for a word that chooses a side or neither, and None for any other text."""
    return _CHOICES.get(_AROUND_A_SIDE.sub("", folded(text)))


def as_rating(text: str) -> float | None:
    """Return the number in a cell, which may have a label or be one."""
    text = folded(text)
    if labelled := _LABELLED.fullmatch(text):
        text = labelled[1] or labelled[2]
    return _QUALITIES.get(text.partition(" - ")[0], parse_number(text))


class Coding:
    """The meaning of a sheet's answers: what the user has stated, and else the usual one.

    Args:
        settings: They hold `coding` and `favours`.
        section: Their section of the config, for messages.
    """

    def __init__(self, settings: SheetSettings, section: str) -> None:
        assignments = (each.rpartition("=") for each in settings.coding)
        self._stated = {_key(cell): meaning.strip() for cell, _, meaning in assignments}
        self._favours, self._section = settings.favours, section
        self._recodes_numbers = any(
            isinstance(cell, float) and not is_missing(meaning)
            for cell, meaning in self._stated.items()
        )

    def value(self, text: str, systems: Collection[str]) -> float:
        """Return an answer as a number, or NaN if it is missing.

        Args:
            text: The cell.
            systems: The two that were compared, if they are known. An answer may name one.

        Raises:
            ValueError: If the cell is no answer. The message says why.
        """
        is_stated, meaning = _key(text) in self._stated, self._stated.get(_key(text), text)
        named = dict(zip(map(folded, systems), (1, -1), strict=False)).get(folded(meaning))
        choice, rating = as_choice(meaning), as_rating(meaning)
        if named and (is_stated or {choice, rating} <= {None, named}):
            return named
        if named:
            key = f"{self._section}.coding"
            raise ValueError(
                f"the answer '{text}' is both a choice and the name of a system. For the system, "
                f"add {key}=[{text}={text}], and so for the other. For the sides, add "
                f"{key}=[A=left,B=right]"
            )
        if is_missing(meaning):
            return math.nan
        if choice is not None:
            return choice
        if rating is None:
            given = f"'{text}', which is coded as '{meaning}'" if is_stated else f"'{text}'"
            raise ValueError(
                f"answer is {given}, not A, B, same or a number. Correct it, or give its meaning "
                f"in {self._section}.coding"
            )
        if self._recodes_numbers and not is_stated:
            raise ValueError(f"answer is '{text}', which {self._section}.coding does not list")
        return -rating if self._favours == "B" else rating

    def question(
        self, answers: Collection[str], counts_buttons: bool, is_paired: bool
    ) -> tuple[str, str] | None:
        """Return why these answers' meaning is unclear, and a likely `coding`, unless it is clear.

        A comparison's numbers are clear if some are negative. Otherwise they may count the buttons
        or the choices of a survey, from 0 or from 1.
        """
        unstated = [each for each in answers if _key(each) not in self._stated]
        numbers = sorted({x for each in unstated if (x := parse_number(each)) is not None})
        is_signed = self._favours or any(map(as_choice, unstated)) or min(numbers, default=0) < 0
        if not numbers or not (counts_buttons or (is_paired and not is_signed)):
            return None
        listed = ", ".join(f"{each:g}" for each in numbers[:12])
        if not is_paired:
            cause = f"the answers {listed} are jsPsych's numbers of buttons, which count from 0"
            return cause, ",".join(f"{each:g}={each + 1:g}" for each in numbers[:12])
        cause = f"the answers are only the numbers {listed}, which may count buttons or choices"
        other = f". If 0 is a tie and more favours A, add only {self._section}.favours=A"
        return cause + other * (not counts_buttons), _likely_coding(numbers)


def _likely_coding(numbers: Sequence[float]) -> str:
    """Return the coding of choices that run from A to B, given their numbers in ascending order."""
    first = min(int(numbers[0]), 1)
    count = int(numbers[-1]) - first + 1
    meanings = ["A", "same", "B"] if count == 3 else ["A", "B"]
    if count in (5, 7):
        meanings = [str(count // 2 - n) for n in range(count)]
    return ",".join(f"{first + n}={meaning}" for n, meaning in enumerate(meanings))


def _key(text: str) -> float | str:
    """Return what two cells share if they are the same answer, as `1` and `1.0` are."""
    return folded(text) if (number := parse_number(text.strip())) is None else number
