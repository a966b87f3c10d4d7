"""Handing validated jobs to Hydra, which gives each its output folder and its launcher."""

from collections.abc import Sequence
from pathlib import Path

from hydra.core.hydra_config import HydraConfig
from omegaconf import DictConfig

from ustune.base.errors import UstuneError
from ustune.cli.composition import Composer, new_output_folder
from ustune.cli.overrides import quoted
from ustune.engines.base import ResourceCache
from ustune.tasks.config import Config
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
    refusals: list[UstuneError] = []

    def perform(job: DictConfig) -> None:
        try:
            run_job(composer, composer.validated(job))
        except UstuneError as error:  # Hydra would print its rewritten overrides before the cause
            refusals.append(error)

    composer.launch([*overrides, f"hydra.run.dir={quoted(str(folder))}"], perform)
    if refusals:
        raise refusals[0]


def run_job(
    composer: Composer,
    config: Config,
    parent_id: str | None = None,
    resources: ResourceCache | None = None,
) -> None:
    """Do the work of Hydra's current job, in whatever process the launcher chose.

    Args:
        parent_id: The MLflow id of its sweep.
        resources: What it shares with the sweep's other jobs.
    """
    runtime = HydraConfig.get()
    invocation = Invocation(list(runtime.overrides.task), composer.flags)
    execute(config, Path(runtime.runtime.output_dir), invocation, parent_id, resources)


def writable(folder: Path) -> Path:
    """Create an output folder, so that a bad `runs_dir` is reported before any work."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise UstuneError(f"runs_dir: cannot create {folder}: {error.strerror}.") from error
    return folder
