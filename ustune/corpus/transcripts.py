"""Recordings that come with their text, and perhaps nothing else."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ustune.base.errors import UstuneError, suggest
from ustune.base.files import read_text
from ustune.corpus.listing import find_recordings, list_files, nearest, stem_key, with_suffixes
from ustune.corpus.utterance import Skipped, Utterance

# Lists of `name text`: Festvox's, LJ Speech's (whose last column is normalized) and Kaldi's.
_PROMPT_LISTS = {
    "txt.done.data": re.compile(r'^[ \t]*\([ \t]*(\S+)[ \t]+"(.*)"[ \t]*\)[ \t]*$', re.MULTILINE),
    "metadata.csv": re.compile(r"^([^|\n]+)\|(?:.*\|)?(.+)$", re.MULTILINE),
    "text": re.compile(r"^(\S+)[ \t]+(.+)$", re.MULTILINE),
}
_TIMED_LINE = re.compile(r"^\s*[\d.,]+\s+[\d.,]+\s", re.MULTILINE)


@dataclass(frozen=True)
class Transcribed:
    name: str
    text: str
    audio: Path | None = None


def read_prompts(files: Sequence[Path]) -> dict[str, str]:
    """The texts in prompt lists, by the key of their recording's stem."""
    return {
        stem_key(stem.strip()): text.replace('\\"', '"').strip()
        for path in files
        if (pattern := _PROMPT_LISTS.get(path.name.lower()))
        for stem, text in pattern.findall(read_text(path))
    }


def read_transcribed(root: Path) -> tuple[list[Transcribed], list[Skipped]]:
    """Each recording's text comes from a prompt list, or from a `.txt` or `.lab` of its name."""
    files = list_files(root)
    prompts, beside = read_prompts(files), defaultdict(list)
    for path in with_suffixes(files, (".txt", ".lab")):
        beside[stem_key(path.stem)].append(path)
    found, skipped = [], []
    for name, audio in find_recordings(root, files).items():
        key = stem_key(audio.stem)
        try:
            text = prompts.get(key) or _first_text(nearest(audio, beside[key]), audio)
            found.append(Transcribed(name, " ".join(text.split()), audio))
        except UstuneError as error:
            skipped.append(Skipped(name, str(error)))
    return found, skipped


def _first_text(paths: Sequence[Path], audio: Path) -> str:
    for text in map(read_text, paths):
        if text.strip() and len(_TIMED_LINE.findall(text)) < 2:
            return _TIMED_LINE.sub("", text)  # TIMIT puts the span before the sentence
    raise UstuneError(
        f"{audio}: no transcript, in a .txt of its name or in {', '.join(_PROMPT_LISTS)}."
    )


def sentence_named(sentences: Sequence[Utterance | Transcribed], name: str, where: str) -> int:
    names = [sentence.name for sentence in sentences]
    if name not in names:
        raise UstuneError(f"{where}: the corpus has no sentence '{name}'. {suggest(name, names)}")
    return names.index(name)


def read_sentences(path: Path) -> list[Transcribed]:
    lines = [" ".join(line.split()) for line in read_text(path).split("\n")]
    if not any(lines):
        raise UstuneError(f"engine.sentences: {path} is empty.")
    return [
        Transcribed(f"sentence_{n}", text) for n, text in enumerate(filter(None, lines), start=1)
    ]
