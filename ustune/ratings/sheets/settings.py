"""The settings that say how an answer sheet is read, where that cannot be seen from the sheet."""

import re
from typing import TYPE_CHECKING, Annotated, Any, Literal

from pydantic import AfterValidator

from ustune.base.settings import OneOrMore, Real, Settings, Text

if TYPE_CHECKING:
    from pandas import DataFrame as Frame
else:
    Frame = Any

__all__ = ["PLACEHOLDER", "Columns", "Frame", "SheetSettings"]

PLACEHOLDER = re.compile("(SYSTEM_A|SYSTEM_B|SYSTEM|SENTENCE|LISTENER|ANY)")


def _has_equals_sign(text: str) -> str:
    if "=" not in text:
        raise ValueError(f"'{text}' has no '='. Write a list such as [0=A,1=B]")
    return text


def _has_placeholders(pattern: str) -> str:
    found = [each for each in PLACEHOLDER.findall(pattern) if each != "ANY"]
    if not PLACEHOLDER.search(pattern) or len(set(found)) < len(found):
        raise ValueError("name each part once, in capitals, as in SYSTEM_SENTENCE")
    return pattern


_Assignments = Annotated[tuple[Annotated[Text, AfterValidator(_has_equals_sign)], ...], OneOrMore]


class Columns(Settings):
    """The headers of an answer sheet's columns, where they are not the documented ones."""

    listener: Text | None = None
    """Who answered."""
    system: Text | None = None
    """The system that was rated."""
    system_a: Text | None = None
    """The first system of a comparison."""
    system_b: Text | None = None
    """The second system of a comparison."""
    sentence: Text | None = None
    """What was said."""
    stimulus: Text | None = None
    """A name, such as that of an audio file, which holds the system and the sentence."""
    score: Annotated[tuple[Text, ...], OneOrMore] = ()
    """The answer. For a wide sheet it is a list of headers, in which `*` stands for any text."""


class SheetSettings(Settings):
    """How an answer sheet is read."""

    columns: Columns = Columns()
    names: Annotated[Text, AfterValidator(_has_placeholders)] | None = None
    """The form of the stimuli's names or a wide sheet's headers, such as `SYSTEM_SENTENCE`."""
    coding: _Assignments = ()
    """What answers mean, such as `[0=A,1=B]`, `[0=1,1=2,2=3]` or `[99=missing]`."""
    favours: Literal["A", "B"] | None = None
    """The side that a positive number favours in a comparison. By default it is A."""
    where: _Assignments = ()
    """Conditions that a row must meet to be read, such as `[block=test]` or `[type=rank_*]`."""
    scale: tuple[Real, Real] | None = None
    """The lowest and the highest score, where they are not those of a usual scale."""
