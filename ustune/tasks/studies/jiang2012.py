"""`experiment=jiang2012`: trees and LDA weights, against regression weights with no tree."""

from ustune.selection.preselection import ByContext
from ustune.tasks.config import Task
from ustune.tasks.job import Job
from ustune.tasks.studies.before_and_after import judge
from ustune.tracking.report import Report
from ustune.tuners.mlr import Mlr


class Jiang2012(Task):
    """Tune with the trees and without, and hold a preference test."""

    def perform(self, job: Job) -> None:
        clustered = job.child("clustered")
        job.bench.release()
        plain = job.child(
            "regression", cost=job.config.cost.changed(preselection=ByContext()), tuner=Mlr()
        )
        report = Report("Perceptual clustering (Jiang, Wu, Jia and Cai, 2012)")
        report.stored_table("Features used in the trees", clustered.folder, "feature_use")
        job.run.log({key: x for key, x in clustered.metrics.items() if key.startswith("trees/")})
        judge(job, [clustered, plain], report, "ab")
