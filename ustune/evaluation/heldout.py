"""A run's final measures, on sentences that took no part in tuning.

`Voice.measure` makes them. A run logs and stores them, and `task=compare` loads them to compare
runs sentence by sentence. The *parts* are the measures in `measures.PARTS`. Beside those of the
tuned weights stand those of two references:

- *Untuned* is the run's own set-up with equal weights. It differs from the tuned voice in the
  weights alone, so `vs_untuned` says what tuning did.
- The *baseline* is one fixed set-up, which all runs on a corpus share. So `objective` puts them on
  a common scale, and also counts what another cost, normalization or kind of target did.

Both figures are the plain mean of the first five parts, each over the reference's mean, whatever
was tuned for. So the reference scores 1, and lower is better. For an external engine, both
references are its defaults.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ustune.base.arrays import Floats, Row
from ustune.base.errors import UstuneError
from ustune.base.files import read_versioned_json, write_json
from ustune.evaluation.measures import OBJECTIVE_PARTS, PARTS, TITLES, relative
from ustune.statistics.intervals import Interval, mean_interval

FORMAT = 3
"""Format 2 had no untuned measures. Format 1 also had just five parts, and no predicted scores."""
EQUAL_WEIGHTS = "Equal weights"
"""The built-in engine's baseline has this column in `heldout.csv`."""


@dataclass(frozen=True, eq=False)
class PredictedScores:
    """These are the opinion scores that a judge (a model) predicts for the held-out sentences."""

    judge: str
    scores: Floats
    """Shape (sentences, 3): tuned, baseline and recording. NaN where there is no recording."""
    untuned: Floats | None = None
    """Shape (sentences,), or None for a stored run that lacks them."""

    @staticmethod
    def pooled(folds: Sequence["PredictedScores"]) -> "PredictedScores":
        """Put the sentences of cross-validation folds together."""
        scores = np.concatenate([fold.scores for fold in folds])
        return PredictedScores(folds[0].judge, scores, _joined([fold.untuned for fold in folds]))

    @property
    def gain(self) -> Interval:
        """The mean of tuned minus baseline, with its 95% interval."""
        return mean_interval(self.scores[:, 0] - self.scores[:, 1])

    @property
    def vs_untuned(self) -> Floats | None:
        """Each sentence's gain from tuning alone: tuned minus untuned."""
        return None if self.untuned is None else self.scores[:, 0] - self.untuned

    def metrics(self) -> dict[str, float]:
        """Return the mean scores and the gains, under the names that a run logs."""
        means = zip(("heldout", "baseline", "recording"), self.scores.mean(axis=0), strict=True)
        metrics = {f"{side}/mos": float(mean) for side, mean in means}
        if self.untuned is not None:
            metrics["untuned/mos"] = float(self.untuned.mean())
        metrics |= _mean_metrics("heldout/mos_vs_untuned", self.vs_untuned)
        return metrics | _interval_metrics("heldout/mos_gain", self.gain)


@dataclass(frozen=True, eq=False)
class HeldoutMeasures:
    """These are the measures of the tuned weights and of both references, for each sentence."""

    sentences: tuple[str, ...]
    """Their names."""
    tuned: Floats
    """Shape (sentences, parts), as are `baseline` and `untuned`. The built-in engine has eight
    parts (five in format 1). Any other engine has the first two, or none without recordings."""
    baseline: Floats
    """Equal weights with the default cost and normalization and recorded targets, or another
    engine's defaults."""
    baseline_name: str = EQUAL_WEIGHTS
    """The baseline's column in `heldout.csv`."""
    predicted: PredictedScores | None = None
    untuned: Floats | None = None
    """The run's own set-up with equal weights, or None for a stored run that lacks it."""

    @staticmethod
    def pooled(folds: Sequence["HeldoutMeasures"]) -> "HeldoutMeasures":
        """Put the sentences of cross-validation folds together."""
        judged = [fold.predicted for fold in folds if fold.predicted]
        return HeldoutMeasures(
            sentences=tuple(name for fold in folds for name in fold.sentences),
            tuned=np.concatenate([fold.tuned for fold in folds]),
            baseline=np.concatenate([fold.baseline for fold in folds]),
            baseline_name=folds[0].baseline_name,
            predicted=PredictedScores.pooled(judged) if judged else None,
            untuned=_joined([fold.untuned for fold in folds]),
        )

    @property
    def vs_untuned(self) -> Floats | None:
        """Tuned over untuned, shape (sentences,), or None where either was not measured.

        A sentence's value is 1 plus its change in the objective, taken on the untuned voice's
        scale. So the values are already paired: their mean is `heldout/vs_untuned`, `mean_interval`
        gives its interval, and a sentence that tuning left as it was has exactly 1.
        """
        if self.untuned is None or not self.tuned.size:
            return None
        return 1 + _change_by_sentence(self.tuned, self.untuned)

    @property
    def objective(self) -> Floats:
        """The objective of each sentence, on the common scale. Its mean is `heldout/objective`."""
        return objective_by_sentence(self.tuned, self.baseline)

    @property
    def change(self) -> Interval:
        """The objective minus the baseline's, paired by sentence, with its 95% interval."""
        return mean_interval(_change_by_sentence(self.tuned, self.baseline))

    @property
    def objective_interval(self) -> Interval:
        """The mean objective with its 95% interval."""
        return Interval(*(1 + end for end in self.change))

    def sorted(self) -> "HeldoutMeasures":
        """Return them in the order of the sentences' names, so that runs can be paired."""
        order, predicted = np.argsort(self.sentences), self.predicted
        if predicted:
            untuned = None if predicted.untuned is None else predicted.untuned[order]
            predicted = replace(predicted, scores=predicted.scores[order], untuned=untuned)
        return replace(
            self,
            sentences=tuple(sorted(self.sentences)),
            tuned=self.tuned[order],
            baseline=self.baseline[order],
            predicted=predicted,
            untuned=None if self.untuned is None else self.untuned[order],
        )

    def metrics(self) -> dict[str, float]:
        """Return the means over the sentences, under the names that a run logs."""
        predicted = self.predicted.metrics() if self.predicted else {}
        if not self.tuned.size:
            return predicted
        metrics = _mean_metrics("heldout/vs_untuned", self.vs_untuned)
        objective = self.objective_interval._replace(mean=float(self.objective.mean()))
        metrics |= _interval_metrics("heldout/objective", objective)
        sides = {"heldout": self.tuned, "untuned": self.untuned, "baseline": self.baseline}
        for side, parts in sides.items():
            if parts is not None:
                means = zip(PARTS, parts.mean(axis=0), strict=False)
                metrics |= {f"{side}/{part}": float(mean) for part, mean in means}
        return metrics | predicted

    def untuned_rows(self) -> list[Row]:
        """Return the table of tuned against untuned. It is empty where the latter is unknown."""
        if self.untuned is None:
            return []
        scores = self.predicted.untuned if self.predicted else None
        return self._rows_against("Untuned", self.untuned, scores)

    def rows(self) -> list[Row]:
        """Return the table of tuned against the baseline, which is the common scale."""
        scores = self.predicted.scores[:, 1] if self.predicted else None
        return self._rows_against(self.baseline_name, self.baseline, scores)

    def _rows_against(self, name: str, parts: Floats, scores: Floats | None) -> list[Row]:
        """Return a row for each measure, the objective and the judge, beside one reference."""
        columns = zip(TITLES.values(), parts.T, self.tuned.T, strict=False)
        rows = [(title, b.mean(), x.mean(), mean_interval(x - b)) for title, b, x in columns]
        if rows:
            change = mean_interval(_change_by_sentence(self.tuned, parts))
            rows.append(("Objective", 1.0, objective_by_sentence(self.tuned, parts).mean(), change))
        if self.predicted and scores is not None:
            tuned, _, recorded = self.predicted.scores.T
            note = "" if np.isnan(recorded).any() else f" (recording: {recorded.mean():.3f})"
            gain = mean_interval(tuned - scores)
            rows.append((f"Predicted MOS{note}", scores.mean(), tuned.mean(), gain))
        headings = ("Measure", name, "Tuned", "Change [95% interval]")
        return [dict(zip(headings, row, strict=True)) for row in rows]

    def save(self, path: Path) -> None:
        """Write them as JSON."""
        parts = PARTS[: self.tuned.shape[1]]
        stored = {"format": FORMAT, "parts": parts, "sentences": self.sentences}
        stored |= {"tuned": self.tuned.tolist(), "baseline": self.baseline.tolist()}
        if self.untuned is not None:
            stored["untuned"] = self.untuned.tolist()
        if self.predicted:
            scores = [[None if np.isnan(x) else x for x in row] for row in self.predicted.scores]
            stored |= {"judge": self.predicted.judge, "mos": scores}
            if self.predicted.untuned is not None:
                stored["untuned_mos"] = self.predicted.untuned.tolist()
        write_json(path, stored)

    @staticmethod
    def load(path: Path) -> "HeldoutMeasures":
        """Read what `save` wrote, in this format or an earlier one."""
        stored = read_versioned_json(path, FORMAT)
        untuned, scores, untuned_scores = (
            np.array(stored[key], float) if stored.get(key) else None
            for key in ("untuned", "mos", "untuned_mos")
        )
        try:
            names, predicted = tuple(stored["sentences"]), None
            tuned, baseline = np.array(stored["tuned"]), np.array(stored["baseline"])
            if scores is not None:
                predicted = PredictedScores(stored["judge"], scores, untuned_scores)
        except KeyError as error:
            raise UstuneError(f"{path}: damaged, as {error} is missing.") from error
        return HeldoutMeasures(names, tuned, baseline, predicted=predicted, untuned=untuned)


def objective_by_sentence(parts: Floats, baseline: Floats) -> Floats:
    """Turn (sentences, parts) measures into each sentence's objective: 1 if there are no parts."""
    if not parts.size:
        return np.ones(len(parts))
    return np.asarray(relative(parts, baseline)[..., :OBJECTIVE_PARTS].mean(axis=-1))


def _change_by_sentence(parts: Floats, reference: Floats) -> Floats:
    """Return each sentence's objective minus the reference's, on the reference's scale."""
    return objective_by_sentence(parts, reference) - objective_by_sentence(reference, reference)


def _joined(folds: Sequence[Floats | None]) -> Floats | None:
    """Concatenate the folds' values, or return None if any fold lacks them."""
    known = [fold for fold in folds if fold is not None]
    return np.concatenate(known) if len(known) == len(folds) else None


def _interval_metrics(key: str, interval: Interval) -> dict[str, float]:
    return {key: interval.mean, f"{key}_low": interval.low, f"{key}_high": interval.high}


def _mean_metrics(key: str, by_sentence: Floats | None) -> dict[str, float]:
    return {} if by_sentence is None else _interval_metrics(key, mean_interval(by_sentence))
