"""The plain records that the corpus readers return: a recording, its labels, or why it is unusable.

The readers in `corpus.io` fill them with the labels as written. `timeline.normalize_labels` then
converts the times to seconds and gives the phones their canonical names.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from ustune.base.arrays import Seconds
from ustune.base.errors import UstuneError

SILENCE = "pau"
"""The one phone name that every kind of pause gets."""

NOISE = "<noise>"
"""The `Segment.context` of a pause that holds a breath or a noise."""
_LISTED_PROBLEMS = 3


class Segment(NamedTuple):
    """A labelled interval of a recording: a phone or a word."""

    start: Seconds
    end: Seconds
    label: str
    line: int = 0
    """Its line number in the label file, for messages."""
    context: str = ""
    """The label as it was written, with any stress digit or HTS context."""


@dataclass(frozen=True)
class Labels:
    """The phones, words and transcript of one recording. Only the phones are required."""

    phones: tuple[Segment, ...]
    words: tuple[Segment, ...] = ()
    text: str = ""
    is_in_seconds: bool = True
    """If not, only the audio can tell whether times are in seconds, samples or 100 ns."""
    rate: float | None = None
    """The rate of times that count samples, if it is known to differ from the audio's."""
    origin: Seconds = 0.0
    """Where a TextGrid's time axis starts."""


@dataclass(frozen=True)
class Utterance:
    """A recording with its labels. `name` is unique in the corpus."""

    name: str
    audio: Path
    label_file: Path | None
    """None if ustune made the labels itself, by forced alignment."""
    labels: Labels

    @property
    def text(self) -> str:
        """The transcript, or failing that the words, or the phones."""
        spoken = self.labels.words or self.labels.phones
        return self.labels.text or " ".join(s.label for s in spoken if s.label != SILENCE)


@dataclass(frozen=True)
class Skipped:
    """A recording that is left out, with a message for the user that names the file and cause."""

    name: str
    reason: str
    is_copy: bool = False
    """True if it only repeats another recording. Copies do not count as faults of the corpus."""
    is_unlabelled: bool = False
    """True if it has no label file at all, as opposed to one that cannot be read."""


def first_reasons(skipped: Sequence[Skipped]) -> str:
    """Return the first few reasons as indented lines, to end a message with."""
    return "".join(f"\n  {each.reason}" for each in skipped[:_LISTED_PROBLEMS])


def too_few_usable_error(usable: int, skipped: Sequence[Skipped]) -> UstuneError:
    """Return the error for a corpus in which too few utterances are usable."""
    total, reasons = usable + len(skipped), first_reasons(skipped)
    return UstuneError(f"corpus: only {usable} of {total} utterances are usable.{reasons}")
