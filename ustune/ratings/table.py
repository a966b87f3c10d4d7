"""The answers of a study, as arrays with one element for each answer."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from ustune.base.arrays import Bools, Floats, Ints

CHECK = "(check)"
"""The system name of the stimuli in a question with a known answer."""


@dataclass(frozen=True)
class Ratings:
    """Ratings of single systems, or comparisons of two. Each array has shape (answers,).

    Attributes:
        listeners: The names that `listener` indexes.
        systems: The names that `system` and `system_b` index.
        system: The system that was rated, or side A of a comparison.
        system_b: Side B, or None if these are not comparisons.
        score: The rating. In a comparison it is positive in favour of A.
    """

    listeners: Sequence[str]
    systems: Sequence[str]
    listener: Ints
    sentence: Ints
    system: Ints
    system_b: Ints | None
    score: Floats

    @classmethod
    def from_names(
        cls,
        listener: Sequence[str],
        sentence: Sequence[str],
        sides: Sequence[Sequence[str]],
        score: Sequence[float],
        systems: Sequence[str] = (),
    ) -> Self:
        """Build the table from the names in each answer.

        Args:
            sides: Each answer's system and, for comparisons, each answer's system B.
            systems: The order in which results list them. By default it is that of their names.
        """
        listeners, systems = sorted(set(listener)), systems or sorted(set().union(*sides))
        a, *b = (_indices(side, systems) for side in sides)
        about = _indices(listener, listeners), _indices(sentence, sorted(set(sentence)))
        return cls(listeners, systems, *about, a, b[0] if b else None, np.array(score, float))

    def __len__(self) -> int:
        return len(self.score)

    @property
    def question(self) -> Ints:
        """A number for each answer's system, or for its pair of systems in either order."""
        if (b := self.system_b) is None:
            return self.system
        pairs: Ints = np.minimum(self.system, b) * len(self.systems) + np.maximum(self.system, b)
        return pairs

    def take(self, chosen: Bools | Ints) -> Self:
        """Return some of the answers. Listeners and systems keep their numbers."""
        return replace(
            self,
            listener=self.listener[chosen],
            sentence=self.sentence[chosen],
            system=self.system[chosen],
            system_b=None if self.system_b is None else self.system_b[chosen],
            score=self.score[chosen],
        )

    def without(self, listeners: Collection[str]) -> Self:
        """Return the answers of all other listeners."""
        return self.take(
            np.array([name not in listeners for name in self.listeners])[self.listener]
        )

    def in_order(self, systems: Sequence[str]) -> Self:
        """Return the same answers, with the systems that they are about in this order."""
        places = {name: place for place, name in enumerate(systems)}
        number = np.array([places.get(name, -1) for name in self.systems])
        system_b = None if self.system_b is None else number[self.system_b]
        return replace(self, systems=systems, system=number[self.system], system_b=system_b)

    def by_system(self) -> dict[str, Self]:
        """Return the answers about each system. A comparison counts for both, from either side."""
        table = self
        if self.system_b is not None:
            twice = self.take(np.tile(np.arange(len(self)), 2))
            table = twice._swapped(np.repeat([False, True], len(self)))
        return {self.systems[n]: table.take(at) for n, at in positions_of(table.system).items()}

    def by_pair(self) -> dict[tuple[str, str], Self]:
        """Return the comparisons of each pair of systems, with the earlier in `systems` as A."""
        if self.system_b is None:
            return {}
        table, count = self._swapped(self.system > self.system_b), len(self.systems)
        return {
            (self.systems[pair // count], self.systems[pair % count]): table.take(at)
            for pair, at in positions_of(self.question).items()
        }

    def _swapped(self, chosen: Bools) -> Self:
        """Return the same comparisons, with the sides of these exchanged."""
        if self.system_b is None:
            return self
        return replace(
            self,
            system=np.where(chosen, self.system_b, self.system),
            system_b=np.where(chosen, self.system, self.system_b),
            score=np.where(chosen, 0 - self.score, self.score),
        )


def positions_of(keys: Ints) -> dict[int, Ints]:
    """Return the positions at which each key stands, in the order of the keys."""
    order = np.argsort(keys, kind="stable")
    distinct, starts = np.unique(keys[order], return_index=True)
    return dict(zip(distinct.tolist(), np.split(order, starts[1:]), strict=False))


def _indices(names: Iterable[str], known: Sequence[str]) -> Ints:
    numbers = {name: number for number, name in enumerate(known)}
    return np.array([numbers[name] for name in names], np.int64)
