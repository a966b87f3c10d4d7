"""Many small tests with simulated listeners, in one process and with no run of their own."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.errors import UstuneError
from ustune.base.monitor import Monitor
from ustune.evaluation.scope import Scope
from ustune.evaluation.split import Split
from ustune.listening.panel import Panel
from ustune.listening.users.simulated import Simulated
from ustune.running.config import Config
from ustune.stimuli.carriers import Carrier, carriers_in, most_varied
from ustune.tuners.base import Problem
from ustune.tuners.shared.by_ear import ByEar, NoPatternError

_UNHEARD_PHRASES = 6


class Trial(Monitor):
    """One tuner with one simulated panel. `weights` is None where the tuner found no pattern."""

    def __init__(self, tuner: ByEar, problem: Problem, user: Simulated, seed: int) -> None:
        self._history: dict[str, dict[int, float]] = defaultdict(dict)
        panel = Panel(user, seed)
        self._audience = panel.audience
        self.weights: Floats | None = None
        try:
            rng = np.random.default_rng(seed)
            self.weights = tuner.tune(replace(problem, panel=panel, rng=rng, monitor=self))
        except NoPatternError:
            return

    def log(self, metrics: Mapping[str, float], step: int = 0) -> None:
        for key, value in metrics.items():
            self._history[key][step] = value

    def curve(self, key: str) -> Floats:
        return np.array([value for _, value in sorted(self._history[key].items())])

    def regret(self, phrases: Sequence[Carrier], weights: Floats) -> Floats:
        """The panel's mean, for (P, n) weights."""
        audience = self._audience
        regret: Floats = np.array(
            [audience.regret(n, phrases, weights) for n in audience.listeners]
        ).mean(0)
        return regret


def simulated_user(config: Config) -> Simulated:
    if not isinstance(config.user, Simulated):
        raise UstuneError(
            f"user: experiment={config.task.name} measures regret, so it needs user=simulated."
        )
    return config.user


def unheard_phrases(split: Split, scope: Scope, varying: int) -> list[Carrier]:
    """From held-out sentences, the same for every seed."""
    sentences = split.heldout or split.training[len(split.tuning) :]
    scope, rng = scope.with_units, np.random.default_rng(0)
    offered = carriers_in(scope.selector, scope.join, sentences, scope.varies, varying)
    return most_varied(offered, _UNHEARD_PHRASES, rng)
