"""The curves of pairwise tuning tests, with one point after each answer.

In a pairwise test, a listener's choices between two stimuli drive a search for weights. `Panel`
makes a `TraceLogger` for every test that it schedules, which logs these curves as metrics:

- `kappa`: consistency, which is 1 while the listener has not contradicted themselves.
- `certainty`: the share of the answers so far that were not ties.
- `regret`: for a simulated listener, how far the best weights so far are from their optimum.
  It is 0 at the optimum, and 1 for random weights.

Each is logged as `tests/LISTENER/TEST/NAME`, and its mean over the tests as `NAME`. The mean of
the best weights so far is `weight/SUB-COST`.
"""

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
    """The curves of one listener's test, by name. Each has shape (answers,)."""

    listener: str
    test: PairwiseTest
    curves: dict[str, Floats]


@dataclass(frozen=True, eq=False)
class PairwiseTraces:
    """The curves of all the tests, reported at their end so that the run can plot them."""

    traces: Sequence[Trace]
    origin: str
    """Who answered: `simulated`, `live` or `recorded`."""


def padded(curves: Sequence[Floats]) -> Floats:
    """Stack curves of unequal length. A shorter one keeps its last value."""
    steps = np.arange(max(map(len, curves)))
    return np.array([curve[np.minimum(steps, len(curve) - 1)] for curve in curves])


def mean_curve(curves: Sequence[Floats]) -> Floats:
    return np.asarray(padded(curves).mean(axis=0))


@dataclass(frozen=True, eq=False)
class TraceLogger:
    """Logs the curves of one scheduled test, in which each listener has one session."""

    sessions: Sequence[ListenerSession]
    pool: ListenerPool
    monitor: Monitor
    names: Sequence[str]
    """The names of the weights."""

    def follow(self, moved: Sequence[ListenerSession]) -> None:
        """Log progress while people are answering, given the sessions that have new answers.

        The means are logged only as far as every listener has got.
        """
        moved = [session for session in moved if session in self.sessions]
        curves = _curves_by_test(self._traces(moved))
        reached = min((len(t.trace) for s in self.sessions for t in s.pairwise_tests), default=0)
        traces = list(self._traces(self.sessions)) if moved and reached else []
        if traces:
            curves |= {key: curve[:reached] for key, curve in self._mean_curves(traces).items()}
        self._log(curves)

    def finish(self) -> None:
        """Log the whole curves, and report them for plotting."""
        if traces := list(self._traces(self.sessions)):
            self._log(_curves_by_test(traces) | self._mean_curves(traces))
            self.monitor.report(PairwiseTraces(traces, self.pool.origin))

    def _traces(self, sessions: Sequence[ListenerSession]) -> Iterator[Trace]:
        for session in sessions:
            for test in session.pairwise_tests:
                if steps := list(test.trace):  # a copy, as the web server may be adding to it
                    curves = {
                        "kappa": np.array([step.kappa for step in steps]),
                        "certainty": np.array([step.certainty for step in steps]),
                    }
                    if self.pool.regret_is_cheap:
                        best = np.array([step.best for step in steps])
                        regret = self.pool.regret(session.listener, test.phrases, best)
                        if regret is not None:
                            curves["regret"] = regret
                    yield Trace(session.listener, test, curves)

    def _mean_curves(self, traces: Sequence[Trace]) -> dict[str, Floats]:
        keys = dict.fromkeys(key for trace in traces for key in trace.curves)
        means = {k: mean_curve([t.curves[k] for t in traces if k in t.curves]) for k in keys}
        weights = mean_curve([np.array([step.best for step in t.test.trace]) for t in traces])
        return means | {f"weight/{n}": x for n, x in zip(self.names, weights.T, strict=False)}

    def _log(self, curves: dict[str, Floats]) -> None:
        # Even with nothing to add, one call lets a run send the metrics that it has buffered.
        for index in range(max(map(len, curves.values()), default=1)):
            self.monitor.log({k: x[index] for k, x in curves.items() if index < len(x)}, index + 1)


def _curves_by_test(traces: Iterable[Trace]) -> dict[str, Floats]:
    return {
        f"tests/{trace.listener}/{trace.test.name}/{key}": curve
        for trace in traces
        for key, curve in trace.curves.items()
    }
