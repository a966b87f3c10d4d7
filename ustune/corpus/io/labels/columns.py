"""Label files with one segment a line: xlabel, HTK and HTS, TIMIT, and Audacity."""

import math
import re
from pathlib import Path

from ustune.base.errors import UstuneError
from ustune.corpus.utterance import Labels, Segment

NUMBER = re.compile(r"[-+]?(\d+([.,]\d*)?|[.,]\d+)([eE][-+]?\d+)?", re.ASCII)

_CENTRE_PHONE = re.compile(r"[^-]+-([^+]+)\+")
_STATE = re.compile(r"(.+)\[(\d{1,3})\]")
_HEADER_LINES = 50
_ROUNDED_ZERO = -1e-6

Line = tuple[int, list[str]]


def numbered_lines(text: str) -> list[Line]:
    return [
        (n, fields) for n, line in enumerate(text.split("\n"), start=1) if (fields := line.split())
    ]


def parse_columns(lines: list[Line], path: Path) -> Labels:
    header = [fields for _, fields in lines[:_HEADER_LINES]]
    if ["#"] in header:
        separators = [fields[1] for fields in header if fields[0] == "separator" and fields[1:]]
        return _xlabel(lines[header.index(["#"]) + 1 :], path, separators[0] if separators else ";")
    # Audacity gives a label's frequency range on a line that starts with a backslash.
    rows = [(n, fields) for n, fields in lines if not fields[0].startswith(("\\", "#"))]
    colours = {fields[1] for _, fields in rows if fields[1:]}
    is_headless_xlabel = len(rows) > 1 and len(colours) == 1 and colours.pop().isdigit()
    return _xlabel(rows, path, ";") if is_headless_xlabel else parse_intervals(rows, path)


def parse_time(field: str, path: Path, line: int) -> float:
    time = float(field.replace(",", ".")) if NUMBER.fullmatch(field) else math.nan
    if not _ROUNDED_ZERO <= time < math.inf:
        raise UstuneError(f"{path}, line {line}: '{field[:40]}' is not a time.")
    return abs(time)


def parse_intervals(lines: list[Line], path: Path) -> Labels:
    """Rows of `start end label`, for phones or for their states, in a unit that the audio tells."""
    segments: list[Segment] = []
    last_state = math.inf
    for number, fields in lines:
        start = parse_time(fields[0], path, number)
        if len(fields) < 2:
            raise UstuneError(f"{path}, line {number}: expected a start, an end and a phone.")
        end = parse_time(fields[1], path, number)
        label, state = fields[2] if len(fields) > 2 else "", math.inf
        if of_state := _STATE.fullmatch(label):
            label, state = of_state[1], int(of_state[2])
        if last_state < state < math.inf:
            segments[-1] = segments[-1]._replace(end=end)
        elif centre := _CENTRE_PHONE.match(label):
            segments.append(Segment(start, end, centre[1], number, context=label))
        else:
            segments.append(Segment(start, end, _unquoted(label), number))
        last_state = state
    return Labels(tuple(segments), is_in_seconds=False)


def _unquoted(label: str) -> str:
    """HTK quotes names that start with a digit or a quote. SAMPA's stress mark is a lone quote."""
    return label[1:-1] if len(label) > 1 and label[0] == label[-1] in "\"'" else label


def _xlabel(lines: list[Line], path: Path, separator: str) -> Labels:
    """Rows of `end colour label`; each segment starts where the last one ended."""
    segments, start = [], 0.0
    for number, fields in lines:
        end = parse_time(fields[0], path, number)
        has_colour = len(fields) > 1 and NUMBER.fullmatch(fields[1])
        if not has_colour and len(fields) > 2:
            raise UstuneError(f"{path}, line {number}: expected an end time, a colour and a phone.")
        label = (fields[2 if has_colour else 1 :] or [""])[0]
        segments.append(Segment(start, end, label.partition(separator)[0], number))
        start = end
    return Labels(tuple(segments))
