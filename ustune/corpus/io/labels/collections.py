"""Label files that hold many recordings: HTK's master label files, and CTM."""

import re
from collections import defaultdict
from pathlib import Path, PureWindowsPath

from ustune.base.errors import UstuneError
from ustune.corpus.io.labels.columns import NUMBER, Line, parse_intervals, parse_time
from ustune.corpus.utterance import Labels, Segment

_KALDI_POSITION = re.compile(r"(?<=.)_[BIES]$")


def is_mlf(lines: list[Line]) -> bool:
    return bool(lines) and lines[0][1] == ["#!MLF!#"]


def parse_mlf(lines: list[Line], path: Path) -> dict[str, Labels]:
    blocks: dict[str, list[Line]] = {}
    block: list[Line] | None = None
    for number, fields in lines[1:]:
        if fields[0].startswith('"'):
            name = PureWindowsPath(" ".join(fields).strip('"')).stem
            if name in blocks:
                raise UstuneError(f"{path}, line {number}: a second entry for '{name}'.")
            block = blocks[name] = []
        elif fields == ["."]:
            block = None
        elif block is None:
            raise UstuneError(f"{path}, line {number}: expected a file name in quotes.")
        else:
            block.append((number, fields))
    return {name: parse_intervals(block, path) for name, block in blocks.items()}


def is_ctm(lines: list[Line]) -> bool:
    """By its first row: recording, channel, start, duration, label."""
    fields = next((fields for _, fields in lines if not fields[0].startswith(";;")), [])
    return len(fields) >= 5 and all(map(NUMBER.fullmatch, fields[2:4])) and len(fields[1]) <= 2


def parse_ctm(lines: list[Line], path: Path) -> dict[str, Labels]:
    segments = defaultdict(list)
    for number, fields in lines:
        if fields[0].startswith(";;"):
            continue
        if len(fields) < 5:
            raise UstuneError(
                f"{path}, line {number}: expected recording, channel, start, duration, phone."
            )
        start, duration = (parse_time(field, path, number) for field in fields[2:4])
        segments[fields[0]].append(
            Segment(start, start + duration, _KALDI_POSITION.sub("", fields[4]), number)
        )
    return {
        name: Labels(tuple(sorted(each, key=lambda s: (s.start, s.end))))
        for name, each in segments.items()
    }
