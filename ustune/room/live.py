"""People, in a browser."""

from pathlib import Path
from typing import Annotated, Self

from pydantic import Field, model_validator

from ustune.base.settings import OneOrMore, Text
from ustune.listening.users.base import Audience, User
from ustune.room.state import Room

Name = Annotated[Text, Field(min_length=1, max_length=60)]


class Live(User):
    """A server with one private link per listener, and one for the experimenter."""

    is_live = True

    count: int = Field(1, ge=1, le=1000)
    """How many listeners, where they have no names."""
    listeners: Annotated[tuple[Name, ...], OneOrMore] = ()
    """Their names."""
    host: Text = "127.0.0.1"
    """The address to listen on. Any other than loopback opens the test to that network."""
    port: int = Field(0, ge=0, le=65535)
    """0 takes a free one. A resumed run keeps its port."""
    url: Text | None = None
    """What links begin with, if listeners come through a proxy or by another name."""
    break_every: int = Field(15, ge=1)
    """A break is offered after this many answers."""

    @model_validator(mode="after")
    def _different_names(self) -> Self:
        if len(set(self.listeners)) < len(self.listeners):
            raise ValueError("each of the listeners needs a name of their own")
        return self

    @property
    def names(self) -> tuple[str, ...]:
        return self.listeners or tuple(f"listener_{n + 1}" for n in range(self.count))

    def audience(self, seed: int, folder: Path | None) -> Audience:
        from ustune.room.server import LiveAudience

        room = Room(self.names, self.break_every)
        return LiveAudience(room, self.host, self.port, self.url, folder)
