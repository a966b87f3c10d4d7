"""What is taken out of the running before any weight has a say."""

from collections.abc import Mapping
from pathlib import Path

import numpy as np

from ustune.base.arrays import Bools, Floats
from ustune.base.settings import Component
from ustune.base.tables import read_table
from ustune.corpus.inventory import Inventory
from ustune.corpus.io.transcripts import sentence_named
from ustune.corpus.units import Units
from ustune.synthesis.selection.pool import CandidateFilter, Pool

Statistics = Mapping[str, Floats]


class Preselection(Component):
    options = {
        "context": f"{__name__}.ByContext",
        "clear": "ustune.synthesis.selection.clarity.Clear",
        "perceptual_tree": "ustune.synthesis.selection.perceptual_tree.PerceptualTree",
    }

    def statistics(self, training: Units) -> dict[str, Floats]:
        """What `candidate_filter` needs and is slow to work out. An exported voice holds it."""
        return {}

    def candidate_filter(self, pool: Pool, statistics: Statistics) -> CandidateFilter | None:
        return None


class ByContext(Preselection):
    """Nothing more than the engine's own ranking by neighbouring phones."""


def read_blocklist(path: Path, inventory: Inventory) -> Bools:
    """For each half-phone, whether its middle lies in a listed span.

    The file has the column `utterance` and, unless all of it is blocked, `start` and `end`.
    """
    middles = (inventory.halves.start + inventory.halves.end) / 2
    blocked = np.zeros(len(middles), bool)
    for row in read_table(path, ["utterance"], ["start", "end", "unit", "comment"]):
        where = f"{path}, line {row.line}"
        sentence = sentence_named(inventory.utterances, row["utterance"], where)
        start = row.number("start") if row["start"] else 0
        end = row.number("end") if row["end"] else np.inf
        if end <= start:
            raise row.error(f"the span ends at {end:g} s, but starts at {start:g} s")
        halves = slice(*2 * inventory.first_phone[sentence : sentence + 2])
        blocked[halves] |= (start <= middles[halves]) & (middles[halves] <= end)
    return blocked
