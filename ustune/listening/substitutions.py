"""The stimuli of `task=fit_subcosts`: recorded phrases in which one unit is replaced.

The design is that of Toda, Kawai and Tsuzaki (2004), sections 4.1 and 4.2. Listeners rate how much
the substitute degrades the phrase, and each sub-cost's function is fitted to those ratings. Every
sub-cost is a function of one *distance*, such as that in F0 between a unit and its substitute.

- An *A set* varies one sub-cost's distance, and holds the others as constant as it can.
- The *B set* is drawn from the A sets, and varies all distances independently.

A *carrier* is a phrase that stays as recorded but for the positions that vary, here only one. Its
lattice lists the candidate units for that position.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ustune.base.arrays import Floats, Ints
from ustune.base.errors import UstuneError
from ustune.corpus.units import Units
from ustune.listening.protocol import Answer, Question, QuestionKind
from ustune.listening.stimuli.carriers import Carrier
from ustune.synthesis.selection.subcosts import Distance

_HELD_AT = 0.2
"""The quantile at which an A set holds the other distances: low, so that they mask little."""
_B_DRAWS = 300
"""How many random B sets are tried."""


@dataclass(frozen=True, eq=False)
class Substitutions:
    """Every candidate of many carriers, as one flat list of possible stimuli."""

    carriers: Sequence[Carrier]
    carrier: Ints
    """Shape (stimuli,): each one's index in `carriers`."""
    candidate: Ints
    """Shape (stimuli,): which candidate of the varying position is the substitute."""
    context: Units
    """Shape (stimuli, 4): the unit before, the recorded one, its substitute and the unit after."""

    @staticmethod
    def of(carriers: Iterable[Carrier]) -> "Substitutions":
        """List the stimuli of the carriers whose varying unit has a neighbour on both sides."""
        kept: list[Carrier] = []
        rows = []
        for carrier in carriers:
            lattice, position = carrier.lattice, int(carrier.varying.argmax())
            was_split = len(lattice.targets) != len(carrier.targets)  # by backing off
            if was_split or not 0 < position < len(carrier.targets) - 1:
                continue
            for k in range(lattice.candidates.counts[position]):
                around = carrier.targets[position - 1 : position + 2]
                unit = lattice.candidates.units[position, k : k + 1]
                rows.append((len(kept), k, Units.concatenate([around[:2], unit, around[2:]])[None]))
            kept.append(carrier)
        if not rows:
            raise UstuneError("corpus: no tuning sentence has a unit that could be substituted.")
        numbers, candidates, contexts = zip(*rows, strict=True)
        context = Units.concatenate(contexts)
        return Substitutions(kept, np.array(numbers), np.array(candidates), context)

    def distances(self, distance: Distance, is_join: bool) -> Floats:
        """Return shape (stimuli, 1) for a target sub-cost, or (stimuli, 2) for the two joins."""
        if is_join:
            return distance(self.context[:, [0, 2]], self.context[:, [2, 3]]).astype(float)
        return distance(self.context[:, 1:2], self.context[:, 2:3]).astype(float)

    def question(self, index: int, test_set: str) -> Question:
        """Return the degradation question for one stimulus, journalled under the set's name."""
        carrier = self.carriers[self.carrier[index]]
        path = carrier.varying[None] * self.candidate[index]  # elsewhere, 0 is the recorded unit
        selection = carrier.selection_of(carrier.lattice.units(path))
        stimulus = carrier.stimulus_of(selection, {"system": test_set, "stimulus": int(index)})
        return Question(QuestionKind.DEGRADATION, carrier, (stimulus,))


def a_set(distances: Floats, varied: int, size: int) -> Ints:
    """Return the indices of the stimuli in one A set.

    Args:
        distances: Shape (stimuli, sub-costs).
        varied: The sub-cost whose distances the set spans, in even steps.
        size: How many stimuli to choose.
    """
    if len(distances) < size:
        raise UstuneError(f"task.a_size: the corpus offers only {len(distances)} stimuli.")
    scaled = distances / np.maximum(distances.std(axis=0), 1e-12)
    others = np.delete(scaled, varied, axis=1)
    deviation = ((others - np.quantile(others, _HELD_AT, axis=0)) ** 2).sum(axis=1)
    chosen: list[int] = []
    low, high = np.quantile(scaled[:, varied], [0.01, 0.98])
    for level in np.linspace(low, high, size):
        misfit = deviation + 20 * (scaled[:, varied] - level) ** 2
        misfit[chosen] = np.inf
        chosen.append(int(misfit.argmin()))
    return np.array(chosen)


def b_set(distances: Floats, a_sets: Sequence[Ints], size: int, rng: np.random.Generator) -> Ints:
    """Return the B set: of many draws from the A sets, that with the least correlated distances."""
    offered = np.unique(np.concatenate(a_sets))
    draws = [rng.permutation(offered)[:size] for _ in range(_B_DRAWS)]
    varying = distances[:, np.ptp(distances[offered], axis=0) > 0]
    with np.errstate(invalid="ignore"):
        squared = [np.nan_to_num(np.corrcoef(varying[draw].T) ** 2, nan=1).sum() for draw in draws]
    return draws[int(np.argmin(squared))]


def perceptual_scores(answers: Iterable[tuple[str, Question, Answer]]) -> tuple[Ints, Floats]:
    """Return the indices of one set's rated stimuli, in order, and the perceptual score of each.

    That is the mean over the listeners of their z-scored ratings, signed so that higher is worse.
    """
    by_listener: dict[str, dict[Any, Answer]] = defaultdict(dict)
    for listener, question, answer in answers:
        by_listener[listener][question.stimuli[0].facts["stimulus"]] = answer
    scores = defaultdict(list)
    for given in by_listener.values():
        ratings = np.array(list(given.values()), float)
        z_scores = (ratings.mean() - ratings) / (ratings.std() or 1)
        for stimulus, z_score in zip(given, z_scores, strict=True):
            scores[stimulus].append(z_score)
    stimuli = sorted(scores)
    return np.array(stimuli, np.int64), np.array([np.mean(scores[each]) for each in stimuli])
