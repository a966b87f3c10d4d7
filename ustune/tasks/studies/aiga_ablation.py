"""`experiment=aiga_ablation`: what each ingredient of the active interactive GA is worth.

A *variant* is the configured method with one thing changed. For each seed, a panel of simulated
listeners tunes every cluster of unit types with every variant. With `level=corpus`, all unit types
are one cluster. The terms are:

- A *test* is one listener's series of paired comparisons, played in knock-out *rounds*.
- A *newcomer* is a weight vector that aiGA breeds after a round, to be heard in the next.
- A test's *kappa* (κ) is its consistency, which is 1 if the listener never contradicted themselves.
- The *pattern* is the one weight vector into which all of a panel's tests are pooled.
- A *trial* is all the tests of one panel, for one variant, cluster and seed.
- *Regret* says how much worse some weights' version of a phrase is, for the listeners, than its
  best version. 0 is the best, and 1 is what random weights get.

Each pattern is scored by its regret on phrases that nobody heard, and each variant is compared with
the whole method seed by seed.
"""

from dataclasses import replace
from statistics import fmean
from typing import Annotated, Any, cast

from pydantic import Field, ValidationError, field_validator

from ustune.base.errors import UstuneError, suggest
from ustune.base.settings import (
    Amount,
    Count,
    OneOrMore,
    Text,
    explain,
)
from ustune.listening.panel import Panel
from ustune.reporting.ablation import FULL_METHOD, ablation_report, log_variant
from ustune.runs.run import running
from ustune.synthesis.selection.selector import UNITS
from ustune.tasks.config import Config, Job, Task
from ustune.tasks.shared.trials import (
    Trial,
    simulated_user,
    unheard_phrases,
)
from ustune.tasks.shared.tuning import pose_problem
from ustune.tasks.studies.aiga_variants import (
    INGREDIENTS,
    Described,
    Variant,
    by_value,
)
from ustune.tasks.studies.regret_study import RegretStudy
from ustune.tasks.studies.study import Study
from ustune.tuners.aiga import Aiga
from ustune.tuners.shared.by_ear import ByPairs

_EVERY = 15
"""Regret and kappa are taken after every so many answers."""


class AigaAblation(Task):
    """Change one ingredient at a time, and vary rounds, noise and the panel's size."""

    needs = (UNITS,)

    seeds: int = Field(24, ge=2, le=10_000)
    """How many seeds are run, from `seed` on. Each draws new listeners and new phrases, which all
    variants share. The clusters, and the unheard phrases that score the weights, do not change."""
    ingredients: Annotated[tuple[Text, ...], OneOrMore] = tuple(INGREDIENTS)
    """The built-in variants to try."""
    rounds: Annotated[tuple[Count, ...], OneOrMore] = (2, 4)
    """Numbers of rounds, to try besides the tuner's own."""
    noises: Annotated[tuple[Amount, ...], OneOrMore] = (0, 1.6)
    """Levels of noise, to try besides the user's own."""
    listeners: Annotated[tuple[Count, ...], OneOrMore] = (1, 3, 10)
    """Panel sizes, to try besides the user's own."""
    ablate: dict[str, Any] = {}
    """Keys of `tuner` or `user`, with a variant for each value: `task.ablate.user.tie=[0,1]`."""
    variants: dict[Text, Variant | None] = {}
    """Your own variants by name, with keys of `tuner` and `user`. `null` drops a built-in one."""

    @field_validator("ingredients")
    @classmethod
    def _known(cls, labels: tuple[str, ...]) -> tuple[str, ...]:
        for label in labels:
            if label not in INGREDIENTS:
                raise ValueError(f"no ingredient '{label}'. {suggest(label, INGREDIENTS)}")
        return labels

    def check(self, config: Config) -> None:
        super().check(config)
        simulated_user(config)
        if not isinstance(config.tuner, Aiga):
            raise UstuneError(
                f"tuner: this study ablates aiga, not {config.tuner.name}. To compare the ways of "
                "tuning by ear, use experiment=regret."
            )
        if not config.level.suits_listeners:
            raise UstuneError(
                f"level: nobody can tune level={config.level.name} by ear. Use cluster or corpus."
            )
        variants = self._variants(config)
        if len(variants) < 2:
            raise UstuneError("task: no variant is left. Add one, as in task.ablate.user.tie=0.")
        for label, (variant, _) in variants.items():
            try:
                if not simulated_user(variant.of(config)).careful_count:
                    raise UstuneError("user.guessers: a panel of guessers has no regret.")
            except UstuneError as error:
                if label == FULL_METHOD:
                    raise
                key = "variants" if label in self.variants else "ablate"
                raise UstuneError(f"task.{key}: in '{label}', {error}") from None

    def perform(self, job: Job) -> None:
        config = job.config
        voice, variants = job.open_voice(), self._variants(config)
        whole = pose_problem(job, voice, Panel(config.user, config.seed))
        clusters = config.level.problems(config.tuner, whole)
        units_per_phrase = cast(Aiga, config.tuner).varying
        configs = {label: each.variant.of(config) for label, each in variants.items()}
        unheard = [unheard_phrases(voice, each.tuning_set, units_per_phrase) for each in clusters]
        unclustered = [label for label, each in variants.items() if not each.variant.clustered]
        whole = replace(whole, start=clusters[0].start)
        trials = RegretStudy(configs, whole, clusters, unheard, _EVERY, _further, unclustered)
        outcomes = trials.outcomes(config.seed, self.seeds)

        study = Study(job)
        for label, own in configs.items():
            described = own.as_dict() | {"task": {"name": "variant"}}
            with running(part := study.child_run(label, described)):
                log_variant(part, outcomes[label], outcomes[FULL_METHOD])
        user = simulated_user(config)
        series = {
            "noise": {n: f"noise {n:g}" for n in self.noises} | {user.noise: FULL_METHOD},
            "listeners": {float(n): f"panel of {n}" for n in self.listeners}
            | {float(user.count): FULL_METHOD},
        }
        subjects = {label: each.subject for label, each in variants.items()}
        job.run.page(ablation_report(job.run, outcomes, subjects, series))

    def _variants(self, config: Config) -> dict[str, Described]:
        """Return the variants by their labels, the unchanged method first."""
        tuner, user = cast(Aiga, config.tuner), simulated_user(config)
        found = {FULL_METHOD: Described(Variant(), "Changing nothing")}
        for label in self.ingredients:
            if INGREDIENTS[label].variant.clustered or config.level.has_groups:
                found[label] = INGREDIENTS[label]
        for rounds in self.rounds:
            answers = rounds * tuner.round_length
            subject = f"Asking for {answers} answers in a test, in place of {tuner.comparisons},"
            found[f"{rounds} rounds"] = Described(Variant(tuner={"comparisons": answers}), subject)
        for noise in self.noises:
            subject = f"A noise of {noise:g} in the listeners, in place of {user.noise:g},"
            found[f"noise {noise:g}"] = Described(Variant(user={"noise": noise}), subject)
        for count in self.listeners:
            subject = f"A panel of {count}, in place of {user.count},"
            found[f"panel of {count}"] = Described(Variant(user={"count": count}), subject)
        for label, changes in by_value(self.ablate):
            try:
                found[label] = Described(Variant.model_validate(changes), f"Setting {label}")
            except ValidationError as error:
                raise UstuneError(f"task.ablate.{explain(error)}") from None
        if FULL_METHOD in self.variants:
            raise UstuneError(f"task.variants: '{FULL_METHOD}' is what the others are set against.")
        for label, variant in self.variants.items():
            if variant:
                found[label] = Described(variant, f"The variant '{label}'")
            else:
                found.pop(label, None)
        return found


def _further(tuner: ByPairs, trial: Trial, unheard: object) -> dict[str, float]:
    kappas = [test.trace[-1].kappa for own in trial.tests.values() for test in own]
    return {
        "Newcomers": trial.regret_of_newcomers,
        "Kappa": trial.kappa([tuner.comparisons])[0],
        "Tests discarded": fmean(each < 1 for each in kappas) * cast(Aiga, tuner).kappa_filter,
        "No pattern": trial.weights(tuner, tuner.comparisons) is None,
    }
