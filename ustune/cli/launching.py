"""Handing composed configs to Hydra, which calls its launcher and the user's callbacks."""

from collections.abc import Callable, Sequence
from copy import deepcopy
from dataclasses import dataclass
from typing import Any

from hydra.errors import InstantiationException
from omegaconf import DictConfig

from ustune.base.errors import UstuneError
from ustune.cli.composition import Composed, Composer
from ustune.runs.folder import claim
from ustune.runs.result import Result, read_result
from ustune.runs.tracking.copier import copying
from ustune.tasks.execution import Invocation, execute


def run_single(composer: Composer, composed: Composed) -> Result:
    """Check one run's config, perform it in a folder of its own, and copy that to MLflow."""
    config, folder = composed.checked(), composed.folder("run")
    invocation = Invocation(composed.overrides, composer.flags)
    if not config.task.is_tracked:  # it leaves no folder either
        return execute(config, folder, invocation)

    def perform(_: DictConfig) -> UstuneError | None:
        try:
            execute(config, folder, invocation)
        except UstuneError as error:  # Hydra would print the overrides before it
            return error
        return None

    composed.whole.hydra.run.dir, composed.whole.hydra.mode = str(folder), "RUN"
    composed.whole.hydra.overrides.task = invocation.words
    app = hydra_app(composer, composed.whole)
    with copying(claim(folder, "hydra.run.dir"), config.store):
        try:
            refusal = app.run("config", perform, []).return_value
        except InstantiationException as error:
            raise UstuneError(f"hydra.callbacks: {str(error).splitlines()[0]}") from None
    if refusal:
        raise refusal
    return read_result(folder)


def hydra_app(
    composer: Composer, master: DictConfig, job: Callable[[Sequence[str]], object] | None = None
) -> Any:
    """Return Hydra's application, which takes these configs in place of composing them again.

    Args:
        job: Gives the config of a sweep's job, for the overrides that the sweeper has chosen.
    """
    app = composer.app()
    app.config_loader = _Composed(app.config_loader, master, job)
    return app


@dataclass
class _Composed:
    loader: object
    master: DictConfig
    job: Any

    def load_configuration(self, **_: object) -> DictConfig:
        return deepcopy(self.master)  # Hydra takes it apart when it is verbose

    def load_sweep_config(self, master_config: object, sweep_overrides: Sequence[str]) -> object:
        return self.job(sweep_overrides)

    def __getattr__(self, name: str) -> object:
        return getattr(vars(self).get("loader"), name)
