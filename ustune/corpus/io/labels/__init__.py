"""Label files. The format is told from the content, never from the name."""

from pathlib import Path

from ustune.base.files import read_text
from ustune.corpus.io.labels.collections import is_ctm, is_mlf, parse_ctm, parse_mlf
from ustune.corpus.io.labels.columns import numbered_lines, parse_columns
from ustune.corpus.io.labels.textgrid import is_textgrid, parse_textgrid
from ustune.corpus.utterance import Labels


def read_labels(
    path: Path, tier: str | None = None, code_page: str | None = None
) -> dict[str, Labels]:
    """The labels as the file has them, by the name of the recording that they are for.

    That is the file's own stem, unless it holds several. `tier` names a TextGrid's phone tier.
    """
    text = read_text(path, code_page)
    if is_textgrid(text):
        return {path.stem: parse_textgrid(text, path, tier)}
    lines = numbered_lines(text)
    if is_mlf(lines):
        return parse_mlf(lines, path)
    return parse_ctm(lines, path) if is_ctm(lines) else {path.stem: parse_columns(lines, path)}
