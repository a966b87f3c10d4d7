"""Questions, answers, and the interface of a listening test: `ask()` and `tell()`.

Tuners and tasks build the tests. A `ListenerSession` takes one listener through them, whether that
listener is simulated, recorded or in a browser. A test depends only on its seed and its answers,
which is what makes undo, resumption and replay exact.

A *phrase* is something to say, and a *stimulus* is one way of saying it, such as the units that
one weight vector selects. The *journal* is a run's log of answers.
"""

import copy
from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple, Self

import numpy as np

from ustune.base.arrays import Floats, Seconds
from ustune.listening.preference.graph import Edge, PreferenceGraph
from ustune.listening.stimuli.phrase import Phrase, Stimulus

Answer = int | tuple[int, ...]
"""A rating, which for two stimuli is positive if the first is better; or the marked phones."""


class QuestionKind(StrEnum):
    """What is asked: which of two stimuli is better (PAIR) and by how much (CMOS, or CCR on the
    seven points of ITU-T P.808's comparison category rating), how far one falls below the recording
    (DEGRADATION), or which of its phones sound wrong (MARKING)."""

    PAIR = "pair"
    CMOS = "cmos"
    CCR = "ccr"
    DEGRADATION = "degradation"
    MARKING = "marking"

    @property
    def is_paired(self) -> bool:
        """Whether two stimuli are compared."""
        return self in (QuestionKind.PAIR, QuestionKind.CMOS, QuestionKind.CCR)


SCALES = {
    QuestionKind.PAIR: range(-1, 2),
    QuestionKind.CMOS: range(-2, 3),
    QuestionKind.CCR: range(-3, 4),
    QuestionKind.DEGRADATION: range(1, 6),
}
"""The possible answers. For a pair, 0 is a tie. For degradation, 5 means that none is heard."""


@dataclass(frozen=True, eq=False)
class Question:
    """One or two stimuli of a phrase, and what is asked about them."""

    kind: QuestionKind
    phrase: Phrase
    stimuli: tuple[Stimulus, ...]
    phones: tuple[str, ...] = ()
    """For marking: the labels of what can be marked."""
    phone_ends: tuple[Seconds, ...] = ()
    """For marking: about when each phone ends in the stimulus."""
    with_recording: bool = True
    """Whether the listener may hear the recording too."""
    words: tuple[tuple[str, tuple[int, ...]], ...] = ()
    """For marking: each word with the indices of its phones. If given, people mark words."""

    @property
    def keys(self) -> tuple[str, ...]:
        """The keys of the stimuli. Two stimuli with the same key sound the same."""
        return tuple(stimulus.key for stimulus in self.stimuli)

    def accepts(self, answer: Answer) -> bool:
        """Return whether the answer is on this question's scale."""
        if self.kind is QuestionKind.MARKING:
            return isinstance(answer, tuple) and set(answer) <= set(range(len(self.phones)))
        return isinstance(answer, int) and answer in SCALES[self.kind]


class ListeningTest(ABC):
    """One test, taken by one listener.

    The session calls `ask` any number of times and then `tell` once, and repeats that until `ask`
    returns None. `steer` and `end` are called only while a journal is replayed. A test may draw
    only from the random generator that it was built with.
    """

    name: str
    budget: int
    """The most questions that it asks."""

    @abstractmethod
    def ask(self) -> Question | None:
        """Return the same question until it is answered, and None at the end."""

    @abstractmethod
    def tell(self, answer: Answer) -> None:
        """Take the answer to the question that `ask` returned."""

    def steer(self, phrase: str, weights: Sequence[Floats]) -> bool:
        """Ask next about the pair that a journal holds, and return whether that was possible.

        Args:
            phrase: The name of the phrase.
            weights: The weight vectors of the two stimuli.
        """
        return False

    def end(self) -> None:
        """Ask no more, because the journal that steered the test holds no more of it."""


BuildTests = Callable[[np.random.Generator], Sequence[ListeningTest]]
"""Builds one listener's tests from their own random generator. It is called again after an undo."""


class Questionnaire(ListeningTest):
    """A test whose questions are fixed beforehand."""

    def __init__(self, name: str, questions: Sequence[Question]) -> None:
        self.name, self.budget, self._questions = name, len(questions), questions
        self.answers: list[tuple[Question, Answer]] = []

    def ask(self) -> Question | None:
        return self._questions[len(self.answers)] if len(self.answers) < self.budget else None

    def tell(self, answer: Answer) -> None:
        self.answers.append((self._questions[len(self.answers)], answer))


class Contender(NamedTuple):
    """One of the two weight vectors in a comparison."""

    vertex: Hashable
    """Its vertex in the preference graph."""
    weights: Floats


class Match(NamedTuple):
    """One comparison: a phrase, spoken with each of two weight vectors."""

    phrase: Phrase
    first: Contender
    second: Contender


FindBest = Callable[[], Floats]
"""Computes the best weights as of one answer. Later answers must not change its result."""


@dataclass(frozen=True, eq=False)
class Step:
    """The state of a pairwise test after one answer."""

    kappa: float
    """The listener's consistency, which is 1 while they have not contradicted themselves."""
    certainty: float
    """The share of the comparisons so far that were not ties."""
    find_best: FindBest

    @cached_property
    def best(self) -> Floats:
        """The weights that the test would return if it ended here. Studies seldom need them."""
        return self.find_best()


class PairwiseTest(ListeningTest):
    """A test that searches for weights by asking which of two stimuli is better.

    For each comparison, `propose` is called once, and then `learn` with the answer. A subclass
    implements both. This class makes the stimuli, and enters each answer in a preference graph,
    which has an edge from the winner to the loser. A cycle there lowers the consistency kappa
    (Alías, Formiga and Llorà, 2011, appendix A). It is a contradiction only within one phrase, so
    a test whose vertices are heard on several phrases overrides `kappa` and `contradictions`.
    """

    round_length = 15
    """The comparisons in a round. The cycles of `graph` are broken between rounds."""
    omega, alpha = 1.0, 1.0
    """In kappa: what a vertex on a cycle counts, and the exponent."""

    def __init__(self, phrases: Sequence[Phrase], budget: int) -> None:
        self.phrases, self.budget = phrases, budget
        self.name = phrases[0].name if len(phrases) == 1 else "all"
        self.graph = PreferenceGraph()
        self.answered: list[tuple[Match, int]] = []
        """Each comparison with its answer: 1 for the first, -1 for the second, 0 for a tie."""
        self.trace: list[Step] = []
        self.newcomers: list[Floats] = []
        """The weight vectors that a genetic algorithm has bred from the answers."""
        self._pending: tuple[Match, Question] | None = None
        self._choices = 0
        """How many answers were not ties."""

    @abstractmethod
    def propose(self) -> Match | None:
        """Return the next comparison, or None to end the test early."""

    @abstractmethod
    def learn(self, match: Match, preference: int) -> FindBest:
        """Take in an answer, and return a function that gives the best weights so far."""

    def kappa(self) -> float:
        """Return the listener's consistency. It is called after each `learn`."""
        return self.graph.kappa(dict.fromkeys(self.graph.vertices, self.omega), self.alpha)

    def contradictions(self) -> list[Edge]:
        """Return answers that mark the cycles in `kappa`, between vertex numbers of `graph`."""
        kept = self.graph.repaired().edges
        return [edge for edge in self.graph.edges if edge not in kept]

    def ask(self) -> Question | None:
        if self._pending is None and len(self.answered) < self.budget:
            # Cycles are broken only when another round begins, so the last round's remain.
            if len(self.answered) % self.round_length == 0:
                self.graph = self.graph.repaired()
            if (match := self.propose()) is None:
                self.end()
                return None
            self.pose(match)
        return self._pending[1] if self._pending else None

    def pose(self, match: Match) -> None:
        """Make this comparison the question that `ask` returns."""
        phrase, weights = match.phrase, [match.first.weights, match.second.weights]
        stimuli = tuple(phrase.stimuli(weights))
        question = Question(QuestionKind.PAIR, phrase, stimuli, with_recording=phrase.has_recording)
        self._pending = match, question

    def end(self) -> None:
        self.budget, self._pending = len(self.answered), None

    def until(self, answers: int) -> Self:
        """Return a copy with only the first answers, to draw conclusions from. It cannot go on."""
        earlier = copy.copy(self)
        earlier.answered, earlier.trace = self.answered[:answers], self.trace[:answers]
        return earlier

    def tell(self, answer: Answer) -> None:
        if self._pending is None or not isinstance(answer, int):
            raise ValueError(f"{answer!r} does not answer a pair that was asked")
        match, self._pending = self._pending[0], None
        self.answered.append((match, answer))
        self.graph.add(match.first.vertex, match.second.vertex, answer)
        self._choices += answer != 0
        find_best = self.learn(match, answer)
        self.trace.append(Step(self.kappa(), self._choices / len(self.answered), find_best))

    @property
    def last_informative(self) -> int:
        """The number, from 1, of the last answer that was not a tie. It is 0 if all were ties."""
        decided = [n for n, (_, preference) in enumerate(self.answered, start=1) if preference]
        return max(decided, default=0)
