"""`experiment=alias2011`: aiGA per cluster against three other methods (alias2011, section 6).

The active interactive GA tunes each cluster of unit types by ear. Its rivals are the GA and linear
regression, both on acoustic distances, and a regression on opinion scores (MOS post-mapping). A
second panel then compares the four in a CMOS test (comparative mean opinion scores). *Kappa* is a
listener's consistency, which is 1 where their answers hold no cycle.
"""

from pydantic import Field

from ustune.base.errors import UstuneError
from ustune.listening.users.simulated import Simulated
from ustune.reporting.page import Report
from ustune.synthesis.selection.selector import UNITS
from ustune.tasks.config import Config, Job, Task
from ustune.tasks.studies.study import Study
from ustune.tuners.ga import Ga
from ustune.tuners.levels.base import CorpusLevel
from ustune.tuners.levels.cluster import ClusterLevel
from ustune.tuners.mlr import Mlr
from ustune.tuners.mos_mapping import MosMapping


class Alias2011(Task):
    """Cluster the GA's weights, tune each cluster by ear, and let another panel rate them."""

    needs = (UNITS,)

    judges: int = Field(19, ge=2, le=1000)
    """Listeners in the final test, when they are simulated."""

    def check(self, config: Config) -> None:
        super().check(config)
        if not config.tuner.asks_listeners or not isinstance(config.level, ClusterLevel):
            raise UstuneError("experiment=alias2011 needs level=cluster and a tuner by ear.")

    def perform(self, job: Job) -> None:
        study, user = Study(job), job.config.user
        mos_mapping = MosMapping(weigh_listeners=False)
        results = [
            study.child(job.config.tuner.name),
            study.child("ga", tuner=Ga()),
            study.child("mlr", tuner=Mlr()),
            study.child("mos_mapping", tuner=mos_mapping, level=CorpusLevel()),
        ]
        if isinstance(user, Simulated):
            user = user.changed(count=self.judges, cohort=user.cohort + 1)
        report = Report("Perceptual weight tuning (Alías, Formiga and Llorà, 2011)")
        report.text("The subfolders hold the tree, the kappa traces and the journals.")
        study.listen(results, "cmos", report, user=user)
        study.conclude(results, results[0], report)
