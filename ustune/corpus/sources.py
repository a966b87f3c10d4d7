"""The corpora that a config can choose with `corpus=NAME`.

Each class is a frozen settings object: its fields are the `corpus.*` keys, and its methods find the
recordings and their labels. `loading.load_inventory` then analyses them.
"""

import re
from abc import abstractmethod
from contextlib import suppress
from pathlib import Path
from typing import Annotated, ClassVar

from pydantic import AfterValidator, Field, field_validator

from ustune.base.encodings import known_encoding
from ustune.base.errors import UstuneError
from ustune.base.files import read_text
from ustune.base.settings import (
    Component,
    OneOrMore,
    Text,
    UserPath,
)
from ustune.base.terminal import warn
from ustune.corpus.alignment.cached import aligned_utterances
from ustune.corpus.alignment.espeak import check_language
from ustune.corpus.io.folder import read_folder
from ustune.corpus.io.listing import FolderOptions
from ustune.corpus.io.transcripts import Transcribed, read_transcribed
from ustune.corpus.phoneset import SHIPPED, find_phoneset
from ustune.corpus.utterance import Skipped, Utterance, first_reasons

_MAX_NOTICE_CHARACTERS = 200_000
_LICENCE_FILE = re.compile("(?i)copying|copyright|licen[cs]e|notice")


class Corpus(Component):
    """Where labelled speech comes from, and how it is cut into units.

    A run calls `check_present` while it checks its config, before any work. Unit selection then
    calls `read`. Forced alignment and external synthesisers need no phone labels, and call
    `transcribed`. Both return a bad recording as `Skipped`, and raise `UstuneError` only for a
    fault of the whole corpus.

    Attributes:
        options: The class behind each `corpus=NAME`.
        speech: "recorded" or "synthetic", as runs are tagged.
        credit: Who made the corpus.
    """

    options = {
        "catalan": f"{__name__}.Catalan",
        "russian": f"{__name__}.Russian",
        "catalan_recorded": "ustune.corpus.tuxpaint.CatalanRecorded",
        "folder": f"{__name__}.Folder",
    }
    speech: ClassVar[str] = "recorded"
    credit: ClassVar[str] = ""

    phoneset: Text = "auto"
    """A shipped phone set, the path of your own, or `auto` to pick one from the labels."""
    triphones: Annotated[tuple[Text, ...], OneOrMore] = ("* semivowel vowel",)
    """Patterns of three phones whose middle one is never cut. Each of the three is a phone, a
    phonetic feature or `*`."""

    language: Text | None = None
    """The language of the transcripts and of new text, as `espeak-ng --voices` names it."""

    festival_voice: Text | None = None
    """A Festival voice whose front end reads the text, in place of espeak-ng."""
    lexicon: UserPath | None = None
    """A file of words, each followed by its phones as the labels spell them."""

    @field_validator("phoneset")
    @classmethod
    def _phoneset_exists(cls, name: str) -> str:
        if name == "auto":
            return name
        path = find_phoneset(name)
        return name if path.parent == SHIPPED else str(path)

    @field_validator("triphones")
    @classmethod
    def _three_phones_each(cls, patterns: tuple[str, ...]) -> tuple[str, ...]:
        for pattern in patterns:
            if len(pattern.split()) != 3:
                raise ValueError(f"'{pattern}' must name three phones, like '* semivowel vowel'")
        return patterns

    @property
    def attribution(self) -> str:
        """The credit that a voice exported from this corpus carries, or else the licence."""
        return self.credit or self.licence

    @property
    def licence(self) -> str:
        """The text of the corpus's licence, which an exported voice carries too."""
        return ""

    def check_present(self) -> None:
        """Raise `UstuneError` if the corpus is not on this machine."""

    @abstractmethod
    def read(self, cache: Path) -> tuple[list[Utterance], list[Skipped]]:
        """Return the utterances, with their labels as written, and those that cannot be read.

        `cache` is a folder in which a corpus may keep labels that it has to compute.
        """

    @abstractmethod
    def transcribed(self) -> tuple[list[Transcribed], list[Skipped]]:
        """Return the recordings with their text, and those that have none."""


class Catalan(Corpus):
    """511 sentences of synthetic Catalan speech, embedded in the package."""

    speech = "synthetic"
    credit = "FestCat voice Ona (festvox-ca-ona-hts), Universitat Politècnica de Catalunya"

    phoneset: Text = "catalan"
    language: Text | None = "ca"

    @property
    def licence(self) -> str:
        return read_text(SHIPPED.parent / "catalan" / "README.md")

    def read(self, cache: Path) -> tuple[list[Utterance], list[Skipped]]:
        return read_folder(SHIPPED.parent / "catalan")

    def transcribed(self) -> tuple[list[Transcribed], list[Skipped]]:
        utterances, skipped = self.read(Path())
        return [Transcribed(each.name, each.text, each.audio) for each in utterances], skipped


class Russian(Corpus):
    """The 99 minutes of recorded Russian speech in Debian's festvox-ru."""

    credit = "festvox-ru, Nickolay V. Shmyrev"

    phoneset: Text = "russian"
    language: Text | None = "ru"
    festival_voice: Text | None = "msu_ru_nsh_clunits"
    path: UserPath = Path("/usr/share/festival/voices/russian/msu_ru_nsh_clunits")
    """The voice's folder."""

    @property
    def licence(self) -> str:
        return licence_in(self.path) or licence_in(Path("/usr/share/doc/festvox-ru"))

    def check_present(self) -> None:
        if not (self.path / "wav").is_dir():
            raise UstuneError(
                f"corpus=russian: no recordings in {self.path}. Install them with\n"
                "  sudo apt-get install festvox-ru\n"
                "or point corpus.path at a copy of the voice."
            )

    def read(self, cache: Path) -> tuple[list[Utterance], list[Skipped]]:
        return read_folder(self.path)

    def transcribed(self) -> tuple[list[Transcribed], list[Skipped]]:
        return read_transcribed(self.path)


class Folder(Corpus):
    """Your own recordings, with phone labels or with only their transcripts.

    If most have no label file, ustune aligns all of them in `language`, and caches the labels.
    """

    path: UserPath
    """The folder that holds them, side by side or in subfolders."""
    tier: Text | None = None
    """The TextGrid tier with the phones, where its name does not tell."""
    labels: UserPath | None = None
    """Another folder for the labels, such as the one that `task=align` wrote."""
    audio: UserPath | None = None
    """The one folder whose recordings are used, where `path` has several copies."""
    label_rate: float | None = Field(None, gt=0, le=10**9)
    """The sample rate in which the labels count time, if it is not the audio's."""
    transcripts: UserPath | None = None
    """The one list of names and texts that is used."""
    text_column: Text | None = None
    """That list's column with the text, by its name or its number from 1."""
    encoding: Annotated[Text, AfterValidator(known_encoding)] | None = None
    """The code page of text files that are not Unicode, such as `cp1250`. Detected by default."""

    @property
    def licence(self) -> str:
        return licence_in(self.path)

    @property
    def _folder_options(self) -> FolderOptions:
        return FolderOptions(*(getattr(self, name) for name in FolderOptions._fields))

    def check_present(self) -> None:
        for key, folder in (("path", self.path), ("labels", self.labels), ("audio", self.audio)):
            if folder and not folder.is_dir():
                raise UstuneError(f"corpus.{key}: there is no folder {folder}.")

    def read(self, cache: Path) -> tuple[list[Utterance], list[Skipped]]:
        utterances, skipped = read_folder(self.path, self._folder_options)
        total, unlabelled = len(utterances) + len(skipped), sum(s.is_unlabelled for s in skipped)
        if self.labels or unlabelled <= total / 2:
            return utterances, skipped
        return self._aligned(len(utterances), cache)

    def _aligned(self, labelled: int, cache: Path) -> tuple[list[Utterance], list[Skipped]]:
        """Label every recording by forced alignment, even the few (`labelled`) that have labels.

        Theirs would be in another phone set, or at least cut by other rules.
        """
        recordings, skipped = self.transcribed()
        total = len(recordings) + len(skipped)
        if len(recordings) < len(skipped):
            raise UstuneError(
                f"corpus.path: of the {total} recordings in {self.path}, {labelled} have phone "
                f"labels and {len(recordings)} have a transcript. At least half need the one or "
                f"the other.{first_reasons(skipped)}"
            )
        if not self.language:
            raise UstuneError(
                f"corpus.language: {total - labelled} of the {total} recordings in {self.path} "
                "have no phone labels. To make labels from the transcripts, ustune needs their "
                "language, such as corpus.language=en-us. `espeak-ng --voices` lists them."
            )
        check_language(self.language, "corpus.language")
        if labelled:
            warn(
                f"Only {labelled} of {total} recordings have phone labels. These are not used, and "
                "all the recordings get labels by alignment, so that they have the same phone set."
            )
        return aligned_utterances(recordings, skipped, self.language, cache, self.lexicon)

    def transcribed(self) -> tuple[list[Transcribed], list[Skipped]]:
        return read_transcribed(self.path, self._folder_options)


def licence_in(folder: Path) -> str:
    """Return the text of a folder's COPYING, LICENSE and similar files, or "" if it has none."""
    files = [f for f in sorted(folder.glob("*")) if _LICENCE_FILE.match(f.name) and f.is_file()]
    texts = []
    for file in files:
        with suppress(UstuneError):  # such as a PDF
            texts.append(read_text(file, "latin-1")[:_MAX_NOTICE_CHARACTERS])
    return "\n\n".join(texts)
