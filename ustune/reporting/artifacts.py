"""The report in which a voice builder sees and hears what goes wrong."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ustune.base.arrays import Bools, Floats, Row
from ustune.base.statistics.intervals import mean_interval
from ustune.base.terminal import say, show_table
from ustune.corpus.audio import Waveform
from ustune.corpus.inventory import Inventory
from ustune.corpus.suspects import odd_phones
from ustune.corpus.units import Units, type_name
from ustune.evaluation.artifacts import Culprit, Spoken, h_score, rates, s2_score
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.evaluation.measures import TITLES
from ustune.reporting.page import Report
from ustune.reporting.plots.comparison import box_plot
from ustune.reporting.plots.costs import outlier_plot
from ustune.reporting.run import Run
from ustune.synthesis.selection.limits import COSTS, Limits
from ustune.synthesis.waveform.concatenation import Join, concatenate
from ustune.synthesis.waveform.stretches import recording

_IMPACTS = {"Improvement, %": 1, "Deterioration, %": -1, "No impact, %": 0}
_CONTEXT_UNITS, _CONTEXT_SECONDS = 5, 0.4


class ArtifactReport(Report):
    """Each part also goes to the run as a table or a plot."""

    def __init__(self, run: Run, join: Join, measures: Sequence[str], shown: int) -> None:
        super().__init__("Artifacts")
        self._run, self._join, self._measures, self._shown = run, join, measures, shown
        self._verdicts: dict[str, Sequence[int]] = {}

    def add_outliers(self, spoken: Sequence[Spoken], limits: Limits) -> None:
        costs, excess = (
            np.concatenate([getattr(each, part) for each in spoken]) for part in ("costs", "excess")
        )
        self.heading(f"Outliers among {len(costs)} selected units")
        self.text("An outlier lies above the upper whisker of the tuning sentences' nonzero costs.")
        counts = (excess > 0).sum(axis=0)
        rows = [
            {"Measure": name, "Limit": fence if fence < np.inf else None, "Outliers": int(count)}
            for name, fence, count in zip(self._measures, limits.fences, counts, strict=True)
        ]
        self._table("outliers", rows)
        self._run.log({"outliers/share": (excess > 0).any(axis=1).mean()})
        figure = outlier_plot(self._measures, costs, limits.fences)
        self._run.figure("outliers", figure)
        self.figure(figure)

    def add_spots(self, spoken: Sequence[Spoken]) -> None:
        worst = [
            (each, int(each.excess.sum(axis=1).argmax())) for each in spoken if each.excess.any()
        ]
        rows: list[Row] = []
        for each, t in sorted(worst, key=lambda spot: -spot[0].excess[spot[1]].sum())[
            : self._shown
        ]:
            around = slice(max(t - _CONTEXT_UNITS, 0), t + _CONTEXT_UNITS)
            targets, recorded = each.targets[around], each.targets.within(each.units.inventory)
            place = _place(recorded[t : t + 1])
            rows.append(
                {
                    **{key: place[key] for key in ("utterance", "start", "unit")},
                    "outlying": ", ".join(np.array(self._measures)[each.excess[t] > 0]),
                    "taken from": _place(each.units[t : t + 1])["utterance"],
                    "selected": self._join(targets, each.units[around]),
                    "recorded": concatenate(recorded[around], recorded[around]),
                }
            )
        self.heading("The worst spots")
        self._table("spots", rows)

    def add_causes(self, culprits: Sequence[Culprit], inventory: Inventory) -> None:
        blamed = [
            {
                **_place(unit),
                "outliers": n,
                "selected": uses,
                "blame": blame,
                "source": _source(unit),
            }
            for unit, n, uses, blame in culprits[: self._shown]
        ]
        self.heading("Source units that cause outliers")
        self.text("Repeat offenders first. Blame sums the excess over the limits, in box heights.")
        self._table("culprits", blamed)
        phones, deviations = odd_phones(inventory, self._shown)
        odd = [
            {**_place(phones[n : n + 1]), "deviations": value, "source": _source(phones[n : n + 1])}
            for n, value in enumerate(deviations)
        ]
        self.heading("Phones that sound least like their labels")
        self.text(
            "Selection mostly steers around these, so they seldom show above. Check their labels."
        )
        self._table("odd_phones", odd)
        repeated = [
            row for row, culprit in zip(blamed, culprits, strict=False) if culprit.outliers > 1
        ]
        self._run.table(
            "blocklist",
            [{k: row[k] for k in ("utterance", "start", "end", "unit")} for row in repeated + odd],
        )
        say(f"To remove these units: engine.blocklist={self._run.folder / 'blocklist.csv'}")

    def add_limits(self, free: HeldoutMeasures, limited_parts: Floats) -> None:
        limited = replace(free, tuned=limited_parts)
        before, after = (np.column_stack([each.tuned, each.objective]) for each in (free, limited))
        rows = [
            {
                "Measure": t,
                "Without": a.mean(),
                "With limits": b.mean(),
                "Change": mean_interval(b - a),
            }
            for t, a, b in zip((*TITLES.values(), "Objective"), before.T, after.T, strict=True)
        ]
        self.heading("Search with limits at the whiskers, on held-out sentences")
        self._table("limits", rows)
        show_table(rows, "Search with limits")
        self._run.log({"limited/objective": limited.objective.mean()})

    def add_verdicts(self, measure: str, verdicts: Sequence[int]) -> None:
        self._verdicts[measure] = verdicts

    def add_impacts(self, origin: str) -> None:
        """Tables 3 and 4 of matousek2013, from the verdicts."""
        self.heading(f"One limit at a time, as {origin} listeners judge it")
        self.text("Of the sentences that the limit changes, and on which 60% of them agree.")
        for name, is_cost in (("table_3_join_subcosts", False), ("table_4_costs", True)):
            found = {m: each for m, each in self._verdicts.items() if (m in COSTS) == is_cost}
            rows: list[Row] = [
                {
                    "": title,
                    **{m: 100 * v.count(sign) / len(v) if v else None for m, v in found.items()},
                }
                for title, sign in _IMPACTS.items()
            ]
            self._table(name, [*rows, {"": "Sentences", **{m: len(v) for m, v in found.items()}}])

    def add_annotations(
        self, marked: Sequence[tuple[Spoken, Bools]], threshold: float, origin: str
    ) -> None:
        """Each sentence with its (listeners, phones) marks."""
        if not marked:
            return
        outliers = [each.outliers_by_phone for each, _ in marked]
        s2 = [s2_score(m) for _, m in marked]
        flags = {name: [each[:, n] for each in outliers] for n, name in enumerate(self._measures)}
        flags["any"] = [np.logical_or.reduce(each, axis=1) for each in outliers]
        found = {name: rates(flagged, s2, threshold) for name, flagged in flags.items()}
        rows = [
            {"Measure": n, "Hit, %": r.hit, "False alarm, %": r.false_alarm, "Missed, %": r.missed}
            for n, r in found.items()
        ]
        self.heading(f"Do outliers meet the marks of {origin} listeners?")
        self._table("rates", rows)
        show_table(rows, f"Outliers against the marks of {origin} listeners")
        self._run.log({f"rates/{name}": value for name, value in found["any"]._asdict().items()})
        h2 = np.concatenate([h_score(marks, 2) for _, marks in marked])
        scores = {
            name: h2[at] for name, each in flags.items() if (at := np.concatenate(each)).any()
        }
        figure = box_plot(
            "H_2 at the outliers of each measure", {**scores, "all phones": h2}, "H_2"
        )
        self._run.figure("h_scores", figure)
        self.figure(figure)

    def _table(self, name: str, rows: Sequence[Row]) -> None:
        self.table(rows)
        self._run.table(
            name, [{k: x for k, x in row.items() if not isinstance(x, Waveform)} for row in rows]
        )


def _place(unit: Units) -> dict[str, object]:
    halves = unit.inventory.halves
    return {
        "utterance": unit.inventory.utterances[unit.sentence[0]].name,
        "start": round(float(halves.start[unit.first[0]]), 4),
        "end": round(float(halves.end[unit.stop[0] - 1]), 4),
        "unit": type_name(unit.types[0]),
    }


def _source(unit: Units) -> Waveform:
    sound, halves = recording(unit.inventory, int(unit.sentence[0])), unit.inventory.halves
    start = max(halves.start[unit.first[0]] - _CONTEXT_SECONDS, 0)
    end = halves.end[unit.stop[0] - 1] + _CONTEXT_SECONDS
    return Waveform(sound.samples[round(start * sound.rate) : round(end * sound.rate)], sound.rate)
