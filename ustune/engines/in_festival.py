"""What the engines that run inside Festival share. It is kept running between sentences."""

import shutil
from abc import abstractmethod
from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Annotated

from pydantic import AfterValidator, Field

from ustune.base.encodings import known_encoding
from ustune.base.errors import UstuneError
from ustune.base.programs import call
from ustune.base.scheme import INSTALL, Interpreter, scheme_string
from ustune.base.settings import Text
from ustune.engines.blackbox import BlackBox
from ustune.engines.parameters import Parameter, Values

SCHEME_FILE = "tuned_voice.scm"
_DATA = Path(__file__).parents[1] / "data"
_CALLS_PER_PROCESS = 200
"""Festival never frees a database that it has loaded again."""


@dataclass(eq=False)
class Seat:
    """One running Festival."""

    festival: Interpreter
    applied: Values = field(default_factory=dict)
    calls: int = 0


class InFestival(BlackBox):
    parameters: dict[str, Parameter] = Field(default_factory=dict, validate_default=True)
    """Changes to the usual ones and their ranges. `null` leaves one as the voice has it."""
    voice: Text = Field(pattern=r"^\w+$")
    """As `(voice.list)` names it."""
    encoding: Annotated[Text, AfterValidator(known_encoding)] = "utf-8"
    """What the voice's front end expects."""
    program: Text = "festival"
    """The name or path of Festival."""
    many_sentences: bool = True
    """For a Russian voice: the 300 sentences that ustune ships for a judge, or its 20 others."""

    @abstractmethod
    def selecting(self) -> str:
        """Scheme that makes the voice the current one."""

    @abstractmethod
    def applying(self, values: Values, applied: Values) -> str:
        """Scheme that sets the values, where `applied` hold so far."""

    @property
    def default_sentences(self) -> Path | None:
        name = "russian_sentences_many.txt" if self.many_sentences else "russian_sentences.txt"
        return _DATA / name if self.voice.startswith("msu_ru_") else None

    def check(self) -> None:
        if shutil.which(self.program) is None:
            raise UstuneError(f"engine={self.name} needs Festival:\n  {INSTALL}")

    def exports(self, values: Values) -> dict[str, str]:
        head = f';; Selects {self.voice} with the weights that ustune found: (load "{SCHEME_FILE}")'
        return {SCHEME_FILE: "\n".join([head, self.selecting(), self.applying(values, {}), ""])}

    def write_audio(self, values: Values, text: str, output: Path) -> None:
        speech = f"(utt.synth (Utterance Text {scheme_string(text)}))"
        saving = f"(utt.save.wave {speech} {scheme_string(str(output))} 'riff)"
        seat = self._seat()
        try:
            opening = self.selecting() * (not seat.calls)
            seat.festival.printed_by(
                opening + self.applying(values, seat.applied) + saving, self.timeout
            )
        except BaseException:
            seat.festival.close()  # its state is unknown, so the next call starts another
            raise
        seat.applied, seat.calls = values, seat.calls + 1
        if seat.calls < _CALLS_PER_PROCESS:
            self._idle.append(seat)
        else:
            seat.festival.close()

    def close(self) -> None:
        while self._idle:
            self._idle.pop().festival.close()

    @property
    def _idle(self) -> list[Seat]:
        return _IDLE[self.program, self.encoding, self.selecting(), tuple(self.parameters)]

    def _seat(self) -> Seat:
        with suppress(IndexError):
            while not (seat := self._idle.pop()).festival.is_running:
                seat.festival.close()
            return seat
        return Seat(Interpreter("", self.program, self.encoding))

    def folder_of_voice(self) -> Path:
        question = f'(format t "\\n%s\\n" (cdr (assoc \'{self.voice} voice-locations)))'
        answer = call([self.program, "--batch", question], self.timeout, "engine.timeout")
        return Path(answer.rpartition("\n")[2] or "nil")


_IDLE: dict[object, list[Seat]] = defaultdict(list)


def stamps_of(files: Iterable[Path]) -> list[tuple[str, int]]:
    return [(path.name, path.stat().st_mtime_ns) for path in sorted(files)]
