"""`task=synthesize`: speak any text, or sentences of the corpus, with a run's weights.

Text goes through the front end, which predicts its prosody. A sentence of the corpus is
resynthesized from its own labels, with the units of other sentences.
"""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Annotated, Self

from pydantic import model_validator

from ustune.base.errors import UstuneError
from ustune.base.files import read_text
from ustune.base.parallel import parallel_map
from ustune.base.settings import (
    Count,
    OneOrMore,
    Text,
    UserPath,
)
from ustune.base.terminal import say
from ustune.corpus.io.transcripts import sentence_index
from ustune.engines.base import Voice
from ustune.reporting.speech import SpeechReport
from ustune.synthesis.selection.limits import Limits, limited_paths
from ustune.synthesis.selection.weights import WeightTable
from ustune.synthesis.spoken import Spoken, spoken
from ustune.tasks.config import Config, Job, Task
from ustune.tasks.shared.stored_run import StoredRun, open_stored_run


class Synthesize(Task):
    """Write sentences as WAV files and TextGrids, with an earlier run's weights and voice."""

    run: Text | None = None
    """The run, by folder, `result.json`, MLflow id or name. Without one, weights are equal."""
    text: Text | None = None
    """Any text, which goes to `audio/text.wav`."""
    text_file: UserPath | None = None
    """A file with the text to speak."""
    sentences: Annotated[tuple[Text, ...], OneOrMore] = ()
    """The names of the utterances to speak. By default they are the first held-out ones."""
    count: Count = 10
    """How many held-out sentences are spoken, if none is named."""
    limits: bool = False
    """Avoid units and joins whose costs would be outliers in the tuning sentences."""

    @model_validator(mode="after")
    def _one_thing_to_say(self) -> Self:
        sources = ("text", "text_file", "sentences")
        given = [key for key in sources if getattr(self, key) not in (None, ())]
        if self.limits and given not in ([], ["sentences"]):
            given.append("limits")
        if len(given) > 1:
            raise ValueError(f"{' and '.join(given)} do not go together")
        return self

    def with_stored_settings(self, config: Config) -> Config:
        return StoredRun.find(self.run, config, "task.run").config if self.run else config

    def sections_read(self, config: Config) -> tuple[str, ...]:
        return config.voice_sections

    def perform(self, job: Job) -> None:
        run = job.run
        language = job.config.corpus.language
        text = read_text(self.text_file, language=language) if self.text_file else self.text
        if text is not None:
            if not text.strip():
                raise UstuneError("task.text: there is nothing to say.")
            job.config.engine.check_reads_text(job.config.voice_config)
        if self.run is None:
            voice = job.open_voice()
            weights = voice.untuned
        else:
            voice, weights = open_stored_run(job, self.run)
        run.weights = weights.as_dict()
        report = SpeechReport(run)
        if text is not None:
            report.add_text("text", voice.explain(weights, text))
            run.table("sentences", [{"file": "audio/text.wav", "text": text}])
            say(f"Speech:  {run.folder / 'audio/text.wav'}")
        else:
            sentences = self._sentences(job, voice)
            if self.limits:
                said = _within_limits(voice, weights, sentences)
            else:
                said = parallel_map(partial(voice.explain_again, weights), sentences)
            utterances = [voice.sentences[sentence] for sentence in sentences]
            for utterance, each in zip(utterances, said, strict=True):
                report.add(utterance.name, each)
            rows = [{"file": f"audio/{each.name}.wav", "text": each.text} for each in utterances]
            run.table("sentences", rows, "")
        report.finish()

    def _sentences(self, job: Job, voice: Voice) -> Sequence[int]:
        """Return the named sentences, or else the first that the weights were not tuned on."""
        if self.sentences:
            return [sentence_index(voice.sentences, n, "task.sentences") for n in self.sentences]
        stored = self.run and StoredRun.find(self.run, job.config, "task.run")
        if stored and not stored.was_tuned_on(voice):
            return range(len(voice.sentences))[: self.count]
        return (voice.split.heldout or voice.split.tuning)[: self.count]


def _within_limits(
    voice: Voice, weights: WeightTable, sentences: Sequence[int]
) -> Iterator[Spoken]:
    """Speak with a search that avoids outlying costs (matousek2013, section 4)."""
    lattices = voice.selector.lattices(sentences)
    limits = Limits.of(voice.selector.lattices(voice.split.tuning), weights)
    join = voice.tuning_set().with_units.join
    for lattice, path in zip(lattices, limited_paths(lattices, weights, limits), strict=True):
        yield spoken(lattice, weights, path, join)
