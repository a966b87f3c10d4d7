"""`corpus=catalan_recorded`: the spoken descriptions of the stamps of Tux Paint, a drawing program.

Each stamp has a recording, NAME_desc_ca.ogg, and its text on the `ca.utf8=` line of NAME.txt. There
are no phone labels, so the first use runs forced alignment and keeps the labels in the cache.
"""

import re
from pathlib import Path

from ustune.base.errors import UstuneError
from ustune.base.files import read_text
from ustune.base.settings import Text, UserPath
from ustune.corpus.alignment.cached import aligned_utterances
from ustune.corpus.alignment.espeak import check_language
from ustune.corpus.cache import file_digest
from ustune.corpus.io.transcripts import Transcribed
from ustune.corpus.sources import Corpus, licence_in
from ustune.corpus.utterance import Skipped, Utterance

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
        return aligned_utterances(*self.transcribed(), "ca", cache)
