"""Read recordings with their text, for work that needs no phone labels.

Forced alignment and external synthesisers get their sentences from `read_transcribed`. A text comes
from a prompt list (one file for many recordings, see `prompts`) or from a file that has the
recording's name.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path, PureWindowsPath

from ustune.base.errors import UstuneError, suggest
from ustune.base.files import read_text
from ustune.corpus.io.labels.textgrid import holds_only_text, is_textgrid, textgrid_transcript
from ustune.corpus.io.listing import TEXT_SUFFIXES, FolderOptions, Listing
from ustune.corpus.io.prompts import listed_texts, prompt_lists
from ustune.corpus.utterance import Skipped, Utterance

_TIMED_LINE = re.compile(r"(?m)^[ \t]*\d[\d.,]*[ \t]+-?\d[\d.,]*[ \t]+\S*[ \t]*(-?[\d.]+)?$")
"""A line like `start end label`. A file with several of them holds labels, and not a transcript."""
_SPAN = re.compile(r"\A\s*(0 +[1-9]\d{3,} |\d+[.,]\d+\t\d+[.,]\d+\t)")
"""TIMIT's samples or Audacity's seconds before a sentence, which may itself begin with numbers."""


@dataclass(frozen=True)
class Transcribed:
    """A named sentence, with its recording if it has one."""

    name: str
    text: str
    audio: Path | None = None


def read_transcribed(
    root: Path, options: FolderOptions | None = None
) -> tuple[list[Transcribed], list[Skipped]]:
    """Return the recordings below `root` with their text, and those that have none.

    A prompt list wins over a file of the recording's name. The audio itself is not opened.
    """
    listing = Listing(root, options or FolderOptions())
    paired = dict.fromkeys(path for each in listing.recordings for path in listing.texts_of(each))
    code_page = listing.code_page([*paired, *prompt_lists(listing)])
    texts = listed_texts(listing, code_page)
    unpaired = [p.name for p in listing.find((*TEXT_SUFFIXES, ".csv", ".tsv")) if p not in paired]
    missing = "no transcript, in a file of its name or in a list of names and texts."
    if unpaired:
        missing += f" Nothing in {', '.join(unpaired[:3])} goes by its name, zeros and all."
    found, skipped = [], []
    for name, audio in listing.named(listing.recordings).items():
        try:
            text = texts.get(audio) or text_beside(listing, audio, code_page)
            if isinstance(text, UstuneError) or not text:
                raise text or UstuneError(f"{audio}: {missing}")
            found.append(Transcribed(name, " ".join(text.split()), audio))
        except UstuneError as error:
            skipped.append(Skipped(name, str(error)))
    return found, skipped


def text_beside(listing: Listing, audio: Path, code_page: str | None, suffix: str = "") -> str:
    """Return the transcript in the first file of the recording's name that has one, or "".

    Args:
        listing: The corpus's files.
        audio: The recording.
        code_page: For files that are not Unicode.
        suffix: If given, only files with this suffix are tried.
    """
    for path in listing.texts_of(audio):
        if path.suffix.lower().endswith(suffix):
            text = read_text(path, code_page)
            if is_textgrid(text):
                text = textgrid_transcript(text, path, listing.options.tier)
            if text.strip() and not _has_times(text):
                return " ".join(_SPAN.sub("", text).split())
    return ""


def is_transcript(path: Path, code_page: str | None) -> bool:
    """Return whether a file that could not be read as labels is a transcript, and not a bad one."""
    try:
        text = read_text(path, code_page)
        if is_textgrid(text):
            return holds_only_text(text, path)
    except UstuneError:
        return False
    return path.suffix.lower() in (".txt", ".lab") and not _has_times(text)


def _has_times(text: str) -> bool:
    """Return whether a text is a label file's. One line of numbers may still be a sentence."""
    return len(_TIMED_LINE.findall(text)) >= 2


def sentence_index(sentences: Sequence[Utterance | Transcribed], name: str, where: str) -> int:
    """Return the index of the sentence that a user named, perhaps by its file's path.

    Raises:
        UstuneError: If there is none. The message starts with `where`, a config key or a file.
    """
    names = [sentence.name for sentence in sentences]
    if name not in names and PureWindowsPath(name).stem in names:
        name = PureWindowsPath(name).stem
    if name not in names:
        raise UstuneError(f"{where}: the corpus has no sentence '{name}'. {suggest(name, names)}")
    return names.index(name)


def read_sentences(path: Path, language: str | None = None) -> list[Transcribed]:
    """Read a text file with one sentence a line. They are named sentence_1, sentence_2, etc."""
    lines = read_text(path, language=language).splitlines()
    texts = [" ".join(line.split()) for line in lines if any(map(str.isalnum, line))]
    if not texts:
        raise UstuneError(f"engine.sentences: {path} is empty.")
    return [Transcribed(f"sentence_{n}", text) for n, text in enumerate(texts, start=1)]
