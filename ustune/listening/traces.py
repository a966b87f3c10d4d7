"""Kappa, certainty, regret and the weights after each comparison."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.monitor import Monitor
from ustune.listening.protocol import PairwiseTest
from ustune.listening.session import ListenerSession
from ustune.listening.users.base import ListenerPool


@dataclass(frozen=True, eq=False)
class Trace:
    listener: str
    test: PairwiseTest
    curves: dict[str, Floats]


@dataclass(frozen=True, eq=False)
class PairwiseTraces:
    """A finding: the tuning tests that a panel took."""

    traces: Sequence[Trace]
    origin: str


def mean_curve(curves: Sequence[Floats]) -> Floats:
    """A test that ended early counts with its last value."""
    length = max(map(len, curves))
    held = [curve[np.minimum(np.arange(length), len(curve) - 1)] for curve in curves]
    mean: Floats = np.mean(held, axis=0)
    return mean


class Traces:
    def __init__(
        self,
        sessions: Sequence[ListenerSession],
        listener_pool: ListenerPool,
        monitor: Monitor,
        names: Sequence[str],
    ) -> None:
        self._sessions, self._listener_pool, self._monitor = sessions, listener_pool, monitor
        self._names = names

    def follow(self, moved: Sequence[ListenerSession]) -> None:
        """These sittings' steps, and the means as far as every test has got."""
        tests = [each for session in self._sessions for each in session.tests]
        reached = min(
            (len(each.trace) for each in tests if isinstance(each, PairwiseTest)), default=0
        )
        curves = _own_curves(self._traces(moved))
        if moved and reached and (traces := list(self._traces(self._sessions))):
            means = self._mean_curves(traces)
            curves |= {key: curve[:reached] for key, curve in means.items()}
        self._log(curves)

    def finish(self) -> None:
        if traces := list(self._traces(self._sessions)):
            self._log(_own_curves(traces) | self._mean_curves(traces))
            self._monitor.report(PairwiseTraces(traces, self._listener_pool.origin))

    def _traces(self, sessions: Sequence[ListenerSession]) -> Iterator[Trace]:
        for session in sessions:
            for test in session.tests:
                if isinstance(test, PairwiseTest) and test.trace:
                    kappa, certainty, best = map(np.array, zip(*list(test.trace), strict=True))
                    regret = None
                    if self._listener_pool.regret_is_cheap:
                        regret = self._listener_pool.regret(session.listener, test.phrases, best)
                    curves = {"kappa": kappa, "certainty": certainty}
                    curves |= {} if regret is None else {"regret": regret}
                    yield Trace(session.listener, test, curves)

    def _mean_curves(self, traces: Sequence[Trace]) -> dict[str, Floats]:
        keys = dict.fromkeys(key for each in traces for key in each.curves)
        curves = {
            key: mean_curve([t.curves[key] for t in traces if key in t.curves]) for key in keys
        }
        weights = mean_curve([np.array([step.best for step in each.test.trace]) for each in traces])
        return curves | {f"weight/{n}": x for n, x in zip(self._names, weights.T, strict=False)}

    def _log(self, curves: dict[str, Floats]) -> None:
        # Even with nothing to add, one call lets a run send what has gathered.
        for index in range(max(map(len, curves.values()), default=1)):
            self._monitor.log({k: x[index] for k, x in curves.items() if index < len(x)}, index + 1)


def _own_curves(traces: Iterable[Trace]) -> dict[str, Floats]:
    return {
        f"tests/{trace.listener}/{trace.test.name}/{key}": curve
        for trace in traces
        for key, curve in trace.curves.items()
    }
