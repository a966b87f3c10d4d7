"""The listeners of a run, through whom tuners and tasks hold listening tests.

A run has one `Panel`. It is made from the `user` section of the config, which says who answers:
simulated listeners, people in a browser, or the recorded answers of an earlier run. Callers treat
them all alike. Every answer goes to the journal, the log from which a run is resumed or replayed.

A test is held in two steps. `Panel.schedule` sets it up and returns a handle: a function to call,
once, for the result. Calling any handle has the listeners take all tests scheduled so far, so
that nobody waits for the others between two tests. `Panel.hold` takes both steps at once, and logs
no curves.
"""

from collections import deque
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property, partial
from pathlib import Path
from typing import Any

import numpy as np

from ustune.base.monitor import Monitor
from ustune.listening.journal import FILE, Entry, Journal
from ustune.listening.protocol import Answer, BuildTests, Question, Questionnaire
from ustune.listening.session import ListenerSession
from ustune.listening.traces import TraceLogger
from ustune.listening.users.base import InterimResult, ListenerPool, User

Interim = Callable[[Sequence[ListenerSession]], InterimResult]
"""Computes the result so far, for the experimenter's page."""

SurveyAnswers = list[tuple[str, Question, Answer]]
"""Each answer, after its listener's name and its question."""


class Panel:
    """The listeners of one run, and the journal of their answers.

    No server is started and no journal is opened before it is needed.

    Args:
        user: Who answers.
        seed: The run's seed. With the numbers of a test and a listener, it seeds their session.
        folder: The run's folder. Without one, the journal is kept in memory.
        header: Further keys for the journal's first line.
    """

    def __init__(
        self, user: User, seed: int, folder: Path | None = None, header: Mapping[str, Any] = {}
    ) -> None:
        self._user, self._seed, self._folder, self._header = user, seed, folder, header
        self.tests_scheduled = 0
        """How many tests have been scheduled."""
        self._listener_pool: ListenerPool | None = None
        self._scheduled: list[tuple[TraceLogger, Interim | None]] = []

    @property
    def listener_pool(self) -> ListenerPool:
        """The listeners themselves, opened on first use."""
        if self._listener_pool is None:
            self._listener_pool = self._user.listener_pool(self._seed, self._folder)
        return self._listener_pool

    @cached_property
    def journal(self) -> Journal:
        """The run's journal. A resumed run continues it if people gave the answers."""
        pool = self.listener_pool
        header = {"user": pool.origin, "listeners": pool.listeners, **self._header}
        path = self._folder / FILE if self._folder else None
        if path and not self._user.is_live:
            path.unlink(missing_ok=True)  # on resuming, other users give the same answers again
        return Journal(path, header, durable=self._user.is_live)

    @cached_property
    def _answers_to_resume(self) -> dict[str, deque[Entry]]:
        """Each listener's answers from before an interruption. Sessions use them up in order."""
        return {name: deque(entries) for name, entries in self.journal.transcript.answers.items()}

    def schedule(
        self,
        begin: BuildTests,
        monitor: Monitor,
        names: Sequence[str] = (),
        interim: Interim | None = None,
    ) -> Callable[[], list[ListenerSession]]:
        """Set up a test for every listener, without asking anything yet.

        Args:
            begin: Builds one listener's tests.
            monitor: Receives the curves of pairwise tests, such as consistency by answer.
            names: The names of the weights, for their curves.
            interim: Computes the result so far, while people are answering.

        Returns:
            A function that waits for the answers, and returns one session for each listener.
        """
        journal, sessions = self.journal, []
        self.tests_scheduled += 1
        for number, listener in enumerate(self.listener_pool.listeners):
            seed = self._seed, self.tests_scheduled, number
            session = ListenerSession(listener, begin, seed, journal)
            session.catch_up(self._answers_to_resume.get(listener, deque()))
            sessions.append(session)
        logger = TraceLogger(sessions, self.listener_pool, monitor, names)
        self._scheduled.append((logger, interim))

        def result() -> list[ListenerSession]:
            self._take_scheduled_tests()
            logger.finish()
            return sessions

        return result

    def hold(self, begin: BuildTests) -> list[ListenerSession]:
        """Have every listener take a test, and return their sessions. No curves are computed."""
        self.schedule(begin, Monitor())
        logger, _ = self._scheduled[-1]
        self._take_scheduled_tests()
        return list(logger.sessions)

    def schedule_survey(
        self, questions: Sequence[Question], interim: Interim | None = None
    ) -> Callable[[], SurveyAnswers]:
        """Schedule fixed questions, which each listener gets in a random order of their own."""

        def begin(rng: np.random.Generator) -> list[Questionnaire]:
            shuffled = [questions[index] for index in rng.permutation(len(questions))]
            return [Questionnaire(questions[0].kind.value, shuffled)]

        result = self.schedule(begin, Monitor(), interim=interim)
        return lambda: [
            (session.listener, question, answer)
            for session in result()
            for test in session.tests
            if isinstance(test, Questionnaire)
            for question, answer in test.answers
        ]

    def survey(
        self, questions: Sequence[Question], interim: Interim | None = None
    ) -> SurveyAnswers:
        """Schedule fixed questions, and wait for their answers."""
        return self.schedule_survey(questions, interim)()

    def close(self) -> None:
        """Close the listener pool, if it was ever opened."""
        if self._listener_pool:
            self._listener_pool.close()

    def _take_scheduled_tests(self) -> None:
        tests, self._scheduled = self._scheduled, []
        if not tests or self.journal.transcript.was_cut_short:
            return

        def follow(moved: Sequence[ListenerSession]) -> None:
            for logger, _ in tests:
                logger.follow(moved)

        self.listener_pool.interim_results = [
            partial(interim, logger.sessions) for logger, interim in tests if interim
        ]
        sessions = [session for logger, _ in tests for session in logger.sessions]
        self.listener_pool.answer_sessions(sessions, self.journal, follow)
