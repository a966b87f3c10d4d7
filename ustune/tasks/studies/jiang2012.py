"""`experiment=jiang2012`: perceptual clustering against plain regression weights.

Both runs preselect candidates by a decision tree for each unit type, and have the regression's
weights on the joins. One takes its target weights from linear discriminant analysis, and the
control from the regression too. An A/B test compares them.
"""

from ustune.reporting.page import Report
from ustune.synthesis.selection.selector import UNITS
from ustune.tasks.config import Job, Task
from ustune.tasks.studies.study import Study
from ustune.tuners.mlr import Mlr


class Jiang2012(Task):
    """Tune by discriminant analysis and by regression, and hold a preference test."""

    needs = (UNITS,)

    def perform(self, job: Job) -> None:
        study = Study(job)
        clustered = study.child("clustered")
        plain = study.child("regression", tuner=Mlr())
        report = Report("Perceptual clustering (Jiang, Wu, Jia and Cai, 2012)")
        report.stored_table("Features used in the trees", clustered.folder, "feature_use")
        study.adopt(clustered, "trees/")
        study.listen([clustered, plain], "ab", report)
        study.conclude([clustered, plain], clustered, report)
