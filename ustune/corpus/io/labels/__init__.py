"""Parse phone label files: Praat TextGrids (`textgrid`) and line-based formats (`columns`).

The format is told from the content, never from the file's name.
"""

from pathlib import Path

from ustune.base.files import read_text
from ustune.corpus.io.labels.columns import parse_columns
from ustune.corpus.io.labels.textgrid import is_textgrid, parse_textgrid
from ustune.corpus.utterance import Labels


def read_labels(
    path: Path, tier: str | None = None, code_page: str | None = None
) -> dict[str, Labels]:
    """Return a file's labels as written, by the name of the recording that they are for.

    Args:
        path: The file. Its stem is the recording's name, unless it is an MLF or CTM file, which
            names its recordings itself.
        tier: A TextGrid's phone tier. By default it is found by its name.
        code_page: The encoding, if the file is not Unicode.

    Raises:
        UstuneError: If the file cannot be parsed. It names the file, and the line if there is one.
    """
    text = read_text(path, code_page)
    if is_textgrid(text):
        return {path.stem: parse_textgrid(text, path, tier)}
    return parse_columns(text, path)
