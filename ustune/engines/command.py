"""`engine=command`: tune any program that writes a WAV file.

The program is run once for each sentence and each setting of its parameters. `BlackBox`, the base
class, adds the cache, the parallel calls and the measures.
"""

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
_RESERVED = {"output", "text", "text_file"}


class Command(BlackBox):
    """Any program that writes a WAV file. It runs with no shell."""

    command: tuple[Text, ...] = Field(min_length=1)
    """The program and its arguments, in which `{output}`, `{text}`, `{text_file}` and each
    parameter's `{name}` are filled in. The text also comes on standard input, as UTF-8."""

    @model_validator(mode="after")
    def _placeholders_match(self) -> Self:
        used = set(_PLACEHOLDER.findall(" ".join(self.command)))
        known = {*_RESERVED, *self.parameters}
        if reserved := _RESERVED & set(self.parameters):
            raise ValueError(f"a parameter cannot be called '{min(reserved)}'")
        if unknown := used - known:
            raise ValueError(f"the command has {{{min(unknown)}}}. {suggest(min(unknown), known)}")
        if unused := {"output", *self.parameters} - used:
            raise ValueError(f"the command never uses {{{min(unused)}}}")
        return self

    def check(self) -> None:
        find_program(self.command[0], "engine.command")

    def identity(self) -> object:
        """Return what changes when the command, its program or a file that it names does."""
        return command_identity(self.command)

    def write_audio(self, values: Values, text: str, output: Path) -> None:
        text_file = output.with_suffix(".txt")
        text_file.write_text(text + "\n", encoding="utf-8")
        # A space keeps a sentence that starts with - or @ from passing for an option.
        safe_text = re.sub("^(?=[-@])", " ", text)
        fills = {**values, "output": output, "text_file": text_file, "text": safe_text}
        program = find_program(self.command[0], "engine.command")
        arguments = [_PLACEHOLDER.sub(lambda m: str(fills[m[1]]), x) for x in self.command[1:]]
        call([program, *arguments], self.timeout, "engine.timeout", text_file.read_bytes())
