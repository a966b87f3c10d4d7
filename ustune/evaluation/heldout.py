"""Measures on held-out sentences, beside the baseline that all runs share."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.errors import UstuneError
from ustune.base.files import Row, read_versioned_json, write_json
from ustune.evaluation.measures import PARTS, TITLES, relative
from ustune.statistics.intervals import Interval, mean_interval

FORMAT = 1


@dataclass(frozen=True, eq=False)
class HeldoutMeasures:
    sentences: tuple[str, ...]
    tuned: Floats
    """Shape (sentences, 5), as is `baseline`. Another engine has only the first two parts."""
    baseline: Floats
    """The default cost and normalization with equal weights, or another engine's defaults."""
    baseline_name: str = "Equal weights"

    @staticmethod
    def pooled(folds: Sequence["HeldoutMeasures"]) -> "HeldoutMeasures":
        return HeldoutMeasures(
            tuple(name for fold in folds for name in fold.sentences),
            np.concatenate([fold.tuned for fold in folds]),
            np.concatenate([fold.baseline for fold in folds]),
            folds[0].baseline_name,
        )

    @property
    def objective(self) -> Floats:
        """By sentence. Its mean is `heldout/objective`."""
        return objective_by_sentence(self.tuned, self.baseline)

    @property
    def change(self) -> Interval:
        """Of the objective from the baseline's, paired by sentence."""
        return mean_interval(self.objective - objective_by_sentence(self.baseline, self.baseline))

    @property
    def objective_interval(self) -> Interval:
        return Interval(*(1 + end for end in self.change))

    def sorted(self) -> "HeldoutMeasures":
        order = np.argsort(self.sentences)
        return HeldoutMeasures(
            tuple(sorted(self.sentences)), self.tuned[order], self.baseline[order]
        )

    def metrics(self) -> dict[str, float]:
        interval = self.objective_interval
        metrics = {"heldout/objective": float(self.objective.mean())}
        metrics |= {"heldout/objective_low": interval.low, "heldout/objective_high": interval.high}
        for side, parts in (("heldout", self.tuned), ("baseline", self.baseline)):
            metrics |= {f"{side}/{p}": float(x) for p, x in zip(PARTS, parts.mean(0), strict=False)}
        return metrics

    def rows(self) -> list[Row]:
        columns = zip(TITLES, self.baseline.T, self.tuned.T, strict=False)
        summary = [(t, b.mean(), x.mean(), mean_interval(x - b)) for t, b, x in columns]
        summary.append(("Objective", 1.0, self.objective.mean(), self.change))
        headings = ("Measure", self.baseline_name, "Tuned", "Change [95% interval]")
        return [dict(zip(headings, row, strict=True)) for row in summary]

    def save(self, path: Path) -> None:
        measures = {"tuned": self.tuned.tolist(), "baseline": self.baseline.tolist()}
        write_json(
            path, {"format": FORMAT, "parts": PARTS, "sentences": self.sentences, **measures}
        )

    @staticmethod
    def load(path: Path) -> "HeldoutMeasures":
        stored = read_versioned_json(path, FORMAT)
        try:
            tuned, baseline = np.array(stored["tuned"]), np.array(stored["baseline"])
            return HeldoutMeasures(tuple(stored["sentences"]), tuned, baseline)
        except KeyError as error:
            raise UstuneError(f"{path}: damaged, as {error} is missing.") from error


def objective_by_sentence(parts: Floats, baseline: Floats) -> Floats:
    objective: Floats = relative(parts, baseline).mean(axis=-1)
    return objective
