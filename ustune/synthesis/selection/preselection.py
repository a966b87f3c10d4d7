"""Preselection: pruning a target's candidates before the search, whatever the weights.

The `Pool` of recorded units always ranks a target's instances by their neighbouring phones, and
keeps the best. A `Preselection`, chosen by `cost.preselection.name`, may remove instances before
that ranking. A user's blocklist removes stretches of the recordings for every target.
"""

from collections.abc import Mapping
from pathlib import Path

import numpy as np

from ustune.base.arrays import Bools, Floats
from ustune.base.settings import Component
from ustune.base.tables import read_table
from ustune.corpus.inventory import Inventory
from ustune.corpus.io.transcripts import sentence_index
from ustune.corpus.units import Units
from ustune.synthesis.selection.pool import CandidateFilter, Pool

Statistics = Mapping[str, Floats]
"""Named arrays that a preselection has estimated from the training sentences."""


class Preselection(Component):
    """A preselection decides which instances of a unit may become its candidates.

    When a voice is built, `statistics` is called once, and its result goes to `candidate_filter`.
    An exported voice stores the statistics, and calls only `candidate_filter` when it is loaded.
    """

    options = {
        "context": f"{__name__}.ByContext",
        "clear": "ustune.synthesis.selection.clarity.Clear",
        "perceptual_tree": "ustune.synthesis.selection.perceptual_tree.PerceptualTree",
    }

    def statistics(self, training: Units) -> dict[str, Floats]:
        """Return what `candidate_filter` needs and is slow to compute from the training units."""
        return {}

    def candidate_filter(self, pool: Pool, statistics: Statistics) -> CandidateFilter | None:
        """Return the filter for this pool, or None to keep every instance.

        The pool calls it with one target unit and its instances, possibly from several threads at
        once. It returns a mask of the instances to keep.
        """
        return None


class ByContext(Preselection):
    """Prune nothing, and leave it to the engine's own ranking by neighbouring phones."""


def read_blocklist(path: Path, inventory: Inventory) -> Bools:
    """Return, for each half-phone of the corpus, whether its middle lies in a listed span.

    Args:
        path: A CSV file with the column `utterance` and, unless all of it is blocked, `start` and
            `end` in seconds. The columns `unit` and `comment` are allowed, and ignored.
        inventory: The analysed corpus, in which phone `p` has the half-phones `2p` and `2p + 1`.

    Raises:
        UstuneError: If a row names no utterance of the corpus, or its span is empty.
    """
    middles = (inventory.halves.start + inventory.halves.end) / 2
    blocked = np.zeros(len(middles), bool)
    for row in read_table(path, ["utterance"], ["start", "end", "unit", "comment"]):
        where = f"{path}, line {row.line}"
        sentence = sentence_index(inventory.utterances, row["utterance"], where)
        start = row.number("start") if row["start"] else 0
        end = row.number("end") if row["end"] else np.inf
        if end <= start:
            raise row.error(f"the span ends at {end:g} s, but starts at {start:g} s")
        halves = slice(*2 * inventory.first_phone[sentence : sentence + 2])
        blocked[halves] |= (start <= middles[halves]) & (middles[halves] <= end)
    return blocked
