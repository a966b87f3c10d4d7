"""The files of a corpus folder, and which of them belong together."""

import os
import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from pathlib import Path

from ustune.base.encodings import as_unicode, likeliest_code_page
from ustune.base.errors import UstuneError
from ustune.base.terminal import note, warn

# Where a recording comes in several formats, the earlier suffix wins.
AUDIO_SUFFIXES = (".wav", ".flac", ".sph", ".nist", ".aiff", ".aif", ".opus", ".ogg", ".mp3")


TEXT_SUFFIXES = (".txt", ".lab", ".textgrid")
_SAMPLED_BYTES = 2**20


def list_files(root: Path) -> list[Path]:
    """Every file below `root`, through links too, but for hidden ones."""
    files, visited = [], set()
    for folder, subfolders, names in os.walk(root, followlinks=True):
        real = os.path.realpath(folder)
        is_runs_dir = ".mlflow.lock" in names and Path(folder) != root
        if real in visited or is_runs_dir:
            subfolders.clear()
            continue
        visited.add(real)
        subfolders[:] = sorted(name for name in subfolders if not name.startswith("."))
        files += [Path(folder, name) for name in sorted(names) if not name.startswith(".")]
    return files


def with_suffixes(files: Sequence[Path], suffixes: Sequence[str]) -> list[Path]:
    """In the order of the suffixes, in either case."""
    matching = [path for path in files if path.suffix.lower() in suffixes]
    return sorted(matching, key=lambda path: suffixes.index(path.suffix.lower()))


def stem_key(stem: str) -> str:
    """File systems differ in letter case, and in how they store accents."""
    return unicodedata.normalize("NFC", stem).casefold()


@dataclass(frozen=True)
class Reading:
    """How a folder is to be read, where the user has said so."""

    tier: str | None = None
    audio: Path | None = None
    labels: Path | None = None
    label_rate: float | None = None
    transcripts: Path | None = None
    text_column: str | None = None
    encoding: str | None = None
    language: str | None = None


class Listing:
    """A folder's recordings, and the text files that may go with them."""

    def __init__(self, root: Path, reading: Reading) -> None:
        self.root, self.reading, self.files = root, reading, list_files(root)
        audio = with_suffixes(
            list_files(reading.audio) if reading.audio else self.files, AUDIO_SUFFIXES
        )
        if not audio:
            where = f"corpus.{'audio' if reading.audio else 'path'}"
            raise UstuneError(
                f"{where}: no audio ({' '.join(AUDIO_SUFFIXES)}) in {reading.audio or root}."
            )
        self.by_stem: dict[str, list[Path]] = defaultdict(list)
        """One file for each folder that has a recording of that name."""
        for path in self._one_of_each_take(audio):
            if all(other.parent != path.parent for other in self.by_stem[stem_key(path.stem)]):
                self.by_stem[stem_key(path.stem)].append(path)
        self.by_stem = dict(self.by_stem)
        self.recordings = [path for paths in self.by_stem.values() for path in paths]

    def named(self, recordings: Collection[Path]) -> dict[str, Path]:
        """By utterance name: the file's stem, or its path where stems repeat."""
        uses, base = Counter(stem_key(p.stem) for p in recordings), self.reading.audio or self.root
        names = {
            path: path.stem
            if uses[stem_key(path.stem)] == 1
            else path.relative_to(base).with_suffix("").as_posix()
            for path in recordings
        }
        return dict(sorted((_printable(name), path) for path, name in names.items()))

    def own(self, audio: Path, offered: Sequence[Path]) -> list[Path]:
        """Without the files that lie nearer to a namesake, so that speakers' files do not mix."""
        namesakes = self.by_stem[stem_key(audio.stem)]
        if len(namesakes) == 1:
            return list(offered)
        least = {path: min(steps_between(path, each) for each in namesakes) for path in offered}
        return [path for path in offered if steps_between(path, audio) == least[path]]

    def texts_of(self, audio: Path) -> list[Path]:
        """The files that may hold its transcript, the likeliest first."""
        offered = [path for key in keys_of(audio) for path in self._texts.get(key, ())]
        return sorted(
            self.own(audio, offered),
            key=lambda p: (
                TEXT_SUFFIXES.index(p.suffix.lower()),
                steps_between(p, audio),
                p.stem.endswith(".original"),
            ),
        )

    @cached_property
    def _texts(self) -> dict[str, list[Path]]:
        by_key = defaultdict(list)
        for path in with_suffixes(self.files, TEXT_SUFFIXES):
            by_key[re.sub(r"\.(normalized|original|wav|flac)$", "", stem_key(path.stem))].append(
                path
            )
        return by_key

    def code_page(self, files: Iterable[Path]) -> str | None:
        """For those of the files that are no Unicode. Together they tell more than one alone."""
        if self.reading.encoding:
            return self.reading.encoding
        legacy = {}
        for path in files:
            with suppress(OSError, UnicodeError), path.open("rb") as file:
                if as_unicode(data := file.read(_SAMPLED_BYTES)) is None:
                    legacy[path] = (
                        data.rpartition(b"\n")[0] if len(data) == _SAMPLED_BYTES else data
                    )
        if not legacy:
            return None
        page = likeliest_code_page(b"\n".join(legacy.values()), self.reading.language)
        warn(
            f"{len(legacy)} files such as {next(iter(legacy)).name} are not UTF-8, and are read as "
            f"{page}. corpus.encoding changes that."
        )
        return page

    def _one_of_each_take(self, audio: Sequence[Path]) -> list[Path]:
        """Without Festvox's synthetic prompts, and without VCTK's second microphone."""
        kept = [path for path in audio if not path.parent.name.startswith("prompt-")] or list(audio)
        if len(kept) < len(audio):
            passed = folders_of(sorted(set(audio) - set(kept)), self.root)
            note(f"{passed} holds synthetic prompts, and is not used. corpus.audio changes that.")
        first: dict[object, str] = {}
        for path in sorted(kept):
            first.setdefault((path.parent, take_key(path.stem)), stem_key(path.stem))
        single = [p for p in kept if first[p.parent, take_key(p.stem)] == stem_key(p.stem)]
        if len(single) < len(kept):
            note("Of each take only the first microphone is used. corpus.audio names other audio.")
        return single


def take_key(stem: str) -> str:
    return re.sub(r"_mic\d$", "", stem_key(stem))


def keys_of(audio: Path) -> list[str]:
    """The stems under which a recording's labels and text may go."""
    return list(dict.fromkeys([stem_key(audio.stem), take_key(audio.stem)]))


def steps_between(first: Path, second: Path) -> int:
    """How many folders' names the two files do not share."""
    return len(set(first.parent.parts) ^ set(second.parent.parts))


def folders_of(paths: Iterable[Path], root: Path) -> str:
    """For messages."""
    names = dict.fromkeys(f"{os.path.relpath(path.parent, root)}/" for path in paths)
    return ", ".join(islice(names, 3)) + ", ..." * (len(names) > 3)


def _printable(name: str) -> str:
    """A name from an old archive may not be UTF-8."""
    return unicodedata.normalize("NFC", os.fsencode(name).decode(errors="replace"))
