"""The secret links, kept beside the journal so that a resumed run has the same ones."""

import secrets
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from pathlib import Path

from ustune.base.files import read_versioned_json, write_json

FORMAT = 1
FILE = ".links.json"
"""Hidden, so it is never uploaded to MLflow."""

_TOKEN_BYTES = 18


@dataclass(frozen=True)
class Links:
    port: int
    experimenter: str
    listeners: dict[str, str]
    """Each listener's token."""

    @staticmethod
    def new(port: int, listeners: Sequence[str]) -> "Links":
        tokens = {name: new_token() for name in listeners}
        return Links(port, new_token(), tokens)

    @staticmethod
    def load(folder: Path) -> "Links | None":
        if not (folder / FILE).exists():
            return None
        stored = read_versioned_json(folder / FILE, FORMAT)
        return Links(stored["port"], stored["experimenter"], stored["listeners"])

    def save(self, folder: Path) -> None:
        write_json(folder / FILE, {"format": FORMAT, **asdict(self)}, private=True)

    def listener_with(self, token: str) -> str | None:
        return next((name for name, own in self.listeners.items() if same_secret(token, own)), None)

    def admits_experimenter(self, token: str) -> bool:
        return same_secret(token, self.experimenter)


def new_token() -> str:
    return secrets.token_urlsafe(_TOKEN_BYTES)


def same_secret(given: str, secret: str) -> bool:
    return secrets.compare_digest(given.encode(errors="replace"), secret.encode())
