"""Label files with one segment a line: Festival's xlabel, and HTK or HTS labels."""

import math
import re
from pathlib import Path

from ustune.corpus.utterance import Segment
from ustune.errors import UstuneError

HTK_TICKS_PER_SECOND = 10_000_000

_CENTRE_PHONE = re.compile(r"[^-]+-([^+]+)\+")
_STATE = re.compile(r"(.+)\[(\d+)\]")

Line = tuple[int, list[str]]


def parse_columns(text: str, path: Path) -> tuple[Segment, ...]:
    lines = [(n, line.split()) for n, line in enumerate(text.split("\n"), start=1) if line.strip()]
    header_end = next((i for i, (_, fields) in enumerate(lines) if fields == ["#"]), None)
    if header_end is not None:
        return _xlabel(lines[header_end + 1 :], path)
    return _htk(lines, path)


def parse_time(field: str, path: Path, line: int) -> float:
    try:
        time = float(field.replace(",", "."))
    except ValueError:
        time = math.nan
    if not 0 <= time < math.inf:
        raise UstuneError(f"{path}, line {line}: '{field[:40]}' is not a time.")
    return abs(time)


def _xlabel(lines: list[Line], path: Path) -> tuple[Segment, ...]:
    """Rows of `end colour label`; each segment starts where the last one ended."""
    segments, start = [], 0.0
    for number, fields in lines:
        end = parse_time(fields[0], path, number)
        if len(fields) < 2 or not fields[1].lstrip("-").isdigit():
            raise UstuneError(f"{path}, line {number}: expected an end time, a colour and a phone.")
        label = fields[2].removesuffix(";") if len(fields) > 2 else ""
        segments.append(Segment(start, end, label, number))
        start = end
    return tuple(segments)


def _htk(lines: list[Line], path: Path) -> tuple[Segment, ...]:
    """Rows of `start end label`, in 100 ns or in seconds, for phones or for their states."""
    segments: list[Segment] = []
    last_state = math.inf
    for number, fields in lines:
        if len(fields) < 2:
            raise UstuneError(f"{path}, line {number}: expected a start, an end and a phone.")
        start, end = (parse_time(field, path, number) for field in fields[:2])
        label, state = fields[2] if len(fields) > 2 else "", math.inf
        if of_state := _STATE.fullmatch(label):
            label, state = of_state[1], int(of_state[2])
        if last_state < state < math.inf:
            segments[-1] = segments[-1]._replace(end=end)
        elif centre := _CENTRE_PHONE.match(label):
            segments.append(Segment(start, end, centre[1], number, context=label))
        else:
            segments.append(Segment(start, end, label, number))
        last_state = state
    in_ticks = any(segment.end > HTK_TICKS_PER_SECOND / 100 for segment in segments)
    ticks = HTK_TICKS_PER_SECOND if in_ticks else 1
    return tuple(s._replace(start=s.start / ticks, end=s.end / ticks) for s in segments)
