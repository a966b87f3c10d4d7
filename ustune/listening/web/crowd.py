"""`user=crowd`: participants from a platform such as Prolific answer in their browsers.

The run has a fixed number of *places*, called `listener_1` and so on. All participants get the same
link. Each arrival takes a free place and is redirected to a private link. An ID is no secret, so it
leads back to its place only in the browser that took it, which holds a secret cookie.

A platform replaces a dropout at once, when nobody here can yet tell them from someone who is taking
a break. So there are *spare* places, and the test ends once enough people have finished. When no
place is free, one that has been abandoned goes to the next arrival, who starts afresh.

The journal of answers and MLflow know only the places. Who held each is kept in hidden files of the
run's folder, which are never uploaded.
"""

import hashlib
import os
import re
import threading
import time
from collections import deque
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from datetime import UTC, datetime
from pathlib import Path
from typing import Annotated, Any

from pydantic import Field, field_validator

from ustune.base.arrays import Seconds
from ustune.base.errors import UstuneError
from ustune.base.files import read_text, write_csv
from ustune.base.settings import Count, PositiveAmount, Text, absolute
from ustune.base.terminal import print_error
from ustune.listening.web.access import AccessControl, AccessDeniedError, new_token, same_secret
from ustune.listening.web.live import BrowserUser
from ustune.listening.web.state import Room, View

_PARTICIPANTS_FILE, _PARTICIPANTS_TABLE = ".participants.json", ".participants.csv"
_FORMAT = 2
_PROLIFICS_PLACEHOLDER, _ANONYMOUS = "{{%PROLIFIC_PID%}}", "anonymous "
_RESTORING = "restore"
"""The parameter with which the shared link leads to a place, in whichever browser opens it."""
_TIME_TO_BEGIN: Seconds = 300
"""A place whose holder has neither consented nor answered is kept at most this long."""


def _names_a_file(consent: str) -> bool:
    return bool(re.fullmatch(r"[^\n]*\.(txt|md)", consent)) or os.path.isfile(consent)


class Crowd(BrowserUser):
    """Outside participants share one link. Each takes a place, which their browser keeps."""

    single_visit = True

    count: int = Field(20, ge=1, le=1000)
    """How many participants are to finish."""
    spare_places: int = Field(10, ge=0, le=1000)
    """Further places, for those whom the platform sends instead of dropouts."""
    id_parameter: Text = Field("PROLIFIC_PID", min_length=1)
    """The link's parameter with the participant's ID. Without it, a cookie tells who returns."""
    consent: Text = ""
    """What a listener must agree to first, or the path of a file with that text."""
    completion_code: Text = ""
    """A code that is shown to those who finish."""
    return_url: Annotated[Text, Field(pattern=r"^https?://")] | None = None
    """Where those who finish are sent back to."""
    stays_open: float = Field(30, ge=0, le=10_000)
    """Minutes after the test in which participants can still get the code or the return link."""
    headphone_check: bool = False
    """Whether listeners are offered six trials that loudspeakers fail (Woods et al., 2017)."""
    abandoned_after: PositiveAmount = 30
    """Minutes without an answer, after which a place may go to a new arrival."""
    arrivals_per_minute: Count = 60
    """The most who are admitted in a minute. Any more are asked to come back."""

    @field_validator("consent")
    @classmethod
    def _with_absolute_path(cls, consent: str) -> str:
        """A run that is resumed from another folder must find the same file."""
        return str(absolute(Path(consent))) if _names_a_file(consent) else consent

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(f"listener_{n + 1}" for n in range(self.count + self.spare_places))

    def room(self) -> Room:
        patience = 60 * self.abandoned_after
        return Room(self.names, self.break_every, self.count, patience, counts_only_finishers=True)

    def read_consent(self) -> str:
        """Return the consent text, from its file if `consent` names one."""
        return read_text(Path(self.consent)) if _names_a_file(self.consent) else self.consent

    def check(self) -> None:
        super().check()
        self.read_consent()

    def access(self, room: Room, folder: Path | None) -> AccessControl:
        return CrowdAccess(room, folder, self)


@dataclass(frozen=True)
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
    finished: str = ""
    """The time at which they had answered everything; empty until then."""
    browser: str = ""
    """The hash of their cookie. Format 1 had none, so there the first to bring the ID sets it."""


class CrowdAccess(AccessControl):
    """Access by a shared link, which hands out the places and their private tokens.

    A change to the participants takes effect only once it has been stored.
    """

    def __init__(self, room: Room, folder: Path | None, crowd: Crowd) -> None:
        super().__init__(room, folder)
        self._crowd, self._consent = crowd, crowd.read_consent()
        if crowd.completion_code or crowd.return_url:
            self.stays_open = 60 * crowd.stays_open
        stored = self._read(_PARTICIPANTS_FILE, _FORMAT)
        self._secret = stored.get("secret") or new_token()
        self._arrival_times: deque[float] = deque(maxlen=crowd.arrivals_per_minute)
        self._lock = threading.RLock()
        self._store([_Participant(**each) for each in stored.get("participants", ())])
        for place in self._holders:
            room.mark_active(place)

    def listener_links(self, base_url: str) -> list[str]:
        link, parameter = f"{base_url}/join/{self._secret}", self._crowd.id_parameter
        return [
            f"The listening room is open. Share this link, with ?{parameter}=ID after it:",
            f"  {link}",
            "On Prolific, give this one. Prolific fills in the ID:",
            f"  {link}?{parameter}={_PROLIFICS_PLACEHOLDER}",
        ]

    def describe_listeners(self, base_url: str) -> dict[str, str]:
        lines = dict.fromkeys(self._room.listeners[: self._crowd.count], "A free place")
        for place, holder in self._holders.items():
            outcome = f"(headphones: {holder.headphones})" if holder.headphones else ""
            lines[place] = f"{holder.id} {outcome}".strip()
        return lines

    def listener_with(self, token: str) -> str | None:
        holders = self._holders.values()
        return next((each.place for each in holders if same_secret(token, each.token)), None)

    def requirements(self, listener: str, is_done: bool) -> View:
        holder, crowd = self._holders[listener], self._crowd
        if is_done and not self._room.has_finished(listener):
            return {"is_too_late": True}
        if self._consent and not holder.consent:
            return {"consent": self._consent}
        if is_done:
            self._note_finisher(listener)
            return {"code": crowd.completion_code, "return_url": crowd.return_url, "is_last": True}
        return {"headphone_check": crowd.headphone_check and not holder.headphones}

    def record(self, listener: str, given: Mapping[str, str]) -> None:
        with self._lock:
            holder, reply = self._holders[listener], given.get("consent")
            has_left = reply == "no" and not holder.consent
            self._change(
                holder,
                headphones=given.get("headphones") or holder.headphones,
                consent=holder.consent or (_now() if reply == "yes" else ""),
                has_left=has_left,
            )
            self._room.mark_active(listener, is_taken=not has_left)

    def admit(self, secret: str, query: Mapping[str, str], cookie: str) -> str:
        if not same_secret(secret, self._secret):
            raise AccessDeniedError
        browser, person = _hashed(cookie), query.get(self._crowd.id_parameter, "").strip()[:200]
        if not person or person.startswith("{{"):  # a platform's placeholder, never filled in
            person = _ANONYMOUS + browser[:12]
        with self._lock:
            if _RESTORING in query:
                if (place := self.listener_with(query[_RESTORING])) is None:
                    raise AccessDeniedError
                return self._readmit(self._holders[place], browser)
            for holder in self._holders.values():
                if holder.id == person:
                    if holder.browser and not same_secret(browser, holder.browser):
                        raise AccessDeniedError("taken", 403)
                    return self._readmit(holder, browser)
            for holder in self._holders.values():
                if same_secret(browser, holder.browser):  # one browser has one place
                    if person.startswith(_ANONYMOUS):
                        return self._readmit(holder, browser)
                    if holder.id.startswith(_ANONYMOUS):
                        return self._readmit(holder, browser, id=person)
                    raise AccessDeniedError("another_id", 403)
            return self._give_place(person, browser)

    @property
    def restorable(self) -> list[str]:
        return list(self._holders)

    def restore(self, listener: str, base_url: str) -> str:
        with self._lock:
            if listener not in self._holders:
                raise AccessDeniedError
            token, no_browser = new_token(), _hashed(new_token())
            self._change(self._holders[listener], token=token, browser=no_browser)
            self._room.mark_active(listener)
        return f"{base_url}/join/{self._secret}?{_RESTORING}={token}"

    def _readmit(self, holder: _Participant, browser: str, **changes: str) -> str:
        self._change(holder, browser=browser, **changes)
        self._room.mark_active(holder.place)
        return holder.token

    def _give_place(self, person: str, browser: str) -> str:
        room, place, arrivals = self._room, self._free_place(), self._arrival_times
        if place is None or room.is_over.is_set() or room.finishers() >= room.wanted:
            raise AccessDeniedError("full", 409)
        if len(arrivals) == arrivals.maxlen and time.monotonic() - arrivals[0] < 60:
            raise AccessDeniedError("busy", 429)
        if place in self._holders:
            self._change(self._holders[place], has_left=True)
        room.clear(place)
        arrival = _Participant(person, place, new_token(), browser=browser)
        self._store([*self._participants, arrival])
        room.mark_active(place)
        arrivals.append(time.monotonic())
        return arrival.token

    def _note_finisher(self, listener: str) -> None:
        with self._lock:
            if not self._holders[listener].finished:
                try:
                    self._change(self._holders[listener], finished=_now())
                except UstuneError as error:  # a full disk must not keep them from their code
                    print_error(str(error))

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

    def _change(self, holder: _Participant, **values: Any) -> None:
        if (changed := replace(holder, **values)) != holder:
            self._store([changed if each is holder else each for each in self._participants])

    def _store(self, participants: Sequence[_Participant]) -> None:
        """Store these participants for resuming, and without their secrets for the experimenter."""
        everyone = [asdict(each) for each in participants]
        content = {"format": _FORMAT, "secret": self._secret, "participants": everyone}
        self._write(_PARTICIPANTS_FILE, content)
        self._participants = participants
        if self._folder:
            rows = [
                {k: x for k, x in row.items() if k not in ("token", "browser")} for row in everyone
            ]
            try:
                write_csv(self._folder / _PARTICIPANTS_TABLE, rows, private=True)
            except UstuneError as error:  # it is only a copy, and the next change writes it again
                print_error(str(error))


def _hashed(cookie: str) -> str:
    return hashlib.sha256(cookie.encode()).hexdigest()


def _now() -> str:
    return datetime.now(UTC).isoformat(timespec="seconds")
