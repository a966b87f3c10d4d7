"""`task=inspect`: what a corpus holds, before any tuning."""

from collections import Counter
from dataclasses import asdict

import numpy as np
from pydantic import Field

from ustune.corpus.suspects import find_suspects
from ustune.corpus.units import TRIPHONE, type_name
from ustune.errors import UstuneError
from ustune.files import Row
from ustune.selection.cost import Term, fit_cost
from ustune.selection.pool import Pool
from ustune.tasks.config import Task
from ustune.tasks.job import Job
from ustune.terminal import say, show_table, warn
from ustune.tracking.plots.corpus import coverage_plot, subcost_plot

_SHOWN_SUSPECTS = 8


class Inspect(Task):
    """Report coverage, the distribution of each sub-cost, and suspect utterances."""

    populated: int = Field(23, ge=1)
    """Unit types with this many instances count as well populated."""

    def perform(self, job: Job) -> None:
        self._coverage(job)
        if lacking := job.inventory.linguistics.lacking:
            say(f"The labels hold no {' and no '.join(lacking).replace('_', ' ')}.")
        self._subcosts(job)
        suspects = [asdict(suspect) for suspect in find_suspects(job.inventory)]
        job.run.log({"corpus/suspects": len({row["utterance"] for row in suspects})})
        if suspects:
            job.run.table("suspects", suspects)
            show_table(suspects[:_SHOWN_SUSPECTS], "Suspect utterances (all in suspects.csv)")

    def _coverage(self, job: Job) -> None:
        inventory, units = job.inventory, job.bench.units
        instances = Counter(units.types)
        job.run.log(
            {
                "corpus/triphones": np.sum(units.stop - units.first == TRIPHONE),
                "corpus/unit_types": len(instances),
                "corpus/populated_types": sum(
                    count >= self.populated for count in instances.values()
                ),
                "corpus/single_types": sum(count == 1 for count in instances.values()),
            }
        )
        rows = [{"unit": type_name(unit), "instances": n} for unit, n in instances.most_common()]
        job.run.table("units", rows)
        job.run.figure("coverage", coverage_plot(instances.values(), self.populated))
        counts = job.run.result.metrics.items()
        summary = {key.removeprefix("corpus/").replace("_", " "): round(n) for key, n in counts}
        title = (
            f"{job.config.corpus.speech.capitalize()} speech, {inventory.phoneset.name} phone set"
        )
        show_table([summary], title)

    def _subcosts(self, job: Job) -> None:
        pool = Pool(job.bench.units, range(len(job.inventory.utterances)))
        try:
            cost = fit_cost(job.config.cost, job.config.normalization, pool)
        except UstuneError as error:
            warn(f"No sub-costs to show. {error}")
            return
        rows = [_distribution(term) for term in cost.terms]
        job.run.table("subcosts", rows)
        job.run.figure("subcosts", subcost_plot(cost))
        show_table(rows, "Sub-costs of random pairs")
        for term in cost.terms:
            if term.defect:
                warn(term.defect)


def _distribution(term: Term) -> Row:
    low, median, high = np.quantile(term.scale(term.sample), [0.05, 0.5, 0.95])
    raw = np.median(term.sample)
    return {"sub-cost": term.name, "raw median": raw, "5%": low, "median": median, "95%": high}
