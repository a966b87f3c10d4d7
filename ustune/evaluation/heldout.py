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

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ustune.base.arrays import Floats, Ints, Row
from ustune.base.errors import UstuneError
from ustune.base.files import read_versioned_json, write_json
from ustune.evaluation.measures import OBJECTIVE_PARTS, PARTS, TITLES, relative
from ustune.statistics.intervals import Interval, mean_interval

FORMAT = 4
"""Format 3 had no word errors, 2 no untuned measures, and 1 just five parts and no judge."""
EQUAL_WEIGHTS = "Equal weights"
"""The built-in engine's baseline has this column in `heldout.csv`."""


@dataclass(frozen=True, eq=False)
class PredictedScores:
    """These are a model's figures for the held-out sentences: opinion scores, or word errors."""

    judge: str
    scores: Floats
    """Shape (sentences, 3): tuned, baseline and recording. NaN where there is no recording."""
    untuned: Floats | None = None
    """Shape (sentences,), or None for a stored run that lacks them."""

    @staticmethod
    def pooled(folds: Sequence["PredictedScores | None"]) -> "PredictedScores | None":
        """Put the sentences of cross-validation folds together."""
        if not (known := [fold for fold in folds if fold]):
            return None
        scores = np.concatenate([fold.scores for fold in known])
        return PredictedScores(known[0].judge, scores, _joined([fold.untuned for fold in known]))

    def take(self, order: Ints) -> "PredictedScores":
        untuned = None if self.untuned is None else self.untuned[order]
        return PredictedScores(self.judge, self.scores[order], untuned)

    def stored(self, model: str, key: str) -> dict[str, object]:
        scores = [[None if np.isnan(x) else x for x in row] for row in self.scores]
        untuned = {} if self.untuned is None else {f"untuned_{key}": self.untuned.tolist()}
        return {model: self.judge, key: scores, **untuned}

    @property
    def gain(self) -> Interval:
        """The mean of tuned minus baseline, with its 95% interval."""
        return mean_interval(self.scores[:, 0] - self.scores[:, 1])

    @property
    def vs_untuned(self) -> Floats | None:
        """Each sentence's gain from tuning alone: tuned minus untuned."""
        return None if self.untuned is None else self.scores[:, 0] - self.untuned

    def metrics(self, key: str = "mos") -> dict[str, float]:
        """Return the mean scores and the gains, under the names that a run logs."""
        means = zip(("heldout", "baseline", "recording"), self.scores.mean(axis=0), strict=True)
        metrics = {f"{side}/{key}": float(mean) for side, mean in means}
        if self.untuned is not None:
            metrics[f"untuned/{key}"] = float(self.untuned.mean())
        metrics |= _mean_metrics(f"heldout/{key}_vs_untuned", self.vs_untuned)
        return metrics | interval_metrics(f"heldout/{key}_gain", self.gain)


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
    words: PredictedScores | None = None
    """A recogniser's wrong words in each sentence, over the sentences' mean number of words."""

    @staticmethod
    def pooled(folds: Sequence["HeldoutMeasures"]) -> "HeldoutMeasures":
        """Put the sentences of cross-validation folds together."""
        return HeldoutMeasures(
            sentences=tuple(name for fold in folds for name in fold.sentences),
            tuned=np.concatenate([fold.tuned for fold in folds]),
            baseline=np.concatenate([fold.baseline for fold in folds]),
            baseline_name=folds[0].baseline_name,
            predicted=PredictedScores.pooled([fold.predicted for fold in folds]),
            words=PredictedScores.pooled([fold.words for fold in folds]),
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
        return self.change.as_ratio()

    def sorted(self) -> "HeldoutMeasures":
        """Return them in the order of the sentences' names, so that runs can be paired."""
        order = np.argsort(self.sentences)
        return replace(
            self,
            sentences=tuple(sorted(self.sentences)),
            tuned=self.tuned[order],
            baseline=self.baseline[order],
            predicted=self.predicted and self.predicted.take(order),
            words=self.words and self.words.take(order),
            untuned=None if self.untuned is None else self.untuned[order],
        )

    def metrics(self) -> dict[str, float]:
        """Return the means over the sentences, under the names that a run logs."""
        predicted = self.predicted.metrics() if self.predicted else {}
        predicted |= self.words.metrics("word_errors") if self.words else {}
        if not self.tuned.size:
            return predicted
        metrics = _mean_metrics("heldout/vs_untuned", self.vs_untuned)
        objective = self.objective_interval._replace(mean=float(self.objective.mean()))
        metrics |= interval_metrics("heldout/objective", objective)
        sides = {"heldout": self.tuned, "untuned": self.untuned, "baseline": self.baseline}
        for side, parts in sides.items():
            if parts is not None:
                means = zip(PARTS, parts.mean(axis=0), strict=False)
                metrics |= {f"{side}/{part}": float(mean) for part, mean in means}
        return metrics | predicted

    def progress(self) -> list[str]:
        """Say how far each model's figure has come, from the baseline's to the recording's."""
        sentences = []
        for name, found in {"predicted MOS": self.predicted, "wrong words": self.words}.items():
            tuned, baseline, recording = found.scores.mean(axis=0) if found else (0, 0, 0)
            if abs(recording - baseline) > 0:
                sentences.append(
                    f"In {name} ({tuned:.3f}), they have come "
                    f"{(tuned - baseline) / (recording - baseline):.0%} of the way from the common "
                    f"baseline ({baseline:.3f}) to the recording ({recording:.3f})."
                )
        return sentences

    def untuned_rows(self) -> list[Row]:
        """Return the table of tuned against untuned. It is empty where the latter is unknown."""
        if self.untuned is None:
            return []
        return self._rows_against("Untuned", self.untuned, lambda each: each.untuned)

    def rows(self) -> list[Row]:
        """Return the table of tuned against the baseline, which is the common scale."""
        return self._rows_against(self.baseline_name, self.baseline, lambda each: each.scores[:, 1])

    def _rows_against(
        self, name: str, parts: Floats, of_reference: Callable[[PredictedScores], Floats | None]
    ) -> list[Row]:
        """Return a row for each measure, the objective and the judge, beside one reference."""
        columns = zip(TITLES.values(), parts.T, self.tuned.T, strict=False)
        rows = [(title, b.mean(), x.mean(), mean_interval(x - b)) for title, b, x in columns]
        if rows:
            change = mean_interval(_change_by_sentence(self.tuned, parts))
            rows.append(("Objective", 1.0, objective_by_sentence(self.tuned, parts).mean(), change))
        for title, found in {"Predicted MOS": self.predicted, "Word errors": self.words}.items():
            if found and (scores := of_reference(found)) is not None:
                tuned, _, recorded = found.scores.T
                note = "" if np.isnan(recorded).any() else f" (recording: {recorded.mean():.3f})"
                rows.append(
                    (title + note, scores.mean(), tuned.mean(), mean_interval(tuned - scores))
                )
        headings = ("Measure", name, "Tuned", "Change [95% interval]")
        return [dict(zip(headings, row, strict=True)) for row in rows]

    def save(self, path: Path) -> None:
        """Write them as JSON."""
        parts = PARTS[: self.tuned.shape[1]]
        stored = {"format": FORMAT, "parts": parts, "sentences": self.sentences}
        stored |= {"tuned": self.tuned.tolist(), "baseline": self.baseline.tolist()}
        if self.untuned is not None:
            stored["untuned"] = self.untuned.tolist()
        stored |= self.predicted.stored("judge", "mos") if self.predicted else {}
        stored |= self.words.stored("recogniser", "word_errors") if self.words else {}
        write_json(path, stored)

    @staticmethod
    def load(path: Path) -> "HeldoutMeasures":
        """Read what `save` wrote, in this format or an earlier one."""
        stored = read_versioned_json(path, FORMAT)

        def array(key: str) -> Floats | None:
            return np.array(stored[key], float) if stored.get(key) else None

        def found(model: str, key: str) -> PredictedScores | None:
            scores, untuned = array(key), array(f"untuned_{key}")
            return None if scores is None else PredictedScores(stored[model], scores, untuned)

        try:
            required = (
                tuple(stored["sentences"]),
                np.array(stored["tuned"]),
                np.array(stored["baseline"]),
            )
            optional = found("judge", "mos"), array("untuned"), found("recogniser", "word_errors")
        except KeyError as error:
            raise UstuneError(f"{path}: damaged, as {error} is missing.") from error
        return HeldoutMeasures(*required, EQUAL_WEIGHTS, *optional)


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


def interval_metrics(key: str, interval: Interval) -> dict[str, float]:
    return {key: interval.mean, f"{key}_low": interval.low, f"{key}_high": interval.high}


def _mean_metrics(key: str, by_sentence: Floats | None) -> dict[str, float]:
    return {} if by_sentence is None else interval_metrics(key, mean_interval(by_sentence))
