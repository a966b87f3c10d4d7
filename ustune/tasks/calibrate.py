"""`task=calibrate`: find which of the objective's measures go with a judge's scores, on this voice.

Each training sentence is synthesized under several random weights, and the judge (a predictor of
opinion scores) scores each rendering. A regression of the scores on the measures gives each measure
its share. The result is a YAML file for the `objective` group, which tunes with no judge.
"""

import shlex
from functools import partial
from pathlib import Path

import numpy as np
import yaml
from pydantic import Field

from ustune.base.errors import UstuneError
from ustune.base.files import write_atomically
from ustune.base.settings import LIMIT
from ustune.base.terminal import say
from ustune.evaluation.calibration import calibrate
from ustune.evaluation.measures import PARTS, relative
from ustune.synthesis.selection.selector import UNITS
from ustune.synthesis.selection.weights import WeightTable
from ustune.tasks.config import Config, Job, Task

_PROSODY_LIMITS = {"f0_rmse_cents": 1.15, "duration_rmse_ms": 1.15}
"""As multiples of the baseline's errors. A judge does not know what prosody was meant."""
_FILE = Path("objective", "calibrated.yaml")


class Calibrate(Task):
    """Have the judge score training sentences under random weights, and regress on the measures."""

    needs = (UNITS,)

    sentences: int = Field(60, ge=5, le=LIMIT)
    """The most training sentences that the judge scores."""
    renderings: int = Field(8, ge=2, le=1000)
    """Under how many random weight vectors each sentence is synthesized."""

    def check(self, config: Config) -> None:
        super().check(config)
        if not config.judge.is_present:
            raise UstuneError("judge: task=calibrate needs one. Add judge=nisqa.")

    def sections_read(self, config: Config) -> tuple[str, ...]:
        return *config.voice_sections, "judge", "seed"

    def perform(self, job: Job) -> None:
        config, run = job.config, job.run
        say(f"The judge is {config.judge.name}. {config.judge.hears}")
        voice, rng = job.open_voice(), np.random.default_rng(config.seed)
        sentences, names = voice.split.training[: self.sentences], voice.space.names
        drawn = [voice.space.sample(rng, self.renderings) for _ in sentences]
        # The measures have shape (renderings, sentences, measures).
        tuning_sets = [voice.tuning_set().with_units.over([sentence]) for sentence in sentences]
        parts = np.hstack([each.measure(w) for each, w in zip(tuning_sets, drawn, strict=True)])
        untuned = np.vstack([each.untuned for each in tuning_sets])
        sounds = [
            partial(voice.speak, WeightTable.single(names, weights), sentence)
            for sentence, population in zip(sentences, drawn, strict=True)
            for weights in population
        ]
        scores = config.judge.scores(sounds, config.cache).reshape(len(sentences), -1).T
        fit = calibrate(relative(parts, untuned), scores)

        rows = [
            {"Measure": part, "Correlation with the score": r, "Share": share}
            for part, r, share in zip(PARTS, fit.correlations, fit.shares, strict=True)
        ]
        run.table("shares", rows, f"{scores.size} renderings, as {config.judge.name} scores them")
        run.log({f"share/{part}": share for part, share in zip(PARTS, fit.shares, strict=True)})
        run.log({"correlation/cross_validated": fit.validated})
        if not fit.shares.any():
            raise UstuneError("judge: no measure goes with worse scores, so there are no shares.")
        shares = dict(zip(PARTS, fit.shares.round(4).tolist(), strict=True))
        objective = {"name": "resynthesis", "parts": shares, "limits": _PROSODY_LIMITS}
        write_atomically(run.file(str(_FILE)), yaml.safe_dump(objective, sort_keys=False))
        say(f"On sentences left out, the fit correlates {fit.validated:.2f} with the scores.")
        say(f"Use it:  --config-dir {shlex.quote(str(run.folder))} objective={_FILE.stem}")
