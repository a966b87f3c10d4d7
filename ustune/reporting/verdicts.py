"""A ranking in plain words: which set-up won, by how much, and how surely.

A set-up *wins* only if it differs significantly from every other in its ranking. Otherwise it
merely leads.
"""

from collections.abc import Sequence
from typing import NamedTuple, cast

from ustune.base.arrays import Row
from ustune.reporting.comparability import listed
from ustune.reporting.rankings import Ranking
from ustune.reporting.scales import COMMON
from ustune.reporting.setups import Setup
from ustune.statistics.intervals import Interval
from ustune.statistics.significance import PValue

_NO_CHANGE = 1e-9
"""A difference this small comes from rounding."""
_ENOUGH_SEEDS = 3
"""Student's 97.5% quantile is 12.7 for two seeds, and 4.3 for three."""


class Verdict(NamedTuple):
    """What a ranking comes to."""

    headline: str
    """Who won, by how much and how surely."""
    evidence: str
    """The figures behind that, with their intervals."""


def verdict(ranking: Ranking) -> Verdict:
    """Set the leader against its closest rival, and against the voice that it should beat."""
    leader, scale = ranking.entries[0], ranking.scale
    label = leader.setup.label
    *rivals, reference = ranking.differences[: len(ranking.entries)]
    close = [row for row in rivals if not row["Differ"]]
    change = scale.sign * cast(Interval, reference["A - B"]).mean
    is_level = abs(change) < _NO_CHANGE
    standing = "level with" if is_level else "better than" if change < 0 else "worse than"
    standing += f" {scale.reference}"
    if not is_level:
        standing += f" by {_margin(reference).mean:.3f} in {scale.measure}, {_certainty(reference)}"

    evidence = [
        f"{label} has a {scale.measure} of {leader.score}, where {scale.reference} has "
        f"{ranking.reference_score:.3g}."
    ]
    if rivals:
        rival = (close or rivals)[0]
        lead = f"{rival['B']} by {_margin(rival).mean:.3f} in {scale.measure}, {_certainty(rival)}"
        headline = (
            f"no clear winner. {label} leads {lead}." if close else f"{label} won. It beats {lead}."
        )
        evidence += [f"So it is {standing}.", f"Its lead over {rival['B']} is {_margin(rival)}."]
        if change > 0 and not is_level:
            headline += f" None scores better than {scale.reference}."
    else:
        headline = f"{label} is {standing}."
    if scale is COMMON and (ratio := leader.setup.vs_untuned):
        evidence.append(f"Tuning alone took its error to {ratio} of its own untuned voice's.")
    if others := [row["B"] for row in close[1:]]:
        evidence.append(f"Nor is it clearly ahead of {listed(others)}.")
    is_open = bool(close) or not (reference["Differ"] or is_level)
    if is_open and min(len(each.setup.seeds) for each in ranking.entries) < _ENOUGH_SEEDS:
        evidence.append(f"With fewer than {_ENOUGH_SEEDS} seeds, only a large difference can show.")
    return Verdict(f"{ranking.title}: {headline}", " ".join(evidence))


def remarks_on_by_ear(setups: Sequence[Setup]) -> list[str]:
    """Say why set-ups that were tuned by ear are ranked apart, or not at all."""
    by_ear = [each for each in setups if each.is_by_ear]
    remarks = []
    if 0 < len(by_ear) < len(setups):
        remarks.append(
            "Tuning by ear follows its listeners, and does not try to lower the held-out error, so "
            "it is not ranked by that."
        )
    if labels := [each.label for each in by_ear if each.metric("heldout/regret") is None]:
        remarks.append(
            f"Tuned by ear, with no regret to rank by: {listed(labels)}. It is known only for "
            "simulated listeners, and older runs lack it. To hear which is best, use task=listen."
        )
    return remarks


def _margin(pair: Row) -> Interval:
    """Return a pair's difference with its interval, turned so that it is positive."""
    mean, low, high = cast(Interval, pair["A - B"])
    return Interval(mean, low, high) if mean >= 0 else Interval(-mean, -high, -low)


def _certainty(pair: Row) -> str:
    """Say how sure a pair's difference is, by the larger of its p-values."""
    p_values = [each for each in pair.values() if isinstance(each, PValue)]
    if not p_values:
        return "but one seed cannot tell how surely"
    p = "p < 0.001" if max(p_values) < 0.001 else f"p = {max(p_values)}"
    if not pair["Differ"]:
        return f"which may be chance ({p})"
    if pair["Differ"] == "yes":
        return f"which is significant ({p})"
    return f"which is significant for these seeds ({p}), though one seed may have been lucky"
