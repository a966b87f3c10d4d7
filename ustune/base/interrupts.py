"""Control over when and how Ctrl-C (SIGINT) and termination signals take effect.

Each function is a context manager that restores the previous handlers at its end. Only the main
thread receives signals, so in any other they do nothing.
"""

import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager

_TERMINATING = [each for each in signal.Signals if each.name in ("SIGTERM", "SIGHUP")]
"""From `kill`, and from a terminal that closes. Windows has no SIGHUP."""


def sigterm_as_interrupt() -> AbstractContextManager[None]:
    """Make SIGTERM raise `KeyboardInterrupt` inside the block, as Ctrl-C does.

    Otherwise a run that a cluster's scheduler ends would stay RUNNING in MLflow for ever.
    """
    return _handling(signal.default_int_handler, signal.SIGTERM)


def ignoring_termination() -> AbstractContextManager[None]:
    """Outlast the signals that reach a command's every process, to close its runs."""
    return _handling(signal.SIG_IGN, *_TERMINATING)


@contextmanager
def cleaning_up_before_termination() -> Iterator[None]:
    """Let the block's `finally` clauses run before SIGTERM or SIGHUP ends the process.

    By default Python dies on the spot. Here the signal raises an exception, and is sent again once
    that has left the block. A signal that already has a handler, or is ignored, is left alone.
    """
    received: list[int] = []

    def unwind(number: int, _: object) -> None:
        if not received:  # a second signal must not cut the cleaning short
            received.append(number)
            raise SystemExit(128 + number)

    fatal = [each for each in _TERMINATING if signal.getsignal(each) == signal.SIG_DFL]
    try:
        with _handling(unwind, *fatal):
            yield
    finally:
        if received:
            signal.raise_signal(received[0])


@contextmanager
def uninterrupted() -> Iterator[None]:
    """Hold an interrupt back until the block ends. A second one gets through, in case it hangs."""
    held: list[int] = []

    def hold(number: int, _: object) -> None:
        if held:
            held.clear()
            raise KeyboardInterrupt
        held.append(number)

    try:
        with _handling(hold, signal.SIGINT, signal.SIGTERM):
            yield
    finally:
        if held:
            signal.raise_signal(held[0])


@contextmanager
def _handling(handler: Callable[..., object] | int, *numbers: int) -> Iterator[None]:
    with ExitStack() as restoring:
        if threading.current_thread() is threading.main_thread():  # no other gets signals
            for number in numbers:
                restoring.callback(signal.signal, number, signal.signal(number, handler))
        yield
