"""One listener working through their tests."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from ustune.base.errors import UstuneError
from ustune.listening.dialogue import Answer, Dialogue, Question
from ustune.listening.journal import Entry, Journal


class Sitting:
    """Shows each pair in a random order, and journals an answer before anything learns from it."""

    def __init__(
        self,
        listener: str,
        begin: Callable[[], Sequence[Dialogue]],
        seed: Sequence[int],
        journal: Journal,
    ) -> None:
        self.listener = listener
        self.dialogues = begin()
        self.answers: list[Answer] = []
        self._begin, self._seed, self._journal = begin, seed, journal

    @property
    def budget(self) -> int:
        return sum(dialogue.budget for dialogue in self.dialogues)

    @property
    def dialogue(self) -> Dialogue | None:
        return next((each for each in self.dialogues if each.ask()), None)

    @property
    def question(self) -> Question | None:
        """The next question, as it is shown."""
        asked = dialogue.ask() if (dialogue := self.dialogue) else None
        if asked and self._is_swapped(asked):
            return replace(asked, stimuli=asked.stimuli[::-1])
        return asked

    def answer(self, answer: Answer, comment: str = "") -> None:
        dialogue, question = self.dialogue, self.question
        if not (dialogue and question and question.accepts(answer)):
            raise ValueError(f"{answer!r} does not answer the question")
        shown = tuple(each.record for each in question.stimuli)
        names = self.listener, dialogue.name, question.kind, question.phrase.name
        self._journal.answer(Entry(*names, shown, answer, comment=comment))
        self._tell(answer)

    def undo(self) -> None:
        self._journal.undo(self.listener)
        kept, self.answers, self.dialogues = self.answers[:-1], [], self._begin()
        for answer in kept:
            self._tell(answer)

    def catch_up(self, earlier: Iterator[Entry]) -> None:
        """Take the answers that an interrupted run has already journalled."""
        while (question := self.question) and (entry := next(earlier, None)):
            if entry.keys != tuple(stimulus.key for stimulus in question.stimuli):
                raise UstuneError(
                    f"--resume: question {len(self.answers) + 1} of {self.listener} is not the one "
                    "in the journal, so the corpus or ustune has changed. The answers are safe: "
                    "user=recorded user.unrecorded=model can still use them."
                )
            self._tell(entry.answer)

    def _tell(self, answer: Answer) -> None:
        dialogue = self.dialogue
        if dialogue and (asked := dialogue.ask()):
            is_swapped = self._is_swapped(asked)
            dialogue.tell(-answer if isinstance(answer, int) and is_swapped else answer)
            self.answers.append(answer)

    def _is_swapped(self, asked: Question) -> bool:
        rng = np.random.default_rng([*self._seed, len(self.answers)])
        return len(asked.stimuli) == 2 and rng.random() < 0.5
