"""Turning the answers in a sheet into numbers.

A rating is its own number. In a comparison, a positive number favours the first system, A. So the
choices A, same and B are 1, 0 and -1.
"""

import math
import re
import unicodedata
from collections.abc import Collection, Sequence
from contextlib import suppress

from ustune.base.errors import UstuneError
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
    return _QUALITIES.get(text, parse_number(text))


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

    def knows(self, text: str) -> bool:
        """Return whether a cell is an answer, apart from the name of a system."""
        with suppress(ValueError):
            self.value(text, ())
            return True
        return as_rating(text) is not None

    def value(self, text: str, systems: Collection[str], names_first: bool = False) -> float:
        """Return an answer as a number, or NaN if it is missing.

        Args:
            text: The cell.
            systems: The two that were compared, if they are known. An answer may name one.
            names_first: Whether a system's name outranks a word that is spelt the same.

        Raises:
            ValueError: If the cell is no answer. The message says why.
        """
        is_stated, meaning = _key(text) in self._stated, self.meaning(text)
        named = dict(zip(map(folded, systems), (1, -1), strict=False)).get(folded(meaning))
        choice, rating = as_choice(meaning), as_rating(meaning)
        if named and (is_stated or names_first or (choice is None and rating is None)):
            return named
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

    def meaning(self, text: str) -> str:
        """Return what the user said that a cell stands for, or else the cell itself."""
        return self._stated.get(_key(text), text)

    def names_come_first(self, answers: Collection[tuple[str, str, str]]) -> bool:
        """Return whether the answers name systems, given each with its systems A and B.

        Raises:
            UstuneError: If they can be read either way, as where the systems are called A and B.
        """
        answers = [each for each in answers if _key(each[0]) not in self._stated]
        naming = [each for each in answers if folded(each[0]) in map(folded, each[1:])]
        if any(as_choice(text) is None and as_rating(text) is None for text, *_ in naming):
            return True
        if any(as_choice(each[0]) for each in set(answers) - set(naming)):
            return False
        for text, *systems in naming:
            if as_choice(text) not in (None, self.value(text, systems, names_first=True)):
                key = f"{self._section}.coding"
                raise UstuneError(
                    f"{key}: the answer '{text}' is both a choice and the name of a system. For "
                    f"the system, add {key}=[{text}={text}], and so for the other. For the sides, "
                    f"add {key}=[A=left,B=right]."
                )
        return False

    def question(self, answers: Collection[str], counts_buttons: bool, is_paired: bool) -> str:
        """Return what the user must be asked about these answers, or "" if their meaning is clear.

        A comparison's numbers are clear if some are negative. Otherwise they may count the buttons
        or the choices of a survey, from 0 or from 1.
        """
        unstated = [each for each in answers if _key(each) not in self._stated]
        numbers = sorted({x for each in unstated if (x := parse_number(each)) is not None})
        has_words = any(as_choice(each) for each in unstated)
        is_signed = self._favours or has_words or not numbers or numbers[0] < 0
        if not numbers or not (counts_buttons or (is_paired and not is_signed)):
            return ""
        *others, last = (f"{each:g}" for each in numbers[:12])
        listed, key = f"{', '.join(others)} and {last}" if others else last, self._section
        if not is_paired:
            example = ",".join(f"{each:g}={each + 1:g}" for each in numbers[:12])
            return (
                f"the answers {listed} are jsPsych's numbers of buttons, which count from 0. "
                f"State their meaning, as in {key}.coding=[{example}]"
            )
        return (
            f"the answers are only the numbers {listed}, which may count buttons or choices. State "
            f"their meaning, as in {key}.coding=[{_likely_coding(numbers)}]"
            + ("" if counts_buttons else f". If 0 is a tie and more favours A, add {key}.favours=A")
        )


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
