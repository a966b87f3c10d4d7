"""The interactive seam: `ask()` for the next question, `tell()` the answer.

Simulated, recorded and live listeners all go through it. A dialogue is a pure function of its seed
and its answers, which is what makes undo, resumption and replay exact.
"""

import copy
from abc import ABC, abstractmethod
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple, Self

from ustune.base.arrays import Floats, Seconds
from ustune.listening.preference.graph import PreferenceGraph
from ustune.listening.stimuli.phrase import Phrase, Stimulus

Answer = int | tuple[int, ...]
"""For two stimuli, positive where the first is better. For marking, the marked phones."""

ROUND = 15
"""Comparisons between two repairs of the graph, for methods with no rounds of their own."""


class QuestionKind(StrEnum):
    PAIR = "pair"
    CMOS = "cmos"
    DEGRADATION = "degradation"
    MARKING = "marking"


SCALES = {
    QuestionKind.PAIR: range(-1, 2),
    QuestionKind.CMOS: range(-2, 3),
    QuestionKind.DEGRADATION: range(1, 6),
}


@dataclass(frozen=True, eq=False)
class Question:
    kind: QuestionKind
    phrase: Phrase
    stimuli: tuple[Stimulus, ...]
    phones: tuple[str, ...] = ()
    """For marking: what can be marked."""
    phone_ends: tuple[Seconds, ...] = ()
    """About when each of them ends in the stimulus."""
    with_recording: bool = True
    """Whether the listener may hear the recording too."""
    words: tuple[tuple[str, tuple[int, ...]], ...] = ()
    """Each with its phones. Where there are any, people mark these."""

    def accepts(self, answer: Answer) -> bool:
        if self.kind is QuestionKind.MARKING:
            return isinstance(answer, tuple) and set(answer) <= set(range(len(self.phones)))
        return isinstance(answer, int) and answer in SCALES[self.kind]


class ListeningTest(ABC):
    """One test, taken by one listener."""

    name: str
    budget: int
    """The most questions that it asks."""

    @abstractmethod
    def ask(self) -> Question | None:
        """The same question until it is answered; None at the end."""

    @abstractmethod
    def tell(self, answer: Answer) -> None: ...

    def steer(self, phrase: str, weights: Sequence[Floats]) -> bool:
        """Ask next about these two weights, as a journal did, if it can learn from any pair."""
        return False

    def end(self) -> None:
        """Ask no more, as the journal that steered it has ended."""


class Questionnaire(ListeningTest):
    """Questions that are fixed beforehand."""

    def __init__(self, name: str, questions: Sequence[Question]) -> None:
        self.name, self.budget, self._questions = name, len(questions), questions
        self.answers: list[tuple[Question, Answer]] = []

    def ask(self) -> Question | None:
        return self._questions[len(self.answers)] if len(self.answers) < self.budget else None

    def tell(self, answer: Answer) -> None:
        self.answers.append((self._questions[len(self.answers)], answer))


class Contender(NamedTuple):
    vertex: Hashable
    """Who it is in the preference graph."""
    weights: Floats


class Match(NamedTuple):
    phrase: Phrase
    first: Contender
    second: Contender


class Step(NamedTuple):
    """The state after one comparison."""

    kappa: float
    certainty: float
    """The share of the comparisons so far that were not draws."""
    best: Floats
    """What the test would come to if it ended here."""


class PairwiseTest(ListeningTest):
    """A dialogue that looks for weights, by pairs. Subclasses propose matches and learn."""

    round_length = ROUND
    omega, alpha = 1.0, 1.0

    def __init__(self, phrases: Sequence[Phrase], budget: int) -> None:
        self.phrases, self.budget = phrases, budget
        self.name = phrases[0].name if len(phrases) == 1 else "all"
        self.graph = PreferenceGraph()
        self.played: list[tuple[Match, int]] = []
        self.trace: list[Step] = []
        self.newcomers: list[Floats] = []
        """The weights that it has bred from the answers."""
        self._pending: tuple[Match, Question] | None = None

    @abstractmethod
    def propose(self) -> Match | None:
        """Called once per comparison. None ends the test early."""

    @abstractmethod
    def learn(self, match: Match, preference: int) -> Floats:
        """Take in an answer, and return the best weights so far."""

    def ask(self) -> Question | None:
        if self._pending is None and len(self.played) < self.budget:
            # Cycles are broken only when another round begins, so the last round's stay in kappa.
            if len(self.played) % self.round_length == 0:
                self.graph = self.graph.repaired()
            if (match := self.propose()) is None:
                self.end()
                return None
            self._pose(match)
        return self._pending and self._pending[1]

    def _pose(self, match: Match) -> None:
        phrase, weights = match.phrase, [match.first.weights, match.second.weights]
        stimuli = tuple(phrase.stimuli(weights))
        question = Question(QuestionKind.PAIR, phrase, stimuli, with_recording=phrase.has_recording)
        self._pending = match, question

    def end(self) -> None:
        self.budget, self._pending = len(self.played), None

    def until(self, answers: int) -> Self:
        """The test as it stood after so many answers, to draw conclusions from."""
        earlier = copy.copy(self)
        earlier.played, earlier.trace = self.played[:answers], self.trace[:answers]
        return earlier

    def tell(self, answer: Answer) -> None:
        if self._pending is None or not isinstance(answer, int):
            raise ValueError(f"{answer!r} does not answer a pair that was asked")
        (match, _), self._pending = self._pending, None
        self.played.append((match, answer))
        self.graph.add(match.first.vertex, match.second.vertex, answer)
        kappa = self.graph.kappa(dict.fromkeys(self.graph.vertices, self.omega), self.alpha)
        certainty = sum(preference != 0 for _, preference in self.played) / len(self.played)
        self.trace.append(Step(kappa, certainty, self.learn(match, answer)))

    @property
    def last_informative(self) -> int:
        """The number of the last comparison after which the certainty ratio only falls."""
        decided = [n for n, (_, preference) in enumerate(self.played, start=1) if preference]
        return max(decided, default=0)
