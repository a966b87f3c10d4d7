"""`user=recorded`: replaying answers from an earlier run's journal, or from an answer sheet.

The journal is a run's log of answers, and `answers.csv` is the same as a table. The tests ask their
questions as usual, and each is looked up among its listener's answers: by the *keys* of its
stimuli, which identify what was heard, or else by the systems and the sentence that a row names.
Only rows that name none of these answer the questions in order. An answer is used only once. Where
a test can learn from any pair, it is *steered* to ask the next recorded one.

A pair that was never recorded stops the run, or is answered by a probit model that is fitted to
all recorded pairs. In it, utility is linear in a stimulus's mean sub-costs.
"""

from collections import defaultdict, deque
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any, Literal, NamedTuple, Self

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.errors import UstuneError
from ustune.base.settings import UserPath
from ustune.base.terminal import warn
from ustune.listening.journal import FILE, Entry, Journal, Transcript
from ustune.listening.preference.model import AnswerModel, Comparison, IndependentPrior, infer
from ustune.listening.protocol import Answer, Question
from ustune.listening.session import ListenerSession
from ustune.listening.users.base import ListenerPool, LogProgress, User
from ustune.listening.users.recorded_sheets import RecordedAnswers, read_recorded
from ustune.ratings.sheets.coding import folded
from ustune.ratings.sheets.reader import save_key
from ustune.ratings.sheets.settings import SheetSettings
from ustune.ratings.table import CHECK

_PRIOR_SENSITIVITY = 2.0
"""The expected utility difference of a typical pair, in standard deviations of the noise."""


def read_answers(path: Path) -> Transcript:
    """Read the answers in a run's folder, a journal or an answer sheet."""
    return read_recorded(path).transcript


class Recorded(User, SheetSettings):
    """The answers of an earlier run. The same set-up gets them again, and gives the same result."""

    path: UserPath
    """A run's folder, its journal, a CSV file of answers, or a folder of such files."""
    unrecorded: Literal["stop", "model"] = "stop"
    """At a pair that was never recorded: stop, or answer from a model fitted to the journal."""

    def check(self) -> None:
        if not self._is_of_a_study:
            read_recorded(self.path, self)

    def earlier_settings(self) -> Mapping[str, Any]:
        if self.path.is_dir() and not (self.path / FILE).exists():  # only a journal has any
            return {}
        settings: Mapping[str, Any] = read_recorded(self.path, self).transcript.header.get(
            "config", {}
        )
        return settings

    def within(self, child: str) -> Self:
        return self.changed(path=self.path / child) if (self.path / child).is_dir() else self

    def listener_pool(self, seed: int, folder: Path | None) -> ListenerPool:
        recorded = read_recorded(self.path, self)
        if folder and recorded.names:
            save_key(recorded.names, folder)
        return _RecordedPool(self, recorded)

    @property
    def _is_of_a_study(self) -> bool:
        """Whether the path is a study's folder, which has a journal for each of its runs."""
        return any(self.path.glob(f"*/{FILE}")) and not (self.path / FILE).exists()


class _Subject(NamedTuple):
    """What an answer says that it is about. What it does not say is empty."""

    keys: frozenset[str] = frozenset()
    systems: frozenset[str] = frozenset()
    sentence: str = ""


def _systems(stimuli: Iterable[Mapping[str, Any]]) -> list[str]:
    return [folded(each["system"]) for each in stimuli if each.get("system")]


def _subject_of(entry: Entry) -> _Subject:
    if any(entry.keys):
        return _Subject(frozenset(entry.keys))
    return _Subject(systems=frozenset(_systems(entry.shown)), sentence=folded(entry.sentence))


class _RecordedPool(ListenerPool):
    def __init__(self, user: Recorded, recorded: RecordedAnswers) -> None:
        self._user, self._recorded = user, recorded
        self._transcript = transcript = recorded.transcript
        self.listeners = tuple(transcript.answers)
        # A replay of simulated answers is still simulated.
        was_simulated = transcript.header.get("user") == "simulated"
        self.origin = "simulated" if was_simulated else "recorded"
        self._unused: dict[tuple[str, _Subject], deque[Entry]] = defaultdict(deque)
        """The answers not yet used, by their listener and subject."""
        for entry in transcript.entries:
            self._unused[entry.listener, _subject_of(entry)].append(entry)
        self._left = {n: {id(e): e for e in entries} for n, entries in transcript.answers.items()}
        """The same answers, by listener in their recorded order."""
        self._modelled = 0
        self._warning = ""
        self._has_failed = False

    def answer_sessions(
        self, sessions: Sequence[ListenerSession], journal: Journal, follow: LogProgress
    ) -> None:
        try:
            for session in sessions:
                while question := self._next_question(session):
                    session.answer(*self._answer(session, question))
        except UstuneError:
            self._has_failed = True
            raise

    def metrics(self) -> dict[str, float]:
        unused = sum(map(len, self._left.values()))
        return {"modelled_answers": self._modelled, "unused_answers": unused}

    def close(self) -> None:
        if self._has_failed:  # the error explains why answers are left
            return
        if unused := self.metrics()["unused_answers"]:
            warn(
                f"{unused} answers in {self._user.path} were not used, as no question "
                "was left for them. Check its column 'listener', and tuner.comparisons."
            )
        if self._modelled:
            warn(f"{self._modelled} answers were modelled, not recorded.")
        if self._warning:
            warn(self._warning)

    def _next_question(self, session: ListenerSession) -> Question | None:
        """Return the session's next question, or None where the recorded session ended."""
        left = self._left[session.listener]
        if (first := next(iter(left.values()), None)) and any(first.keys):
            session.turn_to(first)
        question = session.question
        if question is None or (self._transcript.was_cut_short and not left):
            return None
        is_recorded = self._unused[session.listener, _Subject(frozenset(question.keys))]
        return question if is_recorded or not session.steered else None

    def _answer(self, session: ListenerSession, question: Question) -> tuple[Answer, str, str]:
        """Return the answer to a question, with its comment and its time."""
        keys, number = question.keys, len(session.answers) + 1
        where = f"question {number} of {session.listener} ({question.phrase.name})"
        if entry := self._take(session.listener, question):
            return self._as_shown(entry, question, where), entry.comment, entry.time
        self._refuse_other_subjects(session.listener, question)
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

    def _take(self, listener: str, question: Question) -> Entry | None:
        """Use up the listener's answer that says most about this question, and nothing else."""
        left = self._left[listener]
        systems = frozenset(_systems(each.facts for each in question.stimuli))
        subjects = [_Subject(frozenset(question.keys))] + [
            _Subject(systems=names, sentence=sentence)
            for names in (systems, frozenset[str]())
            for sentence in (folded(question.phrase.name), "")
        ]
        if self._recorded.names_only_slots and left and not systems:
            subjects.append(_subject_of(first := next(iter(left.values()))))
            self._warning = (
                f"The trials of {self._user.path} answered the questions in order, with "
                f"'{first.shown[0]['system']}' as A and '{first.shown[1]['system']}' as B. That "
                "is right only if they played these questions. To compare them, use task=ratings."
            )
        for subject in subjects:
            if recorded := self._unused[listener, subject]:
                if systems and not (subject.keys or subject.systems):
                    self._warning = (
                        f"{self._user.path} names no systems, so its rows answered the questions "
                        "in the order, and on the sides, that this seed gives. For answers that "
                        "were collected elsewhere, use task=ratings."
                    )
                return left.pop(id(recorded.popleft()))
        return None

    def _as_shown(self, entry: Entry, question: Question, where: str) -> Answer:
        """Return the entry's answer for the order in which the question shows its stimuli."""
        answer, is_pair = entry.answer, len(question.stimuli) == 2
        if is_pair and self._recorded.doubt_if_paired:
            raise UstuneError(self._recorded.doubt_if_paired)
        if not question.accepts(answer):
            raise UstuneError(f"{self._user.path}: {answer} cannot answer {where}.")
        if any(entry.keys):
            is_swapped = entry.keys != question.keys
        else:
            named, asked = _systems(entry.shown), _systems(each.facts for each in question.stimuli)
            is_swapped = bool(named and asked) and named != asked
        return -answer if is_swapped and isinstance(answer, int) else answer

    def _refuse_other_subjects(self, listener: str, question: Question) -> None:
        """Stop if the listener's rows name systems or sentences, none of which is this question."""
        entries = self._transcript.answers[listener]
        named = [each for each in entries if not any(each.keys) and (each.shown or each.sentence)]
        if not named:
            return
        example = next(iter(self._left[listener].values()), named[0])
        asked = _describe([each.facts for each in question.stimuli], question.phrase.name)
        is_check = question.stimuli[0].facts.get("system") == CHECK
        raise UstuneError(
            f"user.path: no answer of {listener} is left for {asked}. The rows name what was "
            f"heard, such as {_describe(example.shown, example.sentence)}, and answer only that. "
            f"{'A sheet without checks needs task.checks=0. ' * is_check}"
            f"To analyse them as they are, use task=ratings task.path={self._user.path}"
        )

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


def _describe(stimuli: Iterable[Mapping[str, Any]], sentence: str) -> str:
    systems = " against ".join(f"'{each['system']}'" for each in stimuli if each.get("system"))
    return " on ".join(filter(None, [systems, sentence and f"the sentence '{sentence}'"]))
