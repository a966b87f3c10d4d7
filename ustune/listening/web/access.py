"""Who may come in: by a private link, or as one of a crowd by a shared one."""

import hashlib
import os
import re
import threading
import time
from collections import deque
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import Annotated

from pydantic import Field

from ustune.base.arrays import Seconds
from ustune.base.files import read_text, read_versioned_json, write_csv, write_json
from ustune.base.settings import Settings, Text, absolute
from ustune.listening.web.links import Links, new_token, same_secret
from ustune.listening.web.state import Room, View

FORMAT = 1
FILE, SHEET = ".participants.json", ".participants.csv"
"""Hidden, so that no ID reaches MLflow."""
_TO_BEGIN: Seconds = 300
"""A place whose holder has neither consented nor answered is kept at most this long."""


class AccessControl:
    """Private links only."""

    def __init__(self, links: Links) -> None:
        self.links = links

    def invitation(self, base: str) -> list[str]:
        lines = [f"  {name}: {url}" for name, url in self.described(base).items()]
        return ["The listening room is open. Give each listener their own link.", *lines]

    def described(self, base: str) -> dict[str, str]:
        """For the experimenter, a line on each listener."""
        return {name: f"{base}/listen/{token}" for name, token in self.links.listeners.items()}

    def listener_with(self, token: str) -> str | None:
        return self.links.listener_with(token)

    def formalities(self, listener: str, is_done: bool) -> View:
        """What the page must show before the questions, or after them."""
        return {}

    def record(self, listener: str, given: Mapping[str, str]) -> None:
        """What the listener said to those."""

    def admit(self, secret: str, query: Mapping[str, str], cookie: str) -> str:
        """The token of an arrival by the shared link."""
        raise AccessDeniedError("invalid", 404)


class AccessDeniedError(Exception):
    """With the key of the wording, and the HTTP status."""


class Terms(Settings):
    id_parameter: Text = Field("PROLIFIC_PID", min_length=1)
    """The link's parameter with the participant's ID. Without it, a cookie tells who returns."""
    consent: Text = ""
    """What a listener must agree to first, or the path of a file with that text."""
    completion_code: Text = ""
    """Shown to those who finish."""
    return_url: Annotated[Text, Field(pattern=r"^https?://")] | None = None
    """Where those who finish are sent back to."""
    headphone_check: bool = False
    """Whether listeners are offered six trials that loudspeakers fail (Woods et al., 2017)."""
    abandoned_after: float = Field(30, gt=0)
    """Minutes without an answer, after which a place may go to a new arrival."""
    arrivals_per_minute: int = Field(60, ge=1)
    """Any more are asked to come back."""

    @property
    def consent_text(self) -> str:
        is_path = re.fullmatch(r"[^\n]*\.(txt|md)", self.consent) or os.path.isfile(self.consent)
        return read_text(absolute(Path(self.consent))) if is_path else self.consent


@dataclass
class _Participant:
    id: str
    place: str
    token: str
    consent: str = ""
    """When it was given."""
    headphones: str = ""
    has_left: bool = False


class CrowdAccess(AccessControl):
    """Places go by pseudonyms. Only a hidden file knows who holds each."""

    def __init__(self, links: Links, room: Room, terms: Terms, folder: Path | None) -> None:
        super().__init__(links)
        self._room, self._terms, self._folder, self._consent = (
            room,
            terms,
            folder,
            terms.consent_text,
        )
        is_resumed = folder and (folder / FILE).exists()
        stored = read_versioned_json(folder / FILE, FORMAT) if folder and is_resumed else {}
        self._secret = stored.get("secret") or new_token()
        self._everyone = [_Participant(**each) for each in stored.get("participants", ())]
        self._arrivals: deque[float] = deque(maxlen=terms.arrivals_per_minute)
        self._lock = threading.RLock()
        self._save()

    def invitation(self, base: str) -> list[str]:
        parameter = self._terms.id_parameter
        return [
            f"The listening room is open. Share this link, with ?{parameter}=ID after it:",
            f"  {base}/join/{self._secret}",
        ]

    def described(self, base: str) -> dict[str, str]:
        held = {
            n: f"{e.id} {e.headphones and f'(headphones: {e.headphones})'}"
            for n, e in self._holders.items()
        }
        return {place: held.get(place, "A free place").strip() for place in self._room.listeners}

    def listener_with(self, token: str) -> str | None:
        return next(
            (n for n, each in self._holders.items() if same_secret(token, each.token)), None
        )

    def formalities(self, listener: str, is_done: bool) -> View:
        holder, terms = self._holders[listener], self._terms
        if self._consent and not holder.consent:
            return {"consent": self._consent}
        if is_done:
            return {"code": terms.completion_code, "return_url": terms.return_url, "is_last": True}
        return {"headphone_check": terms.headphone_check and not holder.headphones}

    def record(self, listener: str, given: Mapping[str, str]) -> None:
        with self._lock:
            holder = self._holders[listener]
            holder.headphones = given.get("headphones") or holder.headphones
            if given.get("consent") == "yes":
                holder.consent = holder.consent or datetime.now(UTC).isoformat(timespec="seconds")
            holder.has_left = given.get("consent") == "no" and not holder.consent
            self._save()

    def admit(self, secret: str, query: Mapping[str, str], cookie: str) -> str:
        if not same_secret(secret, self._secret):
            return super().admit(secret, query, cookie)
        person = query.get(self._terms.id_parameter, "").strip()[:200]
        if not person or person.startswith("{{"):  # a platform's placeholder, never filled in
            person = f"anonymous {hashlib.sha256(cookie.encode()).hexdigest()[:12]}"
        with self._lock:
            if known := next((each for each in self._holders.values() if each.id == person), None):
                self._room.touch(known.place)
                return known.token
            if (place := self._free_place()) is None or self._room.is_over.is_set():
                raise AccessDeniedError("full", 409)
            if (
                len(self._arrivals) == self._arrivals.maxlen
                and time.monotonic() - self._arrivals[0] < 60
            ):
                raise AccessDeniedError("busy", 429)
            if place in self._holders:
                self._holders[place].has_left = True
                self._save()
            self._room.clear(place)
            self._arrivals.append(time.monotonic())
            self._everyone.append(_Participant(person, place, token := new_token()))
            self._save()
            return token

    @property
    def _holders(self) -> dict[str, _Participant]:
        return {each.place: each for each in self._everyone if not each.has_left}

    def _free_place(self) -> str | None:
        """An empty one, or else the longest abandoned."""
        room, holders, patience = self._room, self._holders, 60 * self._terms.abandoned_after
        if empty := [place for place in room.listeners if place not in holders]:
            return empty[0]
        idle = {
            place: seconds
            for place, holder in holders.items()
            if (seconds := room.idle_for(place))
            > (patience if holder.consent or room.answered(place) else min(patience, _TO_BEGIN))
        }
        return max(idle, key=idle.__getitem__, default=None)

    def _save(self) -> None:
        if self._folder:
            everyone = list(map(asdict, self._everyone))
            stored = {"format": FORMAT, "secret": self._secret, "participants": everyone}
            write_json(self._folder / FILE, stored, private=True)
            rows = [{key: x for key, x in each.items() if key != "token"} for each in everyone]
            write_csv(self._folder / SHEET, rows, private=True)
