"""The state of the listening room, the web server on which people take listening tests.

The HTTP routes call `Room` from many threads, and change the test in no other way. The run's own
thread hands it the questions with `start`, and watches with `collect_progress`.

Terms:
    session: One listener's way through one part of a test. It gives the next question, and writes
        each answer to the *journal*, the run's append-only file of answers.
    place: All that the room keeps for one listener, under a lock of its own, so that listeners do
        not wait for each other. In a crowd, a place may pass from one person to another.
    turn: How often a place has answered or undone. A request names the turn that its page shows,
        and is ignored if that has passed. So a double click, a retry or a second tab counts once.
    view: The JSON from which a page draws itself.
"""

import math
import threading
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from typing import Any

from ustune.base.arrays import Seconds
from ustune.corpus.audio import Waveform
from ustune.listening.journal import Journal, pace_of
from ustune.listening.protocol import Answer, PairwiseTest, Question
from ustune.listening.session import ListenerSession
from ustune.listening.stimuli.presentation import prepare_for_playback

View = dict[str, Any]
_PAGE_TIMEOUT: Seconds = 8
"""A page that has not polled for this long is taken to be closed."""
_PRESENCE_TIMEOUT: Seconds = 90
"""A listener with no sign of life for this long has gone. A hidden tab polls once a minute."""


class InvalidAnswerError(ValueError):
    """The answer is not on the question's scale."""


@dataclass(eq=False)
class _Place:
    lock: threading.Lock = field(default_factory=threading.Lock)
    sessions: Sequence[ListenerSession] = ()
    """The parts that the listener takes, one after another."""
    turn: int = 0
    changed: set[ListenerSession] = field(default_factory=set)
    """The sessions with an answer or undo since the run last collected them."""
    is_taken: bool = False
    """Whether a member of a crowd holds it."""
    active_at: float = field(default_factory=time.monotonic)
    polled_at: float = -math.inf
    sounds: dict[str, Waveform] = field(default_factory=dict)
    """The sounds of this turn, once any was asked for."""

    @property
    def session(self) -> ListenerSession | None:
        """The first session that has a question left; None when the listener has finished."""
        return next((each for each in self.sessions if each.question), None)

    @property
    def question(self) -> Question | None:
        return next(filter(None, (each.question for each in self.sessions)), None)

    @property
    def progress(self) -> dict[str, int]:
        answered = sum(len(each.answers) for each in self.sessions)
        return {"answered": answered, "total": sum(each.budget for each in self.sessions)}

    def is_at_work(self, patience: Seconds) -> bool:
        """Return whether someone has the page open, and did something within this time."""
        now = time.monotonic()
        is_present = now - max(self.active_at, self.polled_at) < _PRESENCE_TIMEOUT
        return self.is_taken and is_present and now - self.active_at < patience

    def clear(self) -> None:
        for session in reversed(self.sessions):
            if turns := len(session.answers):
                session.restart()
                self.advance(session, turns)

    def advance(self, session: ListenerSession, turns: int = 1) -> None:
        self.turn += turns
        self.active_at = time.monotonic()
        self.sounds = {}
        self.changed.add(session)


class Room:
    """The places of all listeners, with the questions that they are at.

    `start` must be called before any request is served.

    Args:
        listeners: The names of the places.
        break_every: The number of answers after which a page offers a break.
        wanted: How many listeners must finish, if not all. The other places are spares.
        patience: How long the end of the test then waits for one more answer from a listener who
            is still at work.
        counts_only_finishers: Whether the end of the test takes back the answers of those who have
            not finished. To finish is then final, so the last answer cannot be undone.

    Attributes:
        is_over: Set when the present sessions take no more answers. A run may start more.
    """

    def __init__(
        self,
        listeners: Sequence[str],
        break_every: int,
        wanted: int | None = None,
        patience: Seconds = 0,
        counts_only_finishers: bool = False,
    ) -> None:
        self.listeners = tuple(listeners)
        self.wanted, self._patience = wanted or len(listeners), patience
        self.is_over = threading.Event()
        self._places = {listener: _Place() for listener in listeners}
        self._break_every, self._counts_only_finishers = break_every, counts_only_finishers
        # One thread synthesizes at a time. Several that all make many short NumPy calls would
        # spend their time handing over the GIL.
        self._synthesis_lock = threading.Lock()

    def start(self, sessions: Sequence[ListenerSession], journal: Journal) -> None:
        """Give each listener their sessions, and take answers unless the test was ended early."""
        with self._all_locked():
            self._journal = journal
            if not journal.transcript.was_cut_short:
                self.is_over.clear()
            for listener, place in self._places.items():
                place.sessions = [each for each in sessions if each.listener == listener]
                place.turn, place.sounds = journal.turns(listener), {}

    def collect_progress(self) -> list[ListenerSession]:
        """Return the sessions that changed since the last call, and end the test if it is done."""
        changed = list[ListenerSession]()
        for place in self._places.values():
            with place.lock:
                changed += place.changed
                place.changed.clear()
        if self.finishers() >= self.wanted:
            with self._all_locked():  # somebody may just have undone an answer
                self._end_if_complete()
        return changed

    def finishers(self) -> int:
        """Return how many listeners have answered all their questions."""
        return sum(map(self.has_finished, self.listeners))

    def has_finished(self, listener: str) -> bool:
        with self._locked(listener) as place:
            return place.session is None

    def view(self, listener: str) -> View:
        """Return all that a listener's page is told. Nothing in it says which stimulus is which."""
        with self._locked(listener) as place:
            return self._view(place)

    def is_open_to(self, listener: str) -> bool:
        """Return whether answers are taken. Pages poll this, so it waits for no lock."""
        self._places[listener].polled_at = time.monotonic()
        return not self.is_over.is_set()

    @property
    def has_open_pages(self) -> bool:
        """Whether any browser still shows a question."""
        now = time.monotonic()
        return any(now - place.polled_at < _PAGE_TIMEOUT for place in self._places.values())

    def sound(self, listener: str, turn: int, name: str) -> Waveform | None:
        """Return the sound `a`, `b`, `recording`, `a_part` or `b_part`, if this turn has it."""
        with self._locked(listener) as place:
            question = place.question if place.turn == turn else None
            if question and not place.sounds:
                with self._synthesis_lock:
                    place.sounds = _sounds_of(question)
            return place.sounds.get(name) if question else None

    def answer(self, listener: str, turn: int, answer: Answer, comment: str) -> View:
        """Journal an answer, and return the next view, whose `counted` says if it was taken.

        Raises:
            InvalidAnswerError: If the answer does not fit the question.
        """
        with self._locked(listener) as place:
            session = place.session if self._is_current(place, turn) else None
            if not session or not (question := session.question):
                return self._view(place) | {"counted": False}
            session.answer(_validated(answer, question), comment)
            place.advance(session)
            return self._view(place) | {"counted": True}

    def undo(self, listener: str, turn: int) -> View:
        """Take back the listener's last answer, and return the view of its question."""
        with self._locked(listener) as place:
            if place.turn == turn and self._can_undo(place):
                begun = [each for each in place.sessions if each.answers]
                begun[-1].undo()
                place.advance(begun[-1])
            return self._view(place)

    def clear(self, listener: str) -> None:
        """Undo all the answers of a place, so that another person can take it."""
        with self._locked(listener) as place:
            place.clear()

    def mark_active(self, listener: str, is_taken: bool = True) -> None:
        """Note a sign of life, from which `idle_for` counts, and whether the place is held."""
        self._places[listener].active_at = time.monotonic()
        self._places[listener].is_taken = is_taken

    def answered(self, listener: str) -> int:
        return self._places[listener].progress["answered"]

    def idle_for(self, listener: str) -> Seconds:
        """Return the time since the listener last did anything, or 0 if they have finished."""
        with self._locked(listener) as place:
            return time.monotonic() - place.active_at if place.session else 0

    def overview(self, listeners: Iterable[str]) -> View:
        """Return the experimenter's view of these listeners.

        `pace` is the median time for an answer, in seconds. `kappa` holds their consistency after
        each comparison of a tuning test, which is 1 while their preferences form no cycle.
        """
        answers = self._journal.transcript.answers
        rows = []
        for listener in listeners:
            place = self._places[listener]
            pace = pace_of(answers.get(listener, ()))
            with place.lock:
                tests = [t for s in place.sessions for t in s.tests if isinstance(t, PairwiseTest)]
                kappa = [step.kappa for test in tests for step in test.trace]
                rows.append({"name": listener, **place.progress, "kappa": kappa, "pace": pace})
        return {"listeners": rows, "is_over": self.is_over.is_set()}

    def finish(self) -> None:
        """End this test and any later ones of the run, with the answers so far."""
        with self._all_locked():
            self._cut_short()

    def _end_if_complete(self) -> None:
        """End the test if enough have finished, and nobody is at work. All locks must be held."""
        unfinished = [place for place in self._places.values() if place.session]
        if self.is_over.is_set() or len(self._places) - len(unfinished) < self.wanted:
            return
        if not unfinished:
            self.is_over.set()
        elif not any(place.is_at_work(self._patience) for place in unfinished):
            self._cut_short()  # others have taken the place of these dropouts

    def _cut_short(self) -> None:
        for place in self._places.values():
            if place.session and self._counts_only_finishers:
                place.clear()
        if not self._journal.transcript.was_cut_short:
            self._journal.cut_short()
        self.is_over.set()

    @contextmanager
    def _locked(self, listener: str) -> Iterator[_Place]:
        with self._places[listener].lock:
            yield self._places[listener]

    @contextmanager
    def _all_locked(self) -> Iterator[None]:
        with ExitStack() as locks:
            for place in self._places.values():
                locks.enter_context(place.lock)
            yield

    def _is_current(self, place: _Place, turn: int) -> bool:
        return place.turn == turn and not self.is_over.is_set()

    def _can_undo(self, place: _Place) -> bool:
        is_final = self.is_over.is_set() or (self._counts_only_finishers and not place.session)
        return place.progress["answered"] > 0 and not is_final

    def _view(self, place: _Place) -> View:
        question = None if self.is_over.is_set() else place.question
        answered = place.progress["answered"]
        view: View = {"turn": place.turn, "can_undo": self._can_undo(place), "question": None}
        if question is None:
            place.polled_at = -math.inf  # this page has learnt of the end
            return view
        view["has_parts"] = len(question.stimuli) == 2 and question.phrase.varies_in_part
        view["offer_break"] = answered > 0 and answered % self._break_every == 0
        return view | place.progress | {"question": _question_view(question)}


def _question_view(question: Question) -> View:
    """`phones` labels the buttons of a marking test, which are words where those are known."""
    sounds = ["a", "b"][: len(question.stimuli)]
    words, ends = question.words, question.phone_ends
    return {
        "kind": question.kind.value,
        "caption": "",
        "tokens": [token._asdict() for token in question.phrase.tokens],
        "phones": [word for word, _ in words] or question.phones,
        "phone_ends": [ends[phones[-1]] for _, phones in words] or ends,
        "sounds": [*sounds, "recording"] if question.with_recording else sounds,
    }


def _sounds_of(question: Question) -> dict[str, Waveform]:
    sounds = {name: each.sound() for name, each in zip("ab", question.stimuli, strict=False)}
    if question.with_recording and (recording := question.phrase.recording()):
        sounds["recording"] = recording
    return prepare_for_playback(sounds)


def _validated(answer: Answer, question: Question) -> Answer:
    """Return the answer as the journal keeps it, where a marked word stands for all its phones."""
    if question.words and isinstance(answer, tuple):
        if not set(answer) <= set(range(len(question.words))):
            raise InvalidAnswerError
        answer = tuple(phone for word in answer for phone in question.words[word][1])
    if not question.accepts(answer):
        raise InvalidAnswerError
    return answer
