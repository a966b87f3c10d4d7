"""`task=ratings`: the analysis of a table of people's answers, wherever they were collected."""

from ustune.base.errors import UstuneError
from ustune.base.settings import UserPath
from ustune.base.terminal import note, warn
from ustune.ratings.from_sheet import paces_in, ratings_in
from ustune.ratings.screening import screen_ratings
from ustune.ratings.sheets.reader import read_sheet, save_key
from ustune.ratings.sheets.settings import SheetSettings
from ustune.reporting.ratings import log_ratings
from ustune.tasks.config import Config, Job, Task


class AnalyseRatings(Task, SheetSettings):
    """Score and compare systems from a table of MOS, MUSHRA, CMOS or A/B answers."""

    path: UserPath
    """A CSV file of answers, or a folder that has one for each listener."""
    drop_flagged: bool = False
    """Whether the results leave out the listeners whom the screening flags."""

    def check(self, config: Config) -> None:
        if not self.path.exists():
            raise UstuneError(f"task.path: {self.path} does not exist.")
        # Here, as a message about the sheet shows its cells, which must not reach MLflow.
        ratings_in(read_sheet(self.path, self, "task"), self.path, self)

    def sections_read(self, config: Config) -> tuple[str, ...]:
        return ()

    def title(self, config: Config) -> str:
        return self.name

    def perform(self, job: Job) -> None:
        sheet = read_sheet(self.path, self, "task")
        note(f"Read {sheet.reading}.")
        if unused := ", ".join(sheet.unused):
            note(f"No use is made of {unused}. task.where=[COLUMN=VALUE] reads only some rows.")
        ratings = ratings_in(sheet, self.path, self)
        save_key(sheet.names, job.run.folder)
        verdicts = screen_ratings(ratings, paces_in(sheet))
        flagged = {each.listener for each in verdicts if each.flagged_for}
        if self.drop_flagged and not (ratings := ratings.without(flagged)):
            raise UstuneError("task.drop_flagged: every listener is flagged, so nothing is left.")
        if flagged and not self.drop_flagged:
            warn(
                f"{len(flagged)} of {len(verdicts)} listeners would be dropped; listeners.csv says "
                "which and why. They count unless you add task.drop_flagged=true."
            )
        log_ratings(
            job.run, ratings, verdicts, f"From {self.path.name}, ustune read {sheet.reading}."
        )
