"""The result so far, for the experimenter's page."""

import threading
import time
from collections import defaultdict
from collections.abc import Callable, Sequence
from itertools import chain
from statistics import fmean

from ustune.base.arrays import Seconds
from ustune.listening.users.base import InterimResult
from ustune.listening.web.state import View

_FRESH: Seconds = 3
_SHARE_OF_TIME = 0.05
"""Listeners come first, so working it out may take no more of the server's time."""


class InterimView:
    def __init__(self, sources: Callable[[], Sequence[Callable[[], InterimResult]]]) -> None:
        self._sources, self._lock = sources, threading.Lock()
        self._view: View = {"results": [], "reliability": {}}
        self._fresh_until = 0.0

    def view(self) -> View:
        with self._lock:
            if (started := time.monotonic()) >= self._fresh_until:
                self._view = _shown([each() for each in self._sources()])
                self._fresh_until = started + max(
                    _FRESH, (time.monotonic() - started) / _SHARE_OF_TIME
                )
            return self._view


def _shown(interim_results: Sequence[InterimResult]) -> View:
    probabilities: dict[str, list[float]] = defaultdict(list)
    for listener, probability in chain(*(each.reliability.items() for each in interim_results)):
        probabilities[listener] += [] if probability is None else [probability]
    results = [
        {
            "title": each.title + f", part {number}" * (len(interim_results) > 1),
            "rows": [[name, str(interval)] for name, interval in each.results.items()],
        }
        for number, each in enumerate(interim_results, start=1)
    ]
    return {
        "results": results,
        "reliability": {n: fmean(own) for n, own in probabilities.items() if own},
    }
