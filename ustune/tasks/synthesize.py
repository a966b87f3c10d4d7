"""`task=synthesize`: speak sentences of the corpus with a run's weights."""

from typing import Annotated

from pydantic import Field

from ustune.selection.weights import WeightTable
from ustune.settings import OneOrMore, Text
from ustune.tasks.config import Task
from ustune.tasks.earlier import EarlierRun
from ustune.tasks.job import Job
from ustune.terminal import show_table
from ustune.tracking.result import find_result


class Synthesize(Task):
    """Write sentences as WAV files, with the weights, corpus and cost of an earlier run."""

    run: Text | None = None
    """Its output folder, `result.json`, MLflow id or name. Without one, weights are equal."""
    sentences: Annotated[tuple[Text, ...], OneOrMore] = ()
    """Utterance names. By default, the first held-out sentences."""
    count: int = Field(10, ge=1)
    """How many of those."""

    def perform(self, job: Job) -> None:
        if self.run is None:
            weights = WeightTable.equal(job.synthesizer.names)
        else:
            result = find_result(self.run, job.run.store, "task.run")
            earlier = EarlierRun.of(result, job.config, "task.run")
            job = job.about(earlier.config)
            weights = earlier.weights_for(job.synthesizer.names, job.inventory.fingerprint)
        job.run.weights = weights.as_dict()

        named = [job.inventory.sentence_named(name, "task.sentences") for name in self.sentences]
        rows = []
        for sentence in named or (job.split.heldout or job.split.tuning)[: self.count]:
            utterance = job.inventory.utterances[sentence]
            job.run.audio(utterance.name, job.synthesizer.speak(weights, sentence))
            rows.append({"file": f"audio/{utterance.name}.wav", "text": utterance.text})
        job.run.table("sentences", rows)
        show_table(rows)
