"""Control over when and how Ctrl-C (SIGINT) and termination signals take effect.

Each function is a context manager that restores the previous handlers at its end. Only the main
thread receives signals, so in any other they do nothing.
"""

import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from types import FrameType


def terminating_like_an_interrupt() -> AbstractContextManager[None]:
    """Make SIGTERM raise `KeyboardInterrupt` inside the block, as Ctrl-C does.

    Otherwise a run that a cluster's scheduler ends would stay RUNNING in MLflow for ever.
    """
    return _handling(signal.default_int_handler, signal.SIGTERM)


@contextmanager
def uninterrupted() -> Iterator[None]:
    """Hold an interrupt back until the block ends. A second one gets through, in case it hangs."""
    held: list[int] = []

    def hold(number: int, _: FrameType | None) -> None:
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
def _handling(handler: Callable[[int, FrameType | None], object], *numbers: int) -> Iterator[None]:
    with ExitStack() as restoring:
        if threading.current_thread() is threading.main_thread():  # no other gets signals
            for number in numbers:
                restoring.callback(signal.signal, number, signal.signal(number, handler))
        yield
