"""The noise, ties and lapses of `user=simulated_realistic`, from people's answers.

Usage: python -m scripts.calibrate_listeners FOLDER

The folder holds two public studies, neither of them about speech:
- sound_quality.csv: forced choices between ways to reproduce music, with repeats (Choisel and
  Wickelmaier, 2007; `SoundQuality` in the R package psychotools, a row for each answer);
- sound_fields.csv: comparisons of room acoustics with ties (Kousgaard, 1984; `sound.fields` in the
  R package BradleyTerry2).
"""

import sys
from collections import defaultdict
from pathlib import Path

import numpy as np
from scipy.optimize import brentq
from scipy.special import ndtri

from ustune.base.tables import read_table
from ustune.base.terminal import show_table

Answers = dict[tuple[str, str, str, str], list[int]]
"""By time, piece of music and two ways to reproduce it: 1 for the first, -1 for the second."""

_OBVIOUS = 0.1
"""The share of a listener's pairs that are so far apart that a reversal counts as a lapse."""


def reversal_rate(noise: float, lapse: float) -> float:
    """How often a simulated listener answers a repeated pair the other way, with no ties.

    Utilities have a deviation of 1, so two hearings correlate by 1 / (1 + noise^2).
    """
    attentive = np.arccos(1 / (1 + noise**2)) / np.pi
    return float(0.5 - (1 - lapse) ** 2 * (0.5 - attentive))


def reversals(repeats: list[list[int]]) -> float:
    """Of all pairs of answers to one question, the share that differ."""
    sums, counts = np.array([(sum(each), len(each)) for each in repeats]).T
    return float(((counts**2 - sums**2) / 2).sum() / (counts * (counts - 1)).sum())


def lapse_rate(own: Answers) -> float:
    """Which pairs are obvious, and which way, is decided by the listener's other answers."""
    wins: dict[tuple[str, ...], float] = defaultdict(float)
    for (*piece, first, second), given in own.items():
        wins[*piece, first] += np.mean(given)
        wins[*piece, second] -= np.mean(given)
    leads = {
        (time, piece, a, b): wins[time, piece, a] - wins[time, piece, b] - 2 * np.mean(given)
        for (time, piece, a, b), given in own.items()
    }
    obvious = sorted(leads, key=lambda pair: -abs(leads[pair]))[: round(_OBVIOUS * len(own))]
    return 2 * float(np.mean([each * leads[pair] < 0 for pair in obvious for each in own[pair]]))


def calibrated(folder: Path) -> dict[str, float]:
    answers: dict[str, Answers] = defaultdict(lambda: defaultdict(list))
    for row in read_table(folder / "sound_quality.csv", ["id", "first", "second", "answer"]):
        question = row["time"], row["progmat"], row["first"], row["second"]
        answers[row["id"]][question].append(int(row.number("answer")))
    # The median, as a panel's guessers are simulated apart.
    lapse = float(np.median([lapse_rate(own) for own in answers.values()]))

    def noise_for(rate: float) -> float:
        return float(brentq(lambda noise: reversal_rate(noise, lapse) - rate, 0, 100))

    overall = reversals([given for own in answers.values() for given in own.values()])
    noise = noise_for(overall)
    # By quartiles, as a few listeners reverse half of their answers, which no noise explains.
    rates = np.quantile([reversals(list(own.values())) for own in answers.values()], [0.25, 0.75])
    spread = np.log(noise_for(rates[1]) / noise_for(rates[0])) / (2 * ndtri(0.75))
    fields = read_table(folder / "sound_fields.csv", ["win1", "tie", "win2"])
    counts = np.sum([[row.number(key) for key in ("win1", "tie", "win2")] for row in fields], 0)
    ties = counts[1] / counts.sum()
    return {
        "reversed": overall,
        "ties": ties,
        "noise": noise,
        "tie": float(ndtri((1 + ties / (1 - lapse)) / 2) * np.sqrt(2 + 2 * noise**2)),
        "lapse": lapse,
        "noise_spread": float(spread),
    }


if __name__ == "__main__":
    show_table([calibrated(Path(sys.argv[1]))])
