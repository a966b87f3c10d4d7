"""What the studies of a new cost function end with."""

from collections.abc import Sequence

from ustune.tasks.compare import compare, save_report
from ustune.tasks.job import Job
from ustune.tasks.listen import Listen
from ustune.tracking.report import Report
from ustune.tracking.result import Result


def judge(
    job: Job, results: Sequence[Result], report: Report, test: str, **changes: object
) -> None:
    """A listening test and the held-out measures. The first result becomes the study's own."""
    tuned = [result for result in results if result.weights]
    runs, labels = [str(each.folder) for each in tuned], [each.folder.name for each in tuned]
    listen = Listen.model_validate({"runs": runs, "labels": labels, "test": test})
    judged = job.child("listen", task=listen, **changes)
    report.stored_table(
        f"Preferences of {judged.tags['listeners']} listeners", judged.folder, "preferences"
    )
    compare(job, tuned, report)
    job.adopt(results[0])
    save_report(job, report)
