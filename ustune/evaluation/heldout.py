"""A run's final measures, on sentences that took no part in tuning.

`Voice.measure` makes them. A run logs and stores them, and `task=compare` loads them to compare
runs sentence by sentence. Beside the tuned weights' measures stand those of the *baseline*, which
all runs on a corpus share. The *parts* are the measures in `measures.PARTS`. The *objective* here
is always the plain mean of the first five, each over the baseline's mean, whatever was tuned for.
So the baseline scores 1, and lower is better.
"""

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
    """These are the opinion scores that a judge (a model) predicts for the held-out sentences."""

    judge: str
    scores: Floats
    """Shape (sentences, 3): tuned, baseline and recording. NaN where there is no recording."""

    @property
    def gain(self) -> Interval:
        """The mean of tuned minus baseline, with its 95% interval."""
        return mean_interval(self.scores[:, 0] - self.scores[:, 1])

    def metrics(self) -> dict[str, float]:
        """Return the mean scores and the gain, under the names that a run logs."""
        means = zip(("heldout", "baseline", "recording"), self.scores.mean(axis=0), strict=True)
        gain = zip(("gain", "gain_low", "gain_high"), self.gain, strict=True)
        return {f"{s}/mos": float(x) for s, x in means} | {f"heldout/mos_{k}": x for k, x in gain}


@dataclass(frozen=True, eq=False)
class HeldoutMeasures:
    """These are the measures of the tuned weights and of the baseline, for each sentence."""

    sentences: tuple[str, ...]
    """Their names."""
    tuned: Floats
    """Shape (sentences, parts), as is `baseline`. The built-in engine has eight parts (five in
    format 1). Any other engine has the first two, or none without recordings."""
    baseline: Floats
    """The default cost and normalization with equal weights, or another engine's defaults."""
    baseline_name: str = "Equal weights"
    predicted: PredictedScores | None = None

    @staticmethod
    def pooled(folds: Sequence["HeldoutMeasures"]) -> "HeldoutMeasures":
        """Put the sentences of cross-validation folds together."""
        first = folds[0]
        names = tuple(name for fold in folds for name in fold.sentences)
        tuned = np.concatenate([fold.tuned for fold in folds])
        baseline = np.concatenate([fold.baseline for fold in folds])
        scores = [fold.predicted.scores for fold in folds if fold.predicted]
        predicted = first.predicted and replace(first.predicted, scores=np.concatenate(scores))
        return HeldoutMeasures(names, tuned, baseline, first.baseline_name, predicted)

    @property
    def objective(self) -> Floats:
        """The objective of each sentence. Its mean is `heldout/objective`."""
        return objective_by_sentence(self.tuned, self.baseline)

    @property
    def change(self) -> Interval:
        """The objective minus the baseline's, paired by sentence, with its 95% interval."""
        return mean_interval(self.objective - objective_by_sentence(self.baseline, self.baseline))

    @property
    def objective_interval(self) -> Interval:
        """The mean objective with its 95% interval."""
        return Interval(*(1 + end for end in self.change))

    def sorted(self) -> "HeldoutMeasures":
        """Return them in the order of the sentences' names, so that runs can be paired."""
        order = np.argsort(self.sentences)
        names, baseline = tuple(sorted(self.sentences)), self.baseline[order]
        predicted = self.predicted and replace(self.predicted, scores=self.predicted.scores[order])
        return HeldoutMeasures(names, self.tuned[order], baseline, self.baseline_name, predicted)

    def metrics(self) -> dict[str, float]:
        """Return the means over the sentences, under the names that a run logs."""
        predicted = self.predicted.metrics() if self.predicted else {}
        if not self.tuned.size:
            return predicted
        _, low, high = self.objective_interval
        metrics = {"heldout/objective": float(self.objective.mean())}
        metrics |= {"heldout/objective_low": low, "heldout/objective_high": high}
        for side, parts in (("heldout", self.tuned), ("baseline", self.baseline)):
            metrics |= {f"{side}/{p}": float(x) for p, x in zip(PARTS, parts.mean(0), strict=False)}
        return metrics | predicted

    def rows(self) -> list[Row]:
        """Return a table for people, with a row for each measure, the objective and the judge."""
        columns = zip(TITLES.values(), self.baseline.T, self.tuned.T, strict=False)
        rows = [(title, b.mean(), x.mean(), mean_interval(x - b)) for title, b, x in columns]
        if rows:
            rows.append(("Objective", 1.0, self.objective.mean(), self.change))
        if self.predicted:
            tuned, baseline, recorded = self.predicted.scores.mean(axis=0)
            note = "" if np.isnan(recorded) else f" (recording: {recorded:.3f})"
            rows.append((f"Predicted MOS{note}", baseline, tuned, self.predicted.gain))
        headings = ("Measure", self.baseline_name, "Tuned", "Change [95% interval]")
        return [dict(zip(headings, row, strict=True)) for row in rows]

    def save(self, path: Path) -> None:
        """Write them as JSON."""
        parts = PARTS[: self.tuned.shape[1]]
        stored = {"format": FORMAT, "parts": parts, "sentences": self.sentences}
        stored |= {"tuned": self.tuned.tolist(), "baseline": self.baseline.tolist()}
        if self.predicted:
            scores = [[None if np.isnan(x) else x for x in row] for row in self.predicted.scores]
            stored |= {"judge": self.predicted.judge, "mos": scores}
        write_json(path, stored)

    @staticmethod
    def load(path: Path) -> "HeldoutMeasures":
        """Read what `save` wrote, in this format or an earlier one."""
        stored = read_versioned_json(path, FORMAT)
        try:
            tuned, baseline = np.array(stored["tuned"]), np.array(stored["baseline"])
            scores = np.array(stored.get("mos", ()), float)
            predicted = PredictedScores(stored["judge"], scores) if len(scores) else None
            return HeldoutMeasures(tuple(stored["sentences"]), tuned, baseline, predicted=predicted)
        except KeyError as error:
            raise UstuneError(f"{path}: damaged, as {error} is missing.") from error


def objective_by_sentence(parts: Floats, baseline: Floats) -> Floats:
    """Turn (sentences, parts) measures into each sentence's objective: 1 if there are no parts."""
    if not parts.size:
        return np.ones(len(parts))
    return np.asarray(relative(parts, baseline)[..., :OBJECTIVE_PARTS].mean(axis=-1))
