"""`user=recorded`: replaying answers from an earlier run's journal, or from a CSV file.

The journal is a run's log of answers, and `answers.csv` is the same as a table. The tests ask their
questions as usual, and each is looked up among its listener's answers by the *keys* of its stimuli,
which identify what was heard. Rows without keys answer the questions in order. An answer is used
only once. Where a test can learn from any pair, it is *steered* to ask the next recorded one.

A pair that was never recorded stops the run, or is answered by a probit model that is fitted to
all recorded pairs. In it, utility is linear in a stimulus's mean sub-costs.
"""

import re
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
from ustune.base.tables import Record, read_table
from ustune.base.terminal import warn
from ustune.listening.journal import FILE, PAIR_WORDS, Entry, Journal, Transcript, read_journal
from ustune.listening.preference.model import AnswerModel, Comparison, IndependentPrior, infer
from ustune.listening.protocol import Answer, Question, QuestionKind
from ustune.listening.session import ListenerSession
from ustune.listening.users.base import ListenerPool, LogProgress, User

_STIMULUS_COLUMNS = ("a", "b", "system_a", "system_b")
_OPTIONAL_COLUMNS = ("listener", "test", "kind", "sentence", *_STIMULUS_COLUMNS, "time", "comment")
_ANSWER_WORDS = {word.lower(): value for value, word in PAIR_WORDS.items()}
_ANSWER_WORDS |= dict.fromkeys(["=", "tie", "draw", "equal", "no preference"], 0)
_PRIOR_SENSITIVITY = 2.0
"""The expected utility difference of a typical pair, in standard deviations of the noise."""


def read_answers(path: Path) -> Transcript:
    """Read the answers in a run's folder, a journal or a CSV file."""
    file = path / FILE if path.is_dir() else path
    if read_text(file).lstrip().startswith("{"):
        return read_journal(file)
    sheet = read_answer_sheet(file)
    if file.name != "answers.csv" or not file.with_name(FILE).exists():
        return sheet
    # A run's own sheet: its journal knows who listened, to what, and if they were stopped early.
    journal = read_journal(file.with_name(FILE))
    shown = {entry.keys: entry.shown for entry in journal.entries}
    answers = {
        listener: [replace(entry, shown=shown.get(entry.keys, entry.shown)) for entry in entries]
        for listener, entries in sheet.answers.items()
    }
    return replace(journal, answers={**dict.fromkeys(journal.answers, ()), **answers})


def read_answer_sheet(path: Path) -> Transcript:
    """Read a CSV file of answers, in which only the column `answer` is needed."""
    answers = defaultdict(list)
    for row in read_table(path, ["answer"], _OPTIONAL_COLUMNS):
        listener = row["listener"] or "listener_1"
        try:
            kind = QuestionKind(row["kind"].lower() or QuestionKind.PAIR)
        except ValueError:
            kinds = ", ".join(QuestionKind)
            raise row.error(f"kind is '{row['kind']}', not one of {kinds}") from None
        shown = tuple({"key": row[side].lower()} for side in "ab" if row[side])
        about = listener, row["test"], kind, row["sentence"]
        entry = Entry(*about, shown, _parse_answer(row, kind), row["time"], row["comment"])
        answers[listener].append(entry)
    if not answers:
        raise UstuneError(f"{path}: no answers below the header.")
    return Transcript({}, dict(answers))


def _parse_answer(row: Record, kind: QuestionKind) -> Answer:
    text = row["answer"].lower()
    if kind is QuestionKind.MARKING:
        if not re.fullmatch(r"none|[\d ,;]*", text):
            raise row.error(f"answer is '{text}', not a list of phone numbers or 'none'")
        return tuple(int(number) for number in re.findall(r"\d+", text))
    if text in _ANSWER_WORDS:
        return _ANSWER_WORDS[text]
    if not re.fullmatch(r"[-+\u2212]?\d([.,]0*)?", text):
        raise row.error(f"answer is '{row['answer']}', not A, B, same or a whole number")
    return int(row.number("answer"))


class Recorded(User):
    """The answers of an earlier run. The same set-up gets them again, and gives the same result."""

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


class _RecordedPool(ListenerPool):
    def __init__(self, user: Recorded, transcript: Transcript) -> None:
        self._user, self._transcript = user, transcript
        self.listeners = tuple(transcript.answers)
        # A replay of simulated answers is still simulated.
        was_simulated = transcript.header.get("user") == "simulated"
        self.origin = "simulated" if was_simulated else "recorded"
        self._unused: dict[tuple[str, frozenset[str]], deque[Entry]] = defaultdict(deque)
        """The answers not yet used, by listener and the keys of the stimuli."""
        for entry in transcript.entries:
            self._unused[entry.listener, frozenset(entry.keys)].append(entry)
        self._left = {n: {id(e): e for e in entries} for n, entries in transcript.answers.items()}
        """The same answers, by listener in their recorded order."""
        self._modelled = 0

    def answer_sessions(
        self, sessions: Sequence[ListenerSession], journal: Journal, follow: LogProgress
    ) -> None:
        for session in sessions:
            while question := self._next_question(session):
                session.answer(*self._answer(session, question))

    def metrics(self) -> dict[str, float]:
        unused = sum(map(len, self._left.values()))
        return {"modelled_answers": self._modelled, "unused_answers": unused}

    def close(self) -> None:
        if unused := self.metrics()["unused_answers"]:
            warn(
                f"{unused} answers in {self._user.path} were not used, as no question "
                "was left for them. Check its column 'listener', and tuner.comparisons."
            )
        if self._modelled:
            warn(f"{self._modelled} answers were modelled, not recorded.")

    def _next_question(self, session: ListenerSession) -> Question | None:
        """Return the session's next question, or None where the recorded session ended."""
        if left := self._left[session.listener]:
            session.turn_to(next(iter(left.values())))
        question = session.question
        if question is None or (self._transcript.was_cut_short and not left):
            return None
        is_recorded = self._unused[session.listener, frozenset(question.keys)]
        return question if is_recorded or not session.steered else None

    def _answer(self, session: ListenerSession, question: Question) -> tuple[Answer, str, str]:
        """Return the answer to a question, with its comment and its time."""
        keys, number = question.keys, len(session.answers) + 1
        where = f"question {number} of {session.listener} ({question.phrase.name})"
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
            ending = ", or add user.unrecorded=model." if len(keys) == 2 else "."
            raise UstuneError(
                f"user.path: {where} was never recorded. Use the corpus, tuner and seed of the "
                f"recorded run{ending}"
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
        """Return a stimulus's mean sub-costs, negated so that more is better."""
        names = list(self._pairs[0].shown[0]["subcosts"])
        if set(facts.get("subcosts", ())) != set(names):
            raise UstuneError(f"cost: the journal's model needs the sub-costs {', '.join(names)}.")
        return -np.array([facts["subcosts"][name] for name in names])

    @cached_property
    def _coefficients(self) -> Floats:
        """The posterior mean of the utility's coefficients, shape (sub-costs,)."""
        rows = np.array([np.subtract(*map(self._features, entry.shown)) for entry in self._pairs])
        count = rows.shape[1]
        scale = _PRIOR_SENSITIVITY / (np.sqrt((rows**2).sum(axis=1).mean()) or 1)
        comparisons = [
            Comparison(row, int(np.sign(entry.answer)), AnswerModel.lapse)
            for row, entry in zip(rows, self._pairs, strict=True)
        ]
        prior = IndependentPrior(np.full(count, scale), count)
        return infer([prior], comparisons, AnswerModel.tie).mean
