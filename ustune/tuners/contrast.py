"""`tuner=contrast`: weights from how a judge's scores differ between renderings of one phrase.

A judge's score is mostly the phrase and noise, so a search that scores each candidate would need
far more calls than it can afford. A regression uses every call. In each round:

1. Some training phrases are each rendered with a few weight vectors, drawn around the present ones.
2. The loss in score is regressed on the mean sub-costs of the selected path, within each phrase and
   over all rounds so far (`statistics.contrasts`). A path's cost is linear in the weights, so
   the coefficients are the weights under which the search minimizes the predicted loss.
3. The weight of phonetic context is raised to its floor, which keeps the words clear, and those of
   F0 and duration as far as the limit on their errors needs.

If the fit does not predict the scores of other phrases, the weights stay as they were.
"""

from dataclasses import dataclass

import numpy as np
from pydantic import Field

from ustune.base.arrays import Floats
from ustune.base.checkpoint import Scores
from ustune.base.errors import UstuneError
from ustune.base.parallel import parallel_map
from ustune.base.settings import PositiveAmount
from ustune.base.terminal import progress, say, warn
from ustune.corpus.units import Units
from ustune.evaluation.objectives import Objective
from ustune.evaluation.prosody_limit import within_prosody_limit
from ustune.statistics.contrasts import ContrastFit, fit_contrasts
from ustune.synthesis.selection.space import Space
from ustune.tuners.base import Problem, Tuner

_FEWEST_UNITS = 20
"""A sentence is not cut where that would leave a shorter phrase, of about 1.5 s."""
_CONTEXT = "Adj.T"
_DECIMALS = 7
"""Drawn weights are rounded, so that another processor finds them again in the checkpoint."""


@dataclass(frozen=True, eq=False)
class JudgeFit:
    """The last round's regression, as the tuner reports it."""

    names: tuple[str, ...]
    fit: ContrastFit
    """Of the loss in score. A coefficient is the loss if its sub-cost is 1 higher everywhere."""


class Contrast(Tuner):
    """Regress a judge's differences between renderings of a phrase on their sub-costs, in rounds.
    It needs a judge, and ignores the objective."""

    needs_subcosts = needs_judge = True

    rounds: int = Field(4, ge=1, le=100)
    """How often the weights are fitted, and new ones drawn around them."""
    phrases: int = Field(500, ge=10, le=100_000)
    """Phrases in each round. They come from all training sentences, and recur if those run out."""
    renderings: int = Field(4, ge=2, le=64)
    """With how many weight vectors each phrase is rendered."""
    sigma: float = Field(1.4, gt=0, le=5)
    """The standard deviation of the logarithm of each drawn weight."""
    floor: float = Field(0.1, ge=0, le=1)
    """No weight falls much below this share of an equal one. A judge does not check the words, so
    a sub-cost that it ignores may still be needed."""
    context_floor: float = Field(0.12, ge=0, le=1)
    """The least weight of `Adj.T`, if the cost has it. The judge does not mind a half-phone that
    was recorded beside another phone, but many of them make the words harder to recognise."""
    prosody_limit: PositiveAmount | None = 1.1
    """The most that the errors of F0 and duration may be on the tuning sentences, as multiples of
    the baseline's. With `null` the weights follow the judge alone."""

    def check(self, space: Space, objective: Objective) -> None:
        if objective.needs_judge:
            raise UstuneError("objective: tuner=contrast asks the judge itself. Leave this out.")

    def tune(self, problem: Problem) -> Floats:
        selector, rng = problem.tuning_set.with_units.selector, problem.rng
        phrases = [
            x for n in selector.training for x in selector.recorded(n).phrases(_FEWEST_UNITS)
        ]
        order = np.resize(rng.permutation(len(phrases)), (self.rounds, self.phrases))
        scores, weights, heard = problem.checkpoint.next_search(), problem.prior, []
        say(
            f"The judge will score {order.size * self.renderings:,} renderings of training phrases."
        )
        problem.log_weights(weights, 0)
        for number, chosen in enumerate(order, start=1):
            factors = rng.lognormal(0, self.sigma, (self.phrases, self.renderings, len(weights)))
            drawn = problem.space.weights(weights * factors).round(_DECIMALS)
            title = f"Round {number} of {self.rounds}"
            heard.append(_heard(problem, [phrases[n] for n in chosen], drawn, scores, title))
            rows = np.concatenate(heard)
            fit = fit_contrasts(rows[..., 1:], -rows[..., 0], problem.prior)
            weights = self._weights_from(fit, problem, number)
            gain = _predicted_gain(problem, fit, weights)
            curves = {"contrast/correlation": fit.correlation, "contrast/predicted_gain": gain}
            problem.monitor.log(curves, number)
            problem.log_weights(weights, number)
        problem.monitor.report(JudgeFit(problem.space.names, fit))
        return weights

    def _weights_from(self, fit: ContrastFit, problem: Problem, number: int) -> Floats:
        """Return the fitted weights within the prosody limit, or the prior if the fit is luck."""
        if not (fit.is_significant and fit.coefficients.any()):
            return problem.prior
        space = problem.space
        is_context = np.array(space.names) == _CONTEXT
        lowest = np.maximum(self.floor / len(space.names), self.context_floor * is_context)
        weights = space.weights(np.maximum(fit.coefficients / fit.coefficients.sum(), lowest))
        if self.prosody_limit is None:
            return weights
        tuning_set = problem.tuning_set.with_units
        weights, (f0, duration) = within_prosody_limit(weights, tuning_set, self.prosody_limit)
        problem.monitor.log({"contrast/f0_error": f0, "contrast/duration_error": duration}, number)
        if number == self.rounds and max(f0, duration) > self.prosody_limit:
            warn(
                f"tuner.prosody_limit: these sub-costs cannot keep it. The errors of F0 and "
                f"duration are {f0:.2f} and {duration:.2f} times the baseline's."
            )
        return weights


def _heard(
    problem: Problem, phrases: list[Units], drawn: Floats, scores: Scores, title: str
) -> Floats:
    """Render and judge each phrase with its weights, unless the checkpoint's `scores` hold them.

    Args:
        drawn: Shape (phrases, renderings, sub-costs).

    Returns:
        Shape (phrases, renderings, 1 + sub-costs): the judge's score, and the mean sub-costs.
    """
    tuning_set = problem.tuning_set.with_units

    def hear(index: int) -> Floats:
        selector = tuning_set.selector
        lattice = selector.lattice_of(selector.target_of(phrases[index]))
        paths = lattice.best_paths(drawn[index])
        judged = [problem.judge(tuning_set.join(lattice.targets, lattice.units(x))) for x in paths]
        return np.column_stack([judged, lattice.subcosts(paths).mean(axis=1)])

    new = [index for index, weights in enumerate(drawn) if len(scores.unscored(weights))]
    for index, rows in zip(new, progress(parallel_map(hear, new), len(new), title), strict=True):
        scores.add(drawn[index], rows)
    return np.array([scores.parts_of(weights) for weights in drawn])


def _predicted_gain(problem: Problem, fit: ContrastFit, weights: Floats) -> float:
    """Return how much higher the fit expects the judge to score these weights than the prior."""
    gains = []
    for lattice in problem.tuning_set.with_units.resynthesis.lattices:
        paths = lattice.best_paths(np.array([problem.prior, weights]))
        before, after = lattice.subcosts(paths).mean(axis=1) @ fit.coefficients
        gains.append(before - after)
    return float(np.mean(gains))
