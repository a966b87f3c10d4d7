"""The figures that set-ups are ranked by, and the words in which a report explains each."""

from dataclasses import dataclass, replace

UNTUNED, BASELINE = "untuned", "common baseline"
"""The labels of a set-up's own voice with equal weights, and of the common baseline."""


@dataclass(frozen=True)
class Scale:
    """A scale is a figure that set-ups are ranked by, with the words that explain it."""

    group: str
    """Which set-ups it ranks."""
    metric: str
    negligible: float
    """A change by less than this is called too small to matter."""
    column: str
    measure: str
    """What a sentence calls it."""
    reference: str
    """What a sentence calls the voice that the set-ups should beat."""
    definition: str
    pairing: str = "by sentence and by seed"
    sign: int = 1
    """1 if lower is better, and -1 if higher is."""


VS_UNTUNED = Scale(
    "Tuned automatically",
    "heldout/vs_untuned",
    0.02,
    "Vs untuned",
    "held-out error",
    "the untuned voice",
    "Vs untuned is the error on held-out sentences, over that of the same set-up with equal "
    "weights: 1 means that tuning changed nothing, and lower is better. The common scale, shown "
    "where it differs, divides by the error of the default cost with equal weights instead.",
)
COMMON = Scale(
    "Tuned automatically",
    "heldout/objective",
    0.02,
    "Common scale",
    "held-out error on the common scale",
    "the common baseline",
    "The common scale is the error on held-out sentences, over that of the default cost with equal "
    "weights and recorded targets. Lower is better. Vs untuned tells what tuning alone gained, but "
    "cannot rank these set-ups: each has its own untuned voice, or was stored without it.",
)
REGRET = Scale(
    "Tuned by ear, by simulated listeners",
    "heldout/regret",
    0.05,
    "Regret",
    "regret",
    "the untuned voice",
    "Regret tells how far the weights are from the best ones for the set-up's own simulated "
    "listeners, on phrases that they never heard: 0 is perfect, and 1 a random guess.",
    "by seed where both have the same seeds, as a seed draws the listeners",
)
PREDICTED = Scale(
    "As a judge predicts",
    "heldout/mos",
    0.05,
    "Predicted MOS gain",
    "gain in predicted MOS",
    "the untuned voice",
    "The gain is over the same set-up with equal weights, and higher is better. It is a model's "
    "prediction, not listeners' answers.",
    sign=-1,
)
PREDICTED_COMMON = replace(
    PREDICTED,
    column="Predicted MOS gain, common scale",
    reference=COMMON.reference,
    definition="The gain is over the default cost with equal weights, recorded targets and plain "
    "joins, and higher is better. It is a model's prediction, not listeners' answers.",
)
WORD_ERRORS = Scale(
    "As a recogniser hears them",
    "heldout/word_errors",
    0.01,
    "Word errors",
    "share of wrong words",
    "the untuned voice",
    "The share of the words that a recogniser gets wrong. Lower is better.",
)
