"""`task=list`: a table of the recent runs in MLflow, with their headline figures."""

from functools import partial
from itertools import islice
from typing import Annotated

from ustune.base.arrays import Row
from ustune.base.errors import UstuneError, suggest
from ustune.base.files import check_replaceable, holds, write_csv
from ustune.base.settings import (
    Count,
    OneOrMore,
    Text,
    UserPath,
)
from ustune.base.terminal import say, show_table
from ustune.runs.listing import listed_runs, parse_condition
from ustune.runs.tracking.runs_table import MAIN_METRICS, PARAMS
from ustune.tasks.config import Config, Job, Task

_SHOWN = 20


class ListRuns(Task):
    """Show the newest tuning runs. It adds no run of its own to MLflow."""

    is_tracked = False

    count: Count | None = None
    """The most runs that are listed. By default 20 are shown, and `output` gets all."""
    where: Annotated[tuple[Text, ...], OneOrMore] = ()
    """Conditions on keys and metrics, such as `[tuner=ga,name~first,heldout/objective<0.9]`."""
    sort: Text | None = None
    """A key or metric to sort by, lowest first; or highest, with a `-` before it."""
    utilities: bool = False
    """Whether sweeps, `inspect`, `synthesize` and the like are listed too."""
    output: UserPath | None = None
    """A CSV file to write, with every key and metric."""

    def check(self, config: Config) -> None:
        for each in self.where:
            parse_condition(each)
        if self.output:
            is_list = partial(holds, "name,started,status,id,")
            check_replaceable(self.output, "task.output", is_list, "list of runs")

    def sections_read(self, config: Config) -> tuple[str, ...]:
        return ()

    def perform(self, job: Job) -> None:
        found = listed_runs(job.config.store, self.where, self.utilities)
        key = (self.sort or "").lstrip("-")
        ordered = self._sorted(list(found), key) if key else found
        rows = list(islice(ordered, self.count or (None if self.output else _SHOWN)))
        if self.output:
            blank = dict.fromkeys(["name", "started", "status", "id", "task"])
            write_csv(self.output, rows or [blank])
            say(f"{self.output} has {len(rows)} runs.")
        rows = rows[: self.count or _SHOWN]
        if not rows:
            say(f"No {'such runs' if self.where else 'runs'} in {job.config.store.description}.")
            return
        asked = [parse_condition(each)[0] for each in self.where]
        columns = dict.fromkeys(["name", "started", "status", *PARAMS, *MAIN_METRICS, *asked, key])
        shown = [column for column in columns if any(column in row for row in rows)]
        show_table([{column: row.get(column) for column in shown} for row in rows])

    def _sorted(self, rows: list[Row], key: str) -> list[Row]:
        """Sort by a column, numbers before text. Runs that lack it come last."""
        known = [row for row in rows if key in row]
        if rows and not known:
            keys = {each for row in rows for each in row}
            raise UstuneError(f"task.sort: no run has '{key}'. {suggest(key, keys)}")
        known.sort(key=lambda row: (isinstance(row[key], str), row[key]), reverse=key != self.sort)
        return known + [row for row in rows if key not in row]
