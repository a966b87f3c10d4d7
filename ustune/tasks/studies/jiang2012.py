"""`experiment=jiang2012`: perceptual clustering against plain regression weights.

One run preselects candidates by a decision tree for each unit type, and takes its target weights
from linear discriminant analysis. The other has no trees, and weights from linear regression. An
A/B test compares them.
"""

from ustune.reporting.page import Report
from ustune.synthesis.selection.preselection import ByContext
from ustune.synthesis.selection.selector import UNITS
from ustune.tasks.config import Job, Task
from ustune.tasks.studies.study import Study
from ustune.tuners.mlr import Mlr


class Jiang2012(Task):
    """Tune with the trees and without, and hold a preference test."""

    needs = (UNITS,)

    def perform(self, job: Job) -> None:
        study = Study(job)
        clustered = study.child("clustered")
        job.resources.selectors.clear()  # frees the lattices, which the next run cannot use
        without_trees = job.config.cost.changed(preselection=ByContext())
        plain = study.child("regression", cost=without_trees, tuner=Mlr())
        report = Report("Perceptual clustering (Jiang, Wu, Jia and Cai, 2012)")
        report.stored_table("Features used in the trees", clustered.folder, "feature_use")
        study.adopt(clustered, "trees/")
        study.listen([clustered, plain], "ab", report)
        study.conclude([clustered, plain], clustered, report)
