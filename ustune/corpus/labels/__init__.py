"""Label files. The format is told from the content, never from the name."""

from pathlib import Path

from ustune.corpus.labels.columns import parse_columns
from ustune.corpus.labels.textgrid import is_textgrid, parse_textgrid
from ustune.corpus.utterance import Labels
from ustune.files import read_text


def read_labels(path: Path, tier: str | None = None) -> Labels:
    """The labels as the file has them. `tier` names a TextGrid's phone tier."""
    text = read_text(path)
    if is_textgrid(text):
        return parse_textgrid(text, path, tier)
    return Labels(parse_columns(text, path))
