"""One sentence that says what a run's tuning achieved. It ends the log and opens the report.

A change is called a gain or a loss only where its 95% interval leaves out "no change".
"""

import math
from collections.abc import Mapping

from ustune.evaluation.heldout import HeldoutMeasures
from ustune.statistics.intervals import Interval, mean_interval

VERDICT_TAG = "verdict"


def measured_verdict(measures: HeldoutMeasures | None) -> str:
    """Say how the weights change the held-out error and the predicted MOS of the untuned voice."""
    changes = []
    if measures and (ratios := measures.vs_untuned) is not None:
        changes.append(_change("the error", mean_interval(ratios - 1), "+.1%"))
    if measures and measures.predicted and (gains := measures.predicted.vs_untuned) is not None:
        changes.append(_change("the predicted MOS", mean_interval(gains), "+.2f"))
    if not (measures and changes):
        return "No held-out sentence was measured, so it is not known whether these weights help."
    count = len(measures.sentences)
    sentences = f"{count} held-out sentence{'s' if count > 1 else ''}"
    return f"Against the same voice untuned, on {sentences}, these weights {' and '.join(changes)}."


def by_ear_verdict(metrics: Mapping[str, float], origin: str) -> str:
    """Say what is known of the listeners' liking for the weights, from the run's metrics.

    Tuning by ear never tried to lower the measured error, so it is not judged by that.

    Args:
        origin: The kind of listener, such as "simulated".
    """
    if "heldout/regret" in metrics:
        tuned, untuned = metrics["heldout/regret"], metrics["baseline/regret"]
        than = "lower than" if tuned < untuned else "higher than" if tuned > untuned else "as is"
        return (
            f"On phrases that they have not heard, the {origin} listeners' regret is {tuned:.3f}, "
            f"{than} the untuned voice's {untuned:.3f} (0 is perfect, and 1 a random guess)."
        )
    if "trust" in metrics:
        return (
            f"By the answers of the {origin} listeners, the probability that one of them prefers "
            f"these weights to the untuned ones is {metrics['trust']:.0%}."
        )
    return (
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
