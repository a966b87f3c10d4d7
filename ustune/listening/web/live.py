"""People, in a browser."""

from functools import partial
from pathlib import Path
from typing import Annotated, Self

from pydantic import Field, model_validator

from ustune.base.settings import OneOrMore, Text, UserPath
from ustune.listening.users.base import ListenerPool, User
from ustune.listening.web.access import AccessControl
from ustune.listening.web.links import Links
from ustune.listening.web.state import Room
from ustune.listening.web.wording import Pages, read_wording

Name = Annotated[Text, Field(min_length=1, max_length=60)]


class InRoom(User):
    """What people in a browser have in common."""

    is_live = True

    count: int = Field(1, ge=1, le=1000)
    """How many listeners, where they have no names."""
    host: Text = "127.0.0.1"
    """The address to listen on. Any other than loopback opens the test to that network."""
    port: int = Field(0, ge=0, le=65535)
    """0 takes a free one. A resumed run keeps its port."""
    url: Text | None = None
    """What links begin with, if listeners come through a proxy or by another name."""
    break_every: int = Field(15, ge=1)
    """A break is offered after this many answers."""
    language: Text = Field("en", pattern=r"^[a-z]{2,3}(-\w+)*$")
    """Of the listeners' pages: `en`, or the model-translated `ca`, `es` and `ru`."""
    wording: UserPath | None = None
    """A YAML file whose texts replace the pages' own."""

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(f"listener_{n + 1}" for n in range(self.count))

    def access(self, links: Links, room: Room, folder: Path | None) -> AccessControl:
        return AccessControl(links)

    def check(self) -> None:
        read_wording(self.language, self.wording)

    def listener_pool(self, seed: int, folder: Path | None) -> ListenerPool:
        from ustune.listening.web.server import Address, LivePool

        room, wording = (
            Room(self.names, self.break_every),
            read_wording(self.language, self.wording),
        )
        access = partial(self.access, room=room, folder=folder)
        pages = Pages(self.language, wording)
        return LivePool(room, Address(self.host, self.port, self.url), access, pages, folder)


class Live(InRoom):
    """A server with one private link per listener, and one for the experimenter."""

    listeners: Annotated[tuple[Name, ...], OneOrMore] = ()
    """Their names."""

    @model_validator(mode="after")
    def _different_names(self) -> Self:
        if len(set(self.listeners)) < len(self.listeners):
            raise ValueError("each of the listeners needs a name of their own")
        return self

    @property
    def names(self) -> tuple[str, ...]:
        return self.listeners or super().names
