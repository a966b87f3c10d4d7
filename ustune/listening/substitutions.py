"""The A and B sets of toda2004 (section 4.1): carriers with one unit replaced."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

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


@dataclass(frozen=True, eq=False)
class Substitutions:
    """Every candidate of many carriers, as one flat list of possible stimuli."""

    carriers: Sequence[Carrier]
    carrier: Ints
    candidate: Ints
    context: Units
    """Shape (stimuli, 4): the unit before, the recorded one, its substitute and the unit after."""

    @staticmethod
    def of(carriers: Iterable[Carrier]) -> "Substitutions":
        kept: list[Carrier] = []
        rows = []
        for carrier in carriers:
            lattice, position = carrier.lattice, int(carrier.varying.argmax())
            if (
                len(lattice.targets) != len(carrier.targets)
                or not 0 < position < len(carrier.targets) - 1
            ):
                continue
            for k in range(lattice.candidates.counts[position]):
                around = carrier.targets[position - 1 : position + 2]
                unit = lattice.candidates.units[position, k : k + 1]
                rows.append((len(kept), k, Units.concatenate([around[:2], unit, around[2:]])[None]))
            kept.append(carrier)
        if not rows:
            raise UstuneError("corpus: no tuning sentence has a unit that could be substituted.")
        numbers, candidates, contexts = zip(*rows, strict=True)
        return Substitutions(
            kept, np.array(numbers), np.array(candidates), Units.concatenate(contexts)
        )

    def distances(self, distance: Distance, is_join: bool) -> Floats:
        """Shape (stimuli, places): one place for a target sub-cost, two for a join."""
        if is_join:
            return distance(self.context[:, [0, 2]], self.context[:, [2, 3]]).astype(float)
        return distance(self.context[:, 1:2], self.context[:, 2:3]).astype(float)

    def question(self, index: int, test_set: str) -> Question:
        carrier = self.carriers[self.carrier[index]]
        selection = carrier.selection_of(
            carrier.lattice.units(carrier.varying[None] * self.candidate[index])
        )
        stimulus = carrier.stimulus_of(selection, {"system": test_set, "stimulus": int(index)})
        return Question(QuestionKind.DEGRADATION, carrier, (stimulus,))


def a_set(distances: Floats, varied: int, size: int) -> Ints:
    """Of (stimuli, sub-costs) distances, those that span one column and hold the others."""
    if len(distances) < size:
        raise UstuneError(f"task.a_size: the corpus offers only {len(distances)} stimuli.")
    scaled = distances / np.maximum(distances.std(axis=0), 1e-12)
    others = np.delete(scaled, varied, axis=1)
    straying = ((others - np.quantile(others, _HELD_AT, axis=0)) ** 2).sum(axis=1)
    chosen: list[int] = []
    low, high = np.quantile(scaled[:, varied], [0.01, 0.98])
    for level in np.linspace(low, high, size):
        misfit = straying + 20 * (scaled[:, varied] - level) ** 2
        misfit[chosen] = np.inf
        chosen.append(int(misfit.argmin()))
    return np.array(chosen)


def b_set(distances: Floats, a_sets: Sequence[Ints], size: int, rng: np.random.Generator) -> Ints:
    """Of many random draws from the A sets, the one whose distances are least correlated."""
    offered = np.unique(np.concatenate(a_sets))
    draws = [rng.permutation(offered)[:size] for _ in range(_B_DRAWS)]
    varying = distances[:, np.ptp(distances[offered], axis=0) > 0]
    with np.errstate(invalid="ignore"):
        return min(
            draws, key=lambda draw: np.nan_to_num(np.corrcoef(varying[draw].T) ** 2, nan=1).sum()
        )


def perceptual_scores(answers: Iterable[tuple[str, Question, Answer]]) -> tuple[Ints, Floats]:
    """The rated stimuli of one set, and their mean degradation in each listener's z-scores."""
    by_listener: dict[str, dict[object, Answer]] = defaultdict(dict)
    for listener, question, answer in answers:
        by_listener[listener][question.stimuli[0].facts["stimulus"]] = answer
    scores = defaultdict(list)
    for given in by_listener.values():
        ratings = np.array(list(given.values()), float)
        for stimulus, z in zip(
            given, (ratings.mean() - ratings) / (ratings.std() or 1), strict=True
        ):
            scores[stimulus].append(z)
    stimuli = np.array(list(scores), np.int64)
    order = np.argsort(stimuli)
    return stimuli[order], np.array([np.mean(each) for each in scores.values()])[order]
