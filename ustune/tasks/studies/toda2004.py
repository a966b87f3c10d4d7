"""`experiment=toda2004`: fit the sub-cost functions to ratings, then compare before and after.

`task=fit_subcosts` finds the functions. One run then tunes with them, and one with the distances
merely scaled. An A/B test compares the two.
"""

from ustune.reporting.page import Report
from ustune.synthesis.selection.mappings import Fitted
from ustune.synthesis.selection.normalization import Power
from ustune.synthesis.selection.selector import UNITS
from ustune.tasks.config import Job, Task
from ustune.tasks.fit_subcosts import FitSubcosts
from ustune.tasks.studies.study import Study


class Toda2004(Task):
    """Fit the functions, tune before and after, and hold a preference test."""

    needs = (UNITS,)

    fit: FitSubcosts = FitSubcosts()

    def perform(self, job: Job) -> None:
        study = Study(job)
        fitted = study.child("fit_subcosts", task=self.fit)
        after = study.child("after", normalization=Fitted(path=fitted.folder))
        before = study.child("before", normalization=Power(target_power=1))
        report = Report("Sub-cost functions from ratings (Toda, Kawai and Tsuzaki, 2004)")
        report.text(f"The ratings are by {fitted.tags['listeners']} listeners.")
        for table in sorted(fitted.folder.glob("table_*.csv")):
            heading = table.stem.replace("_", " ").capitalize()
            report.stored_table(heading, fitted.folder, table.stem)
        study.adopt(fitted, "correlation/")
        study.listen([after, before], "ab", report)
        study.conclude([after, before], after, report)
