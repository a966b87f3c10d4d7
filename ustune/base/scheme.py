"""Talking to Festival, in Scheme."""

from ustune.base.arrays import Seconds
from ustune.base.errors import UstuneError
from ustune.base.persistent_process import PersistentProcess

INSTALL = "sudo apt-get install festival festvox-ru"
_DONE, _END = "ustune-done", b"\nustune-end\n"


def scheme_string(text: str) -> str:
    printable = "".join(each if each.isprintable() else " " for each in text)
    return '"' + printable.replace("\\", "\\\\").replace('"', '\\"') + '"'


class SchemeError(UstuneError):
    """Festival refused, but is still there."""


class Interpreter:
    def __init__(
        self, opening: str, program: str = "festival", encoding: str = "utf-8", cells: int = 0
    ) -> None:
        """`cells` is the size of its heap, where the usual 300 MB are not needed."""
        self._encoding, heap = encoding, ["--heap", str(cells)] * bool(cells)
        self._festival = PersistentProcess(
            [program, *heap, "--pipe"], self._encoded(opening + "\n")
        )

    def start(self) -> None:
        self._festival.start()

    @property
    def is_running(self) -> bool:
        return self._festival.is_running

    def close(self) -> None:
        self._festival.close()

    def printed_by(self, expression: str, timeout: Seconds) -> str:
        script = f'(begin {expression} (format t "{_DONE}"))\n'
        script += f'(begin (format t "\\n{_END.decode().strip()}\\n") (fflush nil))\n'
        answer = self._festival.ask(self._encoded(script), _END, timeout)
        if not (text := answer.decode(self._encoding, "replace")).endswith(_DONE):
            raise SchemeError(f"Festival failed. {self._festival.complaints()}")
        return text.removesuffix(_DONE)

    def _encoded(self, script: str) -> bytes:
        try:
            return script.encode(self._encoding)
        except UnicodeError as error:
            raise SchemeError(f"the text cannot be given in {self._encoding}: {error}") from error
