"""Listening rooms that stay open after their run, to show participants their completion code.

Such a room's server runs on in the background, so the run's results need not wait for it. It ends
with the process. The command line therefore calls `wait_for_rooms` before it exits.
"""

import threading
from collections.abc import Callable
from contextlib import suppress

from ustune.base.arrays import Seconds
from ustune.base.terminal import say

_rooms: dict[int, tuple[threading.Timer, Callable[[], None]]] = {}
"""By port: the timer that will close a room, and the function that does it."""


def keep_open(port: int, duration: Seconds, close: Callable[[], None]) -> None:
    """Call `close` after this time, or sooner if another room needs the port."""
    timer = threading.Timer(duration, close)
    timer.daemon = True
    timer.start()
    _rooms[port] = timer, close


def free_port(port: int) -> None:
    """Close the room that lingers on this port, if there is one."""
    if port in _rooms:
        timer, close = _rooms.pop(port)
        timer.cancel()
        close()


def wait_for_rooms() -> None:
    """Return when every room has closed, or at Ctrl-C."""
    if timers := [timer for timer, _ in _rooms.values() if timer.is_alive()]:
        say(
            f"The room stays open until {max(each.interval for each in timers) / 60:g} minutes "
            "after the test, to show the completion code. Ctrl-C closes it, and loses nothing."
        )
        with suppress(KeyboardInterrupt):
            for timer in timers:
                timer.join()
