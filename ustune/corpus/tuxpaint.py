"""`corpus=catalan_recorded`: the spoken descriptions of the stamps of Tux Paint, a drawing program.

Each stamp has a recording, NAME_desc_ca.ogg, and its text on the `ca.utf8=` line of NAME.txt. There
are no phone labels, so the first use runs forced alignment and keeps the TextGrids in the cache.
"""

import hashlib
import re
from dataclasses import asdict
from pathlib import Path

from ustune.base.errors import UstuneError
from ustune.base.files import read_text, read_versioned_json, write_json
from ustune.base.settings import Text, UserPath
from ustune.corpus.alignment.aligner import MIN_CONFIDENCE, align
from ustune.corpus.alignment.espeak import check_language, version
from ustune.corpus.analysis import Analysis
from ustune.corpus.cache import file_digest
from ustune.corpus.io.labels import read_labels
from ustune.corpus.io.transcripts import Transcribed
from ustune.corpus.sources import Corpus, licence_in
from ustune.corpus.utterance import Skipped, Utterance

FORMAT = 2
"""The version of the cached alignments. Raise it whenever the aligner changes its output."""

_SUFFIX = "_desc_ca.ogg"
_TEXT = re.compile(r"^ca\.utf8=(.+)$", re.MULTILINE)


class CatalanRecorded(Corpus):
    """Short phrases of recorded Catalan, in Debian's tuxpaint-stamps-default.

    They have no labels, so ustune aligns them once and drops those that do not fit their text.
    """

    credit = "Tux Paint stamps, Bill Kendrick and contributors; labels by forced alignment"

    phoneset: Text = "ipa"
    language: Text | None = "ca"
    path: UserPath = Path("/usr/share/tuxpaint/stamps")
    """The folder of the stamps."""

    @property
    def licence(self) -> str:
        return licence_in(self.path) or licence_in(Path("/usr/share/doc/tuxpaint-stamps-default"))

    def check_present(self) -> None:
        if not any(self.path.rglob(f"*{_SUFFIX}")):
            raise UstuneError(
                f"corpus=catalan_recorded: no recordings in {self.path}. Install them with\n"
                "  sudo apt-get install tuxpaint-stamps-default espeak-ng"
            )
        check_language("ca", "corpus=catalan_recorded")

    def transcribed(self) -> tuple[list[Transcribed], list[Skipped]]:
        """Return the recordings with their text. One that several stamps share counts once."""
        found: dict[str, Transcribed] = {}
        skipped = []
        for audio in sorted(self.path.rglob(f"*{_SUFFIX}")):
            name = "_".join(audio.relative_to(self.path).parts).removesuffix(_SUFFIX)
            description = audio.with_name(audio.name.removesuffix(_SUFFIX) + ".txt")
            if text := description.exists() and _TEXT.search(read_text(description)):
                found.setdefault(file_digest(audio), Transcribed(name, text[1].strip(), audio))
            else:
                skipped.append(Skipped(name, f"{description}: no Catalan text."))
        return list(found.values()), skipped

    def read(self, cache: Path) -> tuple[list[Utterance], list[Skipped]]:
        """Return the aligned utterances. Under a lock, so that parallel jobs align only once."""
        from filelock import FileLock

        recordings, skipped = self.transcribed()
        key = [(r.name, r.text, r.audio and file_digest(r.audio)) for r in recordings], version()
        folder = cache / f"aligned-{FORMAT}" / hashlib.sha256(repr(key).encode()).hexdigest()[:16]
        folder.mkdir(parents=True, exist_ok=True)
        with FileLock(folder / ".lock"):
            try:
                return _read_aligned(recordings, folder)
            except UstuneError:  # not aligned yet, or damaged
                _align_into(folder, recordings, skipped, cache)
                return _read_aligned(recordings, folder)


def _align_into(
    folder: Path, recordings: list[Transcribed], skipped: list[Skipped], cache: Path
) -> None:
    """Write a TextGrid for each recording. skipped.json comes last, to mark the work as done."""
    for each in align(recordings, skipped, "ca", Analysis(), cache):
        each.write_textgrid(folder / f"{each.recording.name}.TextGrid")
        if each.confidence < MIN_CONFIDENCE:
            reason = f"{each.recording.audio}: does not seem to say '{each.recording.text}'"
            skipped.append(Skipped(each.recording.name, reason))
    write_json(folder / "skipped.json", {"format": FORMAT, "skipped": list(map(asdict, skipped))})


def _read_aligned(
    recordings: list[Transcribed], folder: Path
) -> tuple[list[Utterance], list[Skipped]]:
    stored = read_versioned_json(folder / "skipped.json", FORMAT)
    skipped = [Skipped(**each) for each in stored["skipped"]]
    left_out, utterances = {each.name for each in skipped}, []
    for each in recordings:
        if each.audio and each.name not in left_out:
            path = folder / f"{each.name}.TextGrid"
            utterances.append(Utterance(each.name, each.audio, path, *read_labels(path).values()))
    return utterances, skipped
