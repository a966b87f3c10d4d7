"""Measures on held-out sentences, beside the baseline that all runs share."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ustune.base.arrays import Floats, Row
from ustune.base.errors import UstuneError
from ustune.base.files import read_versioned_json, write_json
from ustune.base.statistics.intervals import Interval, mean_interval
from ustune.evaluation.measures import OBJECTIVE_PARTS, PARTS, TITLES, relative

FORMAT = 2
"""Format 1 had five parts, and no predicted scores."""


@dataclass(frozen=True, eq=False)
class PredictedScores:
    """A judge's scores of the held-out sentences."""

    judge: str
    scores: Floats
    """Shape (sentences, 3): tuned, baseline and recording. NaN where there is no recording."""

    @property
    def gain(self) -> Interval:
        return mean_interval(self.scores[:, 0] - self.scores[:, 1])

    def metrics(self) -> dict[str, float]:
        means = zip(("heldout", "baseline", "recording"), self.scores.mean(axis=0), strict=True)
        gain = zip(("gain", "gain_low", "gain_high"), self.gain, strict=True)
        return {f"{s}/mos": float(x) for s, x in means} | {f"heldout/mos_{k}": x for k, x in gain}


@dataclass(frozen=True, eq=False)
class HeldoutMeasures:
    sentences: tuple[str, ...]
    tuned: Floats
    """Shape (sentences, parts), as is `baseline`. Older runs have five, and a black box two,
    or none without recordings."""
    baseline: Floats
    """The default cost and normalization with equal weights, or another engine's defaults."""
    baseline_name: str = "Equal weights"
    predicted: PredictedScores | None = None

    @staticmethod
    def pooled(folds: Sequence["HeldoutMeasures"]) -> "HeldoutMeasures":
        scores = [fold.predicted.scores for fold in folds if fold.predicted]
        return HeldoutMeasures(
            tuple(name for fold in folds for name in fold.sentences),
            np.concatenate([fold.tuned for fold in folds]),
            np.concatenate([fold.baseline for fold in folds]),
            folds[0].baseline_name,
            folds[0].predicted and replace(folds[0].predicted, scores=np.concatenate(scores)),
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
        order, predicted = np.argsort(self.sentences), self.predicted
        return replace(
            self,
            sentences=tuple(sorted(self.sentences)),
            tuned=self.tuned[order],
            baseline=self.baseline[order],
            predicted=predicted and replace(predicted, scores=predicted.scores[order]),
        )

    def metrics(self) -> dict[str, float]:
        if not self.tuned.size:
            return self.predicted.metrics() if self.predicted else {}
        interval = self.objective_interval
        metrics = {"heldout/objective": float(self.objective.mean())}
        metrics |= {"heldout/objective_low": interval.low, "heldout/objective_high": interval.high}
        for side, parts in (("heldout", self.tuned), ("baseline", self.baseline)):
            metrics |= {f"{side}/{p}": float(x) for p, x in zip(PARTS, parts.mean(0), strict=False)}
        return metrics | (self.predicted.metrics() if self.predicted else {})

    def rows(self) -> list[Row]:
        columns = zip(TITLES.values(), self.baseline.T, self.tuned.T, strict=False)
        summary = [(t, b.mean(), x.mean(), mean_interval(x - b)) for t, b, x in columns]
        summary += [("Objective", 1.0, self.objective.mean(), self.change)] if summary else []
        if self.predicted:
            tuned, baseline, recorded = self.predicted.scores.mean(axis=0)
            title = f"Predicted MOS (recording: {recorded:.3f})".replace(" (recording: nan)", "")
            summary.append((title, baseline, tuned, self.predicted.gain))
        headings = ("Measure", self.baseline_name, "Tuned", "Change [95% interval]")
        return [dict(zip(headings, row, strict=True)) for row in summary]

    def save(self, path: Path) -> None:
        stored = {
            "format": FORMAT,
            "parts": PARTS[: self.tuned.shape[1]],
            "sentences": self.sentences,
        }
        stored |= {"tuned": self.tuned.tolist(), "baseline": self.baseline.tolist()}
        if self.predicted:
            scores = [[None if np.isnan(x) else x for x in row] for row in self.predicted.scores]
            stored |= {"judge": self.predicted.judge, "mos": scores}
        write_json(path, stored)

    @staticmethod
    def load(path: Path) -> "HeldoutMeasures":
        stored = read_versioned_json(path, FORMAT)
        try:
            tuned, baseline = np.array(stored["tuned"]), np.array(stored["baseline"])
            scores = np.array(stored.get("mos", ()), float)
            predicted = PredictedScores(stored["judge"], scores) if len(scores) else None
            return HeldoutMeasures(tuple(stored["sentences"]), tuned, baseline, predicted=predicted)
        except KeyError as error:
            raise UstuneError(f"{path}: damaged, as {error} is missing.") from error


def objective_by_sentence(parts: Floats, baseline: Floats) -> Floats:
    if not parts.size:
        return np.ones(len(parts))
    objective: Floats = relative(parts, baseline)[..., :OBJECTIVE_PARTS].mean(axis=-1)
    return objective
