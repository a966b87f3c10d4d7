"""One listener working through their tests.

`Panel` makes a session for each listener when a test is scheduled. A listener pool (simulated,
recorded or in a browser) then reads `question` and calls `answer` until no question is left.
The session stands between the listener and the tests: it shows each pair of stimuli in a random
order, and writes each answer to the journal, the run's log of answers, before a test learns it.

A test depends only on its seed and its answers. So undoing an answer means building the tests
again and giving them all answers but the last, and resuming means giving them the journal's.
Where a test would ask another pair than the journal holds, it may be *steered*: made to ask the
journal's pair instead. Only tests that can learn from any pair allow that.
"""

from collections import deque
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from ustune.base.errors import UstuneError
from ustune.listening.journal import Entry, Journal
from ustune.listening.protocol import Answer, BuildTests, ListeningTest, PairwiseTest, Question


class ListenerSession:
    """The tests of one listener, taken one after another, and the answers given so far.

    Args:
        listener: The listener's name.
        begin: Builds the tests from a random generator.
        seed: Seeds that generator, and the order in which each pair is shown.
        journal: Where answers are written.
    """

    def __init__(
        self, listener: str, begin: BuildTests, seed: Sequence[int], journal: Journal
    ) -> None:
        self.listener, self._begin, self._seed, self._journal = listener, begin, seed, journal
        self.tests = begin(np.random.default_rng(seed))
        self.answers: list[Answer] = []
        """For the stimuli in the order shown."""
        self.steered: dict[int, Entry] = {}
        """The journal entries that steered a test, by the number of the answer."""

    @property
    def budget(self) -> int:
        """The most questions that the tests ask in all."""
        return sum(test.budget for test in self.tests)

    @property
    def pairwise_tests(self) -> list[PairwiseTest]:
        """The tests that search for weights."""
        return [test for test in self.tests if isinstance(test, PairwiseTest)]

    @property
    def test(self) -> ListeningTest | None:
        """The first test that still has a question."""
        return next((test for test in self.tests if test.ask()), None)

    @property
    def question(self) -> Question | None:
        """The next question with its stimuli in the order shown, or None at the end."""
        test = self.test
        asked = test.ask() if test else None
        if asked and self._is_swapped(asked.stimuli):
            return replace(asked, stimuli=asked.stimuli[::-1])
        return asked

    def answer(self, answer: Answer, comment: str = "", time: str = "") -> None:
        """Journal the answer to `question`, and pass it on. `time` is that of a replayed answer."""
        test, question = self.test, self.question
        if not (test and question and question.accepts(answer)):
            raise ValueError(f"{answer!r} does not answer the question")
        shown = tuple(stimulus.record for stimulus in question.stimuli)
        about = self.listener, test.name, question.kind, question.phrase.name
        self._journal.answer(Entry(*about, shown, answer, time, comment))
        self._tell(answer)

    def undo(self) -> None:
        """Take back the last answer."""
        self._journal.undo(self.listener)
        self._replay(self.answers[:-1])

    def restart(self) -> None:
        """Start again, for another person. The journal keeps the earlier answers, as undone."""
        standing = list(self.answers)
        try:
            while standing:
                self._journal.undo(self.listener)
                standing.pop()
        finally:  # on a full disk, the session must still agree with the journal
            self._replay(standing)

    def turn_to(self, entry: Entry) -> bool:
        """Return whether the next question is the entry's, after steering a test to it if not."""
        if self._asks(entry):
            return True
        weights = [np.array(list(stimulus.get("weights", {}).values())) for stimulus in entry.shown]
        if self._is_swapped(weights):
            weights.reverse()
        if len(weights) == 2 and any(test.steer(entry.sentence, weights) for test in self.tests):
            self.steered[len(self.answers)] = entry
        return self._asks(entry)

    def catch_up(self, earlier: deque[Entry]) -> None:
        """Take this session's answers from the front of those that an interrupted run journalled.

        Raises:
            UstuneError: If the tests ask something else than the journal holds.
        """
        while earlier and self.turn_to(earlier[0]):
            self._tell(earlier.popleft().answer)
        if earlier and self.steered:  # the rest belong to a later session, so this one ended
            for test in self.tests:
                test.end()
        elif earlier and self.question:
            raise UstuneError(
                f"--resume: question {len(self.answers) + 1} of {self.listener} is not the one "
                "in the journal, so the corpus or ustune has changed. The answers are safe: "
                "user=recorded user.unrecorded=model can still use them."
            )

    def _replay(self, answers: Sequence[Answer]) -> None:
        """Build the tests again, and give them these answers."""
        self.answers, self.tests = [], self._begin(np.random.default_rng(self._seed))
        self.steered = {n: entry for n, entry in self.steered.items() if n < len(answers)}
        for number, answer in enumerate(answers):
            if number in self.steered:
                self.turn_to(self.steered[number])
            self._tell(answer)

    def _asks(self, entry: Entry) -> bool:
        question = self.question
        return question is not None and entry.keys == question.keys

    def _tell(self, answer: Answer) -> None:
        """Give an answer to the current test, for the order in which that test asked."""
        test = self.test
        if test and (asked := test.ask()):
            is_swapped = self._is_swapped(asked.stimuli)
            test.tell(-answer if isinstance(answer, int) and is_swapped else answer)
            self.answers.append(answer)

    def _is_swapped(self, stimuli: Sequence[object]) -> bool:
        """Return whether these stimuli are a pair that the next question shows in reverse."""
        return len(stimuli) == 2 and _coin_flip((*self._seed, 1, len(self.answers)))


@lru_cache(maxsize=1024)
def _coin_flip(seed: tuple[int, ...]) -> bool:
    return np.random.default_rng(seed).random() < 0.5
