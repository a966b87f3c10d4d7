"""`task=export`: a tuned voice as one file, which `ustune-say` speaks with.

The file holds the corpus's units and audio, the front end, the fitted cost and the weights (see
`synthesis/exported`).
"""

import shlex
from dataclasses import replace
from functools import partial

from ustune.base.errors import UstuneError
from ustune.base.files import check_replaceable, holds, write_json
from ustune.base.settings import Text, UserPath
from ustune.base.terminal import note, say
from ustune.reporting.verdicts import LOST_TAG, VERDICT_TAG
from ustune.synthesis.exported.archive import is_archive
from ustune.synthesis.exported.stored_cost import describe_cost
from ustune.synthesis.exported.voice_file import FORMAT, save_voice
from ustune.synthesis.selection.selector import UNITS
from ustune.tasks.config import Config, Job, Task
from ustune.tasks.shared.stored_run import StoredRun, open_stored_run


class Export(Task):
    """Write a voice that `ustune-say` speaks with, and beside it its cost in plain JSON."""

    needs = (UNITS,)

    run: Text
    """The run whose weights it gets, by output folder, MLflow id or name."""
    output: UserPath
    """The file to write, such as `my_voice.ustune`."""
    credit: Text | None = None
    """The credit for the recordings. By default it is the corpus's, or its licence file's."""
    force: bool = False
    """Whether to export weights that did worse than equal ones, by their own standard."""

    def check(self, config: Config) -> None:
        super().check(config)
        check_replaceable(self.output, "task.output", is_archive, "voice")
        beside = self.output.with_suffix(".cost.json")
        check_replaceable(beside, "task.output", partial(holds, '"path_cost"'), "voice's cost")

    def with_stored_settings(self, config: Config) -> Config:
        stored = StoredRun.find(self.run, config, "task.run")
        if LOST_TAG in stored.result.tags and not self.force:
            raise UstuneError(
                f"task.run: '{stored.result.name}' did worse than no tuning. "
                f"{stored.result.tags[VERDICT_TAG]}\nTo export it anyway, add task.force=true."
            )
        earlier = stored.config
        earlier.check_needs("task")
        earlier.engine.check_reads_text(earlier.voice_config)
        return earlier

    def sections_read(self, config: Config) -> tuple[str, ...]:
        return config.voice_sections

    def perform(self, job: Job) -> None:
        voice, weights = open_stored_run(job, self.run)
        speaker = voice.speaker(weights, job.monitor)
        credit, licence = self.credit or speaker.credit, job.config.corpus.licence
        if not licence:
            note("The corpus has no COPYING or LICENSE file, so the voice carries no licence.")
        save_voice(replace(speaker, credit=credit, licence=licence), self.output)
        cost = {"format": FORMAT, **describe_cost(speaker.cost, weights)}
        beside = self.output.with_suffix(".cost.json")
        write_json(job.run.file("cost.json"), cost)
        write_json(beside, cost)
        job.run.weights = weights.as_dict()
        say(f"Voice:   {self.output} ({self.output.stat().st_size / 2**20:.0f} MB)")
        say(f"Cost:    {beside}")
        say(f"Next:    ustune-say {shlex.quote(str(self.output))} -o hello.wav TEXT")
