"""What the room knows, and the only ways in which a request can change it."""

import math
import threading
import time
from collections.abc import Iterator, Sequence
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
_LOOKING: Seconds = 8
"""A page that has not asked for this long is taken to be closed."""


class UnfitAnswerError(ValueError):
    """The answer is not on the question's scale."""


@dataclass(eq=False)
class _Seat:
    lock: threading.Lock = field(default_factory=threading.Lock)
    sessions: Sequence[ListenerSession] = ()
    """The parts that the listener takes, one after another."""
    turn: int = 0
    """Rises with each answer and undo. A request for another turn is a repeat, and is ignored."""
    moved: set[ListenerSession] = field(default_factory=set)
    active_at: float = field(default_factory=time.monotonic)
    looked_at: float = -math.inf
    sounds: dict[str, Waveform] = field(default_factory=dict)
    """Those of this turn, once any was asked for."""

    @property
    def session(self) -> ListenerSession | None:
        return next((each for each in self.sessions if each.question), None)

    @property
    def answered(self) -> int:
        return sum(len(each.answers) for each in self.sessions)

    def move_on(self, session: ListenerSession, turns: int = 1) -> None:
        self.turn, self.active_at, self.sounds = self.turn + turns, time.monotonic(), {}
        self.moved.add(session)


class Room:
    def __init__(self, listeners: Sequence[str], break_every: int) -> None:
        self.listeners = tuple(listeners)
        self._seats = {listener: _Seat() for listener in listeners}
        self._break_every = break_every
        self._journal: Journal | None = None
        self._rendering = threading.Lock()
        """Threads that all make many short NumPy calls spend their time handing over the GIL."""
        self.is_over = threading.Event()
        """Set when the present sittings will take no more answers."""

    def seat(self, sessions: Sequence[ListenerSession], journal: Journal) -> None:
        with self._everyone_still():
            self._journal = journal
            if not journal.transcript.was_cut_short:
                self.is_over.clear()
            for listener, seat in self._seats.items():
                seat.sessions = [each for each in sessions if each.listener == listener]
                seat.turn, seat.sounds = journal.turns(listener), {}

    def moved_sessions(self) -> list[ListenerSession]:
        """Those that have answered since the last time. It also notices when all have finished."""
        moved, is_anyone_left = list[ListenerSession](), False
        for seat in self._seats.values():
            with seat.lock:
                moved += seat.moved
                seat.moved.clear()
                is_anyone_left |= seat.session is not None
        if not is_anyone_left:
            with self._everyone_still():  # somebody may just have undone an answer
                if not any(seat.session for seat in self._seats.values()):
                    self.is_over.set()
        return moved

    def view(self, listener: str) -> View:
        """All that a listener's page is told. Nothing in it says which stimulus is which."""
        with (seat := self._seats[listener]).lock:
            return self._view(seat)

    def is_open_to(self, listener: str) -> bool:
        """For pages to ask every few seconds, so it waits for nothing."""
        self._seats[listener].looked_at = time.monotonic()
        return not self.is_over.is_set()

    @property
    def has_pages_to_tell(self) -> bool:
        """Whether any still shows a question."""
        return any(time.monotonic() - each.looked_at < _LOOKING for each in self._seats.values())

    def sound(self, listener: str, turn: int, name: str) -> Waveform | None:
        with (seat := self._seats[listener]).lock:
            question = session.question if seat.turn == turn and (session := seat.session) else None
            if question and not seat.sounds:
                with self._rendering:
                    seat.sounds = _sounds_of(question)
            return seat.sounds.get(name) if question else None

    def answer(self, listener: str, turn: int, answer: Answer, comment: str) -> View:
        with (seat := self._seats[listener]).lock:
            session = seat.session if self._is_open(seat, turn) else None
            if not session or not (question := session.question):
                return {**self._view(seat), "counted": False}
            if not question.accepts(answer := _by_phone(question, answer)):
                raise UnfitAnswerError
            session.answer(answer, comment)
            seat.move_on(session)
            return {**self._view(seat), "counted": True}

    def undo(self, listener: str, turn: int) -> View:
        with (seat := self._seats[listener]).lock:
            if self._is_open(seat, turn) and (begun := [s for s in seat.sessions if s.answers]):
                begun[-1].undo()
                seat.move_on(begun[-1])
            return self._view(seat)

    def clear(self, listener: str) -> None:
        """Make the place as new, for another person."""
        with (seat := self._seats[listener]).lock:
            for session in reversed(seat.sessions):
                if turns := len(session.answers):
                    session.restart()
                    seat.move_on(session, turns)
        self.touch(listener)

    def touch(self, listener: str) -> None:
        self._seats[listener].active_at = time.monotonic()

    def answered(self, listener: str) -> int:
        return self._seats[listener].answered

    def idle_for(self, listener: str) -> Seconds:
        """0 for one who has finished."""
        with (seat := self._seats[listener]).lock:
            return time.monotonic() - seat.active_at if seat.session else 0

    def overview(self) -> View:
        answers, rows = self._journal.transcript.answers if self._journal else {}, []
        for listener, seat in self._seats.items():
            with seat.lock:
                tests = [each for session in seat.sessions for each in session.tests]
                kappa = [
                    s.kappa for each in tests if isinstance(each, PairwiseTest) for s in each.trace
                ]
                progress = {"answered": seat.answered, "total": sum(d.budget for d in tests)}
            pace = pace_of(answers.get(listener, ()))
            rows.append({"name": listener, **progress, "kappa": kappa, "pace": pace})
        return {"listeners": rows, "is_over": self.is_over.is_set()}

    def finish(self) -> None:
        """End the whole run's listening with the answers so far."""
        with self._everyone_still():
            if self._journal and not self._journal.transcript.was_cut_short:
                self._journal.cut_short()
            self.is_over.set()

    @contextmanager
    def _everyone_still(self) -> Iterator[None]:
        with ExitStack() as locks:
            for seat in self._seats.values():
                locks.enter_context(seat.lock)
            yield

    def _is_open(self, seat: _Seat, turn: int) -> bool:
        return seat.turn == turn and not self.is_over.is_set()

    def _view(self, seat: _Seat) -> View:
        is_open, answered = not self.is_over.is_set(), seat.answered
        view: View = {"turn": seat.turn, "can_undo": is_open and answered > 0}
        if not (is_open and (session := seat.session) and (question := session.question)):
            seat.looked_at = -math.inf
            return {**view, "question": None}
        words, ends = question.words, question.phone_ends
        shown = {
            "kind": question.kind.value,
            "caption": "",
            "tokens": [token._asdict() for token in question.phrase.tokens],
            "phones": [word for word, _ in words] or question.phones,
            "phone_ends": [ends[phones[-1]] for _, phones in words] or ends,
            "sounds": [*"ab"[: len(question.stimuli)], *["recording"] * question.with_recording],
        }
        return view | {
            "answered": answered,
            "total": sum(each.budget for each in seat.sessions),
            "question": shown,
            "has_parts": len(question.stimuli) == 2 and question.phrase.varies_in_part,
            "offer_break": answered > 0 and answered % self._break_every == 0,
        }


def _sounds_of(question: Question) -> dict[str, Waveform]:
    sounds = {name: each.sound() for name, each in zip("ab", question.stimuli, strict=False)}
    recording = question.phrase.recording() if question.with_recording else None
    return prepare_for_playback(sounds | ({"recording": recording} if recording else {}))


def _by_phone(question: Question, answer: Answer) -> Answer:
    """Marked words stand for all their phones."""
    if not (question.words and isinstance(answer, tuple)):
        return answer
    if not set(answer) <= set(range(len(question.words))):
        raise UnfitAnswerError
    return tuple(phone for word in answer for phone in question.words[word][1])
