"""Handing validated jobs to Hydra, which gives each its output folder and its launcher."""

from collections.abc import Sequence
from pathlib import Path

from hydra.core.hydra_config import HydraConfig
from omegaconf import DictConfig

from ustune.base.errors import UstuneError
from ustune.base.interrupts import sigterm_as_interrupt
from ustune.cli.composition import Composer, new_output_folder
from ustune.cli.overrides import quoted
from ustune.tasks.execution import Invocation, execute


def run_single(composer: Composer, overrides: Sequence[str], composed: DictConfig) -> None:
    """Perform one run through Hydra, by default in a new folder under `runs_dir`."""
    config = composer.checked(composed)
    if not config.task.is_tracked:  # it leaves no folder either
        execute(config, new_output_folder(config), Invocation(overrides))
        return
    if any(override.lstrip("+").startswith("hydra.run.dir=") for override in overrides):
        folder = composer.output_folder(composed, "run")
    else:
        folder = writable(new_output_folder(config))
    placed = [*overrides, f"hydra.run.dir={quoted(str(folder))}"]
    composer.launch(placed, lambda composed: run_job(composer, composed))


def run_job(
    composer: Composer,
    composed: DictConfig,
    parent_id: str | None = None,
    threads: int | None = None,
) -> None:
    """Do the work of one Hydra job, in whatever process the launcher chose.

    Args:
        composed: The job's config, as Hydra hands it over.
        parent_id: The MLflow id of its sweep.
        threads: Its share of the cores, unless the config sets `threads`.
    """
    config, runtime = composer.validated(composed), HydraConfig.get()
    config = config.model_copy(update={"threads": config.threads or threads})
    invocation = Invocation(list(runtime.overrides.task), composer.flags)
    with sigterm_as_interrupt():
        execute(config, Path(runtime.runtime.output_dir), invocation, parent_id)


def writable(folder: Path) -> Path:
    """Create an output folder, so that a bad `runs_dir` is reported before any work."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise UstuneError(f"runs_dir: cannot create {folder}: {error.strerror}.") from error
    return folder
