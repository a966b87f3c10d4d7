"""What is taken out of the running before any weight has a say."""

from collections import defaultdict
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Protocol

import numpy as np

from ustune.base.arrays import Bools, Floats, Ints
from ustune.base.settings import Component
from ustune.base.tables import read_table
from ustune.corpus.inventory import Inventory
from ustune.corpus.io.transcripts import sentence_named
from ustune.corpus.units import Units

CandidateFilter = Callable[[Units, Units], Bools]
"""From one target and its instances to those of them that stay candidates."""


class Indexed(Protocol):
    units: Units

    @property
    def by_type(self) -> dict[tuple[str, ...], Ints]: ...


class Preselection(Component):
    options = {
        "context": f"{__name__}.ByContext",
        "clear": "ustune.synthesis.selection.clarity.Clear",
        "perceptual_tree": "ustune.synthesis.selection.perceptual_tree.PerceptualTree",
    }

    def statistics(self, training: Units) -> dict[str, Floats]:
        """What `candidate_filter` needs and is slow to work out. An exported voice holds it."""
        return {}

    def candidate_filter(
        self, pool: Indexed, statistics: Mapping[str, Floats]
    ) -> CandidateFilter | None:
        return self.fit(pool.units, pool.by_type)

    def fit(self, training: Units, by_type: dict[tuple[str, ...], Ints]) -> CandidateFilter | None:
        return None


class ByContext(Preselection):
    """Nothing more than the engine's own ranking by neighbouring phones."""

    def candidate_filter(self, pool: Indexed, statistics: Mapping[str, Floats]) -> None:
        return None


def read_blocklist(path: Path, inventory: Inventory) -> Bools:
    """For each half-phone, whether its middle lies in a listed span.

    The file has the column `utterance` and, unless all of it is blocked, `start` and `end`.
    """
    spans = defaultdict(list)
    for row in read_table(path, ["utterance"], ["start", "end", "unit", "comment"]):
        sentence = sentence_named(
            inventory.utterances, row["utterance"], f"{path}, line {row.line}"
        )
        start = row.number("start") if row["start"] else 0
        end = row.number("end") if row["end"] else np.inf
        if end <= start:
            raise row.error(f"the span ends at {end:g} s, but starts at {start:g} s")
        spans[sentence].append((start, end))
    middles = (inventory.halves.start + inventory.halves.end) / 2
    blocked = np.zeros(len(middles), bool)
    for sentence, listed in spans.items():
        own = slice(*2 * inventory.first_phone[sentence : sentence + 2])
        for start, end in listed:
            blocked[own] |= (start <= middles[own]) & (middles[own] <= end)
    return blocked
