"""`task=fit_subcosts`: fit sub-cost functions to ratings (Toda et al., 2004, sections 3 to 5).

A stimulus is a recorded phrase in which one unit is replaced by another instance, and listeners
rate how degraded it sounds. There are two kinds of set of stimuli:

- Each sub-cost has an *A set*, in which its distance varies and the others are held. Linear,
  Gaussian and sigmoid functions from that distance to the ratings are fitted on it.
- In the one *B set*, all distances vary. It chooses the combination of functions with the highest
  multiple correlation, and a regression on it gives the weights.

The functions are stored in `functions.json`, for `normalization=fitted`.
"""

from dataclasses import dataclass
from typing import get_args

import numpy as np
from pydantic import Field

from ustune.base.arrays import Floats, Ints, Row
from ustune.base.errors import UstuneError
from ustune.base.settings import LIMIT
from ustune.base.terminal import say
from ustune.evaluation import function_fitting as fitting
from ustune.listening.panel import Panel
from ustune.listening.stimuli.carriers import substitution_carriers
from ustune.listening.substitutions import Substitutions, a_set, b_set, perceptual_scores
from ustune.reporting.plots.costs import mappings_plot
from ustune.reporting.tuning import log_weights
from ustune.runs.run import Run
from ustune.statistics.regression import correlation, regress
from ustune.synthesis.selection.mappings import FILE, Form, Mapping, save_mappings
from ustune.synthesis.selection.selector import UNITS
from ustune.synthesis.selection.subcosts import JoinSubCost, SubCost
from ustune.synthesis.selection.weights import WeightTable
from ustune.tasks.config import Config, Job, Task

Ratings = tuple[Ints, Floats]
"""The numbers of the rated stimuli, and each one's mean degradation in z-scores."""

_MIN_RATED = 8


@dataclass(frozen=True, eq=False)
class _Function:
    """One fitted function, with the (stimuli, places) distances that it applies to."""

    mapping: Mapping
    distances: Floats

    def costs(self, ratings: Ratings) -> Floats:
        """Return the sub-cost of each rated stimulus."""
        return fitting.apply(self.mapping, self.distances[ratings[0]])


class FitSubcosts(Task):
    """Have listeners rate phrases with one unit replaced, and fit each sub-cost to the ratings."""

    needs = (UNITS,)

    a_size: int = Field(30, ge=_MIN_RATED, le=10_000)
    """How many stimuli each A set has. An A set varies one sub-cost."""
    b_size: int = Field(105, ge=20, le=10_000)
    """How many stimuli the B set has. It varies all sub-costs at once."""
    carriers: int = Field(150, ge=2, le=LIMIT)
    """From how many phrases the stimuli are chosen."""

    def sections_read(self, config: Config) -> tuple[str, ...]:
        return *config.voice_sections, "user", "seed"

    def perform(self, job: Job) -> None:
        run, subcosts = job.run, job.config.cost.subcosts
        voice, rng = job.open_voice(), np.random.default_rng(job.config.seed)
        join, training = voice.tuning_set().with_units.join, voice.split.training
        carriers = substitution_carriers(voice.selector, join, training, self.carriers, rng)
        stimuli = Substitutions.of(carriers)

        def distances(subcost: SubCost) -> Floats:
            distance = subcost.fitted(voice.selector.pool.units)
            return stimuli.distances(distance, isinstance(subcost, JoinSubCost))

        raw = np.column_stack([np.nan_to_num(distances(each)).mean(axis=1) for each in subcosts])
        a_sets = [a_set(raw, varied, self.a_size) for varied in range(len(subcosts))]
        with job.listeners() as panel:
            a_ratings = [
                _rate(panel, stimuli, each, f"A {s.name}")
                for each, s in zip(a_sets, subcosts, strict=True)
            ]
            b_ratings = _rate(panel, stimuli, b_set(raw, a_sets, self.b_size, rng), "B")

        # Of variants that fit equally well, the configured one comes first, and so wins.
        candidates = [
            [
                _Function(fitting.fit_mapping(variant, form, measured[rated], scores), measured)
                for variant in sorted(subcost.alternatives(), key=lambda each: each != subcost)
                for measured in [distances(variant)]
                for form in get_args(Form)
            ]
            for subcost, (rated, scores) in zip(subcosts, a_ratings, strict=True)
        ]
        options = [np.column_stack([each.costs(b_ratings) for each in fits]) for fits in candidates]
        best = fitting.best_combination(options, b_ratings[1])
        chosen = [fits[n] for fits, n in zip(candidates, best, strict=True)]
        save_mappings(run.file(FILE), [each.mapping for each in chosen])

        _log_tables(run, raw, chosen, options, a_ratings, b_ratings)
        points = [
            (c.mapping, c.distances[rated], scores)
            for c, (rated, scores) in zip(chosen, a_ratings, strict=True)
        ]
        run.figure("functions", mappings_plot, points, panel.listener_pool.origin)
        fit = regress(np.column_stack([each.costs(b_ratings) for each in chosen]), b_ratings[1])
        weights = voice.space.weights(fit.coefficients)
        log_weights(run, WeightTable.single(voice.space.names, weights))
        run.tag({"functions": FILE})
        say(f"Use them with: normalization=fitted normalization.path={run.folder}")


def _rate(panel: Panel, stimuli: Substitutions, chosen: Ints, name: str) -> Ratings:
    """Have the panel rate one set of stimuli."""
    ratings = perceptual_scores(panel.survey([stimuli.question(index, name) for index in chosen]))
    if len(ratings[0]) < _MIN_RATED:
        raise UstuneError(
            f"Set {name} has {len(ratings[0])} rated stimuli, too few to fit anything to."
        )
    return ratings


def _log_tables(
    run: Run,
    raw: Floats,
    chosen: list[_Function],
    options: list[Floats],
    a_ratings: list[Ratings],
    b_ratings: Ratings,
) -> None:
    """Log Tables 3 to 6 of the paper: how the sub-costs go with the ratings, before and after.

    Args:
        raw: The distances with no function applied, shape (stimuli, sub-costs).
        chosen: The function that was chosen for each sub-cost.
        options: For each sub-cost, its costs under every function, shape (B stimuli, functions).
    """
    names, (b_stimuli, b_scores) = [each.mapping.subcost.name for each in chosen], b_ratings
    costs = {
        "Before": raw[b_stimuli],
        "After": np.column_stack([c.costs(b_ratings) for c in chosen]),
    }
    choices = {"Before": [column[:, None] for column in costs["Before"].T], "After": options}
    in_sample = {when: fitting.multiple_correlation(each, b_scores) for when, each in costs.items()}
    validated = {
        when: fitting.cross_validated_correlation(each, b_scores) for when, each in choices.items()
    }
    partials = {when: fitting.partial_correlations(each, b_scores) for when, each in costs.items()}
    tables: dict[str, list[Row]] = {
        "table_3_correlations_in_a": [
            {
                "Sub-cost": names[n],
                "Before": correlation(raw[ratings[0], n], ratings[1]),
                "After": correlation(chosen[n].costs(ratings), ratings[1]),
            }
            for n, ratings in enumerate(a_ratings)
        ],
        "table_4_multiple_correlation_in_b": [
            {"": "in sample", **in_sample},
            {"": "cross-validated", **validated},
        ],
        "table_5_functions": [_described(each.mapping) for each in chosen],
        "table_6_partial_correlations_in_b": [
            {"Sub-cost": name, **{when: each[n] for when, each in partials.items()}}
            for n, name in enumerate(names)
        ],
    }
    origin = run.result.tags["listeners"]
    for name, rows in tables.items():
        run.table(name, rows, f"{name.replace('_', ' ')} ({origin} listeners)")
    run.log({f"correlation/{when.lower()}": value for when, value in in_sample.items()})
    run.log({f"correlation/{when.lower()}_cross_validated": x for when, x in validated.items()})


def _described(mapping: Mapping) -> Row:
    settings = {key: value for key, value in mapping.subcost if key != "name" and value is not None}
    distance = ", ".join(f"{key}={value}" for key, value in settings.items())
    shape = {"Form": mapping.form, "a": mapping.a, "c": mapping.c, "d": mapping.d}
    return {"Sub-cost": mapping.subcost.name, "Distance": distance, **shape}
