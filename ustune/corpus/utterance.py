"""A labelled recording, before any analysis."""

from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from ustune.arrays import Seconds

SILENCE = "pau"
"""The one name under which every kind of silence is kept."""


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
