"""What the room knows, and the only ways in which a request can change it."""

import threading
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from typing import Any

from ustune.corpus.audio import Waveform
from ustune.listening.dialogue import Answer, Contest
from ustune.listening.journal import Journal
from ustune.listening.sitting import Sitting

View = dict[str, Any]


class UnfitAnswerError(ValueError):
    """The answer is not on the question's scale."""


@dataclass(eq=False)
class _Seat:
    lock: threading.Lock = field(default_factory=threading.Lock)
    sitting: Sitting | None = None
    turn: int = 0
    """Rises with each answer and undo. A request for another turn is a repeat, and is ignored."""
    has_moved: bool = False


class Room:
    def __init__(self, listeners: Sequence[str], break_every: int) -> None:
        self.listeners = tuple(listeners)
        self._seats = {listener: _Seat() for listener in listeners}
        self._break_every = break_every
        self._journal: Journal | None = None
        self.is_over = threading.Event()
        """Set when the present sittings will take no more answers."""

    def seat(self, sittings: Sequence[Sitting], journal: Journal) -> None:
        with self._everyone_still():
            self._journal = journal
            if not journal.transcript.was_cut_short:
                self.is_over.clear()
            for sitting in sittings:
                seat = self._seats[sitting.listener]
                seat.sitting, seat.turn = sitting, journal.turns(sitting.listener)

    @contextmanager
    def moved_sittings(self) -> Iterator[list[Sitting]]:
        """Hold everyone still, and give those who have answered since the last time."""
        with self._everyone_still():
            seats = self._seats.values()
            yield [seat.sitting for seat in seats if seat.sitting and seat.has_moved]
            for seat in seats:
                seat.has_moved = False
            if not any(seat.sitting and seat.sitting.question for seat in seats):
                self.is_over.set()

    def view(self, listener: str) -> View:
        """All that a listener's page is told. Nothing in it says which stimulus is which."""
        with (seat := self._seats[listener]).lock:
            return self._view(seat)

    def sound(self, listener: str, turn: int, name: str) -> Waveform | None:
        with (seat := self._seats[listener]).lock:
            question = seat.sitting.question if seat.sitting and seat.turn == turn else None
        if question is None:
            return None
        if name == "recording":
            return question.phrase.recording() if question.with_recording else None
        stimulus = dict(zip("ab", question.stimuli, strict=False)).get(name)
        return stimulus.sound() if stimulus else None

    def answer(self, listener: str, turn: int, answer: Answer, comment: str) -> View:
        with (seat := self._seats[listener]).lock:
            sitting = self._open_sitting(seat, turn)
            if not sitting or not (question := sitting.question):
                return {**self._view(seat), "counted": False}
            if not question.accepts(answer):
                raise UnfitAnswerError
            sitting.answer(answer, comment)
            seat.turn, seat.has_moved = turn + 1, True
            return {**self._view(seat), "counted": True}

    def undo(self, listener: str, turn: int) -> View:
        with (seat := self._seats[listener]).lock:
            if (sitting := self._open_sitting(seat, turn)) and sitting.answers:
                sitting.undo()
                seat.turn, seat.has_moved = turn + 1, True
            return self._view(seat)

    def overview(self) -> View:
        rows = []
        for listener, seat in self._seats.items():
            with seat.lock:
                rows.append({"name": listener, **_progress(seat.sitting)})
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

    def _open_sitting(self, seat: _Seat, turn: int) -> Sitting | None:
        return seat.sitting if seat.turn == turn and not self.is_over.is_set() else None

    def _view(self, seat: _Seat) -> View:
        sitting = self._open_sitting(seat, seat.turn)
        view: View = {"turn": seat.turn, "can_undo": bool(sitting and sitting.answers)}
        if not sitting or not (question := sitting.question):
            return {**view, "question": None}
        answered = len(sitting.answers)
        shown = {
            "kind": question.kind.value,
            "caption": question.phrase.caption,
            "tokens": [token._asdict() for token in question.phrase.tokens],
            "phones": question.phones,
            "phone_ends": question.phone_ends,
            "sounds": [*"ab"[: len(question.stimuli)], *["recording"] * question.with_recording],
        }
        view |= {"answered": answered, "total": sitting.budget, "question": shown}
        return {**view, "offer_break": answered > 0 and answered % self._break_every == 0}


def _progress(sitting: Sitting | None) -> View:
    if sitting is None:
        return {"answered": 0, "total": 0, "kappa": []}
    contests = [each for each in sitting.dialogues if isinstance(each, Contest)]
    kappa = [step.kappa for contest in contests for step in contest.trace]
    return {"answered": len(sitting.answers), "total": sitting.budget, "kappa": kappa}
