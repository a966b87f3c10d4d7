"""Sweeps (`-m`): beginning one, resuming it, and repeating it from its folder.

The folders are all the state there is, so a new sweep, a resumed one and one that has grown take
the same path.
"""

from collections.abc import Sequence
from contextlib import chdir, nullcontext
from pathlib import Path

from ustune.base.errors import UstuneError
from ustune.base.terminal import silenced, warn
from ustune.cli.composition import Composer
from ustune.cli.grid import COPIES, Grid
from ustune.cli.overrides import spelt
from ustune.cli.plan import Plan, is_grid, plan_sweep, read_plan
from ustune.cli.trials import Search
from ustune.runs.folder import claim, read_record
from ustune.runs.result import Result, has_result, read_result

_FEWEST_SEEDS = 10
"""With fewer, `sweep_precision` would too often stop on a spread that was small by luck."""
_ANEW = "runs_dir=runs", "hydra.sweep.dir=${runs_dir}/sweeps/${now:%Y-%m-%d}/${now:%H-%M-%S-%f}"


def run_sweep(composer: Composer, plan: Plan, quiet: bool = False) -> Result:
    """Run every job, compare them in a report, and return the result of the parent run.

    If `hydra.sweep.dir` holds this sweep or a part of it already, only the missing jobs run.

    Args:
        quiet: Whether to print nothing. A sweep with live listeners must still show their links.

    Raises:
        UstuneError: For a bad config, before any work. Also at the end, if any job failed.
    """
    first = composer.compose(plan.jobs[0].overrides)
    earlier = read_plan(folder := first.folder("sweep"))
    if first.config.sweep_precision:
        fewest = min(_FEWEST_SEEDS, first.config.sweep_max_seeds)
        plan = plan.with_seeds(earlier.seeds if earlier else ()).grown(fewest)
    sweep = _checked(composer, plan.after(earlier, composer, folder) if earlier else plan, folder)
    if not earlier:
        sweep.plan.save(claim(folder, "hydra.sweep.dir"))
    with silenced() if quiet and not sweep.is_live else nullcontext():
        return sweep.run()


def resume_sweep(plan: Plan, folder: Path) -> None:
    """Run those jobs of the sweep in a folder that have no result yet, and close its run."""
    with chdir(plan.working_dir) if Path(plan.working_dir).is_dir() else nullcontext():
        places = [Path(plan.config_dir), folder / COPIES] if plan.config_dir else []
        _checked(Composer(next(filter(Path.is_dir, places), None)), plan, folder).run()


def repeat_sweep(folder: Path, typed: Sequence[str]) -> None:
    """Run a sweep again in a new folder, from the copies in its own. What is typed wins."""
    if not (plan := read_plan(folder)):
        raise UstuneError(f"--repeat: {folder} is not the folder of a sweep.")
    composer = Composer(folder / COPIES if (folder / COPIES).is_dir() else None)
    now = run_sweep(composer, plan_sweep(composer, [*plan.overrides, *_ANEW, *typed])).tags
    for key, then in read_result(folder).tags.items() if has_result(folder) else ():
        if key.startswith(("version/", "corpus/")) and now.get(key) != then:
            warn(f"{key} is {now.get(key)} here, and was {then}, so the figures may differ.")


def _checked(composer: Composer, plan: Plan, folder: Path) -> Grid:
    master = composer.compose(plan.jobs[0].overrides)
    # A sweep stays in its experiment, whatever MLFLOW_EXPERIMENT_NAME has become since.
    begun_in = read_record(folder).config.get("mlflow_experiment")
    if begun_in not in (None, master.config.mlflow_experiment):
        plan = plan.overridden(f"mlflow_experiment={spelt(begun_in)}")
        master = composer.compose(plan.jobs[0].overrides)
    return (Grid if is_grid(master.hydra) else Search)(composer, master, plan, folder)
