"""Answers from a CSV file, such as the `answers.csv` of a run."""

import re
from collections import defaultdict
from pathlib import Path

from ustune.base.errors import UstuneError
from ustune.base.tables import Record, read_table
from ustune.listening.journal import PAIR_WORDS, Entry, Transcript
from ustune.listening.protocol import Answer, QuestionKind

_WORDS = {word.lower(): value for value, word in PAIR_WORDS.items()} | dict.fromkeys(
    ["=", "tie", "draw", "equal", "no preference"], 0
)


_OPTIONAL = (
    "listener",
    "test",
    "kind",
    "sentence",
    "a",
    "b",
    "system_a",
    "system_b",
    "time",
    "comment",
)


def read_answer_sheet(path: Path) -> Transcript:
    """Only `answer` is needed. Rows without the keys `a` and `b` answer the questions in order."""
    answers = defaultdict(list)
    for row in read_table(path, ["answer"], _OPTIONAL):
        listener = row["listener"] or "listener_1"
        try:
            kind = QuestionKind(row["kind"].lower() or QuestionKind.PAIR)
        except ValueError:
            raise row.error(
                f"kind is '{row['kind']}', not one of {', '.join(QuestionKind)}"
            ) from None
        shown = tuple({"key": row[side].lower()} for side in "ab" if row[side])
        names = listener, row["test"], kind, row["sentence"]
        answers[listener].append(
            Entry(*names, shown, _answer(row, kind), row["time"], row["comment"])
        )
    if not answers:
        raise UstuneError(f"{path}: no answers below the header.")
    return Transcript({}, dict(answers))


def _answer(row: Record, kind: QuestionKind) -> Answer:
    text = row["answer"].lower()
    if kind is QuestionKind.MARKING:
        if not re.fullmatch(r"none|[\d ,;]*", text):
            raise row.error(f"answer is '{text}', not a list of phone numbers or 'none'")
        return tuple(int(number) for number in re.findall(r"\d+", text))
    if text in _WORDS:
        return _WORDS[text]
    if not re.fullmatch(r"[-+\u2212]?\d([.,]0*)?", text):
        raise row.error(f"answer is '{row['answer']}', not A, B, same or a whole number")
    return int(row.number("answer"))
