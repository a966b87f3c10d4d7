"""`experiment=aiga_ablation`: what each ingredient of the active interactive GA is worth.

A *variant* is the configured method with one thing changed. For each seed, simulated listeners tune
every cluster of unit types with every variant. The weights are then scored by their regret on
phrases that nobody heard (see `tasks/shared/trials.py`), and compared in pairs by seed.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from statistics import fmean
from typing import Annotated, Any, cast

import numpy as np
from pydantic import Field, NonNegativeFloat, PositiveInt

from ustune.base.errors import UstuneError
from ustune.base.settings import OneOrMore, Settings, Text, merged
from ustune.base.terminal import progress
from ustune.listening.panel import Panel
from ustune.listening.stimuli.carriers import Carrier
from ustune.listening.users.simulated import Simulated
from ustune.reporting.ablation import FULL_METHOD, Outcome, ablation_report, log_variant
from ustune.reporting.findings import log_findings
from ustune.synthesis.selection.selector import UNITS
from ustune.tasks.config import Config, Job, Task, validate
from ustune.tasks.shared.trials import Trial, answer_counts, simulated_user, unheard_phrases
from ustune.tasks.shared.tuning import pose_problem
from ustune.tasks.studies.study import Study
from ustune.tuners.aiga import Aiga
from ustune.tuners.base import Problem
from ustune.tuners.levels.cluster import ClusterLevel
from ustune.tuners.shared.tournaments import POOLING_KEYS

_EVERY = 15
"""Regret and kappa are taken after every so many answers."""
_INGREDIENTS: dict[str, dict[str, Any]] = {
    "no SVR": {"tuner": {"svr": {"enabled": False}}},
    "linear SVR": {"tuner": {"svr": {"kernel": "linear", "features": "weights", "caution": 0}}},
    "no PBIL": {"tuner": {"pbil": {"enabled": False}}},
    "no SVR or PBIL": {"tuner": {"svr": {"enabled": False}, "pbil": {"enabled": False}}},
    "strict kappa filter": {"tuner": {"kappa_filter": True}},
    "no kappa filter": {"tuner": {"kappa_filter": False, "weigh_tests": False}},
    "no reliability weighting": {"tuner": {"weigh_listeners": False}},
    "one phrase a test": {"tuner": {"phrases_per_test": 1}},
    "the mean as pattern": {"tuner": {"pattern": "mean"}},
    "the paper's pattern": {"tuner": {"pattern": "typical"}},
    "no certainty stop": {"tuner": {"certainty_stop": False}},
    "no clustering": {"clustered": False},
}


class Variant(Settings):
    """Keys of `tuner` and `user` to change, and whether units are clustered."""

    tuner: dict[str, Any] = {}
    user: dict[str, Any] = {}
    clustered: bool = True

    def of(self, config: Config) -> Config:
        """Return the config with this variant's changes."""
        tuner = merged(config.tuner.as_dict(), self.tuner)
        return validate(dict(config, tuner=tuner, user=merged(config.user.as_dict(), self.user)))


class AigaAblation(Task):
    """Change one ingredient at a time, and vary rounds, noise and the panel's size."""

    needs = (UNITS,)

    seeds: int = Field(24, ge=2)
    """Counted from `seed`. Each draws new phrases and a new panel, the same for all variants."""
    rounds: Annotated[tuple[PositiveInt, ...], OneOrMore] = (2, 4)
    """Numbers of rounds, to try besides the tuner's own."""
    noises: Annotated[tuple[NonNegativeFloat, ...], OneOrMore] = (0, 1.6)
    """Levels of noise, to try besides the user's own."""
    listeners: Annotated[tuple[PositiveInt, ...], OneOrMore] = (1, 3, 10)
    """Panel sizes, to try besides the user's own."""
    variants: dict[Text, Variant | None] = {}
    """Your own, by name, each with keys of `tuner` and `user`. `null` drops a built-in one."""

    def check(self, config: Config) -> None:
        super().check(config)
        for label, variant in self._variants(config).items():
            try:
                variant.of(config)
            except UstuneError as error:
                raise UstuneError(f"task.variants: in '{label}', {error}") from None

    def _variants(self, config: Config) -> dict[str, Variant]:
        """Return the variants by their labels, the unchanged method first."""
        simulated_user(config)
        if not isinstance(config.tuner, Aiga) or not isinstance(config.level, ClusterLevel):
            raise UstuneError("experiment=aiga_ablation needs tuner=aiga and level=cluster.")
        length = config.tuner.round_length
        variants = {
            **{label: Variant(**changes) for label, changes in _INGREDIENTS.items()},
            **{f"{n} rounds": Variant(tuner={"comparisons": n * length}) for n in self.rounds},
            **{f"noise {n:g}": Variant(user={"noise": n}) for n in self.noises},
            **{f"panel of {n}": Variant(user={"count": n}) for n in self.listeners},
            **self.variants,
        }
        return {FULL_METHOD: Variant()} | {label: each for label, each in variants.items() if each}

    def perform(self, job: Job) -> None:
        config = job.config
        voice, variants = job.open_voice(), self._variants(config)
        whole = pose_problem(job, voice, Panel(config.user, config.seed))
        clusters = ClusterLevel.model_validate(config.level).problems(config.tuner, whole)
        whole = replace(whole, start=clusters[0].start)
        log_findings(job.run)
        varying = cast(Aiga, config.tuner).varying
        unheard = [unheard_phrases(voice, each.tuning_set, varying) for each in clusters]
        configs = {label: variant.of(config) for label, variant in variants.items()}

        outcomes: dict[str, list[Outcome]] = defaultdict(list)
        for seed in progress(range(config.seed, config.seed + self.seeds), self.seeds, "Seeds"):
            held = _Trials(seed, clusters, whole, unheard)
            for label, variant in variants.items():
                outcomes[label].append(held.outcome(configs[label], variant.clustered))

        study = Study(job)
        for label, own in configs.items():
            part = study.child_run(label, own)
            with part.active(job.run.id):
                log_variant(part, outcomes[label], outcomes[FULL_METHOD])
        user = simulated_user(config)
        series = {
            "noise": {user.noise: FULL_METHOD} | {n: f"noise {n:g}" for n in self.noises},
            "listeners": {float(user.count): FULL_METHOD}
            | {n: f"panel of {n}" for n in self.listeners},
        }
        job.run.page(ablation_report(job.run, outcomes, series))


@dataclass(frozen=True)
class _Trials:
    """One seed's trials. Variants that would ask the same questions share them."""

    seed: int
    clusters: Sequence[Problem]
    whole: Problem
    """The problem of all unit types together, for the variant without clustering."""
    unheard: Sequence[Sequence[Carrier]]
    """For each cluster, the phrases on which regret is measured."""
    held: dict[object, list[Trial]] = field(default_factory=dict)

    def outcome(self, config: Config, is_clustered: bool) -> Outcome:
        """Return what one variant comes to, as the mean over the clusters."""
        tuner = cast(Aiga, config.tuner)
        trials = self._trials(tuner, simulated_user(config), is_clustered)
        steps, equal_weights = answer_counts(tuner.comparisons, _EVERY), self.whole.space.centre
        regrets = [
            trial.regret(phrases, np.vstack([trial.returned(tuner, steps), equal_weights]))
            for trial, phrases in zip(trials, self.unheard, strict=True)
        ]
        *regret, equal = np.mean(regrets, axis=0)
        tests = [each for t in trials for own in t.tests.values() for each in own]
        cyclic = fmean(each.until(steps[-1]).trace[-1].kappa < 1 for each in tests)
        return Outcome(
            steps=steps,
            regret=np.array(regret),
            kappa=np.mean([each.kappa(steps) for each in trials], axis=0),
            equal=equal,
            newcomers=fmean(each.regret_of_newcomers for each in trials),
            discarded=cyclic * tuner.kappa_filter,
            no_pattern=fmean(each.weights(tuner, steps[-1]) is None for each in trials),
        )

    def _trials(self, tuner: Aiga, user: Simulated, is_clustered: bool) -> list[Trial]:
        """Return a trial for each cluster. Unclustered, one with as many answers stands for all."""
        asking = {key: value for key, value in tuner if key not in POOLING_KEYS}
        key, count = (repr(asking), user, is_clustered), len(self.clusters)
        if key not in self.held and is_clustered:
            self.held[key] = [Trial(tuner, each, user, self.seed) for each in self.clusters]
        elif key not in self.held:
            longer = tuner.changed(sentences=tuner.sentences * count)
            self.held[key] = [Trial(longer, self.whole, user, self.seed)] * count
        return self.held[key]
