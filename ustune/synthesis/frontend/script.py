"""A sentence as phones in words, and what the prosody models see of it."""

from dataclasses import dataclass, fields
from typing import Any

import numpy as np

from ustune.base.arrays import Bools, Floats, Ints

_FAR = 30


@dataclass(frozen=True, eq=False)
class Script:
    """One entry for each phone, pauses included."""

    symbol: Ints
    word: Ints
    """Its word's number; for a pause, that of the word before it, or -1."""
    stress: Ints
    mark: Ints
    """The punctuation after its word, as an index into `MARKS`."""
    is_pause: Bools

    def __getitem__(self, index: Any) -> "Script":
        return Script(*(getattr(self, each.name)[index] for each in fields(self)))

    @property
    def word_ends(self) -> Ints:
        """The last phone of each word but the last."""
        spoken = np.flatnonzero(~self.is_pause)
        return spoken[:-1][np.diff(self.word[spoken]) > 0]

    def with_pauses(self, after: Ints, silence: int) -> "Script":
        """After these phones, and at both ends."""
        places = np.concatenate([[0], after + 1, [len(self.symbol)]])
        word, mark = (
            np.append(first, each)[places] for first, each in ((-1, self.word), (0, self.mark))
        )
        added = silence, word, 0, mark, True
        return Script(
            *(
                np.insert(getattr(self, f.name), places, x)
                for f, x in zip(fields(self), added, strict=True)
            )
        )

    def features(self, described: Floats) -> Floats:
        """`described` has a row for each symbol, which begins with 1 for a vowel."""
        count, own = len(self.symbol), described[self.symbol]
        places, is_vowel = np.arange(count), own[:, 0] > 0

        def near(values: Floats | Ints, step: int) -> Any:
            return values[(places + step).clip(0, count - 1)]

        is_stressed = is_vowel & (self.stress > 0)
        words = 2 * self.word + self.is_pause
        clauses = np.cumsum((near(self.mark, -1) > 0) & (np.diff(self.word, prepend=0) > 0))
        columns: list[Any] = [
            own,
            near(own, -1),
            near(own, 1),
            near(own, -2)[:, :2],
            near(own, 2)[:, :2],
        ]
        columns += [self.stress, near(self.stress, -1), near(self.stress, 1), self.mark]
        for groups in (words, np.cumsum(self.is_pause), clauses, 0 * places):
            first, stop = np.searchsorted(groups, groups), np.searchsorted(groups, groups, "right")
            columns += [np.minimum(places - first, _FAR), np.minimum(stop - 1 - places, _FAR)]
            columns += [(places - first + 0.5) / (stop - first), stop - first, self.mark[stop - 1]]
            for counted in (is_vowel, is_stressed):
                before = np.append(0, np.cumsum(counted))
                columns += [
                    np.minimum(each, 6)
                    for each in (before[:-1] - before[first], before[stop] - before[1:])
                ]
        return np.column_stack(columns).astype(np.float32)
