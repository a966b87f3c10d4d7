"""Finding careless listeners in a study that has no questions with a known answer.

Such a listener shows only against the others. The *consensus* on an answer is the mean answer of
the other listeners about the same system, or pair of systems. A listener's *agreement* is the
correlation of their answers with it.
"""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from statistics import median

import numpy as np

from ustune.base.arrays import Floats, Ints, Seconds
from ustune.ratings.table import Ratings, positions_of
from ustune.statistics.mixed_model import totals
from ustune.statistics.regression import correlation

ONE_SIDED, HASTY = "nearly always choosing the same side", "answering far faster than the others"

_ENOUGH_ANSWERS = 12
"""Fewer answers than this show no habit."""
_ONE_SIDED_SHARE = 0.95
_HASTY_SHARE, _SLOW_ENOUGH_TO_TELL = 1 / 3, 2.0
"""Hurrying is taking under this share of the usual time, if that is at least so many seconds."""
_REFERENCE = re.compile(r"(?i)(hidden[ _-]?)?ref(erence)?")
_REFERENCE_AT_LEAST, _REFERENCE_MISSED_SHARE = 90, 0.15
"""MUSHRA's rule (ITU-R BS.1534): the hidden reference must get 90, in all but 15% of the items."""
_STANDARD_ERRORS = 3
"""How far below the panel's agreement a listener's must be, besides being under half of it."""


@dataclass(frozen=True)
class Verdict:
    """How one listener did. It is a row of `listeners.csv`."""

    listener: str
    answers: int
    agreement: float | None
    seconds_an_answer: Seconds | None
    flagged_for: str
    """The reason to drop them, or "" if there is none."""


def is_one_sided(answers: Floats) -> bool:
    """Return whether nearly all choices in these comparisons go to the same side."""
    for_a, for_b = (answers > 0).sum(), (answers < 0).sum()
    choices = for_a + for_b
    return bool(choices >= _ENOUGH_ANSWERS and max(for_a, for_b) >= _ONE_SIDED_SHARE * choices)


def hasty_listeners(paces: Mapping[str, Seconds | None]) -> set[str]:
    """Return those who take far less time than usual, given each one's time for an answer."""
    known = {name: pace for name, pace in paces.items() if pace is not None}
    usual = median(known.values()) if known else 0
    too_short = _HASTY_SHARE * usual if usual >= _SLOW_ENOUGH_TO_TELL else -math.inf
    return {name for name, pace in known.items() if pace < too_short}


def screen_ratings(ratings: Ratings, paces: Mapping[str, Seconds | None]) -> list[Verdict]:
    """Return a verdict on each listener. `paces` holds their median times for an answer, if any."""
    consensus, hasty = _consensus(ratings), hasty_listeners(paces)
    own = positions_of(ratings.listener).values()
    agreements = [_agreement(ratings, at, consensus) for at in own]
    usual = median([each for each in agreements if each is not None] or [0])
    usual_spread = median(float(np.ptp(ratings.score[at])) for at in own)
    is_mushra = ratings.system_b is None and ratings.score.max() >= _REFERENCE_AT_LEAST
    is_reference = np.array([is_mushra and bool(_REFERENCE.fullmatch(n)) for n in ratings.systems])
    verdicts = []
    for at, agreement in zip(own, agreements, strict=True):
        name, scores, reason = ratings.listeners[ratings.listener[at[0]]], ratings.score[at], ""
        missed = scores[is_reference[ratings.system[at]]] < _REFERENCE_AT_LEAST
        if missed.sum() > _REFERENCE_MISSED_SHARE * len(missed):
            reason = "rating the hidden reference below 90"
        elif ratings.system_b is not None and _ignores_the_sides(scores, consensus[at]):
            reason = ONE_SIDED
        elif ratings.system_b is None and _never_varies(scores) and usual_spread:
            reason = "always giving the same rating"
        elif agreement is not None and _is_far_below(agreement, usual, len(at)):
            reason = "answers that do not follow the others'"
        elif name in hasty:
            reason = HASTY
        verdicts.append(Verdict(name, len(at), agreement, paces.get(name), reason))
    return verdicts


def _consensus(ratings: Ratings) -> Floats:
    """Return the consensus on each answer, or NaN where no other listener gave one."""
    side = 1 if ratings.system_b is None else np.sign(ratings.system_b - ratings.system)
    keys = ratings.question, ratings.question * len(ratings.listeners) + ratings.listener
    everyone, oneself = (np.unique(each, return_inverse=True)[1] for each in keys)

    def of_others(values: Floats) -> Floats:
        return totals(everyone, values)[everyone] - totals(oneself, values)[oneself]

    counts = of_others(np.ones(len(ratings)))
    consensus: Floats = side * of_others(side * ratings.score) / np.where(counts, counts, np.nan)
    return consensus


def _agreement(ratings: Ratings, at: Ints, consensus: Floats) -> float | None:
    """Return the agreement of these answers, or None if they are too few or too alike to tell."""
    at = at[~np.isnan(consensus[at])]
    if len(at) < _ENOUGH_ANSWERS or not np.ptp(consensus[at]):
        return None
    return correlation(ratings.score[at], consensus[at])


def _never_varies(scores: Floats) -> bool:
    return len(scores) >= _ENOUGH_ANSWERS and not np.ptp(scores)


def _ignores_the_sides(answers: Floats, consensus: Floats) -> bool:
    """A sheet may list the better system as A throughout, so the others must often choose B."""
    return is_one_sided(answers) and (consensus * np.sign(answers.sum()) < 0).mean() > 0.25


def _is_far_below(agreement: float, usual: float, answers: int) -> bool:
    """Compare two correlations by Fisher's z, whose standard error is 1 / sqrt(answers - 3)."""
    own_z, usual_z = np.arctanh(np.clip([agreement, usual], -0.99, 0.99))
    return agreement < usual / 2 and (usual_z - own_z) * (answers - 3) ** 0.5 > _STANDARD_ERRORS
