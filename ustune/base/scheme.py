"""A running Festival, driven through its command language, Scheme.

The Festival engines synthesize with it, and the front end uses it to turn text into phones.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from ustune.base.errors import UstuneError
from ustune.base.programs import PersistentProcess

if TYPE_CHECKING:  # as in `programs`
    from ustune.base.arrays import Seconds

INSTALL = "sudo apt-get install festival festvox-ru"
_DONE, _END = "ustune-done", b"\nustune-end\n"


def scheme_string(text: str) -> str:
    """Return the text as a Scheme string literal. Control characters become spaces."""
    printable = "".join(each if each.isprintable() else " " for each in text)
    return '"' + printable.replace("\\", "\\\\").replace('"', '\\"') + '"'


class SchemeError(UstuneError):
    """An expression failed. Festival is still running, and can take the next one."""


class Interpreter(PersistentProcess):
    """A Festival process that evaluates one piece of Scheme code after another.

    Args:
        preamble: Code that runs each time Festival starts, for instance to load a voice.
        program: Festival's name or path.
        encoding: The encoding in which the voice expects its text.
        cells: The size of the Lisp heap, or 0 for Festival's own, which takes 300 MB.
    """

    def __init__(
        self, preamble: str, program: str = "festival", encoding: str = "utf-8", cells: int = 0
    ) -> None:
        self._encoding = encoding
        heap = ["--heap", str(cells)] if cells else []
        super().__init__([program, *heap, "--pipe"], self._encoded(preamble + "\n"))

    def evaluate(self, expression: str, timeout: Seconds) -> str:
        """Evaluate Scheme code, and return what it printed.

        Raises:
            SchemeError: If the code fails, or cannot be written in the interpreter's encoding.
            UstuneError: If Festival ends or takes too long.
        """
        # An error skips the first marker, but not the second, which ends every reply.
        script = f'(begin {expression} (format t "{_DONE}"))\n'
        script += f'(begin (format t "\\n{_END.decode().strip()}\\n") (fflush nil))\n'
        text = self.ask(self._encoded(script), _END, timeout).decode(self._encoding, "replace")
        if not text.endswith(_DONE):
            raise SchemeError(f"Festival failed. {self.error_output()}")
        return text.removesuffix(_DONE)

    def _encoded(self, script: str) -> bytes:
        try:
            return script.encode(self._encoding)
        except UnicodeError as error:
            raise SchemeError(f"the text cannot be given in {self._encoding}: {error}") from error
