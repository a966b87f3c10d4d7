"""`user=live`: people whom the experimenter invites answer the run's questions in their browsers.

The config group `user` says who answers when a run tunes by ear or holds a listening test. Here the
run starts a web server, the *listening room*, prints a private link for each listener, and waits.
"""

from pathlib import Path
from typing import Annotated, Self

from pydantic import Field, model_validator

from ustune.base.errors import UstuneError
from ustune.base.settings import (
    Count,
    OneOrMore,
    Text,
    UserPath,
)
from ustune.listening.users.base import ListenerPool, User
from ustune.listening.web.access import AccessControl
from ustune.listening.web.state import Room
from ustune.listening.web.wording import read_wording, render_pages

_Name = Annotated[Text, Field(min_length=1, max_length=60)]


class BrowserUser(User):
    """The settings of the server and its pages, which `user=live` and `user=crowd` share.

    A subclass may override `names`, to say who the listeners are, `room`, to say when the test
    ends, and `access`, to say how they come in.
    """

    is_live = True

    count: int = Field(1, ge=1, le=1000)
    """The number of listeners, where they have no names."""
    host: Text = "127.0.0.1"
    """The address to listen on. Any other than loopback opens the test to that network."""
    port: int = Field(0, ge=0, le=65535)
    """The port to listen on; 0 takes a free one. A resumed run keeps its port."""
    url: Text | None = None
    """What links begin with, if listeners come through a proxy or by another name."""
    break_every: Count = 15
    """A break is offered after this many answers."""
    language: Text = Field("en", pattern=r"^[a-z]{2,3}(-\w+)*$")
    """The language of the listeners' pages: `en`, or the model-translated `ca`, `es` and `ru`."""
    wording: UserPath | None = None
    """A YAML file whose texts replace the pages' own."""

    @property
    def names(self) -> tuple[str, ...]:
        """What the journal of answers and the results call the listeners."""
        return tuple(f"listener_{n + 1}" for n in range(self.count))

    def room(self) -> Room:
        """Return a room whose test ends when everyone has finished."""
        return Room(self.names, self.break_every)

    def access(self, room: Room, folder: Path | None) -> AccessControl:
        """Return what decides whose link is whose, and keeps that in the run's `folder`."""
        return AccessControl(room, folder)

    def check(self) -> None:
        read_wording(self.language, self.wording)

    def listener_pool(self, seed: int, folder: Path | None) -> ListenerPool:
        from ustune.listening.web.server import LivePool  # FastAPI is slow to import

        room = self.room()
        pages = render_pages(self.language, self.wording)
        return LivePool(room, self.access(room, folder), pages, self.host, self.port, self.url)


class Live(BrowserUser):
    """People answer in a browser. Each gets a private link, and so does the experimenter."""

    listeners: Annotated[tuple[_Name, ...], OneOrMore] = ()
    """The listeners' names, which reports and MLflow show. So give no email addresses."""

    def check(self) -> None:
        super().check()
        if any("@" in name for name in self.listeners):
            raise UstuneError(
                "user.listeners: reports and MLflow show these, so give no addresses."
            )

    @model_validator(mode="after")
    def _different_names(self) -> Self:
        if len(set(self.listeners)) < len(self.listeners):
            raise ValueError("each of the listeners needs a name of their own")
        return self

    @property
    def names(self) -> tuple[str, ...]:
        return self.listeners or super().names
