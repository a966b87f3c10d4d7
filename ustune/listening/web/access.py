"""Access control for the listening room, the web server on which people take listening tests.

There are no accounts. Each listener gets a private link, `/listen/TOKEN`, and the experimenter gets
`/watch/TOKEN`, where a token is a random secret. The tokens and the port are stored in the run's
folder, so that the same links work when an interrupted run is resumed.
"""

import secrets
import shlex
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ustune.base.arrays import Seconds
from ustune.base.files import read_versioned_json, write_json
from ustune.listening.web.state import Room, View

_FORMAT = 1
_LINKS_FILE = ".links.json"
"""A hidden file, because those are never uploaded to MLflow."""
_TOKEN_BYTES = 18


class AccessDeniedError(Exception):
    """A visitor is refused, with this HTTP status and the notice page that `reason` names."""

    def __init__(self, reason: str = "invalid", status: int = 404) -> None:
        self.reason, self.status = reason, status


class AccessControl:
    """Access by private links, one for each listener who was named beforehand.

    The server calls `save_links` and `invitation` once, as it starts. Its routes then call
    `listener_with` on every request of a listener, from several threads. `admit`, `restore`,
    `requirements` and `record` are hooks for a crowd, whose members come by one shared link.

    Args:
        room: The server's state, which names the listeners.
        folder: The run's folder. With None, nothing is stored.

    Attributes:
        stored_port: The port that the links of a resumed run name; None for a new run.
        experimenter_token: The secret in the experimenter's link.
        stays_open: How long the links still work after the test has ended.
    """

    stays_open: Seconds = 0

    def __init__(self, room: Room, folder: Path | None) -> None:
        self._room, self._folder = room, folder
        stored = self._read(_LINKS_FILE)
        self.stored_port: int | None = stored.get("port")
        self.experimenter_token: str = stored.get("experimenter") or new_token()
        self._tokens = stored.get("listeners") or {name: new_token() for name in room.listeners}

    def save_links(self, port: int) -> None:
        """Store the tokens, with the port that the server got."""
        links = {"port": port, "experimenter": self.experimenter_token, "listeners": self._tokens}
        self._write(_LINKS_FILE, links)

    def invitation(self, base_url: str) -> str:
        """Return what the terminal tells the experimenter: all links, and how to resume the run."""
        lines = self.listener_links(base_url)
        lines.append(f"Your own page: {base_url}/watch/{self.experimenter_token}")
        if self._folder:
            command = f"python -m ustune --resume {shlex.quote(str(self._folder))}"
            lines.append(f"After a crash or Ctrl-C: {command}")
        return "\n".join(lines)

    def listener_links(self, base_url: str) -> list[str]:
        """Return the lines of the invitation that say which links to send to listeners."""
        lines = [f"  {name}: {url}" for name, url in self.describe_listeners(base_url).items()]
        return ["The listening room is open. Give each listener their own link.", *lines]

    def describe_listeners(self, base_url: str) -> dict[str, str]:
        """Return a line on each listener whom the experimenter's page shows: here, their link."""
        return {name: f"{base_url}/listen/{token}" for name, token in self._tokens.items()}

    def listener_with(self, token: str) -> str | None:
        """Return the name of the listener whose token this is, if any."""
        return next((name for name, own in self._tokens.items() if same_secret(token, own)), None)

    def admit(self, secret: str, query: Mapping[str, str], cookie: str) -> str:
        """Return a listener's token for a visitor of the shared link, `/join/SECRET?QUERY`.

        Raises:
            AccessDeniedError: If they cannot come in. With private links, nobody can.
        """
        raise AccessDeniedError

    @property
    def restorable(self) -> list[str]:
        """The listeners for whom `restore` makes a link."""
        return []

    def restore(self, listener: str, base_url: str) -> str:
        """Return a new link for a listener who has lost their way in. Their old ones stop working.

        Raises:
            AccessDeniedError: If nobody holds that place, or links cannot be renewed.
        """
        raise AccessDeniedError

    def requirements(self, listener: str, is_done: bool) -> View:
        """Return what the page must show besides the questions, such as a consent form."""
        return {}

    def record(self, listener: str, given: Mapping[str, str]) -> None:
        """Keep a listener's reply to the consent form, or the outcome of their headphone check."""

    def _read(self, name: str, newest_format: int = _FORMAT) -> dict[str, Any]:
        if self._folder and (self._folder / name).exists():
            return read_versioned_json(self._folder / name, newest_format)
        return {}

    def _write(self, name: str, content: Mapping[str, Any]) -> None:
        if self._folder:
            write_json(self._folder / name, {"format": _FORMAT, **content}, private=True)


def new_token() -> str:
    return secrets.token_urlsafe(_TOKEN_BYTES)


def same_secret(given: str, secret: str) -> bool:
    """Compare in constant time, so that the delay of a refusal gives nothing away."""
    return secrets.compare_digest(given.encode(errors="replace"), secret.encode())
