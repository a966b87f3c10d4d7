"""Audible artifacts: whether outlying costs find them, and which units are to blame.

This is the arithmetic of `task=artifacts`, after matousek2013 (sections 3 and 4). A cost along a
selected path is an *outlier* if it lies above the upper whisker of that cost's box plot. Listeners
mark the phones at which they hear something wrong, and the two are compared.

Shapes: T units in a sentence. The *measures* here are the target sub-costs, the join sub-costs, and
then the weighted target, join and total cost.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Bools, Floats
from ustune.corpus.units import Units
from ustune.synthesis.selection.limits import COSTS

THRESHOLD = 0.5
"""A phone whose `s2_score` reaches this counts as an annotated artifact, as in the paper."""


class SelectedSentence(NamedTuple):
    """This is one sentence as it was selected: its targets, the chosen units and their costs."""

    targets: Units
    units: Units
    costs: Floats
    """Shape (T, measures): each sub-cost, then `COSTS`."""
    excess: Floats
    """Shape (T, measures): how far each lies above its whisker, in interquartile ranges, or 0."""

    @property
    def outliers_by_phone(self) -> Bools:
        """Shape (phones, measures). An outlier lies in the phone at which its unit begins."""
        phones = self.targets.first_phone - self.targets.first_phone[0]
        phone_count = self.targets.last_phone[-1] - self.targets.first_phone[0] + 1
        found = np.zeros((phone_count, self.excess.shape[1]), bool)
        np.logical_or.at(found, phones, self.excess > 0)
        return found


class Culprit(NamedTuple):
    """A culprit is a unit of the corpus that takes part in outlying costs."""

    unit: Units
    outliers: int
    """How many of the times that it was `selected` gave an outlier."""
    selected: int
    blame: float
    """Its part of the excess, over all those times."""


def culprits(sentences: Iterable[SelectedSentence], target_terms: int) -> list[Culprit]:
    """Rank the corpus's units by their blame, with those that gave just one outlier last.

    A unit bears the excess of its target costs, and half of that of the join on either side.

    Args:
        target_terms: How many of the sub-costs are target sub-costs.
    """
    blame: dict[tuple[int, int], list[float]] = defaultdict(list)
    for spoken in sentences:
        target, join, totals = np.hsplit(spoken.excess, [target_terms, -len(COSTS)])
        own, joins = target.sum(axis=1) + totals[:, 0], join.sum(axis=1) + totals[:, 1]
        shares = own + (joins + np.append(joins[1:], 0)) / 2
        for first, stop, share in zip(spoken.units.first, spoken.units.stop, shares, strict=True):
            blame[first, stop].append(float(share))
    found = []
    for (first, stop), each in blame.items():
        if outliers := sum(share > 0 for share in each):
            unit = Units(spoken.units.inventory, np.array([first]), np.array([stop]))
            found.append(Culprit(unit, outliers, len(each), sum(each)))
    return sorted(found, key=lambda culprit: (culprit.outliers < 2, -culprit.blame))


def h_score(marks: Bools, tolerance: int) -> Floats:
    """Return H_L for each phone: how densely listeners marked it and its neighbours, from 0 to 1.

    H_L(i) = (D[i - L] + ... + D[i + L]) / ((2L + 1) N), where D[n] of the N listeners marked
    phone n (matousek2013, equation 2).

    Args:
        marks: Shape (listeners, phones).
        tolerance: L, in phones.
    """
    window = np.ones(2 * tolerance + 1)
    marked: Floats = np.convolve(np.pad(marks.sum(axis=0), tolerance), window, "valid")
    return marked / (len(window) * len(marks))


def s2_score(marks: Bools) -> Floats:
    """Return S_2 = H_0 + H_1 + H_2 for each phone, in which exact marks count most."""
    return h_score(marks, 0) + h_score(marks, 1) + h_score(marks, 2)


def majority_answer(answers: Sequence[int]) -> int | None:
    """Return the answer that at least 60% of listeners gave, if any (matousek2013, section 4)."""
    ((answer, count),) = Counter(answers).most_common(1)
    return answer if 5 * count >= 3 * len(answers) else None


class Rates(NamedTuple):
    """These say how well outliers find artifacts, in percent. NaN where there is none to count."""

    hit: float
    """The share of outliers that are annotated artifacts (matousek2013, equation 5)."""
    false_alarm: float
    missed: float
    """The share of annotated artifacts that are no outliers (equation 6)."""


def rates(outliers: Sequence[Bools], s2: Sequence[Floats], threshold: float = THRESHOLD) -> Rates:
    """Compare outliers with S_2 scores. Both have an array for each sentence, shape (phones,)."""
    flagged, annotated = np.concatenate(outliers), np.concatenate(s2) >= threshold - 1e-9
    hit = 100 * annotated[flagged].mean() if flagged.any() else np.nan
    missed = 100 * np.mean(~flagged[annotated]) if annotated.any() else np.nan
    return Rates(float(hit), float(100 - hit), float(missed))
