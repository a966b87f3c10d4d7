"""All verdicts in plain words: on one run, on each factor of a sweep, and on a ranking.

A change is called a gain or a loss only where it is clear. For one run, that is where its 95%
interval leaves out "no change". For several, its p-value must also survive their correction.
"""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, cast

import numpy as np

from ustune.base.arrays import Row
from ustune.base.grouping import grouped
from ustune.evaluation.heldout import HeldoutMeasures, interval_metrics
from ustune.evaluation.measures import TITLES, relative_change
from ustune.evaluation.objectives import Standard
from ustune.reporting.comparability import listed
from ustune.reporting.factors import Claim, as_numbers
from ustune.reporting.rankings import Ranking
from ustune.reporting.scales import COMMON
from ustune.reporting.setups import Setup
from ustune.statistics.intervals import Interval, mean_interval
from ustune.statistics.significance import PValue

VERDICT_TAG, LOST_TAG = "verdict", "lost"
_NO_CHANGE = 1e-9
"""A difference this small comes from rounding."""
_SAID_LEVELS = 6
_DISTRUSTED = 0.05


class RunVerdict(NamedTuple):
    text: str
    has_lost: bool = False
    """Whether the weights did clearly worse than none, by what they were tuned for."""
    metrics: Mapping[str, float] = {}


def measured_verdict(
    measures: HeldoutMeasures | None, standards: Sequence[Standard] = (), for_judge: bool = False
) -> RunVerdict:
    """Say what the weights gain on held-out sentences by their own standard, and what they trade.

    Args:
        standards: For each fold, what they were tuned for, unless that is the overall error.
        for_judge: Whether they were tuned for the judge's score.
    """
    changes, metrics = [], {}
    if standards:
        tuned, untuned = (np.concatenate([each[n] for each in standards]) for n in (1, 2))
        change = mean_interval((tuned - untuned) / (untuned.mean() or 1))
        changes.append((standards[0].name, change, "+.1%", 1))
        metrics = interval_metrics("heldout/tuned_for", change.as_ratio())
    elif measures and (ratios := measures.vs_untuned) is not None:
        changes.append(("the overall error", mean_interval(ratios - 1), "+.1%", 1))
    if measures and measures.predicted and (gains := measures.predicted.vs_untuned) is not None:
        changes.insert(
            0 if for_judge else 1, ("the predicted MOS", mean_interval(gains), "+.2f", -1)
        )
    if measures and measures.words and (gains := measures.words.vs_untuned) is not None:
        changes.append(("the share of wrong words", mean_interval(gains), "+.1%", 1))
    if not (measures and changes):
        return RunVerdict(
            "No held-out sentence was measured, so it is not known whether these weights help."
        )
    count = len(measures.sentences)
    sentences = [
        f"Against the same voice untuned, on {count} held-out sentence{'s' * (count > 1)}, these "
        f"weights {' and '.join(_change(*each[:3]) for each in changes)}.",
        *_trade(measures),
        *measures.progress(),
    ]
    if not measures.predicted:
        sentences.append("Only a judge or listeners can tell whether that sounds better.")
    _, own, _, sign = changes[0]
    return RunVerdict(" ".join(sentences), sign * own.low > 0 and sign * own.high > 0, metrics)


def _trade(measures: HeldoutMeasures) -> list[str]:
    """Return a sentence on the measures that clearly fall, and one on those that clearly rise."""
    if measures.untuned is None or not measures.tuned.size:
        return []
    changes = map(mean_interval, relative_change(measures.tuned, measures.untuned).T)
    clear = grouped(
        ("gains" if change.mean < 0 else "losses", f"{title.partition(',')[0]} {change.mean:+.0%}")
        for title, change in zip(TITLES.values(), changes, strict=False)
        if change.low * change.high > 0
    )
    return [f"Clear {kind}: {', '.join(each)}." for kind, each in sorted(clear.items())]


def by_ear_verdict(metrics: Mapping[str, float], origin: str) -> RunVerdict:
    """Say what is known of the listeners' liking for the weights, from the run's metrics.

    Tuning by ear never tried to lower the measured error, so it is not judged by that.

    Args:
        origin: The kind of listener, such as "simulated".
    """
    if "heldout/regret" in metrics:
        tuned, untuned = metrics["heldout/regret"], metrics["baseline/regret"]
        than = "lower than" if tuned < untuned else "higher than" if tuned > untuned else "as is"
        return RunVerdict(
            f"On phrases that they have not heard, the {origin} listeners' regret is {tuned:.3f}, "
            f"{than} the untuned voice's {untuned:.3f} (0 is perfect, and 1 a random guess).",
            tuned > untuned,
        )
    if "trust" in metrics:
        return RunVerdict(
            f"By the answers of the {origin} listeners, the probability that one of them prefers "
            f"these weights to the untuned ones is {metrics['trust']:.0%}.",
            metrics["trust"] < _DISTRUSTED,
        )
    return RunVerdict(
        f"These weights come from the answers of {origin} listeners, and only a listening test "
        "(task=listen) can tell whether they beat the untuned ones."
    )


def _change(quantity: str, change: Interval, number_format: str) -> str:
    """Return what the weights do to a quantity, as a clause such as "lower the error (...)"."""
    mean, low, high = (format(each, number_format) for each in change)
    if math.isnan(change.low):
        return f"change {quantity} by {mean} (one sentence cannot tell how surely)"
    if not any(change):
        return f"leave {quantity} unchanged"
    verb = "lower" if change.high < 0 else "raise" if change.low > 0 else "do not clearly change"
    return f"{verb} {quantity} ({mean}, 95% interval {low} to {high})"


def effect_clause(claim: Claim, measure: str) -> str:
    """Return what a claim comes to, such as "raises regret by 0.270 [0.150, 0.390]"."""
    change = claim.effect.interval
    if math.isnan(change.low):
        return f"changes {measure} by {change.signed()}, but one seed cannot tell how surely"
    if max(map(abs, change)) < _NO_CHANGE:
        return "changes nothing"
    if claim.is_small:
        return f"changes {measure} too little to matter ({change.signed()})"
    if not claim.is_clear:
        why = ", which may be luck among so many tests" * (change.low * change.high > 0)
        return f"has no clear effect on {measure} yet ({change.signed()}{why})"
    verb = "helps" if claim.scale.sign * change.mean < 0 else "harms"
    luck = " with this seed" * (claim.effect.seeds < 2)
    return (
        f"{verb}{luck}: it {'raises' if change.mean > 0 else 'lowers'} {measure} by {_size(change)}"
    )


def factor_verdicts(claims: Sequence[Claim]) -> list[str]:
    """Return a line for each figure and factor, and then one for each clear interaction."""
    by_factor = grouped(((x.scale, x.factor), x) for x in claims if x.kind != "interaction")
    interactions = [
        f"{x.factor} and {x.reference.partition('=')[0]} interact: with {x.reference}, the effect "
        f"of {x.factor}={x.level} on {x.scale.measure} changes by {x.effect.interval.signed()}."
        for x in claims
        if x.kind == "interaction" and x.is_clear and not x.is_small
    ]
    return [*map(_factor_verdict, by_factor.values()), *interactions[:_SAID_LEVELS]]


def gist(claims: Sequence[Claim]) -> list[str]:
    """Return the answer in one short line, if there is one, as MLflow folds the rest away."""
    has_gains = {(x.scale, x.factor) for x in claims if x.kind == "gain"}
    said = defaultdict(list)
    for x in claims:
        if x.kind == ("gain" if (x.scale, x.factor) in has_gains else "effect"):
            verb = "helps" if x.scale.sign * x.effect.mean < 0 else "harms"
            verb = "hardly matters" if x.is_small else verb if x.is_clear else "is unclear"
            said[x.scale.measure].append(f"{x.factor}={x.level} {verb} ({x.effect.mean:+.3f})")
    parts = [f"For {measure}: {', '.join(x[:_SAID_LEVELS])}." for measure, x in said.items()]
    return [" ".join(parts)] if parts else []


def _factor_verdict(claims: Sequence[Claim]) -> str:
    effects, gains, trends = (
        [x for x in claims if x.kind == k] for k in ("effect", "gain", "trend")
    )
    factor, measure = claims[0].factor, claims[0].scale.measure.partition(" on the")[0]
    said, start = gains or effects or trends, ""
    if trends and trends[0].is_clear and not all(each.is_small for each in effects):
        slope = trends[0].effect.interval
        verb = "raises" if slope.mean > 0 else "lowers"
        start = f"More {factor} {verb} {measure}, by {_size(slope).mean:.3g} for each unit. "
    if len(said) > _SAID_LEVELS and not as_numbers([each.level for each in said]):
        said = sorted(said, key=lambda each: (each.is_clear, abs(each.effect.mean)))
    more = " effects.csv has the other levels." * (len(said) > _SAID_LEVELS)
    clauses = [f"{factor}={x.level} {effect_clause(x, measure)}" for x in said[-_SAID_LEVELS:]]
    against = "equal weights" if gains else f"{factor}={said[0].reference}"
    return f"{start}Against {against}, {'; '.join(clauses)}.{more}"


def _size(change: Interval) -> Interval:
    """Return a change with its interval, turned so that it is positive."""
    return change if change.mean >= 0 else Interval(-change.mean, -change.high, -change.low)


class Verdict(NamedTuple):
    """What a ranking comes to."""

    headline: str
    """Who won, by how much and how surely."""
    evidence: str
    """The figures behind that, with their intervals."""


def verdict(ranking: Ranking) -> Verdict:
    """Set the leader against its closest rival. It wins only if it differs from every other."""
    leader, scale = ranking.entries[0], ranking.scale
    label = leader.setup.label
    if not ranking.has_ranks:
        return Verdict(f"{ranking.title}: one seed gives no interval, so nothing is ranked.", "")
    *rivals, reference = cast(list[Any], ranking.differences[: len(ranking.entries)])
    close = [row for row in rivals if not row["Differ"]]
    change = scale.sign * reference["A - B"].mean
    is_level = abs(change) < _NO_CHANGE
    standing = "level with" if is_level else "better than" if change < 0 else "worse than"
    standing += f" {scale.reference}"
    if not is_level:
        standing += (
            f" by {_size(reference['A - B']).mean:.3f} in {scale.measure}, {_certainty(reference)}"
        )

    evidence = [
        f"{label} has a {scale.measure} of {leader.score}, where {scale.reference} has "
        f"{leader.reference_score:.3g}."
    ]
    if rivals:
        rival = (close or rivals)[0]
        lead = f"{rival['B']} by {_size(rival['A - B']).mean:.3f} in {scale.measure}"
        lead += f", {_certainty(rival)}"
        headline = (
            f"no clear winner. {label} leads {lead}." if close else f"{label} won. It beats {lead}."
        )
        evidence += [
            f"So it is {standing}.",
            f"Its lead over {rival['B']} is {_size(rival['A - B'])}.",
        ]
        if change > 0 and not is_level:
            headline += f" None scores better than {scale.reference}."
    else:
        headline = f"{label} is {standing}."
    if scale is COMMON and (ratio := leader.setup.vs_untuned):
        evidence.append(f"Tuning alone took its error to {ratio} of its own untuned voice's.")
    if others := [row["B"] for row in close[1:]]:
        evidence.append(f"Nor is it clearly ahead of {listed(others)}.")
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


def _certainty(pair: Row) -> str:
    """Say how sure a pair's difference is, by the larger of its p-values."""
    p_values = [each for each in pair.values() if isinstance(each, PValue)]
    p = "p < 0.001" if max(p_values) < 0.001 else f"p = {max(p_values)}"
    if not pair["Differ"]:
        return f"which may be chance ({p})"
    if pair["Differ"] == "yes":
        return f"which is significant ({p})"
    return f"which is significant for these seeds ({p}), though one seed may have been lucky"
