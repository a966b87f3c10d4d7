"""`engine=command`: any program that writes a WAV file."""

import re
from pathlib import Path
from typing import Self

from pydantic import Field, model_validator

from ustune.base.errors import suggest
from ustune.base.programs import call, command_identity, find_program
from ustune.base.settings import Text
from ustune.engines.blackbox import BlackBox
from ustune.engines.parameters import Values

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
        find_program(self.command[0], "engine.command")

    def identity(self) -> object:
        return command_identity(self.command)

    def write_audio(self, values: Values, text: str, output: Path) -> None:
        text_file = output.with_suffix(".txt")
        text_file.write_text(text + "\n", encoding="utf-8")
        fills = {name: str(value) for name, value in values.items()}
        # The space keeps a sentence that starts with a dash from passing for an option.
        fills |= {
            "output": str(output),
            "text_file": str(text_file),
            "text": re.sub("^(?=[-@])", " ", text),
        }
        arguments = [
            _PLACEHOLDER.sub(lambda found: fills[found[1]], each) for each in self.command[1:]
        ]
        program = find_program(self.command[0], "engine.command")
        call([program, *arguments], self.timeout, "engine.timeout", text_file.read_bytes())
