"""`experiment=toda2004`: fit the sub-cost functions, then compare before and after."""

from ustune.selection.mappings import Fitted
from ustune.selection.normalization import Power
from ustune.tasks.config import Task
from ustune.tasks.fit_subcosts import FitSubcosts
from ustune.tasks.job import Job
from ustune.tasks.studies.before_and_after import judge
from ustune.tracking.report import Report


class Toda2004(Task):
    """Fit the functions, tune before and after, and hold a preference test."""

    fit: FitSubcosts = FitSubcosts()

    def perform(self, job: Job) -> None:
        fitted = job.child("fit_subcosts", task=self.fit)
        after = job.child("after", normalization=Fitted(path=fitted.folder))
        before = job.child("before", normalization=Power(target_power=1))
        report = Report("Sub-cost functions from ratings (Toda, Kawai and Tsuzaki, 2004)")
        report.text(f"The ratings are by {fitted.tags['listeners']} listeners.")
        for table in sorted(fitted.folder.glob("table_*.csv")):
            report.stored_table(
                table.stem.replace("_", " ").capitalize(), fitted.folder, table.stem
            )
        job.run.log({key: x for key, x in fitted.metrics.items() if key.startswith("correlation/")})
        judge(job, [after, before], report, "ab")
