"""One listener working through their tests."""

from collections import deque
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from ustune.base.errors import UstuneError
from ustune.listening.journal import Entry, Journal
from ustune.listening.protocol import Answer, ListeningTest, Question


class ListenerSession:
    """Shows each pair in a random order, and journals an answer before anything learns from it."""

    def __init__(
        self,
        listener: str,
        begin: Callable[[], Sequence[ListeningTest]],
        seed: Sequence[int],
        journal: Journal,
    ) -> None:
        self.listener = listener
        self.tests = begin()
        self.answers: list[Answer] = []
        self._steered: dict[int, Entry] = {}
        self._begin, self._seed, self._journal = begin, seed, journal

    @property
    def budget(self) -> int:
        return sum(test.budget for test in self.tests)

    @property
    def test(self) -> ListeningTest | None:
        return next((each for each in self.tests if each.ask()), None)

    @property
    def question(self) -> Question | None:
        """The next question, as it is shown."""
        asked = test.ask() if (test := self.test) else None
        if asked and self._is_swapped(asked):
            return replace(asked, stimuli=asked.stimuli[::-1])
        return asked

    def answer(self, answer: Answer, comment: str = "", time: str = "") -> None:
        test, question = self.test, self.question
        if not (test and question and question.accepts(answer)):
            raise ValueError(f"{answer!r} does not answer the question")
        shown = tuple(each.record for each in question.stimuli)
        names = self.listener, test.name, question.kind, question.phrase.name
        self._journal.answer(Entry(*names, shown, answer, time, comment))
        self._tell(answer)

    def undo(self) -> None:
        self._journal.undo(self.listener)
        kept, self.answers, self.tests = self.answers[:-1], [], self._begin()
        for number, answer in enumerate(kept):
            if number in self._steered:
                self.turn_to(self._steered[number])
            self._tell(answer)
        self._steered.pop(len(kept), None)

    def restart(self) -> None:
        """For another person. The journal keeps the earlier answers, as undone."""
        for _ in self.answers:
            self._journal.undo(self.listener)
        self.answers, self._steered, self.tests = [], {}, self._begin()

    def turn_to(self, entry: Entry) -> bool:
        """Whether the next question is that of a journal's entry, or could be made so."""
        if self._asks(entry):
            return True
        weights = [np.array(list(each.get("weights", {}).values())) for each in entry.shown]
        in_order = weights[::-1] if self._swaps else weights
        if len(weights) == 2 and any(d.steer(entry.sentence, in_order) for d in self.tests):
            self._steered[len(self.answers)] = entry
        return self._asks(entry)

    @property
    def was_steered(self) -> bool:
        return bool(self._steered)

    def end(self) -> None:
        for test in self.tests:
            test.end()

    def catch_up(self, earlier: deque[Entry]) -> None:
        """Take the answers that an interrupted run has journalled, and leave later tests' ones."""
        while earlier and self.turn_to(earlier[0]):
            self._tell(earlier.popleft().answer)
        if earlier and self.was_steered:
            self.end()
        elif earlier and self.question:
            raise UstuneError(
                f"--resume: question {len(self.answers) + 1} of {self.listener} is not the one "
                "in the journal, so the corpus or ustune has changed. The answers are safe: "
                "user=recorded user.unrecorded=model can still use them."
            )

    def _asks(self, entry: Entry) -> bool:
        question = self.question
        return question is not None and entry.keys == tuple(each.key for each in question.stimuli)

    def _tell(self, answer: Answer) -> None:
        test = self.test
        if test and (asked := test.ask()):
            is_swapped = self._is_swapped(asked)
            test.tell(-answer if isinstance(answer, int) and is_swapped else answer)
            self.answers.append(answer)

    def _is_swapped(self, asked: Question) -> bool:
        return len(asked.stimuli) == 2 and self._swaps

    @property
    def _swaps(self) -> bool:
        return _coin((*self._seed, len(self.answers)))


@lru_cache(maxsize=1024)
def _coin(seed: tuple[int, ...]) -> bool:
    return np.random.default_rng(seed).random() < 0.5
