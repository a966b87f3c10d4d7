"""`experiment=alias2011`: aiGA per cluster against three other methods (alias2011, section 6)."""

from pydantic import Field

from ustune.errors import UstuneError
from ustune.levels.base import CorpusLevel
from ustune.levels.cluster import ClusterLevel
from ustune.listening.users.simulated import Simulated
from ustune.tasks.config import Config, Task
from ustune.tasks.job import Job
from ustune.tasks.studies.before_and_after import judge
from ustune.tracking.report import Report
from ustune.tuners.ga import Ga
from ustune.tuners.mlr import Mlr
from ustune.tuners.mos_mapping import MosMapping


class Alias2011(Task):
    """GA weights, their tree, tuning by ear in each cluster, and a CMOS test by another panel."""

    judges: int = Field(19, ge=2)
    """Listeners in the final test, when they are simulated."""

    def check(self, config: Config) -> None:
        super().check(config)
        if not config.tuner.asks_listeners or not isinstance(config.level, ClusterLevel):
            raise UstuneError("experiment=alias2011 needs level=cluster and a tuner by ear.")

    def perform(self, job: Job) -> None:
        config, user = job.config, job.config.user
        results = [
            job.child(config.tuner.name),
            job.child("ga", tuner=Ga()),
            job.child("mlr", tuner=Mlr()),
            job.child("mos_mapping", tuner=MosMapping(), level=CorpusLevel()),
        ]
        if isinstance(user, Simulated):
            user = user.changed(count=self.judges, cohort=user.cohort + 1)
        report = Report("Perceptual weight tuning (Alías, Formiga and Llorà, 2011)")
        report.text("The subfolders hold the tree, the kappa traces and the journals.")
        judge(job, results, report, "cmos", user=user)
