"""`task=synthesize`: speak sentences of the corpus with a run's weights."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Annotated

from pydantic import Field

from ustune.corpus.audio import Waveform
from ustune.corpus.transcripts import sentence_named
from ustune.parallel import parallel_map
from ustune.selection.limits import Limits, limited_paths
from ustune.selection.waveform import concatenate
from ustune.selection.weights import WeightTable
from ustune.settings import OneOrMore, Text
from ustune.tasks.config import Task
from ustune.tasks.earlier import revive
from ustune.tasks.job import Job
from ustune.terminal import show_table


class Synthesize(Task):
    """Write sentences as WAV files, with the weights, corpus and cost of an earlier run."""

    run: Text | None = None
    """Its output folder, `result.json`, MLflow id or name. Without one, weights are equal."""
    sentences: Annotated[tuple[Text, ...], OneOrMore] = ()
    """Utterance names. By default, the first held-out sentences."""
    count: int = Field(10, ge=1)
    """How many of those."""
    limits: bool = False
    """Avoid units and joins whose costs would be outliers in the tuning sentences."""

    def perform(self, job: Job) -> None:
        if self.run is None:
            weights = job.voice.untuned
        else:
            job, weights = revive(job, self.run, "task.run")
        job.run.weights = weights.as_dict()

        named = [sentence_named(job.sentences, name, "task.sentences") for name in self.sentences]
        sentences = named or (job.split.heldout or job.split.tuning)[: self.count]
        rows = []
        for sentence, sound in zip(sentences, self._speak(job, weights, sentences), strict=True):
            utterance = job.sentences[sentence]
            job.run.audio(utterance.name, sound)
            rows.append({"file": f"audio/{utterance.name}.wav", "text": utterance.text})
        job.run.table("sentences", rows)
        show_table(rows)

    def _speak(
        self, job: Job, weights: WeightTable, sentences: Sequence[int]
    ) -> Iterator[Waveform]:
        if not self.limits:
            return parallel_map(partial(job.voice.speak, weights), sentences)
        synthesizer = job.synthesizer
        lattices = synthesizer.lattices(sentences)
        paths = limited_paths(
            lattices, weights, Limits.of(synthesizer.lattices(job.split.tuning), weights)
        )
        return (
            concatenate(each.targets, each.units(p))
            for each, p in zip(lattices, paths, strict=True)
        )
