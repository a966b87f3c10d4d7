"""`engine=command`: any program that writes a WAV file."""

import os
import re
import shutil
from pathlib import Path
from typing import Self

from pydantic import Field, model_validator

from ustune.base.errors import UstuneError, suggest
from ustune.base.programs import call
from ustune.base.settings import Text, absolute
from ustune.engines.blackbox import BlackBox, Values

_PLACEHOLDER = re.compile(r"\{(\w+)\}")
_BUILT_IN = ("output", "text", "text_file")


class Command(BlackBox):
    """Any program that writes a WAV file. It runs with no shell."""

    command: tuple[Text, ...] = Field(min_length=1)
    """The program and its arguments, in which `{output}`, `{text}`, `{text_file}` and each
    parameter's `{name}` are filled in. The text also comes on standard input, as UTF-8."""

    @model_validator(mode="after")
    def _placeholders_match(self) -> Self:
        used = set(_PLACEHOLDER.findall(" ".join(self.command)))
        known = {*_BUILT_IN, *self.parameters}
        if reserved := set(_BUILT_IN) & set(self.parameters):
            raise ValueError(f"a parameter cannot be called '{min(reserved)}'")
        if unknown := used - known:
            raise ValueError(f"the command has {{{min(unknown)}}}. {suggest(min(unknown), known)}")
        if unused := {"output", *self.parameters} - used:
            raise ValueError(f"the command never uses {{{min(unused)}}}")
        return self

    def check(self) -> None:
        if shutil.which(self._program) is None:
            raise UstuneError(f"engine.command: there is no program '{self.command[0]}'.")

    def identity(self) -> object:
        """Editing the program, or a file that the command names, discards the cached audio."""
        named = [shutil.which(self._program) or "", *self.command[1:]]
        stamps = [os.stat(name) for name in named if os.path.isfile(name)]
        return self.command, [(each.st_size, each.st_mtime_ns) for each in stamps]

    def write_audio(self, values: Values, text: str, output: Path) -> None:
        text_file = output.with_suffix(".txt")
        text_file.write_text(text + "\n", encoding="utf-8")
        fills = {name: repr(value) for name, value in values.items()}
        # The space keeps a sentence that starts with a dash from passing for an option.
        fills |= {
            "output": str(output),
            "text_file": str(text_file),
            "text": re.sub("^(?=[-@])", " ", text),
        }
        arguments = [
            _PLACEHOLDER.sub(lambda found: fills[found[1]], each) for each in self.command[1:]
        ]
        call([self._program, *arguments], self.timeout, text_file.read_bytes())

    @property
    def _program(self) -> str:
        program = self.command[0]
        return str(absolute(Path(program))) if program.startswith("~") else program
