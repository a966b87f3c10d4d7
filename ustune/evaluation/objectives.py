"""The objective seam: one call scores a whole population of weights. Lower is better."""

from abc import abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import ClassVar, Self

import numpy as np
from pydantic import Field, PositiveFloat, field_validator, model_validator

from ustune.base.arrays import Floats, Ints
from ustune.base.checkpoint import Scores
from ustune.base.errors import UstuneError, suggest
from ustune.base.monitor import Monitor
from ustune.base.settings import Component, Need, Settings
from ustune.corpus.audio import Waveform
from ustune.evaluation.measures import OBJECTIVE_PARTS, PARTS, relative
from ustune.evaluation.split import Split
from ustune.evaluation.tuning_set import RECORDINGS, TuningSet
from ustune.synthesis.selection.lattice import Lattice
from ustune.synthesis.selection.limits import WHISKER, Limits, local_costs
from ustune.synthesis.selection.selector import UNITS
from ustune.synthesis.selection.weights import WeightTable

_BATCH = 1024
_CEILING_PENALTY = 3


@dataclass(frozen=True, eq=False)
class Fitness:
    """An objective bound to its sentences."""

    terms: Callable[[Floats], Floats]
    """From (P, weights) to (P, sentences or other samples, parts)."""
    shares: Mapping[str, float]
    """What each part counts; the shares sum to 1."""
    noisy: bool = False
    """Whether the same weights may score differently next time."""
    ceiling: float | Floats = np.inf
    """What a part lies above this is added to the score, in full and several times over."""
    scores: Scores = field(default_factory=Scores, repr=False)

    def __call__(self, population: Floats) -> Floats:
        """Shape (P,)."""
        return self.combine(self.parts(population))

    def combine(self, parts: Floats) -> Floats:
        combined: Floats = (parts * np.array(list(self.shares.values()))).sum(axis=-1)
        combined += _CEILING_PENALTY * np.maximum(parts - self.ceiling, 0).sum(axis=-1)
        return combined

    def parts(self, population: Floats) -> Floats:
        """Shape (P, parts). Weights that were scored before are not scored again."""
        if self.noisy:
            parts: Floats = self.terms(population).mean(axis=1)
            return parts
        new = self.scores.unscored(population)
        for first in range(0, len(new), _BATCH):
            batch = new[first : first + _BATCH]
            self.scores.add(batch, self.terms(batch).mean(axis=1))
        return self.scores.parts_of(population)

    def best_scored(self, count: int) -> Floats:
        """Return up to `count` of the weight vectors that have been scored, the best first."""
        if not len(weights := self.scores.weights):
            return weights
        scores = self.combine(self.scores.parts_of(weights))
        return weights[np.argsort(scores, kind="stable")[:count]]


class Objective(Component):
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
    def bind(self, tuning_set: TuningSet, rng: np.random.Generator) -> Fitness: ...

    def judged_by(self, score: Callable[[Waveform], float], untuned: Floats) -> "Objective":
        """With the run's judge, and the weights that it compares with."""
        return self

    def divided(self, split: Split) -> tuple[Sequence[int], Sequence[int]]:
        """The training sentences that tune, and any that are set aside to check the result."""
        return split.tuning, ()

    def confirmed(self, weights: Floats, tuning_set: TuningSet, monitor: Monitor) -> Floats:
        """The weights to keep, after a check on the sentences that were set aside."""
        return weights

    @property
    def part_count(self) -> int:
        return 1

    @property
    def measure_shares(self) -> dict[str, float]:
        """The mix of the measures by which a finer level validates its weights."""
        return dict.fromkeys(PARTS[:OBJECTIVE_PARTS], 1 / OBJECTIVE_PARTS)


class PartWeights(Settings):
    """How much each measure counts."""

    mcd_db: float = Field(1, ge=0)
    """Mel-cepstral distortion from the recording, after DTW."""
    f0_rmse_cents: float = Field(1, ge=0)
    """F0 error over the recording's voiced frames."""
    duration_rmse_ms: float = Field(1, ge=0)
    """Error in the units' durations."""
    join_f0_cents: float = Field(1, ge=0)
    """Mean F0 jump at voiced unit boundaries."""
    join_mcd_db: float = Field(1, ge=0)
    """Mean cepstral jump at unit boundaries."""
    join_energy_db: float = Field(0.3, ge=0)
    """Mean jump in loudness at unit boundaries."""
    energy_rmse_db: float = Field(0.3, ge=0)
    """Error in the units' loudness."""
    joins: float = Field(0.1, ge=0)
    """The share of unit boundaries that are joins."""

    @model_validator(mode="after")
    def _not_all_zero(self) -> Self:
        if not any(dict(self).values()):
            raise ValueError("at least one part must count")
        return self

    @property
    def shares(self) -> dict[str, float]:
        total = sum(dict(self).values())
        return {part: weight / total for part, weight in self if weight}


class ResynthesisObjective(Objective):
    """Select units, and take the mean of the measures, each relative to equal weights."""

    needs = (RECORDINGS,)

    parts: PartWeights = PartWeights()
    limits: dict[str, PositiveFloat] = {}
    """By measure, the most that it may be as a multiple of the baseline's, such as 1.2."""
    ceiling: float | None = Field(None, gt=0)
    """Keep every part below this. At 1, none may get worse than under equal weights."""

    @field_validator("limits")
    @classmethod
    def _of_measures(cls, limits: dict[str, float]) -> dict[str, float]:
        if unknown := set(limits) - set(PARTS):
            raise ValueError(f"no measure '{min(unknown)}'. {suggest(min(unknown), PARTS)}")
        return limits

    @property
    def part_count(self) -> int:
        return len(self.parts.shares)

    @property
    def measure_shares(self) -> dict[str, float]:
        return self.parts.shares

    def bind(self, tuning_set: TuningSet, rng: np.random.Generator) -> Fitness:
        fitness = _measured(tuning_set, dict.fromkeys(self.limits, 0.0) | self.measure_shares)
        ceilings = dict(zip(tuning_set.parts, self.ceilings(tuning_set), strict=True))
        return replace(fitness, ceiling=np.array([ceilings[part] for part in fitness.shares]))

    def ceilings(self, tuning_set: TuningSet) -> Floats:
        """For each of the scope's parts, relative to its untuned value."""
        ceilings = np.full(len(tuning_set.parts), self.ceiling or np.inf)
        if not self.limits:
            return ceilings
        limits = np.array([self.limits.get(part, np.inf) for part in tuning_set.parts])
        baseline = relative(tuning_set.baseline, tuning_set.untuned).mean(axis=0)
        lower: Floats = np.minimum(ceilings, limits * np.maximum(baseline, 1e-9))
        return lower


ResynthesisError = ResynthesisObjective  # its released name, which stored configs may hold


class Cepstral(Objective):
    """The mel-cepstral distortion alone: Hunt and Black's criterion."""

    needs = (RECORDINGS,)

    @property
    def measure_shares(self) -> dict[str, float]:
        return {PARTS[0]: 1.0}

    def bind(self, tuning_set: TuningSet, rng: np.random.Generator) -> Fitness:
        return _measured(tuning_set, self.measure_shares)


def _measured(tuning_set: TuningSet, wanted: Mapping[str, float]) -> Fitness:
    """The parts that this scope cannot measure are left out."""
    shares = {part: share for part, share in wanted.items() if part in tuning_set.parts}
    if not any(shares.values()):
        raise UstuneError(
            f"objective.parts: this engine offers only {' and '.join(tuning_set.parts)}."
        )
    if len(shares) < len(wanted):
        shares = {part: share / sum(shares.values()) for part, share in shares.items()}
    columns = [tuning_set.parts.index(part) for part in shares]
    return Fitness(
        lambda each: relative(tuning_set.measure(each), tuning_set.untuned)[..., columns], shares
    )


class KBestCost(Objective):
    """The mean cost of the candidates nearest to a random target: alias2003, equation 6."""

    k: int = Field(10, ge=1, le=200)
    """How many of the nearest candidates."""
    targets: int = Field(1, ge=1)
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

    whisker: float = Field(WHISKER, gt=0)
    """An outlier lies this many box heights above the box."""

    def bind(self, tuning_set: TuningSet, rng: np.random.Generator) -> Fitness:
        tuning_set = tuning_set.with_units
        equal = WeightTable.equal(tuning_set.selector.names)
        limits = Limits.of(tuning_set.selector.lattices(tuning_set.sentences), equal, self.whisker)

        def count(lattice: Lattice, paths: Ints) -> Floats:
            outliers: Floats = (local_costs(lattice, equal, paths) > limits.fences).sum(axis=-1)
            return outliers

        usual = tuning_set.tally(equal.matrix, count).mean() or 1
        return Fitness(
            lambda weights: tuning_set.tally(weights, count)[..., None] / usual, {"outliers": 1.0}
        )
