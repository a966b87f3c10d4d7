"""`user=crowd`: outside listeners, by one shared link."""

from pathlib import Path

from pydantic import Field

from ustune.listening.web.access import AccessControl, CrowdAccess, Terms
from ustune.listening.web.links import Links
from ustune.listening.web.live import InRoom
from ustune.listening.web.state import Room


class Crowd(Terms, InRoom):
    """Each arrival takes one of `count` places, and keeps it by their ID."""

    comes_once = True

    count: int = Field(20, ge=1, le=1000)
    """How many places."""

    def check(self) -> None:
        super().check()
        _ = self.consent_text

    def access(self, links: Links, room: Room, folder: Path | None) -> AccessControl:
        return CrowdAccess(links, room, self, folder)
