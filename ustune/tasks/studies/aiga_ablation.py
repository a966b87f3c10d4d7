"""`experiment=aiga_ablation`: what each ingredient of the method is worth."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np
from pydantic import Field, NonNegativeFloat, PositiveInt

from ustune.base.arrays import Floats
from ustune.base.errors import UstuneError
from ustune.base.files import Row
from ustune.base.settings import OneOrMore
from ustune.base.terminal import progress
from ustune.engines.base import Stock
from ustune.levels.cluster import ClusterLevel
from ustune.listening.panel import Panel
from ustune.listening.users.simulated import Simulated
from ustune.reports.page import Report
from ustune.reports.plots.comparison import interval_plot
from ustune.running.config import Config, Task
from ustune.running.steps import open_voice, pose_problem
from ustune.running.trials import Trial, simulated_user, unheard_phrases
from ustune.selection.selector import UNITS
from ustune.statistics.intervals import mean_interval
from ustune.tracking.run import Run
from ustune.tuners.aiga import Aiga
from ustune.tuners.base import Problem
from ustune.writeups.findings import log_findings

_FULL = "the whole method"


@dataclass(frozen=True)
class _Variant:
    tuner: Aiga
    user: Simulated
    is_clustered: bool = True


class AigaAblation(Task):
    """Remove one ingredient at a time, and vary rounds and noise, with simulated listeners."""

    needs = (UNITS,)

    seeds: int = Field(20, ge=2)
    """Counted from `seed`. Each draws new phrases and a new panel, the same for all variants."""
    rounds: Annotated[tuple[PositiveInt, ...], OneOrMore] = (2, 4)
    """To try besides the tuner's own."""
    noises: Annotated[tuple[NonNegativeFloat, ...], OneOrMore] = (0, 0.5)
    """To try besides the user's own."""

    def check(self, config: Config) -> None:
        super().check(config)
        self._variants(config)

    def _variants(self, config: Config) -> dict[str, _Variant]:
        tuner, user = config.tuner, simulated_user(config)
        if not isinstance(tuner, Aiga) or not isinstance(config.level, ClusterLevel):
            raise UstuneError("experiment=aiga_ablation needs tuner=aiga and level=cluster.")
        tuners = {
            _FULL: tuner,
            "no SVR": tuner.changed(svr=tuner.svr.changed(enabled=False)),
            "no PBIL": tuner.changed(pbil=tuner.pbil.changed(enabled=False)),
            "no kappa filter": tuner.changed(kappa_filter=False),
            "no certainty stop": tuner.changed(certainty_stop=False),
            **{
                f"{n} rounds": tuner.changed(comparisons=n * (tuner.population - 1))
                for n in self.rounds
            },
        }
        return {
            **{label: _Variant(each, user) for label, each in tuners.items()},
            "no clustering": _Variant(tuner, user, is_clustered=False),
            **{f"noise {n:g}": _Variant(tuner, user.changed(noise=n)) for n in self.noises},
        }

    def perform(self, config: Config, run: Run, stock: Stock) -> None:
        variants, voice = self._variants(config), open_voice(config, run, stock)
        whole = pose_problem(config, voice, Panel(config.user, config.seed), run)
        level = ClusterLevel.model_validate(config.level)
        clusters = level.problems(variants[_FULL].tuner, whole)
        log_findings(run)
        unheard = [
            unheard_phrases(voice.split, each.scope, variants[_FULL].tuner.varying)
            for each in clusters
        ]

        outcomes = {}
        seeds = range(config.seed, config.seed + self.seeds)
        for label, variant in variants.items():
            by_seed = []
            for seed in progress(seeds, self.seeds, label):
                trials = _trials(variant, clusters, replace(whole, start=clusters[0].start), seed)
                # Where every test is discarded, a cluster keeps its objective weights.
                weights = [
                    c.prior if t.weights is None else t.weights
                    for c, t in zip(clusters, trials, strict=True)
                ]
                regrets = [
                    t.regret(p, w[None])[0]
                    for t, p, w in zip(trials, unheard, weights, strict=True)
                ]
                discarded = [
                    t.curve("tests/discarded").sum() / max(t.curve("tests/taken").sum(), 1)
                    for t in trials
                ]
                by_seed.append(
                    np.mean([regrets, discarded, [t.weights is None for t in trials]], axis=1)
                )
            outcomes[label] = np.array(by_seed)
        self._report(run, outcomes)

    def _report(self, run: Run, outcomes: dict[str, Floats]) -> None:
        rows: list[Row] = [
            {
                "Variant": label,
                "Regret": mean_interval(values[:, 0]),
                "Change": mean_interval(values[:, 0] - outcomes[_FULL][:, 0]),
                "Tests discarded": values[:, 1].mean(),
                "No pattern": values[:, 2].mean(),
            }
            for label, values in outcomes.items()
        ]
        regrets = {label: mean_interval(values[:, 0]) for label, values in outcomes.items()}
        run.log({f"regret/{label}": interval.mean for label, interval in regrets.items()})
        title, axis = "aiGA with simulated listeners", "regret, with 95% intervals"
        figure = interval_plot(title, regrets, axis, regrets[_FULL].mean)
        report = Report("Ablation of aiGA, with simulated listeners")
        report.text(
            f"The regret of each cluster's weight pattern on phrases that nobody heard, over "
            f"{self.seeds} seeds, with 95% intervals. Changes are paired by seed. A cluster with "
            "no pattern keeps the genetic algorithm's weights."
        )
        report.table(rows)
        report.figure(figure)
        run.table("ablation", rows, "Regret of simulated listeners on unheard phrases")
        run.figure("ablation", figure)
        run.page(report)


def _trials(
    variant: _Variant, clusters: Sequence[Problem], whole: Problem, seed: int
) -> list[Trial]:
    """One for each cluster. Without clustering, one with as many answers stands for all."""
    if variant.is_clustered:
        return [Trial(variant.tuner, cluster, variant.user, seed) for cluster in clusters]
    tuner = variant.tuner.changed(sentences=variant.tuner.sentences * len(clusters))
    return [Trial(tuner, whole, variant.user, seed)] * len(clusters)
