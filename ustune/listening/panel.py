"""The listeners of a run, and the one loop through which every kind of them answers."""

from collections import deque
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property, partial
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ustune.base.monitor import Monitor
from ustune.listening.journal import FILE, Journal
from ustune.listening.protocol import Answer, ListeningTest, Question, Questionnaire
from ustune.listening.session import ListenerSession
from ustune.listening.traces import Traces
from ustune.listening.users.base import InterimResult, ListenerPool, User

Begin = Callable[[np.random.Generator], Sequence[ListeningTest]]
"""Sets up one listener's tests from that listener's own source of chance."""


Interim = Callable[[Sequence[ListenerSession]], InterimResult]


class _Part(NamedTuple):
    sessions: list[ListenerSession]
    traces: Traces
    interim: Interim | None


class _GatheredError(Exception):
    """Stops a work at its test, which it carries."""


class Panel:
    """Nobody is called, and no journal is begun, until the first test is held."""

    def __init__(
        self, user: User, seed: int, folder: Path | None = None, header: Mapping[str, Any] = {}
    ) -> None:
        self._user, self._seed, self._folder, self._header = user, seed, folder, header
        self.tests_held, self._is_gathering = 0, False
        self._held_ahead: deque[_Part] = deque()

    @cached_property
    def listener_pool(self) -> ListenerPool:
        return self._user.listener_pool(self._seed, self._folder)

    @cached_property
    def journal(self) -> Journal:
        listener_pool = self.listener_pool
        header = {
            "user": listener_pool.origin,
            "listeners": listener_pool.listeners,
            **self._header,
        }
        path = self._folder and self._folder / FILE
        if path and not self._user.is_live:
            path.unlink(missing_ok=True)  # on resuming, other users give the same answers again
        journal = Journal(path, header, self._user.is_live)
        self._earlier = {name: deque(each) for name, each in journal.transcript.answers.items()}
        return journal

    def hold(
        self,
        begin: Begin,
        monitor: Monitor,
        names: Sequence[str] = (),
        interim: Interim | None = None,
    ) -> list[ListenerSession]:
        """Have every listener take their tests. `names` are the weights', for the curves."""
        if self._held_ahead:
            part = self._held_ahead.popleft()
        else:
            journal, sessions = self.journal, []
            self.tests_held += 1
            for number, listener in enumerate(self.listener_pool.listeners):
                seed = (self._seed, self.tests_held, number)
                sessions.append(
                    ListenerSession(listener, partial(_seeded, begin, seed), (*seed, 1), journal)
                )
                sessions[-1].catch_up(self._earlier.get(listener, deque()))
            part = _Part(sessions, Traces(sessions, self.listener_pool, monitor, names), interim)
            if self._is_gathering:
                raise _GatheredError(part)
            self._attend([part])
        part.traces.finish()
        return part.sessions

    def hold_ahead(self, works: Iterable[Callable[[], object]], rng: np.random.Generator) -> None:
        """Let people go through the tests of independent works at their own pace.

        Each work runs up to its test. When it is run again, that test has been taken.
        """
        if not self._user.is_live:
            return
        parts, state, self._is_gathering = [], rng.bit_generator.state, True
        for work in works:
            try:
                work()
            except _GatheredError as gathered:
                parts.append(gathered.args[0])
        rng.bit_generator.state, self._is_gathering = state, False
        if parts:
            self._attend(parts)
        self._held_ahead.extend(parts)

    def _attend(self, parts: Sequence[_Part]) -> None:
        def follow(moved: Sequence[ListenerSession]) -> None:
            for each in parts:
                each.traces.follow([session for session in moved if session in each.sessions])

        if not self.journal.transcript.was_cut_short:
            self.listener_pool.interim_results = [
                partial(p.interim, p.sessions) for p in parts if p.interim
            ]
            self.listener_pool.attend(
                [s for each in parts for s in each.sessions], self.journal, follow
            )

    def survey(
        self, questions: Sequence[Question], interim: Interim | None = None
    ) -> list[tuple[str, Question, Answer]]:
        """Put fixed questions to every listener, each in an order of their own."""

        def begin(rng: np.random.Generator) -> list[Questionnaire]:
            shuffled = [questions[index] for index in rng.permutation(len(questions))]
            return [Questionnaire(questions[0].kind.value, shuffled)]

        return [
            (session.listener, *answered)
            for session in self.hold(begin, Monitor(), interim=interim)
            for test in session.tests
            if isinstance(test, Questionnaire)
            for answered in test.answers
        ]

    def close(self) -> None:
        if "audience" in vars(self):
            self.listener_pool.close()


def _seeded(begin: Begin, seed: Sequence[int]) -> Sequence[ListeningTest]:
    return begin(np.random.default_rng(seed))
