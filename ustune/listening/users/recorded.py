"""Replaying the answers of an earlier run."""

from collections import defaultdict, deque
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any, Literal, Self

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.errors import UstuneError
from ustune.base.files import read_text
from ustune.base.settings import UserPath
from ustune.base.terminal import warn
from ustune.listening.answer_sheet import read_answer_sheet
from ustune.listening.journal import FILE, Entry, Journal, Transcript, read_journal
from ustune.listening.preference.model import AnswerModel, Comparison, IndependentPrior, infer
from ustune.listening.protocol import Answer, Question
from ustune.listening.session import ListenerSession
from ustune.listening.users.base import Follow, ListenerPool, User

SHEET_FILE = "answers.csv"

_PRIOR_SENSITIVITY = 2.0


def read_answers(path: Path) -> Transcript:
    """From a run's folder, a journal or a CSV file."""
    file = path / FILE if path.is_dir() else path
    if read_text(file).lstrip().startswith("{"):
        return read_journal(file)
    sheet = read_answer_sheet(file)
    if file.name != SHEET_FILE or not file.with_name(FILE).exists():
        return sheet
    # A run's own sheet: its journal knows who listened, to what, and if they were stopped early.
    journal = read_journal(file.with_name(FILE))
    shown = {entry.keys: entry.shown for entry in journal.entries}
    answers = {
        listener: [replace(entry, shown=shown.get(entry.keys, entry.shown)) for entry in entries]
        for listener, entries in sheet.answers.items()
    }
    return replace(journal, answers={**dict.fromkeys(journal.answers, ()), **answers})


class Recorded(User):
    """The same set-up gets the same answers, and so gives the same result."""

    path: UserPath
    """A run's folder, its journal, or a CSV file of answers."""
    unrecorded: Literal["stop", "model"] = "stop"
    """At a pair that was never recorded: stop, or answer from a model fitted to the journal."""

    def check(self) -> None:
        if not any(self.path.glob(f"*/{FILE}")):  # a study's folder holds several
            read_answers(self.path)

    def earlier_settings(self) -> Mapping[str, Any]:
        has_none = self.path.is_dir() and not (self.path / FILE).exists()
        return {} if has_none else read_answers(self.path).header.get("config", {})

    def within(self, child: str) -> Self:
        return self.changed(path=self.path / child) if (self.path / child).is_dir() else self

    def listener_pool(self, seed: int, folder: Path | None) -> ListenerPool:
        return _RecordedPool(self, read_answers(self.path))


def _keys(question: Question) -> frozenset[str]:
    return frozenset(stimulus.key for stimulus in question.stimuli)


class _RecordedPool(ListenerPool):
    def __init__(self, user: Recorded, transcript: Transcript) -> None:
        self._user, self._transcript = user, transcript
        self.listeners = tuple(transcript.answers)
        # A replay of simulated answers is still simulated.
        was_simulated = transcript.header.get("user") == "simulated"
        self.origin = "simulated" if was_simulated else "recorded"
        self._unused: dict[tuple[str, frozenset[str]], deque[Entry]] = defaultdict(deque)
        for entry in transcript.entries:
            self._unused[entry.listener, frozenset(entry.keys)].append(entry)
        self._left = {n: {id(e): e for e in entries} for n, entries in transcript.answers.items()}
        self._modelled = 0

    def attend(self, sessions: Sequence[ListenerSession], journal: Journal, follow: Follow) -> None:
        for session in sessions:
            left = self._left[session.listener]
            while (left and session.turn_to(next(iter(left.values())))) or session.question:
                is_over = self._transcript.was_cut_short and not left
                if is_over or (question := session.question) is None:
                    break
                if session.was_steered and not self._unused[session.listener, _keys(question)]:
                    break
                session.answer(*self._answer(session, question))

    def metrics(self) -> dict[str, float]:
        return {"modelled_answers": self._modelled, "unused_answers": self._never_asked}

    @property
    def _never_asked(self) -> int:
        return sum(map(len, self._left.values()))

    def close(self) -> None:
        if self._never_asked:
            warn(
                f"{self._never_asked} answers in {self._user.path} were not used, as no question "
                "was left for them. Check its column 'listener', and tuner.comparisons."
            )
        if self._modelled:
            warn(f"{self._modelled} answers were modelled, not recorded.")

    def _answer(self, session: ListenerSession, question: Question) -> tuple[Answer, str, str]:
        keys = tuple(stimulus.key for stimulus in question.stimuli)
        where = (
            f"question {len(session.answers) + 1} of {session.listener} ({question.phrase.name})"
        )
        for wanted in (frozenset(keys), frozenset()):
            if recorded := self._unused[session.listener, wanted]:
                entry = recorded.popleft()
                del self._left[session.listener][id(entry)]
                answer = entry.answer
                if not question.accepts(answer):
                    raise UstuneError(f"{self._user.path}: {answer} cannot answer {where}.")
                if isinstance(answer, int) and entry.keys not in ((), keys):  # shown the other way
                    answer = -answer
                return answer, entry.comment, entry.time
        if self._user.unrecorded == "stop" or len(keys) != 2:
            raise UstuneError(
                f"user.path: {where} was never recorded. Use the corpus, tuner and seed of the "
                "recorded run" + (", or add user.unrecorded=model." if len(keys) == 2 else ".")
            )
        self._modelled += 1
        first, second = (self._features(stimulus.facts) for stimulus in question.stimuli)
        advantage = (first - second) @ self._coefficients
        return int(np.sign(advantage)) if abs(advantage) > AnswerModel().tie else 0, "modelled", ""

    @cached_property
    def _pairs(self) -> list[Entry]:
        pairs = [entry for entry in self._transcript.entries if len(entry.shown) == 2]
        if not pairs or "subcosts" not in pairs[0].shown[0]:
            raise UstuneError(
                "user.unrecorded: a model needs a journal of pairs with their sub-costs."
            )
        return pairs

    def _features(self, facts: Mapping[str, Any]) -> Floats:
        names = list(self._pairs[0].shown[0]["subcosts"])
        if set(facts.get("subcosts", ())) != set(names):
            raise UstuneError(f"cost: the journal's model needs the sub-costs {', '.join(names)}.")
        return -np.array([facts["subcosts"][name] for name in names])

    @cached_property
    def _coefficients(self) -> Floats:
        rows = np.array([np.subtract(*map(self._features, entry.shown)) for entry in self._pairs])
        count = rows.shape[1]
        scale = _PRIOR_SENSITIVITY / (np.sqrt((rows**2).sum(axis=1).mean()) or 1)
        answers = [int(np.sign(entry.answer)) for entry in self._pairs]
        comparisons = [
            Comparison(*each, AnswerModel.lapse) for each in zip(rows, answers, strict=True)
        ]
        return infer(
            [IndependentPrior(np.full(count, scale), count)], comparisons, AnswerModel.tie
        ).mean
