"""The journal: every answer, appended as one line of JSON and never rewritten."""

import json
import os
import threading
from collections import defaultdict
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from itertools import pairwise
from pathlib import Path
from statistics import median
from typing import Any

from ustune.base.arrays import Row, Seconds
from ustune.base.errors import UstuneError
from ustune.base.files import check_format, read_text
from ustune.listening.protocol import Answer, QuestionKind

FORMAT = 1
FILE = "journal.jsonl"

PAIR_WORDS = {1: "A", 0: "same", -1: "B"}


@dataclass(frozen=True)
class Entry:
    """One answer, with its stimuli in the order shown."""

    listener: str
    test: str
    kind: QuestionKind
    sentence: str
    shown: tuple[Mapping[str, Any], ...]
    """Each has the `key` of what was heard and, where known, `weights`, `system`, `subcosts`."""
    answer: Answer
    time: str = ""
    comment: str = ""

    @property
    def keys(self) -> tuple[str, ...]:
        return tuple(stimulus["key"] for stimulus in self.shown)

    def as_row(self) -> Row:
        if isinstance(self.answer, tuple):
            answer: object = " ".join(map(str, self.answer)) or "none"
        else:
            answer = PAIR_WORDS[self.answer] if self.kind is QuestionKind.PAIR else self.answer
        row = {"listener": self.listener, "test": self.test, "kind": self.kind.value}
        sides = list(zip("ab", self.shown, strict=False))
        systems = {f"system_{side}": each["system"] for side, each in sides if "system" in each}
        keys = {side: each["key"] for side, each in sides}
        rest = {"answer": answer, "time": self.time, "comment": self.comment}
        return {**row, "sentence": self.sentence, **systems, **keys, **rest}


@dataclass(frozen=True)
class Transcript:
    """What a journal comes to, once undone answers are taken out."""

    header: Mapping[str, Any]
    answers: Mapping[str, Sequence[Entry]]
    """By listener, in order."""
    was_cut_short: bool = False
    """Whether the experimenter finished with the answers so far."""

    @property
    def entries(self) -> list[Entry]:
        return [entry for entries in self.answers.values() for entry in entries]


class Journal:
    def __init__(self, path: Path | None, header: Mapping[str, Any], durable: bool = False) -> None:
        """Continue the file, or begin it. Without a path, answers are kept in memory only."""
        self._path, self._durable = path, durable
        self._lock = threading.Lock()
        self._records: list[Mapping[str, Any]] = []
        if path and path.exists():
            _drop_torn_line(path)
            self._records += _read_records(path)
        if not self._records:
            self._append({"format": FORMAT, **header})
            if path and durable:
                _sync_folder(path.parent)

    @property
    def transcript(self) -> Transcript:
        return _transcript(self._records, self._path)

    def turns(self, listener: str) -> int:
        """How often the listener has answered or undone. It never goes back."""
        return sum(record.get("listener") == listener for record in self._records)

    def answer(self, entry: Entry) -> None:
        self._append({"event": "answer", **vars(entry)})

    def undo(self, listener: str) -> None:
        self._append({"event": "undo", "listener": listener})

    def cut_short(self) -> None:
        self._append({"event": "finish"})

    def _append(self, record: Mapping[str, Any]) -> None:
        now = datetime.now(UTC).isoformat(timespec="milliseconds")
        record = {**record, "time": record.get("time") or now}
        with self._lock:
            if self._path:
                try:
                    _append_line(self._path, json.dumps(record).encode() + b"\n", self._durable)
                except OSError as error:
                    raise UstuneError(f"Cannot write {self._path}: {error.strerror}.") from error
            self._records.append(record)


def pace_of(entries: Sequence[Entry]) -> Seconds | None:
    """The median time from one answer to the next, where it is known."""
    with suppress(ValueError, TypeError):
        times = [datetime.fromisoformat(each.time) for each in entries]
        return median((later - earlier).total_seconds() for earlier, later in pairwise(times))
    return None


def read_journal(path: Path) -> Transcript:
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


def _drop_torn_line(path: Path) -> None:
    """A line without its newline was never acknowledged."""
    os.truncate(path, path.read_bytes().rfind(b"\n") + 1)


def _read_records(path: Path) -> list[dict[str, Any]]:
    lines, records = read_text(path).split("\n"), []
    for number, line in enumerate(lines, start=1):
        try:
            records += [json.loads(line)] if line.strip() else []
        except json.JSONDecodeError as error:
            if number < len(lines):
                raise UstuneError(f"{path}, line {number}: not JSON ({error.msg}).") from error
    if records:
        check_format(records[0], FORMAT, path)
    return records


def _transcript(records: Sequence[Mapping[str, Any]], path: Path | None) -> Transcript:
    if not records:
        raise UstuneError(f"{path}: the journal is empty.")
    answers: dict[str, list[Entry]] = defaultdict(list)
    answers.update({listener: [] for listener in records[0].get("listeners", ())})
    was_cut_short = False
    for number, record in enumerate(records[1:], start=2):
        try:
            if record["event"] == "answer":
                answers[record["listener"]].append(_entry(record))
            elif record["event"] == "undo":
                answers[record["listener"]].pop()
            was_cut_short |= record["event"] == "finish"
        except (KeyError, IndexError, TypeError, ValueError) as error:
            raise UstuneError(f"{path}, record {number}: damaged ({error!r}).") from error
    return Transcript(records[0], dict(answers), was_cut_short)


def _entry(record: Mapping[str, Any]) -> Entry:
    answer = record["answer"]
    return Entry(
        listener=record["listener"],
        test=record["test"],
        kind=QuestionKind(record["kind"]),
        sentence=record["sentence"],
        shown=tuple({**stimulus, "key": stimulus["key"]} for stimulus in record["shown"]),
        answer=int(answer) if isinstance(answer, int) else tuple(map(int, answer)),
        time=record.get("time", ""),
        comment=record.get("comment", ""),
    )
