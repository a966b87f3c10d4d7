"""Parse the label formats that have one segment on each line.

- xlabel (Festival, ESPS): `end colour label`, usually after a header that ends in `#`.
- HTK, HTS, TIMIT and Audacity: `start end label`, in 100 ns, samples or seconds.
- HTK's master label file (MLF): such lines in blocks, one block for each recording.
- CTM (Kaldi, NIST): `recording channel start duration label`.

`read_labels` calls `parse_columns` for any file that is not a TextGrid. Throughout, `path` serves
to name the file in errors.
"""

import math
import re
from collections import defaultdict
from pathlib import Path, PureWindowsPath

from ustune.base.errors import UstuneError
from ustune.corpus.utterance import Labels, Segment

_NUMBER = re.compile(r"[-+]?(\d+([.,]\d*)?|[.,]\d+)([eE][-+]?\d+)?", re.ASCII)

_CENTRE_PHONE = re.compile(r"[^-]+-([^+]+)\+")
"""Finds the phone c in an HTS full-context label, `a^b-c+d=e...`."""
_STATE = re.compile(r"(.+)\[(\d{1,3})\]")
"""A state-level label, such as `a[2]`."""
_KALDI_POSITION = re.compile(r"(?<=.)_[BIES]$")
"""Kaldi's suffix for a phone's position in its word."""
_HEADER_LINES = 50
_ROUNDED_ZERO = -1e-6
"""Negative times down to this are rounding errors."""

Line = tuple[int, list[str]]
"""A line's number, from 1, and its fields. Blank lines are left out."""


def parse_columns(text: str, path: Path) -> dict[str, Labels]:
    """Tell the format from the first lines, and return the labels by recording name."""
    lines = [(n, row) for n, row in enumerate(map(str.split, text.split("\n")), start=1) if row]
    if lines and lines[0][1] == ["#!MLF!#"]:
        return _mlf(lines, path)
    ctm_lines = [(n, fields) for n, fields in lines if not fields[0].startswith(";;")]
    first = ctm_lines[0][1] if ctm_lines else []
    if len(first) >= 5 and all(map(_NUMBER.fullmatch, first[2:4])) and len(first[1]) <= 2:
        return _ctm(ctm_lines, path)
    return {path.stem: _one_recording(lines, path)}


def _one_recording(lines: list[Line], path: Path) -> Labels:
    """Parse xlabel, or else `start end label` lines.

    An xlabel file without a header shows itself by its second field, which never changes.
    """
    header = [fields for _, fields in lines[:_HEADER_LINES]]
    if ["#"] in header:
        separators = [fields[1] for fields in header if fields[0] == "separator" and fields[1:]]
        return _xlabel(lines[header.index(["#"]) + 1 :], path, separators[0] if separators else ";")
    # Audacity gives a label's frequency range on a line that starts with a backslash.
    rows = [(n, fields) for n, fields in lines if not fields[0].startswith(("\\", "#"))]
    colours = {fields[1] for _, fields in rows if fields[1:]}
    is_headless_xlabel = len(rows) > 1 and len(colours) == 1 and colours.pop().isdigit()
    return _xlabel(rows, path, ";") if is_headless_xlabel else _intervals(rows, path)


def parse_time(field: str, path: Path, line: int) -> float:
    """Return a field as a finite time of at least 0. It may have a decimal comma."""
    time = float(field.replace(",", ".")) if _NUMBER.fullmatch(field) else math.nan
    if not _ROUNDED_ZERO <= time < math.inf:
        raise UstuneError(f"{path}, line {line}: '{field[:40]}' is not a time.")
    return abs(time)


def _intervals(lines: list[Line], path: Path) -> Labels:
    """Parse `start end label` lines, merging HMM states into phones. The unit stays unknown."""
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
        if last_state < state < math.inf:  # a further state of the same phone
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
    """Parse `end colour label` lines. Each segment starts where the last one ended."""
    segments, start = [], 0.0
    for number, fields in lines:
        end = parse_time(fields[0], path, number)
        has_colour = len(fields) > 1 and _NUMBER.fullmatch(fields[1])
        if not has_colour and len(fields) > 2:
            raise UstuneError(f"{path}, line {number}: expected an end time, a colour and a phone.")
        label = (fields[2 if has_colour else 1 :] or [""])[0]
        segments.append(Segment(start, end, label.partition(separator)[0], number))
        start = end
    return Labels(tuple(segments))


def _mlf(lines: list[Line], path: Path) -> dict[str, Labels]:
    """Parse blocks that start with a quoted file name and end with a full stop."""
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
    return {name: _intervals(block, path) for name, block in blocks.items()}


def _ctm(lines: list[Line], path: Path) -> dict[str, Labels]:
    """Parse CTM lines, which may come in any order."""
    segments = defaultdict(list)
    for number, fields in lines:
        if len(fields) < 5:
            expected = "recording, channel, start, duration, phone"
            raise UstuneError(f"{path}, line {number}: expected {expected}.")
        start, duration = (parse_time(field, path, number) for field in fields[2:4])
        label = _KALDI_POSITION.sub("", fields[4])
        segments[fields[0]].append(Segment(start, start + duration, label, number))
    return {name: Labels(tuple(sorted(segments[name], key=lambda s: s[:2]))) for name in segments}
