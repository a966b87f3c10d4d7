"""The journal: a run's log of listeners' answers, from which it is resumed or replayed.

The file `journal.jsonl` is only ever appended to, with one JSON object a line. The first is a
header, with the format number, the listeners and the config. Each later one has an `event`:

- `answer`, with the fields of an `Entry`;
- `undo`, which takes back that listener's last answer;
- `finish`, when the experimenter ends the listening early.

A `Journal` writes these events, and a `Transcript` holds the answers that stand after them.
"""

import json
import os
import threading
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from itertools import pairwise
from pathlib import Path
from statistics import median
from typing import Any

from ustune.base.arrays import Row, Seconds
from ustune.base.errors import UstuneError, explaining_os_errors
from ustune.base.files import check_format, read_text
from ustune.listening.protocol import Answer, QuestionKind

FORMAT = 1
FILE = "journal.jsonl"

PAIR_WORDS = {1: "A", 0: "same", -1: "B"}
"""How `answers.csv` spells the answers to a pair."""


@dataclass(frozen=True)
class Entry:
    """One answer, with its stimuli in the order shown."""

    listener: str
    test: str
    kind: QuestionKind
    sentence: str
    """The name of the phrase that was heard."""
    shown: tuple[Mapping[str, Any], ...]
    """Each stimulus's `key` and, where known, its `weights`, `system` and mean `subcosts`."""
    answer: Answer
    time: str = ""
    """In ISO 8601. The journal fills it in if it is empty."""
    comment: str = ""

    @property
    def keys(self) -> tuple[str, ...]:
        """The keys of the stimuli. Two stimuli with the same key sound the same."""
        return tuple(stimulus["key"] for stimulus in self.shown)

    def as_row(self) -> Row:
        """Return the entry as a row of `answers.csv`."""
        if isinstance(self.answer, tuple):
            answer: object = " ".join(map(str, self.answer)) or "none"
        else:
            answer = PAIR_WORDS[self.answer] if self.kind is QuestionKind.PAIR else self.answer
        row = {"listener": self.listener, "test": self.test, "kind": self.kind.value}
        sides = dict(zip("ab", self.shown, strict=False))
        row["sentence"] = self.sentence
        row |= {f"system_{side}": s["system"] for side, s in sides.items() if "system" in s}
        row |= {side: stimulus["key"] for side, stimulus in sides.items()}
        return {**row, "answer": answer, "time": self.time, "comment": self.comment}


@dataclass(frozen=True)
class Transcript:
    """The answers in a journal, without those that were undone."""

    header: Mapping[str, Any]
    answers: Mapping[str, Sequence[Entry]]
    """By listener, in order."""
    was_cut_short: bool = False
    """Whether the experimenter finished with the answers so far."""

    @property
    def entries(self) -> list[Entry]:
        """All answers, listener by listener."""
        return [entry for entries in self.answers.values() for entry in entries]


class Journal:
    """A journal that is open for appending, from any thread. An existing file is continued.

    Args:
        path: The file. Without one, answers are kept in memory only.
        header: The first line of a new journal.
        durable: Whether each line is forced to the disk, so that it outlasts a power cut.
    """

    def __init__(self, path: Path | None, header: Mapping[str, Any], durable: bool = False) -> None:
        self._path, self._durable = path, durable
        self._lock = threading.Lock()
        self._records: list[Mapping[str, Any]] = []
        if path and path.exists():
            # Drop a last line that lacks its newline: its answer was never acknowledged.
            os.truncate(path, path.read_bytes().rfind(b"\n") + 1)
            self._records += _read_records(path)
        if not self._records:
            self._append({"format": FORMAT, **header})
            if path and durable:
                _sync_folder(path.parent)

    @property
    def transcript(self) -> Transcript:
        """The answers that stand so far."""
        return _transcript(self._records, self._path)

    def turns(self, listener: str) -> int:
        """Return how often the listener has answered or undone. The count never falls."""
        return sum(record.get("listener") == listener for record in self._records)

    def answer(self, entry: Entry) -> None:
        """Record an answer."""
        self._append({"event": "answer", **vars(entry)})

    def undo(self, listener: str) -> None:
        """Record that the listener took back their last answer."""
        self._append({"event": "undo", "listener": listener})

    def cut_short(self) -> None:
        """Record that the experimenter finished with the answers so far."""
        self._append({"event": "finish"})

    def _append(self, record: Mapping[str, Any]) -> None:
        now = datetime.now(UTC).isoformat(timespec="milliseconds")
        record = {**record, "time": record.get("time") or now}
        with self._lock:
            if self._path:
                with explaining_os_errors(f"Cannot write {self._path}"):
                    _append_line(self._path, json.dumps(record).encode() + b"\n", self._durable)
            self._records.append(record)


def pace_of(entries: Sequence[Entry]) -> Seconds | None:
    """Return the median time from one answer to the next, or None if it is unknown."""
    with suppress(ValueError, TypeError):
        times = [datetime.fromisoformat(each.time) for each in entries]
        return median((later - earlier).total_seconds() for earlier, later in pairwise(times))
    return None


def read_journal(path: Path) -> Transcript:
    """Read a journal without changing it. Raise `UstuneError` if it is damaged."""
    return _transcript(_read_records(path), path)


def _append_line(path: Path, line: bytes, durable: bool) -> None:
    with path.open("ab", buffering=0) as file:
        length = file.tell()
        try:
            while line:
                line = line[file.write(line) :]
            if durable:
                os.fsync(file.fileno())
        except OSError:
            file.truncate(length)  # or the next line would run on from this half
            raise


def _sync_folder(folder: Path) -> None:
    if os.name == "posix":
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def _read_records(path: Path) -> list[dict[str, Any]]:
    lines, records = read_text(path).split("\n"), []
    for number, line in enumerate(lines, start=1):
        try:
            if line.strip():
                records.append(json.loads(line))
        except json.JSONDecodeError as error:
            if number < len(lines):  # a crash may have cut the last line short
                raise UstuneError(f"{path}, line {number}: not JSON ({error.msg}).") from error
    if records:
        check_format(records[0], FORMAT, path)
    return records


def _transcript(records: Sequence[Mapping[str, Any]], path: Path | None) -> Transcript:
    if not records:
        raise UstuneError(f"{path}: the journal is empty.")
    answers: dict[str, list[Entry]] = {name: [] for name in records[0].get("listeners", ())}
    for number, record in enumerate(records[1:], start=2):
        try:
            if record["event"] == "answer":
                answers.setdefault(record["listener"], []).append(_entry(record))
            elif record["event"] == "undo":
                answers[record["listener"]].pop()
        except (KeyError, IndexError, TypeError, ValueError) as error:
            raise UstuneError(f"{path}, record {number}: damaged ({error!r}).") from error
    was_cut_short = any(record["event"] == "finish" for record in records[1:])
    return Transcript(records[0], answers, was_cut_short)


def _entry(record: Mapping[str, Any]) -> Entry:
    about = record["listener"], record["test"], QuestionKind(record["kind"]), record["sentence"]
    # Looking the key up reports its absence here, where the line is known.
    shown = tuple({**stimulus, "key": stimulus["key"]} for stimulus in record["shown"])
    given = record["answer"]
    answer = int(given) if isinstance(given, int) else tuple(map(int, given))
    return Entry(*about, shown, answer, record.get("time", ""), record.get("comment", ""))
