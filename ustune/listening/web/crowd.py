"""`user=crowd`: participants from a platform such as Prolific answer in their browsers.

The run has a fixed number of *places*, called `listener_1` and so on. All participants get the same
link. Each arrival takes a free place and is redirected to a private link, and their ID brings them
back to it. A place that is abandoned goes to a later arrival, who starts afresh.

The journal of answers and MLflow know only the places. Who held each is kept in hidden files of the
run's folder, which are never uploaded.
"""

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
from ustune.base.files import read_text, write_csv
from ustune.base.settings import Text, absolute
from ustune.listening.web.access import AccessControl, AccessDeniedError, new_token, same_secret
from ustune.listening.web.live import BrowserUser
from ustune.listening.web.state import Room, View

_PARTICIPANTS_FILE, _PARTICIPANTS_TABLE = ".participants.json", ".participants.csv"
_TIME_TO_BEGIN: Seconds = 300
"""A place whose holder has neither consented nor answered is kept at most this long."""


class Crowd(BrowserUser):
    """Outside participants share one link. Each takes a place, and keeps it by their ID."""

    single_visit = True

    count: int = Field(20, ge=1, le=1000)
    """The number of places."""
    id_parameter: Text = Field("PROLIFIC_PID", min_length=1)
    """The link's parameter with the participant's ID. Without it, a cookie tells who returns."""
    consent: Text = ""
    """What a listener must agree to first, or the path of a file with that text."""
    completion_code: Text = ""
    """A code that is shown to those who finish."""
    return_url: Annotated[Text, Field(pattern=r"^https?://")] | None = None
    """Where those who finish are sent back to."""
    headphone_check: bool = False
    """Whether listeners are offered six trials that loudspeakers fail (Woods et al., 2017)."""
    abandoned_after: float = Field(30, gt=0)
    """Minutes without an answer, after which a place may go to a new arrival."""
    arrivals_per_minute: int = Field(60, ge=1)
    """The most who are admitted in a minute. Any more are asked to come back."""

    def read_consent(self) -> str:
        """Return the consent text, from its file if `consent` names one."""
        is_path = re.fullmatch(r"[^\n]*\.(txt|md)", self.consent) or os.path.isfile(self.consent)
        return read_text(absolute(Path(self.consent))) if is_path else self.consent

    def check(self) -> None:
        super().check()
        self.read_consent()

    def access(self, room: Room, folder: Path | None) -> AccessControl:
        return CrowdAccess(room, folder, self)


@dataclass
class _Participant:
    """Someone who holds a place, or once did. The fields are the keys of the stored files."""

    id: str
    place: str
    token: str
    consent: str = ""
    """The time at which it was given; empty until then."""
    headphones: str = ""
    """`passed`, `failed` or `skipped`; empty before the check."""
    has_left: bool = False


class CrowdAccess(AccessControl):
    """Access by a shared link, which hands out the places and their private tokens."""

    def __init__(self, room: Room, folder: Path | None, crowd: Crowd) -> None:
        super().__init__(room, folder)
        self._crowd, self._consent = crowd, crowd.read_consent()
        stored = self._read(_PARTICIPANTS_FILE)
        self._secret = stored.get("secret") or new_token()
        self._participants = [_Participant(**each) for each in stored.get("participants", ())]
        self._arrival_times: deque[float] = deque(maxlen=crowd.arrivals_per_minute)
        self._lock = threading.RLock()
        self._save()

    def listener_links(self, base_url: str) -> list[str]:
        query = f"?{self._crowd.id_parameter}=ID"
        link = f"{base_url}/join/{self._secret}"
        return [f"The listening room is open. Share this link, with {query} after it:", f"  {link}"]

    def describe_listeners(self, base_url: str) -> dict[str, str]:
        lines = dict.fromkeys(self._room.listeners, "A free place")
        for place, holder in self._holders.items():
            outcome = f"(headphones: {holder.headphones})" if holder.headphones else ""
            lines[place] = f"{holder.id} {outcome}".strip()
        return lines

    def listener_with(self, token: str) -> str | None:
        holders = self._holders.values()
        return next((each.place for each in holders if same_secret(token, each.token)), None)

    def requirements(self, listener: str, is_done: bool) -> View:
        holder, crowd = self._holders[listener], self._crowd
        if self._consent and not holder.consent:
            return {"consent": self._consent}
        if is_done:
            return {"code": crowd.completion_code, "return_url": crowd.return_url, "is_last": True}
        return {"headphone_check": crowd.headphone_check and not holder.headphones}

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
            raise AccessDeniedError
        person = query.get(self._crowd.id_parameter, "").strip()[:200]
        if not person or person.startswith("{{"):  # a platform's placeholder, never filled in
            person = f"anonymous {hashlib.sha256(cookie.encode()).hexdigest()[:12]}"
        with self._lock:
            for holder in self._holders.values():
                if holder.id == person:
                    self._room.mark_active(holder.place)
                    return holder.token
            place, arrivals = self._free_place(), self._arrival_times
            if place is None or self._room.is_over.is_set():
                raise AccessDeniedError("full", 409)
            if len(arrivals) == arrivals.maxlen and time.monotonic() - arrivals[0] < 60:
                raise AccessDeniedError("busy", 429)
            if place in self._holders:
                self._holders[place].has_left = True
                self._save()
            self._room.clear(place)
            arrivals.append(time.monotonic())
            self._participants.append(_Participant(person, place, new_token()))
            self._save()
            return self._holders[place].token

    @property
    def _holders(self) -> dict[str, _Participant]:
        """The participant in each place that is taken."""
        return {each.place: each for each in self._participants if not each.has_left}

    def _free_place(self) -> str | None:
        """Return an empty place, or else the one that has been abandoned for longest."""
        room, holders, timeout = self._room, self._holders, 60 * self._crowd.abandoned_after
        if empty := [place for place in room.listeners if place not in holders]:
            return empty[0]
        abandoned = []
        for place, holder in holders.items():
            has_begun = holder.consent or room.answered(place)
            if room.idle_for(place) > (timeout if has_begun else min(timeout, _TIME_TO_BEGIN)):
                abandoned.append(place)
        return max(abandoned, key=room.idle_for, default=None)

    def _save(self) -> None:
        """Store the participants for resuming, and without their tokens for the experimenter."""
        everyone = [asdict(each) for each in self._participants]
        self._write(_PARTICIPANTS_FILE, {"secret": self._secret, "participants": everyone})
        if self._folder:
            rows = [{key: x for key, x in each.items() if key != "token"} for each in everyone]
            write_csv(self._folder / _PARTICIPANTS_TABLE, rows, private=True)
