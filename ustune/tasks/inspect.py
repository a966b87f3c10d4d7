"""`task=inspect`: what a corpus holds, before any tuning."""

from collections import Counter
from collections.abc import Collection
from dataclasses import asdict

import numpy as np
from pydantic import Field

from ustune.base.errors import UstuneError
from ustune.base.files import Row
from ustune.base.terminal import say, show_table, warn
from ustune.corpus.loading import CorpusSummary
from ustune.corpus.suspects import find_suspects
from ustune.corpus.units import TRIPHONE, Units, type_name
from ustune.engines.base import Stock
from ustune.reports.plots.corpus import coverage_plot, subcost_plot
from ustune.running.config import Config, Task
from ustune.selection.cost import Cost, Term, fit_cost
from ustune.selection.normalization import Normalization
from ustune.selection.pool import Pool
from ustune.tracking.run import Run
from ustune.writeups.tuning import log_corpus

_SHOWN_SUSPECTS = 8


class Inspect(Task):
    """Report coverage, the distribution of each sub-cost, and suspect utterances."""

    populated: int = Field(23, ge=1)
    """Unit types with this many instances count as well populated."""

    def sections_read(self, config: Config) -> Collection[str]:
        return "corpus", "analysis", "cost", "normalization"

    def perform(self, config: Config, run: Run, stock: Stock) -> None:
        units = stock.units(config.blueprint)
        log_corpus(run, config.corpus, CorpusSummary.of(units))
        self._coverage(run, units, config.corpus.speech)
        if lacking := units.inventory.linguistics.lacking:
            say(f"The labels hold no {' and no '.join(lacking).replace('_', ' ')}.")
        self._subcosts(run, units, config.cost, config.normalization)
        suspects = [asdict(suspect) for suspect in find_suspects(units.inventory)]
        run.log({"corpus/suspects": len({row["utterance"] for row in suspects})})
        if suspects:
            run.table("suspects", suspects)
            show_table(suspects[:_SHOWN_SUSPECTS], "Suspect utterances (all in suspects.csv)")

    def _coverage(self, run: Run, units: Units, speech: str) -> None:
        instances = Counter(units.types)
        sizes, lengths = Counter(instances.values()), Counter((units.stop - units.first).tolist())
        run.log({"corpus/triphones": lengths[TRIPHONE], "corpus/unit_types": len(instances)})
        run.log({"corpus/populated_types": sum(n >= self.populated for n in sizes.elements())})
        run.log({"corpus/single_types": sizes[1]})
        rows = [{"unit": type_name(unit), "instances": n} for unit, n in instances.most_common()]
        run.table("units", rows)
        run.figure("coverage", coverage_plot(instances.values(), self.populated))
        counts = run.result.metrics.items()
        summary = {key.removeprefix("corpus/").replace("_", " "): round(n) for key, n in counts}
        title = f"{speech.capitalize()} speech, {units.inventory.phoneset.name} phone set"
        show_table([summary], title)

    def _subcosts(self, run: Run, units: Units, wanted: Cost, scales: Normalization) -> None:
        pool = Pool(units, range(len(units.inventory.utterances)))
        try:
            cost = fit_cost(wanted, scales, pool)
        except UstuneError as error:
            warn(f"No sub-costs to show. {error}")
            return
        rows = [_distribution(term) for term in cost.terms]
        run.table("subcosts", rows, "Sub-costs of random pairs")
        run.figure("subcosts", subcost_plot(cost))
        for term in cost.terms:
            if term.defect:
                warn(term.defect)


def _distribution(term: Term) -> Row:
    low, median, high = np.quantile(term.scale(term.sample), [0.05, 0.5, 0.95])
    raw = np.median(term.sample)
    return {"sub-cost": term.name, "raw median": raw, "5%": low, "median": median, "95%": high}
