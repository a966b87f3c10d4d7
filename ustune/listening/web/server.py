"""Running the listening room for as long as a run needs its listeners."""

import ipaddress
import shlex
import socket
import threading
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

import uvicorn

from ustune.base.errors import UstuneError
from ustune.base.terminal import say, warn
from ustune.listening.journal import Journal
from ustune.listening.session import ListenerSession
from ustune.listening.users.base import Follow, ListenerPool
from ustune.listening.web.access import AccessControl
from ustune.listening.web.app import create_app
from ustune.listening.web.interim import InterimView
from ustune.listening.web.links import Links
from ustune.listening.web.state import Room
from ustune.listening.web.wording import Pages

_FOLLOW_SECONDS = 1
_SHUTDOWN_SECONDS = 3
_FAREWELL_SECONDS = 6
"""For open pages to learn that it is over."""


class Address(NamedTuple):
    host: str
    port: int
    url: str | None


class LivePool(ListenerPool):
    origin = "live"

    def __init__(
        self,
        room: Room,
        address: Address,
        access_with: Callable[[Links], AccessControl],
        pages: Pages,
        folder: Path | None,
    ) -> None:
        self.listeners, self._room = room.listeners, room
        earlier = Links.load(folder) if folder else None
        self._socket = _listen(address.host, earlier.port if earlier else address.port)
        links = earlier or Links.new(self._socket.getsockname()[1], self.listeners)
        base = (address.url or f"http://{_reachable_name(self._socket)}:{links.port}").rstrip("/")
        access = access_with(links)
        self._invitation = [
            *access.invitation(base),
            f"Your own page: {base}/watch/{links.experimenter}",
        ]
        if folder:
            links.save(folder)
            command = f"python -m ustune --resume {shlex.quote(str(folder))}"
            self._invitation.append(f"After a crash or Ctrl-C: {command}")
        config = uvicorn.Config(
            create_app(room, access, pages, InterimView(lambda: self.interim_results), base),
            log_level="error",
            lifespan="off",
            ws="none",
            timeout_keep_alive=60,
            timeout_graceful_shutdown=_SHUTDOWN_SECONDS,
        )
        self._server = uvicorn.Server(config)
        self._thread = threading.Thread(
            target=self._server.run, args=([self._socket],), daemon=True
        )

    def attend(self, sessions: Sequence[ListenerSession], journal: Journal, follow: Follow) -> None:
        for session in sessions:  # so that nobody waits for the first question
            _ = session.question
        self._room.seat(sessions, journal)
        if self._thread.ident is None:
            self._thread.start()
            say("\n".join(self._invitation))
        while not self._room.is_over.wait(_FOLLOW_SECONDS):
            follow(self._room.moved_sessions())

    def close(self) -> None:
        self._room.is_over.set()
        deadline = time.monotonic() + _FAREWELL_SECONDS
        while self._room.has_pages_to_tell and time.monotonic() < deadline:
            time.sleep(0.1)
        self._server.should_exit = True
        if self._thread.is_alive():
            self._thread.join()
        self._socket.close()


def _listen(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        listening = socket.create_server((host, port), family=family)
    except (OSError, UnicodeError) as error:
        raise UstuneError(
            f"user.host, user.port: cannot listen on {host}:{port}: {error}"
        ) from error
    listening.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    if not ipaddress.ip_address(listening.getsockname()[0]).is_loopback:
        warn("The room is open to the network, unencrypted. Beyond a trusted one, add a TLS proxy.")
    return listening


def _reachable_name(listening: socket.socket) -> str:
    address = ipaddress.ip_address(listening.getsockname()[0])
    if address.is_unspecified:
        return socket.gethostname()
    return f"[{address}]" if address.version == 6 else str(address)
