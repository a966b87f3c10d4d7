"""A study is a run with other runs below it, such as one for each method that a paper compares.

Each child has a subfolder of the study's folder, and is nested under it in MLflow. They share the
study's resource cache, so the corpus is loaded once.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from ustune.base.terminal import say
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.reporting.comparison import compare
from ustune.reporting.page import Report
from ustune.reporting.setups import HELDOUT_FILE
from ustune.runs.folder import Record, has_record, read_record
from ustune.runs.result import Result, has_result, read_result
from ustune.runs.run import Run, running
from ustune.tasks.config import Job
from ustune.tasks.execution import perform, stored_config


@dataclass(frozen=True, eq=False)
class Study:
    """The steps from which a study's task makes its recipe."""

    job: Job

    def child_run(self, name: str, config: dict[str, Any]) -> Run:
        """Return a run below the study's, which is not open yet."""
        parent, folder = self.job.run, re.sub(r"[^\w-]+", "_", name)
        while folder in parent.record.children:
            folder += "_"
        parent.record.children.append(folder)
        parent.save()
        if has_record(own := parent.folder / folder):
            return Run(own, read_record(own))
        own.mkdir(exist_ok=True)
        return Run(own, Record(f"{name} ({parent.name})", config))

    def child(self, name: str, **changes: object) -> Result:
        """Perform the study's config with some sections changed, by default with `task=tune`.

        In a resumed study, a child that had finished is not performed again.
        """
        config = self.job.config.changed(**{"task": "tune", **changes})
        config = config.changed(user=config.user.within(name))
        config = config.task.with_stored_settings(config)
        say(f"\n{name}")
        run = self.child_run(name, config.as_dict())
        if has_result(run.folder):
            return read_result(run.folder)
        if has_record(run.folder):  # with the defaults that it was begun with
            config = stored_config(run.folder)
        with running(run):
            perform(replace(self.job, config=config, run=run))
        return run.result

    def listen(
        self, results: Sequence[Result], test: str, report: Report, **changes: object
    ) -> None:
        """Hold a listening test of the children that have weights, and add it to the report."""
        folders = [each.folder for each in results if each.weights]
        task = {"name": "listen", "test": test, "runs": list(map(str, folders))}
        heard = self.child("listen", task=task | {"labels": [f.name for f in folders]}, **changes)
        heading = f"Preferences of {heard.tags['listeners']} listeners"
        report.stored_table(heading, heard.folder, "preferences")

    def conclude(self, results: Sequence[Result], own: Result, report: Report) -> None:
        """Compare the children, and give the study the weights and held-out measures of `own`."""
        run, tuned = self.job.run, [each for each in results if each.weights]
        compare(run, [(r, HeldoutMeasures.load(r.folder / HELDOUT_FILE)) for r in tuned], report)
        run.weights = own.weights
        self.adopt(own, "heldout/", "untuned/", "baseline/mos", "recording/", "corpus/")
        run.tag({"weights_from": own.folder.name})
        run.page(report)

    def adopt(self, child: Result, *prefixes: str) -> None:
        """Log a child's metrics that begin with these prefixes as the study's own."""
        self.job.run.log({key: x for key, x in child.metrics.items() if key.startswith(prefixes)})
