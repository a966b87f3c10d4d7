"""`task=align`: phone labels for recordings that have only a transcript.

espeak-ng gives the pronunciations, and phone models that are trained on the recordings themselves
place the boundaries (see `corpus/alignment`). A run on such a folder does that by itself. This task
writes the labels out, so that they can be checked, corrected, and then named in `corpus.labels`.
"""

import shlex

from ustune.base.arrays import Row
from ustune.base.errors import UstuneError
from ustune.base.settings import Probability, Text
from ustune.base.terminal import say, show_table, warn
from ustune.corpus.alignment.aligner import MIN_CONFIDENCE
from ustune.corpus.alignment.cached import align_once
from ustune.corpus.alignment.espeak import check_language
from ustune.corpus.sources import Folder
from ustune.tasks.config import Config, Job, Task

_SHOWN = 8


class Align(Task):
    """Write a TextGrid for each recording into the run's folder. Your own files are not touched."""

    language: Text | None = None
    """As `espeak-ng --voices` names it, such as `ca` or `en-us`. By default `corpus.language`."""
    min_confidence: Probability = MIN_CONFIDENCE
    """Less certain TextGrids go to `doubtful/` and not to `labels/`."""

    def check(self, config: Config) -> None:
        super().check(config)
        check_language(self._language(config), f"{'task' if self.language else 'corpus'}.language")

    def _language(self, config: Config) -> str:
        if language := self.language or config.corpus.language:
            return language
        raise UstuneError(
            "corpus.language: aligning needs it, such as corpus.language=en-us. "
            "`espeak-ng --voices` lists them."
        )

    def sections_read(self, config: Config) -> tuple[str, ...]:
        return "corpus", "analysis"

    def perform(self, job: Job) -> None:
        config, run, language = job.config, job.run, self._language(job.config)
        corpus = config.corpus.changed(language=language)
        aligned, skipped = align_once(
            *corpus.transcribed(), language, config.analysis, config.cache, corpus.lexicon
        )
        rows: list[Row] = []
        for each in sorted(aligned, key=lambda each: each.confidence):
            folder = "labels" if each.confidence >= self.min_confidence else "doubtful"
            each.write_textgrid(run.file(f"{folder}/{each.recording.name}.TextGrid"))
            row = {"utterance": each.recording.name, "confidence": each.confidence}
            rows.append(row | {"folder": folder, "text": each.recording.text})
        run.table("confidence", rows)
        if skipped:
            run.table("skipped", [{"name": each.name, "reason": each.reason} for each in skipped])
            warn(f"Skipped {len(skipped)} recordings; skipped.csv lists them.")
        doubtful = sum(row["folder"] == "doubtful" for row in rows)
        run.log({"corpus/utterances": len(rows), "corpus/skipped": len(skipped)})
        run.log({"align/doubtful": doubtful})
        show_table(rows[:_SHOWN], f"The least certain of {len(rows)}; {doubtful} are set aside")
        if isinstance(config.corpus, Folder):
            keys = [f"corpus.path={config.corpus.path}", f"corpus.labels={run.folder / 'labels'}"]
            say(f"Next:    python -m ustune corpus=folder {shlex.join(keys)}")
