"""Objectives: what automatic tuners minimize, and the options of the `objective` config group.

An `Objective` holds settings. Bound to a tuning set (a voice on some training sentences), it gives
a `Fitness`, which scores a whole population of weight vectors in one call. Lower is better.

A score is a weighted mean of *parts*, and a part's weight in that mean is its *share*. For the
default objective, the parts are the measures in `measures.PARTS`. Shapes: P weight vectors.
"""

from abc import abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import ClassVar, NamedTuple, Self

import numpy as np
from pydantic import Field, field_validator, model_validator

from ustune.base.arrays import Floats, Ints
from ustune.base.checkpoint import Scores
from ustune.base.errors import UstuneError, suggest
from ustune.base.monitor import Monitor
from ustune.base.settings import (
    Amount,
    Component,
    Count,
    Need,
    PositiveAmount,
    Settings,
)
from ustune.corpus.audio import Waveform
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.evaluation.measures import OBJECTIVE_PARTS, PARTS, relative
from ustune.evaluation.split import Split
from ustune.evaluation.tuning_set import RECORDINGS, PathCount, TuningSet, UnitTuningSet
from ustune.synthesis.selection.lattice import Lattice
from ustune.synthesis.selection.limits import WHISKER, Limits, local_costs
from ustune.synthesis.selection.selector import UNITS
from ustune.synthesis.selection.weights import WeightTable

_BATCH = 1024
"""At most this many weight vectors are measured at once, which bounds the memory."""
_CEILING_PENALTY = 3
_OVERALL = dict.fromkeys(PARTS[:OBJECTIVE_PARTS], 1 / OBJECTIVE_PARTS)

HeldoutPaths = Callable[[PathCount], Floats]
"""Adds a count up along each held-out sentence, tuned and untuned: shape (2, sentences)."""


class Standard(NamedTuple):
    """What weights were tuned to lower, for each held-out sentence with them and without."""

    name: str
    tuned: Floats
    untuned: Floats


@dataclass(frozen=True, eq=False)
class Fitness:
    """A fitness is an objective that is bound to its sentences. Call it to score weights.

    score = sum(shares * parts) + 3 * sum(max(parts - ceiling, 0))
    """

    terms: Callable[[Floats], Floats]
    """From weights (P, weights) to terms (P, samples, parts). The samples are usually sentences,
    and a part is the mean of its terms."""
    shares: Mapping[str, float]
    """What each part counts, by name and in the order of the terms. The shares sum to 1."""
    noisy: bool = False
    """Whether the same weights may score differently next time."""
    ceiling: float | Floats = np.inf
    """For all parts or for each, the value above which it is penalized."""
    scores: Scores = field(default_factory=Scores, repr=False)
    """The parts of all weights that were scored so far. A checkpoint may keep them."""

    def __call__(self, population: Floats) -> Floats:
        """Return the score of each weight vector, shape (P,)."""
        return self.combine(self.parts(population))

    def combine(self, parts: Floats) -> Floats:
        """Turn (..., parts) into scores, shape (...)."""
        combined: Floats = (parts * np.array(list(self.shares.values()))).sum(axis=-1)
        combined += _CEILING_PENALTY * np.maximum(parts - self.ceiling, 0).sum(axis=-1)
        return combined

    def parts(self, population: Floats) -> Floats:
        """Return the parts, shape (P, parts). Unless it is noisy, no weights are scored twice."""
        if self.noisy:
            return np.asarray(self.terms(population).mean(axis=1))
        new = self.scores.unscored(population)
        for first in range(0, len(new), _BATCH):
            batch = new[first : first + _BATCH]
            self.scores.add(batch, self.terms(batch).mean(axis=1))
        return self.scores.parts_of(population)

    def with_part(self, name: str, share: float, terms: Callable[[Floats], Floats]) -> "Fitness":
        """Return a fitness with one more part, whose `terms` have the shape (P, samples, 1)."""
        shares = {part: (1 - share) * each for part, each in self.shares.items()} | {name: share}
        ceiling = np.append(np.broadcast_to(self.ceiling, len(self.shares)), np.inf)
        return Fitness(lambda x: np.dstack([self.terms(x), terms(x)]), shares, self.noisy, ceiling)

    def best_scored(self, count: int) -> Floats:
        """Return up to `count` of the weight vectors that have been scored, the best first."""
        weights = self.scores.weights
        if not len(weights):
            return weights
        scores = self.combine(self.scores.parts_of(weights))
        return weights[np.argsort(scores, kind="stable")[:count]]


class Objective(Component):
    """An objective says what makes weights good. A subclass implements `bind`.

    Before any work, the config is refused if the engine lacks one of its `needs`, or if it
    `needs_judge` (a predictor of opinion scores) and has none. A run then calls, for each fold:

    1. `with_judge`, and goes on with the objective that this returns.
    2. `tuning_and_check_sentences`, for the sentences to tune on and those to set aside, and
       `start`, for any weights to begin from.
    3. `bind`, when a tuner first asks for scores. It may be called many times: for each group of
       unit types at a finer level, and for each sentence by `tuner=gp`.
    4. `confirmed`, after a search on a judge or a black box, if any sentences were set aside.
    """

    options = {
        "resynthesis": f"{__name__}.ResynthesisObjective",
        "judge": "ustune.evaluation.judge_objective.JudgeObjective",
        "cepstral": f"{__name__}.Cepstral",
        "kbest_cost": f"{__name__}.KBestCost",
        "outliers": f"{__name__}.Outliers",
    }
    needs: ClassVar[tuple[Need, ...]] = (UNITS, RECORDINGS)
    needs_judge: ClassVar[bool] = False

    @abstractmethod
    def bind(self, tuning_set: TuningSet, rng: np.random.Generator) -> Fitness:
        """Return the fitness on a tuning set. Any randomness must come from `rng`."""

    def with_judge(self, score: Callable[[Waveform], float], untuned: Floats) -> "Objective":
        """Return the objective, given the run's judge and the untuned weights to compare with."""
        return self

    def tuning_and_check_sentences(self, split: Split) -> tuple[Sequence[int], Sequence[int]]:
        """Return the training sentences that tune, and any set aside to check the result."""
        return split.tuning, ()

    def start(self, names: Sequence[str]) -> Floats | None:
        """Return weights for these sub-costs that are known to be near its optimum, if any."""
        return None

    def confirmed(self, weights: Floats, tuning_set: TuningSet, monitor: Monitor) -> Floats:
        """Return the weights to keep, after a check on a tuning set of the sentences set aside."""
        return weights

    def standard(
        self, measures: HeldoutMeasures, names: Sequence[str], paths: HeldoutPaths
    ) -> Standard | None:
        """Return what the weights are to be judged by, unless that is the overall error."""
        is_usual = self.measure_shares in (_OVERALL, ResynthesisObjective().measure_shares)
        if is_usual or measures.untuned is None or not measures.tuned.size:
            return None
        shares = np.array([self.measure_shares.get(x, 0) for x in PARTS[: measures.tuned.shape[1]]])
        tuned, untuned = (
            relative(x, measures.untuned) @ shares for x in (measures.tuned, measures.untuned)
        )
        return Standard("the mix of errors that they were tuned for", tuned, untuned)

    @property
    def part_count(self) -> int:
        """How many parts it has. A multi-objective tuner needs at least two."""
        return 1

    @property
    def measure_shares(self) -> dict[str, float]:
        """The mix of measures by which `level=unit` and `level=cluster` validate their weights."""
        return _OVERALL


class PartWeights(Settings):
    """How much each measure counts."""

    mcd_db: Amount = 1
    """Mel-cepstral distortion from the recording, after DTW."""
    f0_rmse_cents: Amount = 1
    """F0 error over the recording's voiced frames."""
    duration_rmse_ms: Amount = 1
    """Error in the units' durations."""
    join_f0_cents: Amount = 1
    """Mean F0 jump at voiced unit boundaries."""
    join_mcd_db: Amount = 1
    """Mean cepstral jump at unit boundaries."""
    join_energy_db: Amount = 0.3
    """Mean jump in loudness at unit boundaries."""
    energy_rmse_db: Amount = 0.3
    """Error in the units' loudness."""
    joins: Amount = 0.1
    """The share of unit boundaries that are joins."""

    @model_validator(mode="after")
    def _not_all_zero(self) -> Self:
        if not any(dict(self).values()):
            raise ValueError("at least one part must count")
        return self


class ResynthesisObjective(Objective):
    """Resynthesize recorded sentences, and average the measures, each relative to equal weights."""

    needs = (RECORDINGS,)

    parts: PartWeights = PartWeights()
    limits: dict[str, PositiveAmount] = {}
    """By measure, the most that it may be as a multiple of the baseline's, such as 1.2."""
    ceiling: PositiveAmount | None = None
    """A limit on every measure, as a multiple of its value under equal weights."""
    judge_fit: dict[str, Amount] = {}
    """By sub-cost, the loss in a judge's score that `tuner=contrast` has fitted. The loss that this
    predicts is one more part, so the judge need not be at hand. It is left out for a cost that
    lacks a tenth of these sub-costs or more."""
    judge_fit_share: PositiveAmount = 10
    """How much that part counts, on the scale of `parts`."""

    @field_validator("limits")
    @classmethod
    def _of_measures(cls, limits: dict[str, float]) -> dict[str, float]:
        if unknown := set(limits) - set(PARTS):
            raise ValueError(f"no measure '{min(unknown)}'. {suggest(min(unknown), PARTS)}")
        return limits

    @property
    def part_count(self) -> int:
        return len(self.measure_shares)

    @property
    def measure_shares(self) -> dict[str, float]:
        total = sum(dict(self.parts).values())
        return {part: weight / total for part, weight in self.parts if weight}

    def bind(self, tuning_set: TuningSet, rng: np.random.Generator) -> Fitness:
        # A measure that is only limited has a share of 0, so that its ceiling still applies.
        wanted, offered = dict.fromkeys(self.limits, 0.0) | self.measure_shares, tuning_set.parts
        shares = {part: share for part, share in wanted.items() if part in offered}
        if not any(shares.values()):
            raise UstuneError(f"objective.parts: this engine offers only {' and '.join(offered)}.")
        if len(shares) < len(wanted):
            shares = {part: share / sum(shares.values()) for part, share in shares.items()}
        columns = [offered.index(part) for part in shares]

        ceilings = np.full(len(offered), self.ceiling or np.inf)
        if self.limits:  # these are multiples of the baseline, but parts are of the untuned voice
            limits = np.array([self.limits.get(part, np.inf) for part in offered])
            baseline = relative(tuning_set.baseline, tuning_set.untuned).mean(axis=0)
            ceilings = np.minimum(ceilings, limits * np.maximum(baseline, 1e-9))

        def terms(population: Floats) -> Floats:
            return relative(tuning_set.measure(population), tuning_set.untuned)[..., columns]

        fitness = Fitness(terms, shares, ceiling=ceilings[columns])
        if (losses := self.start(tuning_set.subcosts)) is None:
            return fitness
        share = self.judge_fit_share / (self.judge_fit_share + sum(dict(self.parts).values()))
        loss = _over_untuned(tuning_set.with_units, _predicted_loss(losses))
        return fitness.with_part("judge_fit", share, loss)

    def standard(
        self, measures: HeldoutMeasures, names: Sequence[str], paths: HeldoutPaths
    ) -> Standard | None:
        if (losses := self.start(names)) is None:
            return super().standard(measures, names, paths)
        found = paths(_predicted_loss(losses))
        return Standard("the loss in a judge's score that their objective predicts", *found)

    def start(self, names: Sequence[str]) -> Floats | None:
        """Return the `judge_fit` as weights, under which the search minimizes that loss."""
        losses = np.array([self.judge_fit.get(name, 0) for name in names])
        if not losses.any() or len(self.judge_fit.keys() - names) >= len(self.judge_fit) / 10:
            return None
        return np.asarray(losses / losses.sum())


def _over_untuned(tuning_set: UnitTuningSet, count: PathCount) -> Callable[[Floats], Floats]:
    """Return the function from weights to a count along their paths: (P, sentences, 1).

    The count is divided by its mean under equal weights.
    """
    untuned = tuning_set.tally(WeightTable.equal(tuning_set.subcosts).matrix, count).mean() or 1
    return lambda population: tuning_set.tally(population, count)[..., None] / untuned


def _predicted_loss(losses: Floats) -> PathCount:
    return lambda lattice, paths: lattice.subcosts(paths) @ losses


class Cepstral(Objective):
    """The mel-cepstral distortion alone: Hunt and Black's criterion."""

    needs = (RECORDINGS,)

    @property
    def measure_shares(self) -> dict[str, float]:
        return {"mcd_db": 1.0}

    def bind(self, tuning_set: TuningSet, rng: np.random.Generator) -> Fitness:
        parts = PartWeights(**dict.fromkeys(PARTS, 0.0) | self.measure_shares)
        return ResynthesisObjective(parts=parts).bind(tuning_set, rng)


class KBestCost(Objective):
    """The mean cost of the candidates nearest to a random target: alias2003, equation 6.

    f(w) = (1 / k) * sum of w . subcosts(target, u), over the k instances u of the target's type
    that are nearest to it in cepstral distance. This is linear in w, so its minimum puts all the
    weight on the sub-cost with the smallest mean.
    """

    k: int = Field(10, ge=1, le=200)
    """How many of the nearest candidates enter the mean."""
    targets: Count = 1
    """Targets drawn anew for each generation. More make the fitness less noisy."""

    def bind(self, tuning_set: TuningSet, rng: np.random.Generator) -> Fitness:
        subcosts = tuning_set.with_units.pairs(self.k).mean_subcosts

        def terms(population: Floats) -> Floats:
            drawn = subcosts[rng.integers(len(subcosts), size=self.targets)]
            return (population @ drawn.T)[..., None]

        return Fitness(terms, {"cost": 1.0}, noisy=True)


class Outliers(Objective):
    """The number of outlying costs along the paths, as matousek2013 (section 5) proposes.

    The costs are counted, and their limits set, under equal weights. So new weights can lower the
    count only by selecting better units, never by hiding a sub-cost or stretching its box.
    """

    whisker: PositiveAmount = WHISKER
    """An outlier lies more than this many interquartile ranges above the upper quartile."""

    def bind(self, tuning_set: TuningSet, rng: np.random.Generator) -> Fitness:
        tuning_set = tuning_set.with_units
        equal = WeightTable.equal(tuning_set.selector.names)
        limits = Limits.of(tuning_set.selector.lattices(tuning_set.sentences), equal, self.whisker)

        def count(lattice: Lattice, paths: Ints) -> Floats:
            return np.asarray((local_costs(lattice, equal, paths) > limits.fences).sum(axis=-1))

        return Fitness(_over_untuned(tuning_set, count), {"outliers": 1.0})
