"""Where selected speech goes wrong, which units are to blame, and whether listeners agree."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ustune.base.arrays import Bools, Floats
from ustune.corpus.units import Units
from ustune.synthesis.selection.limits import COSTS

THRESHOLD = 0.5
"""From this S_2, a phone counts as an annotated artifact."""


@dataclass(frozen=True, eq=False)
class Spoken:
    """One sentence as it was selected."""

    targets: Units
    units: Units
    costs: Floats
    """Shape (T, measures): each sub-cost, then `COSTS`."""
    excess: Floats
    """Likewise: how far each lies beyond its whisker."""

    @property
    def outliers_by_phone(self) -> Bools:
        """Shape (phones, measures). An outlier lies in the phone at which its unit begins."""
        phones = self.targets.first_phone - self.targets.first_phone[0]
        found = np.zeros(
            (self.targets.last_phone[-1] - self.targets.first_phone[0] + 1, self.excess.shape[1]),
            bool,
        )
        np.logical_or.at(found, phones, self.excess > 0)
        return found


class Culprit(NamedTuple):
    unit: Units
    outliers: int
    selected: int
    blame: float


def culprits(sentences: Iterable[Spoken], target_terms: int) -> list[Culprit]:
    """Source units by the excess that they take part in. The two units of a join share it."""
    blame: dict[tuple[int, int], list[float]] = defaultdict(list)
    for spoken in sentences:
        subcosts = spoken.excess[:, : -len(COSTS)]
        joins = subcosts[:, target_terms:].sum(axis=1) + spoken.excess[:, -2]
        own = subcosts[:, :target_terms].sum(axis=1) + spoken.excess[:, -3]
        shares = own + (joins + np.append(joins[1:], 0)) / 2
        for first, stop, share in zip(spoken.units.first, spoken.units.stop, shares, strict=True):
            blame[first, stop].append(float(share))
        inventory = spoken.units.inventory
    found = [
        Culprit(Units(inventory, *np.array(span)[:, None]), sum(map(bool, s)), len(s), sum(s))
        for span, s in blame.items()
        if any(s)
    ]
    return sorted(found, key=lambda culprit: (culprit.outliers < 2, -culprit.blame))


def h_score(marks: Bools, tolerance: int) -> Floats:
    """Equation 2 of matousek2013, for each phone, from (listeners, phones) marks."""
    window = np.ones(2 * tolerance + 1)
    marked = np.convolve(np.pad(marks.sum(axis=0), tolerance), window, "valid")
    scores: Floats = marked / (len(window) * len(marks))
    return scores


def s2_score(marks: Bools) -> Floats:
    return h_score(marks, 0) + h_score(marks, 1) + h_score(marks, 2)


def agreed(answers: Sequence[int]) -> int | None:
    """The answer that 60% of the listeners gave, if any (matousek2013, section 4)."""
    ((answer, count),) = Counter(answers).most_common(1)
    return answer if 5 * count >= 3 * len(answers) else None


class Rates(NamedTuple):
    """In percent (equations 5 and 6). NaN where there is nothing to count."""

    hit: float
    false_alarm: float
    missed: float


def rates(outliers: Sequence[Bools], s2: Sequence[Floats], threshold: float = THRESHOLD) -> Rates:
    """From each sentence's outliers and S_2, by phone."""
    flagged, annotated = np.concatenate(outliers), np.concatenate(s2) >= threshold - 1e-9
    hit = 100 * annotated[flagged].mean() if flagged.any() else np.nan
    missed = 100 * np.mean(~flagged[annotated]) if annotated.any() else np.nan
    return Rates(float(hit), float(100 - hit), float(missed))
