"""The report of `task=artifacts`, in which a voice builder sees and hears what goes wrong.

It follows Matoušek et al. (2013). An artifact is an audible glitch in synthetic speech. The
candidates are outliers: selected units at which a sub-cost or a total cost (here both are called
measures) exceeds its limit, the upper whisker of its box plot. An outlier's excess is how far, in
box heights. A `SelectedSentence` is one synthesized sentence, with its `costs` and `excess` of
shape (units, measures). The task does the synthesis and the listening tests, and calls one method
here for each section.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ustune.base.arrays import Bools, Floats, Row
from ustune.base.terminal import say
from ustune.corpus.audio import Waveform
from ustune.corpus.inventory import Inventory
from ustune.corpus.suspects import outlying_phones
from ustune.corpus.units import Units, type_name
from ustune.evaluation.artifacts import Culprit, SelectedSentence, h_score, rates, s2_score
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.evaluation.measures import TITLES
from ustune.reporting.page import Report
from ustune.reporting.plots.comparison import box_plot
from ustune.reporting.plots.costs import outlier_plot
from ustune.runs.run import Run
from ustune.statistics.intervals import mean_interval
from ustune.synthesis.selection.limits import COSTS, Limits
from ustune.synthesis.waveform.joins import Join, concatenate
from ustune.synthesis.waveform.stretches import recording

_IMPACTS = {"Improvement, %": 1, "Deterioration, %": -1, "No impact, %": 0}
_CONTEXT_UNITS, _CONTEXT_SECONDS = 5, 0.4
"""How much is played on each side of an outlier, and of a unit in its source recording."""


class ArtifactReport(Report):
    """An artifact report also writes each of its tables and plots to the run's folder.

    Args:
        run: The run of the task.
        join: The function that makes a waveform from targets and their selected units.
        measures: The names of the sub-costs, then those of the total costs.
        shown: The most rows in each list of examples.
    """

    def __init__(self, run: Run, join: Join, measures: Sequence[str], shown: int) -> None:
        super().__init__("Artifacts")
        self._run, self._join, self._measures, self._shown = run, join, measures, shown
        self._verdicts: dict[str, Sequence[int]] = {}

    def add_outliers(self, spoken: Sequence[SelectedSentence], limits: Limits) -> None:
        """Add each measure's limit, its number of outliers and its box plot."""
        costs = np.concatenate([each.costs for each in spoken])
        is_outlier = np.concatenate([each.excess for each in spoken]) > 0
        self.heading(
            f"Outliers among {len(costs)} selected units",
            "An outlier lies above the upper whisker of the tuning sentences' nonzero costs.",
        )
        rows = [
            {"Measure": name, "Limit": fence if fence < np.inf else None, "Outliers": int(n)}
            for name, fence, n in zip(self._measures, limits.fences, is_outlier.sum(0), strict=True)
        ]
        self.saved_table(self._run, "outliers", rows)
        self._run.log({"outliers/share": is_outlier.any(axis=1).mean()})
        self.plot(self._run, "outliers", outlier_plot, self._measures, costs, limits.fences)

    def add_worst_outliers(self, spoken: Sequence[SelectedSentence]) -> None:
        """Add the worst outlier of each of the worst sentences, as synthesized and as recorded."""
        worst = [each for each in spoken if each.excess.any()]
        worst.sort(key=lambda each: -each.excess.sum(axis=1).max())
        self.heading("The worst spots")
        self.saved_table(
            self._run, "spots", [self._worst_spot(each) for each in worst[: self._shown]]
        )

    def _worst_spot(self, spoken: SelectedSentence) -> Row:
        at = int(spoken.excess.sum(axis=1).argmax())
        around = slice(max(at - _CONTEXT_UNITS, 0), at + _CONTEXT_UNITS)
        recorded = spoken.targets.within(spoken.units.inventory)
        return {
            **{key: x for key, x in _place(recorded[at : at + 1]).items() if key != "end"},
            "outlying": ", ".join(np.array(self._measures)[spoken.excess[at] > 0]),
            "taken from": _place(spoken.units[at : at + 1])["utterance"],
            "selected": self._join(spoken.targets[around], spoken.units[around]),
            "recorded": concatenate(recorded[around], recorded[around]),
        }

    def add_causes(self, culprits: Sequence[Culprit], inventory: Inventory) -> None:
        """Add the corpus units behind the outliers, and phones that may be mislabelled.

        Those phones, and the units with several outliers, go to `blocklist.csv`, with which a later
        run leaves them out.
        """
        blamed: list[Row] = []
        blocked: list[Row] = []
        for unit, outliers, uses, blame in culprits[: self._shown]:
            counts = {"outliers": outliers, "selected": uses, "blame": blame}
            blamed.append({**_place(unit), **counts, "source": _source(unit)})
            if outliers > 1:
                blocked.append(_place(unit))
        self.heading(
            "Source units that cause outliers",
            "Repeat offenders first. Blame sums the excess over the limits, in box heights.",
        )
        self.saved_table(self._run, "culprits", blamed)

        phones, deviations = outlying_phones(inventory, self._shown)
        odd: list[Row] = []
        for index, deviation in enumerate(deviations):
            phone = phones[index : index + 1]
            odd.append({**_place(phone), "deviations": deviation, "source": _source(phone)})
            blocked.append(_place(phone))
        self.heading(
            "Phones that sound least like their labels",
            "Selection mostly avoids these, so they seldom show above. Check their labels.",
        )
        self.saved_table(self._run, "odd_phones", odd)
        self._run.table("blocklist", blocked)
        say(f"To remove these units: engine.blocklist={self._run.folder / 'blocklist.csv'}")

    def add_limits(self, free: HeldoutMeasures, limited_parts: Floats) -> None:
        """Add how the held-out errors change when the search keeps within the limits.

        Args:
            free: The errors of the usual search.
            limited_parts: The errors with limits, in the shape of `free.tuned`.
        """
        limited = replace(free, tuned=limited_parts)
        before, after = (np.column_stack([each.tuned, each.objective]) for each in (free, limited))
        rows: list[Row] = []
        for title, old, new in zip((*TITLES.values(), "Objective"), before.T, after.T, strict=True):
            means = {"Without": old.mean(), "With limits": new.mean()}
            rows.append({"Measure": title, **means, "Change": mean_interval(new - old)})
        self.heading("Search with limits at the whiskers, on held-out sentences")
        self.saved_table(self._run, "limits", rows, "Search with limits")
        self._run.log({"limited/objective": limited.objective.mean()})

    def add_verdicts(self, measure: str, verdicts: Sequence[int]) -> None:
        """Keep for `add_impacts` whether one limit made each sentence better (1) or worse (-1)."""
        self._verdicts[measure] = verdicts

    def add_impacts(self, origin: str) -> None:
        """Add the paper's Tables 3 and 4. `origin` is the kind of listener, such as "simulated"."""
        self.heading(
            f"One limit at a time, as {origin} listeners judge it",
            "Of the sentences that the limit changes, and on which 60% of them agree.",
        )
        for name, is_cost in (("table_3_join_subcosts", False), ("table_4_costs", True)):
            found = {m: each for m, each in self._verdicts.items() if (m in COSTS) == is_cost}
            rows: list[Row] = []
            for title, sign in _IMPACTS.items():
                shares = {m: 100 * v.count(sign) / len(v) if v else None for m, v in found.items()}
                rows.append({"": title, **shares})
            self.saved_table(
                self._run, name, [*rows, {"": "Sentences", **{m: len(v) for m, v in found.items()}}]
            )

    def add_annotations(
        self, marked: Sequence[tuple[SelectedSentence, Bools]], threshold: float, origin: str
    ) -> None:
        """Add how well the outliers agree with the phones that listeners marked as artifacts.

        H_L is the share of marks within L phones of a phone, and S_2 = H_0 + H_1 + H_2.

        Args:
            marked: Each sentence with its marks, shape (listeners, phones).
            threshold: The S_2 from which a phone counts as an artifact.
            origin: The kind of listener, such as "simulated".
        """
        if not marked:
            return
        outliers = np.concatenate([spoken.outliers_by_phone for spoken, _ in marked])
        flags = dict(zip(self._measures, outliers.T, strict=True))
        flags["any"] = np.logical_or.reduce(outliers, axis=1)
        s2 = [s2_score(marks) for _, marks in marked]
        found = {name: rates([flagged], s2, threshold) for name, flagged in flags.items()}
        rows = [
            {"Measure": n, "Hit, %": r.hit, "False alarm, %": r.false_alarm, "Missed, %": r.missed}
            for n, r in found.items()
        ]
        self.heading(f"Do outliers meet the marks of {origin} listeners?")
        self.saved_table(
            self._run, "rates", rows, f"Outliers against the marks of {origin} listeners"
        )
        self._run.log({f"rates/{name}": value for name, value in found["any"]._asdict().items()})
        h2 = np.concatenate([h_score(marks, 2) for _, marks in marked])
        scores = {name: h2[at] for name, at in flags.items() if at.any()} | {"all phones": h2}
        title = "H_2 at the outliers of each measure"
        self.plot(self._run, "h_scores", box_plot, title, scores, "H_2")


def _place(unit: Units) -> dict[str, object]:
    """Return where one unit lies in the corpus, with its times in seconds."""
    halves = unit.inventory.halves
    return {
        "utterance": unit.inventory.utterances[unit.sentence[0]].name,
        "start": round(float(halves.start[unit.first[0]]), 4),
        "end": round(float(halves.end[unit.stop[0] - 1]), 4),
        "unit": type_name(unit.types[0]),
    }


def _source(unit: Units) -> Waveform:
    """Return one unit's recording, with some context."""
    sound, halves = recording(unit.inventory, int(unit.sentence[0])), unit.inventory.halves
    start = max(halves.start[unit.first[0]] - _CONTEXT_SECONDS, 0)
    end = halves.end[unit.stop[0] - 1] + _CONTEXT_SECONDS
    return Waveform(sound.samples[round(start * sound.rate) : round(end * sound.rate)], sound.rate)
