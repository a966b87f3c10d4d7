"""Label files. The format is told from the content, never from the name."""

from pathlib import Path

from ustune.base.files import read_text
from ustune.corpus.io.labels.columns import parse_columns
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
    return parse_columns(text, path)
