"""`task=inspect`: what a corpus holds, before any tuning.

It shows which audio was paired with which labels, how often each unit type (such as the diphone
`l-ax`) occurs, how each normalized sub-cost is distributed, and which utterances look wrong.
"""

import textwrap
from collections import Counter
from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np

from ustune.base.arrays import Row
from ustune.base.errors import UstuneError
from ustune.base.settings import Count
from ustune.base.terminal import collecting_warnings, say, show_table, warn
from ustune.corpus.loading import CorpusSummary
from ustune.corpus.suspects import find_label_faults, find_suspects
from ustune.corpus.units import TRIPHONE, Units, type_name
from ustune.corpus.utterance import Utterance
from ustune.reporting.plots.costs import coverage_plot, subcost_plot
from ustune.reporting.tuning import log_corpus
from ustune.runs.run import Run
from ustune.synthesis.selection.cost import Cost, Term, fit_cost
from ustune.synthesis.selection.normalization import Normalization
from ustune.synthesis.selection.pool import Pool
from ustune.tasks.config import Config, Job, Task

_SHOWN_PAIRS, _SHOWN_SUSPECTS = 3, 8


class Inspect(Task):
    """Report what was paired with what, coverage, each sub-cost, and suspect utterances."""

    populated: Count = 23
    """Unit types with this many instances count as well populated."""

    def sections_read(self, config: Config) -> tuple[str, ...]:
        return "corpus", "analysis", "cost", "normalization"

    def perform(self, job: Job) -> None:
        config, run = job.config, job.run
        with collecting_warnings() as remarks:
            units = job.resources.units(config.voice_config)
        run.table("notes", [{"note": each} for each in remarks])
        pairs = [_pair(each) for each in units.inventory.utterances]
        run.table("pairs", pairs)
        show_table(
            list(map(_shortened, pairs[:_SHOWN_PAIRS])), "What was paired (all in pairs.csv)"
        )
        log_corpus(run, config.corpus, CorpusSummary.of(units))
        self._coverage(run, units, config.corpus.speech)
        if lacking := units.inventory.linguistics.lacking:
            say(f"The labels hold no {' and no '.join(lacking).replace('_', ' ')}.")
        self._subcosts(run, units, config.cost, config.normalization)
        found = *find_label_faults(units.inventory), *find_suspects(units.inventory)
        suspects = [asdict(each) for each in found]
        run.log({"corpus/suspects": len({row["utterance"] for row in suspects})})
        if suspects:
            run.table("suspects", suspects)
            show_table(suspects[:_SHOWN_SUSPECTS], "Suspect utterances (all in suspects.csv)")

    def _coverage(self, run: Run, units: Units, speech: str) -> None:
        """Log how many instances each unit type has."""
        instances = Counter(units.types)
        sizes, lengths = Counter(instances.values()), Counter((units.stop - units.first).tolist())
        run.log({"corpus/triphones": lengths[TRIPHONE], "corpus/unit_types": len(instances)})
        run.log({"corpus/populated_types": sum(n >= self.populated for n in sizes.elements())})
        run.log({"corpus/single_types": sizes[1]})
        rows = [{"unit": type_name(unit), "instances": n} for unit, n in instances.most_common()]
        run.table("units", rows)
        run.figure("coverage", coverage_plot, instances.values(), self.populated)
        counts = run.result.metrics.items()
        summary = {key.removeprefix("corpus/").replace("_", " "): round(n) for key, n in counts}
        title = f"{speech.capitalize()} speech, {units.inventory.phoneset.name} phone set"
        show_table([summary], title)

    def _subcosts(self, run: Run, units: Units, wanted: Cost, scales: Normalization) -> None:
        """Log each sub-cost's distribution over random pairs of units, and warn of useless ones."""
        pool = Pool(units, range(len(units.inventory.utterances)))
        try:
            cost = fit_cost(wanted, scales, pool)
        except UstuneError as error:
            warn(f"No sub-costs to show. {error}")
            return
        rows = [_distribution(term) for term in cost.terms]
        run.table("subcosts", rows, "Sub-costs of random pairs")
        run.figure("subcosts", subcost_plot, cost)
        for defect in filter(None, (term.defect for term in cost.terms)):
            warn(defect)


def _pair(utterance: Utterance) -> dict[str, Any]:
    phones = utterance.labels.phones
    return {
        "utterance": utterance.name,
        "audio": str(utterance.audio),
        "labels": str(utterance.label_file or "aligned by ustune"),
        "seconds": phones[-1].end,
        "phones": len(phones),
        "text": utterance.labels.text,
    }


def _shortened(pair: dict[str, Any]) -> Row:
    """Shorten a row of pairs.csv to fit the terminal."""
    files = {key: str(Path(*Path(pair[key]).parts[-2:])) for key in ("audio", "labels")}
    return pair | files | {"text": textwrap.shorten(pair["text"], 40)}


def _distribution(term: Term) -> Row:
    low, median, high = np.quantile(term.scale(term.sample), [0.05, 0.5, 0.95])
    raw = np.median(term.sample)
    return {"sub-cost": term.name, "raw median": raw, "5%": low, "median": median, "95%": high}
