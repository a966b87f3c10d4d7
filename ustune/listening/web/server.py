"""The web server of the listening room, which runs for as long as a run needs its listeners.

A run puts questions to a `ListenerPool`, whether its listeners are simulated, recorded or people.
`LivePool` is the pool of people. Uvicorn serves their browsers from a background thread, while the
run's own thread waits in `answer_sessions` and logs their progress. The two threads share a `Room`,
which holds each listener's sessions: their way through the questions.
"""

import ipaddress
import socket
import threading
import time
from collections import defaultdict
from collections.abc import Sequence
from statistics import fmean

import uvicorn

from ustune.base.errors import UstuneError
from ustune.base.terminal import say, warn
from ustune.listening.journal import Journal
from ustune.listening.session import ListenerSession
from ustune.listening.users.base import InterimResult, ListenerPool, LogProgress
from ustune.listening.web import lingering
from ustune.listening.web.access import AccessControl
from ustune.listening.web.app import create_app
from ustune.listening.web.state import Room, View
from ustune.listening.web.wording import Pages

_PROGRESS_SECONDS = 1
_SHUTDOWN_SECONDS = 3
_CLOSING_SECONDS = 6
"""The longest wait for open pages to learn that the test is over."""
_INTERIM_SECONDS, _INTERIM_SHARE = 3, 0.05
"""The result so far is cached for at least this long. Listeners come first, so working it out may
take no more than this share of the server's time."""


class LivePool(ListenerPool):
    """People who answer in a browser. The port is taken at once, and served from the first test on.

    Args:
        room: The state that requests read and change.
        access: Who may come in, by which link.
        pages: The listeners' pages, in their language.
        host: The address to listen on.
        port: 0 for any free one. A resumed run takes its earlier port instead.
        url: What links begin with, if not this host and port.
    """

    origin = "live"

    def __init__(
        self, room: Room, access: AccessControl, pages: Pages, host: str, port: int, url: str | None
    ) -> None:
        self.listeners, self._room = room.listeners, room
        self.spare_listeners, self._stays_open = (
            len(room.listeners) - room.wanted,
            access.stays_open,
        )
        lingering.free_port(access.stored_port or port)
        self._socket = _listen(host, access.stored_port or port)
        self._port: int = self._socket.getsockname()[1]
        access.save_links(self._port)
        base_url = (url or _url_of(self._socket)).rstrip("/")
        self._invitation = access.invitation(base_url)
        self._interim: View = {}
        self._interim_lock, self._interim_expires_at = threading.Lock(), 0.0
        config = uvicorn.Config(
            create_app(room, access, pages, self._interim_view, base_url),
            log_level="error",
            lifespan="off",
            ws="none",
            timeout_keep_alive=60,
            timeout_graceful_shutdown=_SHUTDOWN_SECONDS,
        )
        self._server = uvicorn.Server(config)
        self._thread = threading.Thread(target=self._server.run, args=[[self._socket]], daemon=True)

    def answer_sessions(
        self, sessions: Sequence[ListenerSession], journal: Journal, follow: LogProgress
    ) -> None:
        """Serve the sessions' questions until all are answered, or the experimenter ends the test.

        About once a second, `follow` is called with the sessions that have changed.
        """
        for session in sessions:  # so that nobody waits for the first question to be worked out
            _ = session.question
        self._room.start(sessions, journal)
        if self._thread.ident is None:
            self._thread.start()
            say(self._invitation)
        while not self._room.is_over.wait(_PROGRESS_SECONDS):
            follow(self._room.collect_progress())

    def close(self) -> None:
        """Let open pages show their closing screen, and then stop the server, now or later.

        If the test was interrupted, they are told nothing, and wait for the resumed run.
        """
        has_ended = self._room.is_over.is_set() and self._thread.is_alive()
        deadline = time.monotonic() + _CLOSING_SECONDS
        while has_ended and self._room.has_open_pages and time.monotonic() < deadline:
            time.sleep(0.1)
        if has_ended and self._stays_open:
            lingering.keep_open(self._port, self._stays_open, self._stop)
        else:
            self._stop()

    def _stop(self) -> None:
        self._server.should_exit = True
        if self._thread.is_alive():
            self._thread.join()
        self._socket.close()

    def _interim_view(self) -> View:
        """Return the result so far for the experimenter's page, which asks every second or two."""
        with self._interim_lock:
            started = time.monotonic()
            if started >= self._interim_expires_at:
                self._interim = _interim_tables([analyse() for analyse in self.interim_results])
                taken = time.monotonic() - started
                self._interim_expires_at = started + max(_INTERIM_SECONDS, taken / _INTERIM_SHARE)
            return self._interim


def _interim_tables(parts: Sequence[InterimResult]) -> View:
    """Return the result so far of a test's parts, such as one for each cluster of units.

    Returns:
        Under `results`, a table of estimates and intervals for each part. Under `reliability`, the
        probability that each listener is not guessing, as a mean over the parts.
    """
    tables, probabilities = [], defaultdict(list)
    for number, part in enumerate(parts, start=1):
        title = f"{part.title}, part {number}" if len(parts) > 1 else part.title
        rows = [[name, str(interval)] for name, interval in part.results.items()]
        tables.append({"title": title, "rows": rows})
        for listener, probability in part.reliability.items():
            if probability is not None:
                probabilities[listener].append(probability)
    reliability = {listener: fmean(own) for listener, own in probabilities.items()}
    return {"results": tables, "reliability": reliability}


def _listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listening = socket.create_server((host, port), family=family)
    except (OSError, UnicodeError) as error:
        message = f"user.host, user.port: cannot listen on {host}:{port}: {error}"
        raise UstuneError(message) from error
    listening.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    if not ipaddress.ip_address(listening.getsockname()[0]).is_loopback:
        warn("The room is open to the network, unencrypted. Beyond a trusted one, add a TLS proxy.")
    return listening


def _url_of(listening: socket.socket) -> str:
    host, port, *_ = listening.getsockname()
    address = ipaddress.ip_address(host)
    if address.is_unspecified:  # such as 0.0.0.0, which no browser can visit
        return f"http://{socket.gethostname()}:{port}"
    return f"http://[{address}]:{port}" if address.version == 6 else f"http://{address}:{port}"
