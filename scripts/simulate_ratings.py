"""How often the statistics of ratings find a difference that is not there, in simulated studies.

    python -m scripts.simulate_ratings [STUDIES]

Each study has six systems of equal quality. A rating is the sum of the listener's bias, the
sentence's, noise and, in half of the designs, the system's own appeal to that listener and on that
sentence. It is rounded to the scale of 1 to 5, which is symmetric, so every true mean is 3.
"""

import sys
from collections.abc import Callable
from itertools import product

import numpy as np

from ustune.base.arrays import Bools, Ints
from ustune.base.terminal import show_table
from ustune.ratings.analysis import score_differences, system_scores
from ustune.ratings.table import Ratings

SYSTEMS, LISTENERS, SENTENCES = 6, 24, 18
DESIGNS: dict[str, Callable[[np.random.Generator, Ints], Bools]] = {
    "complete": lambda rng, sums: sums >= 0,
    "a random quarter": lambda rng, sums: rng.random(len(sums)) < 0.25,
    "Latin square": lambda rng, sums: sums % SYSTEMS == 0,
}
"""Which ratings are given, from the sum of each one's system, listener and sentence."""


def simulate(rng: np.random.Generator, design: str, is_shared: bool, interaction: float) -> Ratings:
    """Return one study. `interaction` is the standard deviation of a system's own appeal."""
    cells = np.indices((SYSTEMS, LISTENERS, SENTENCES)).reshape(3, -1)
    system, listener, sentence = cells[:, DESIGNS[design](rng, cells.sum(axis=0))]
    sentence = sentence if is_shared else sentence + system * SENTENCES
    heard = rng.normal(3, 0.7, len(system))
    for levels, deviation in ((listener, 0.5), (sentence, 0.4)):
        heard += rng.normal(0, deviation, levels.max() + 1)[levels]
        heard += rng.normal(0, interaction, (SYSTEMS, levels.max() + 1))[system, levels]
    names = [[str(n) for n in range(count)] for count in (LISTENERS, SYSTEMS)]
    return Ratings(names[0], names[1], listener, sentence, system, None, heard.round().clip(1, 5))


def error_rates(studies: list[Ratings]) -> dict[str, float]:
    """Return the share of the intervals that cover, and of the pairs and studies that differ."""
    covered, pairs, corrected = [], [], []
    for study in studies:
        scores = system_scores(study)
        covered += [
            low <= 3 <= high for _, low, high in (x.estimate.interval for x in scores.values())
        ]
        differences = score_differences(scores)
        pairs += [(each.p_value or 1) < 0.05 for each in differences]
        corrected.append(any((each.corrected_p_value or 1) < 0.05 for each in differences))
    rates = {"scores covered": covered, "pairs differ": pairs, "any pair, Holm": corrected}
    return {name: float(np.mean(each)) for name, each in rates.items()}


def main() -> None:
    count, rng, rows = int(sys.argv[1]) if sys.argv[1:] else 200, np.random.default_rng(0), []
    for design, is_shared, interaction in product(DESIGNS, (True, False), (0.25, 0)):
        rates = error_rates([simulate(rng, design, is_shared, interaction) for _ in range(count)])
        sentences = "shared" if is_shared else "disjoint"
        rows.append({"design": design, "sentences": sentences, "interaction": interaction, **rates})
    show_table(rows, f"{count} simulated studies of each design")


if __name__ == "__main__":
    main()
