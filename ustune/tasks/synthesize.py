"""`task=synthesize`: speak any text, or sentences of the corpus, with a run's weights."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Annotated, Self

from pydantic import Field, model_validator

from ustune.base.errors import UstuneError
from ustune.base.files import read_text
from ustune.base.parallel import parallel_map
from ustune.base.settings import OneOrMore, Text, UserPath
from ustune.base.terminal import say
from ustune.corpus.audio import Waveform
from ustune.corpus.io.transcripts import sentence_named
from ustune.engines.base import Voice
from ustune.reporting.tracking.store import Store
from ustune.synthesis.selection.limits import Limits, limited_paths
from ustune.synthesis.selection.weights import WeightTable
from ustune.synthesis.waveform.wav_stream import save_wav
from ustune.tasks.config import Config, Job, Task
from ustune.tasks.shared.stored_run import StoredRun, open_stored_run


class Synthesize(Task):
    """Write sentences as WAV files, with the weights, corpus and cost of an earlier run."""

    run: Text | None = None
    """Its output folder, `result.json`, MLflow id or name. Without one, weights are equal."""
    text: Text | None = None
    """Any text, which goes to `audio/text.wav`."""
    text_file: UserPath | None = None
    """Likewise, from a file."""
    sentences: Annotated[tuple[Text, ...], OneOrMore] = ()
    """Utterance names. By default, the first held-out sentences."""
    count: int = Field(10, ge=1)
    """How many of those."""
    limits: bool = False
    """Avoid units and joins whose costs would be outliers in the tuning sentences."""

    @model_validator(mode="after")
    def _one_thing_to_say(self) -> Self:
        given = [
            key
            for key in ("text", "text_file", "sentences")
            if getattr(self, key) not in (None, ())
        ]
        if len(given) > 1 or (self.limits and given not in ([], ["sentences"])):
            raise ValueError(f"{' and '.join(given + ['limits'] * self.limits)} do not go together")
        return self

    def with_stored_settings(self, config: Config, store: Store) -> Config:
        return StoredRun.find(self.run, config, store, "task.run").config if self.run else config

    def sections_read(self, config: Config) -> tuple[str, ...]:
        return config.voice_sections

    def perform(self, job: Job) -> None:
        run = job.run
        text = read_text(self.text_file) if self.text_file else self.text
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
        if text is not None:
            save_wav(voice.say(weights, text), file := run.folder / "audio" / "text.wav")
            run.table("sentences", [{"file": "audio/text.wav", "text": text}])
            say(f"Speech:  {file}")
            return
        named = [sentence_named(voice.sentences, name, "task.sentences") for name in self.sentences]
        earlier = self.run and StoredRun.find(self.run, job.config, run.store, "task.run")
        is_new = earlier and not earlier.was_tuned_on(voice)
        usual = range(len(voice.sentences)) if is_new else voice.split.heldout or voice.split.tuning
        sentences = named or usual[: self.count]
        rows = []
        sounds = (_within_limits if self.limits else _spoken)(voice, weights, sentences)
        for sentence, sound in zip(sentences, sounds, strict=True):
            utterance = voice.sentences[sentence]
            run.audio(utterance.name, sound)
            rows.append({"file": f"audio/{utterance.name}.wav", "text": utterance.text})
        run.table("sentences", rows, "")


def _spoken(voice: Voice, weights: WeightTable, sentences: Sequence[int]) -> Iterator[Waveform]:
    return parallel_map(partial(voice.speak, weights), sentences)


def _within_limits(
    voice: Voice, weights: WeightTable, sentences: Sequence[int]
) -> Iterator[Waveform]:
    lattices = voice.selector.lattices(sentences)
    limits = Limits.of(voice.selector.lattices(voice.split.tuning), weights)
    join = voice.tuning_set().with_units.join
    for lattice, path in zip(lattices, limited_paths(lattices, weights, limits), strict=True):
        yield join(lattice.targets, lattice.units(path))
