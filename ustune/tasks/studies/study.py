"""A study: a run with other runs below it."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

from ustune.base.terminal import say
from ustune.engines.base import ResourceCache
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.reporting.comparison import compare
from ustune.reporting.page import Report
from ustune.reporting.result import FILE as RESULT_FILE
from ustune.reporting.result import Result, read_result
from ustune.reporting.run import Run, has_identity, read_identity
from ustune.reporting.setups import HELDOUT_FILE
from ustune.reporting.tracking.moving import as_moved
from ustune.tasks.config import Config, validate
from ustune.tasks.migrations import migrate


@dataclass(frozen=True, eq=False)
class Study:
    config: Config
    run: Run
    resources: ResourceCache

    @contextmanager
    def part(self, name: str, config: Config) -> Iterator[Run]:
        """A run below this one, for work that the study does itself."""
        run = self._below(name, config)
        with run.active(self.run.id):
            yield run

    def _below(self, name: str, config: Config) -> Run:
        parent, folder = self.run, re.sub(r"[^\w-]+", "_", name)
        while folder in parent.children:
            folder += "_"
        run = Run(parent.store, parent.folder / folder, f"{name} ({parent.name})", config.as_dict())
        run.is_resumed = parent.is_resumed and has_identity(run.folder)
        parent.children.append(folder)
        return run

    def child(self, name: str, **changes: object) -> Result:
        """Perform a variation of the config, by default with `task=tune`."""
        config, parent = self.config.changed(**{"task": "tune", **changes}), self.run
        config = config.changed(user=config.user.within(name))
        config = config.task.completed(config, parent.store)
        say(f"\n{name}")
        run = self._below(name, config)
        if run.is_resumed and (run.folder / RESULT_FILE).exists():
            return read_result(run.folder)
        if run.is_resumed:  # with the defaults that it was begun with
            config = validate(migrate(as_moved(read_identity(run.folder)["config"], run.folder)))
        with run.active(parent.id):
            config.task.perform(config, run, self.resources)
        return run.result

    def listen(
        self, results: Sequence[Result], test: str, report: Report, **changes: object
    ) -> None:
        """Put the children that have weights before listeners."""
        folders = [each.folder for each in results if each.weights]
        task = {"name": "listen", "test": test, "runs": list(map(str, folders))}
        heard = self.child("listen", task=task | {"labels": [f.name for f in folders]}, **changes)
        heading = f"Preferences of {heard.tags['listeners']} listeners"
        report.stored_table(heading, heard.folder, "preferences")

    def conclude(self, results: Sequence[Result], own: Result, report: Report) -> None:
        """Compare the children, and make one's weights and held-out measures the study's."""
        measured = [
            (r, HeldoutMeasures.load(r.folder / HELDOUT_FILE)) for r in results if r.weights
        ]
        compare(self.run, measured, report)
        self.run.weights = own.weights
        self.adopt(own, "heldout/", "baseline/mos", "recording/", "corpus/")
        self.run.tag({"weights_from": own.folder.name})
        self.run.page(report)

    def adopt(self, child: Result, *prefixes: str) -> None:
        self.run.log({key: x for key, x in child.metrics.items() if key.startswith(prefixes)})
