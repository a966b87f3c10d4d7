"""A labelled recording, before any analysis."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from ustune.base.arrays import Seconds
from ustune.base.errors import UstuneError

SILENCE = "pau"
"""The one name under which every kind of silence is kept."""

NOISE = "<noise>"
"""The context of a pause that is not silent."""
_LISTED_PROBLEMS = 3


class Segment(NamedTuple):
    start: Seconds
    end: Seconds
    label: str
    line: int = 0
    """Where it stands in its label file, for messages."""
    context: str = ""
    """The label as it was written, with any stress digit or HTS context."""


@dataclass(frozen=True)
class Labels:
    phones: tuple[Segment, ...]
    words: tuple[Segment, ...] = ()
    text: str = ""
    is_in_seconds: bool = True
    """If not, only the audio can tell whether times are in seconds, samples or 100 ns."""
    rate: float | None = None
    """What they count in a second, where the corpus as a whole has told."""
    origin: Seconds = 0.0
    """Where a TextGrid's time axis starts."""


@dataclass(frozen=True)
class Utterance:
    name: str
    audio: Path
    label_file: Path
    labels: Labels

    @property
    def text(self) -> str:
        """The transcript, or failing that the words, or the phones."""
        spoken = self.labels.words or self.labels.phones
        return self.labels.text or " ".join(s.label for s in spoken if s.label != SILENCE)


@dataclass(frozen=True)
class Skipped:
    name: str
    reason: str
    is_copy: bool = False
    """Then nothing is wrong with it."""


def first_reasons(skipped: Sequence[Skipped]) -> str:
    return "".join(f"\n  {each.reason}" for each in skipped[:_LISTED_PROBLEMS])


def mostly_bad(usable: int, skipped: Sequence[Skipped]) -> UstuneError:
    total, reasons = usable + len(skipped), first_reasons(skipped)
    return UstuneError(f"corpus: only {usable} of {total} utterances are usable.{reasons}")
