"""`judge=command`: predicted opinion scores from any program that prints one.

Each sentence is written to a temporary WAV file, and the program is run once on it. The last word
of its output is the score. The base class caches the scores.
"""

import tempfile
from pathlib import Path

from pydantic import Field

from ustune.base.arrays import Floats
from ustune.base.errors import UstuneError
from ustune.base.programs import call, command_identity, find_program
from ustune.base.settings import PositiveAmount, Text
from ustune.corpus.audio import Waveform
from ustune.judges.base import Judge

_AUDIO = "{audio}"


class CommandJudge(Judge):
    """Any program whose output ends with a number. It runs with no shell."""

    command: tuple[Text, ...] = Field(min_length=1)
    """The program and its arguments, in which `{audio}` becomes the path of a WAV file."""
    timeout: PositiveAmount = 300
    """The time limit of one call, in seconds."""

    def check(self) -> None:
        find_program(self.command[0], "judge.command")
        if not any(_AUDIO in each for each in self.command):
            raise UstuneError(f"judge.command: the command never uses {_AUDIO}.")

    def identity(self) -> object:
        return self.version, command_identity(self.command)

    def score(self, samples: Floats, rate: int) -> float:
        with tempfile.TemporaryDirectory() as folder:
            file = Path(folder, "speech.wav")
            file.write_bytes(Waveform(samples, rate).encoded())
            program = find_program(self.command[0], "judge.command")
            arguments = [each.replace(_AUDIO, str(file)) for each in self.command[1:]]
            output = call([program, *arguments], self.timeout, "judge.timeout")
        try:
            return float(output.split()[-1])
        except (IndexError, ValueError):
            raise UstuneError(
                f"judge.command: its output must end with a number, but is '{output[-100:]}'."
            ) from None
