"""The files of a corpus folder, and which of them belong to the same recording.

`folder.read_folder` and `transcripts.read_transcribed` both start from a `Listing`. Files are
paired by their stem (the name without its suffix), wherever they lie below the root. Recordings in
different folders may share a stem, as those of several speakers do. Such namesakes each get the
label and text files that lie nearest to them.
"""

import os
import re
import unicodedata
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ustune.base.encodings import UNICODE, encoding_of
from ustune.base.errors import UstuneError
from ustune.base.terminal import note, warn

# Where a recording comes in several formats, the earlier suffix wins.
AUDIO_SUFFIXES = (".wav", ".flac", ".sph", ".nist", ".aiff", ".aif", ".opus", ".ogg", ".mp3")
TEXT_SUFFIXES = (".txt", ".lab", ".textgrid")
_SAMPLED_BYTES = 2**20


def list_files(root: Path) -> list[Path]:
    """Return the files below `root`, following links, without hidden files or ustune's runs."""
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


def stem_key(stem: str) -> str:
    """Return a stem in a form to compare. File systems differ in letter case and in accents."""
    return unicodedata.normalize("NFC", stem).casefold()


class FolderOptions(NamedTuple):
    """The `corpus.*` keys on how to read a folder (see `sources.Folder`). None means automatic."""

    tier: str | None = None
    audio: Path | None = None
    labels: Path | None = None
    label_rate: float | None = None
    transcripts: Path | None = None
    text_column: str | None = None
    encoding: str | None = None
    language: str | None = None


class Listing:
    """A folder's recordings, and the text files that may go with them.

    `files` is everything below `root`. `recordings` is the audio, in one format for each recording.

    Raises:
        UstuneError: If there is no audio.
    """

    def __init__(self, root: Path, options: FolderOptions) -> None:
        self.root, self.options, self.files = root, options, list_files(root)
        audio = self.find(AUDIO_SUFFIXES, options.audio)
        if not audio:
            key, folder = ("audio", options.audio) if options.audio else ("path", root)
            raise UstuneError(f"corpus.{key}: no audio ({' '.join(AUDIO_SUFFIXES)}) in {folder}.")
        self.by_stem: dict[str, list[Path]] = {}
        """The recordings by `stem_key`: one file for each folder that has that name."""
        for path in self._one_of_each_take(audio):
            namesakes = self.by_stem.setdefault(stem_key(path.stem), [])
            if all(other.parent != path.parent for other in namesakes):
                namesakes.append(path)
        self.recordings = [path for paths in self.by_stem.values() for path in paths]
        self.by_key: dict[str, list[Path]] = {}
        """The recordings under each of their `keys_of`."""
        for path in self.recordings:
            for key in keys_of(path):
                self.by_key.setdefault(key, []).append(path)
        self._texts: dict[str, list[Path]] = {}
        for path in self.find(TEXT_SUFFIXES):
            key = re.sub(r"\.(normalized|original|wav|flac)$", "", stem_key(path.stem))
            self._texts.setdefault(key, []).append(path)

    def find(self, suffixes: Sequence[str], folder: Path | None = None) -> list[Path]:
        """Return the files with these suffixes, in their order, from `folder` or else the root."""
        files = list_files(folder) if folder else self.files
        matching = [path for path in files if path.suffix.lower() in suffixes]
        return sorted(matching, key=lambda path: suffixes.index(path.suffix.lower()))

    def named(self, recordings: Collection[Path]) -> dict[str, Path]:
        """Return the recordings by sorted utterance name: the stem, or the path if it repeats."""
        uses = Counter(stem_key(path.stem) for path in recordings)

        def name(path: Path) -> str:
            if uses[stem_key(path.stem)] == 1:
                return path.stem
            return path.relative_to(self.options.audio or self.root).with_suffix("").as_posix()

        return dict(sorted((_printable(name(path)), path) for path in recordings))

    def belonging_to(self, audio: Path, files: Sequence[Path]) -> list[Path]:
        """Return the files that lie no nearer to a namesake of `audio`, so speakers do not mix."""
        namesakes = self.by_stem[stem_key(audio.stem)]
        if len(namesakes) == 1:
            return list(files)
        least = {path: min(path_distance(path, each) for each in namesakes) for path in files}
        return [path for path in files if path_distance(path, audio) == least[path]]

    def texts_of(self, audio: Path) -> list[Path]:
        """Return the files that may hold a recording's transcript, the likeliest first."""

        def preference(path: Path) -> tuple[int, int, bool]:
            suffix = TEXT_SUFFIXES.index(path.suffix.lower())
            return suffix, path_distance(path, audio), path.stem.endswith(".original")

        files = [path for key in keys_of(audio) for path in self._texts.get(key, ())]
        return sorted(self.belonging_to(audio, files), key=preference)

    def code_page(self, files: Iterable[Path]) -> str | None:
        """Return the code page of those files that are not Unicode, or None if all are.

        Unless the user has set it, it is guessed from all of them together, which is surer than
        from each alone, and a warning names it.
        """
        if self.options.encoding:
            return self.options.encoding
        legacy = {}
        for path in files:
            with suppress(OSError), path.open("rb") as file:
                if encoding_of(data := file.read(_SAMPLED_BYTES)) not in (None, *UNICODE):
                    legacy[path] = data
        if not legacy:
            return None
        page = encoding_of(b"\n".join(legacy.values()), self.options.language)
        warn(
            f"{len(legacy)} files such as {next(iter(legacy)).name} are not UTF-8, and are read as "
            f"{page}. corpus.encoding changes that."
        )
        return page

    def folders_of(self, paths: Iterable[Path]) -> str:
        """Name the first few folders that hold these files, for a message."""
        names = list(dict.fromkeys(f"{os.path.relpath(path.parent, self.root)}/" for path in paths))
        return ", ".join(names[:3]) + (", ..." if len(names) > 3 else "")

    def _one_of_each_take(self, audio: Sequence[Path]) -> list[Path]:
        """Leave out Festvox's synthetic prompts, and VCTK's second microphone."""
        kept = [path for path in audio if not path.parent.name.startswith("prompt-")] or list(audio)
        if len(kept) < len(audio):
            unused = self.folders_of(sorted(set(audio) - set(kept)))
            note(f"{unused} holds synthetic prompts, and is not used. corpus.audio changes that.")
        first: dict[object, str] = {}
        for path in sorted(kept):
            first.setdefault((path.parent, take_key(path.stem)), stem_key(path.stem))
        single = [p for p in kept if first[p.parent, take_key(p.stem)] == stem_key(p.stem)]
        if len(single) < len(kept):
            note("Of each take only the first microphone is used. corpus.audio names other audio.")
        return single


def take_key(stem: str) -> str:
    """Return the `stem_key` without VCTK's `_mic1` or `_mic2`, which names the take."""
    return re.sub(r"_mic\d$", "", stem_key(stem))


def keys_of(audio: Path) -> list[str]:
    """Return the stems that a recording's labels and text may have. The last is its `take_key`."""
    return list(dict.fromkeys([stem_key(audio.stem), take_key(audio.stem)]))


def path_distance(first: Path, second: Path) -> int:
    """Return how many folder names the two paths do not share."""
    return len(set(first.parent.parts) ^ set(second.parent.parts))


def _printable(name: str) -> str:
    """Replace bytes that are not UTF-8, which a name from an old archive may hold."""
    return unicodedata.normalize("NFC", os.fsencode(name).decode(errors="replace"))
