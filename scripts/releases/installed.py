"""A released commit, installed beside the working tree with the libraries that it locked."""

import io
import os
import subprocess
import sys
import tarfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).parents[2]


@dataclass(frozen=True)
class Installed:
    """One version of ustune, and the folder in which its commands run."""

    python: Path
    folder: Path

    def command(self, name: str, overrides: Sequence[str]) -> list[str]:
        """The run's files go to the subfolder `name`, by which later commands refer to it."""
        return [str(self.python), "-m", "ustune", *overrides, f"hydra.run.dir={name}"]

    def run(self, name: str, overrides: Sequence[str]) -> float:
        """The seconds that it took."""
        return self.seconds(self.command(name, overrides))

    def seconds(self, command: Sequence[str]) -> float:
        """Run a command in the folder, and return how long it took."""
        self.folder.mkdir(parents=True, exist_ok=True)
        # A PYTHONPATH that names the working tree would make a release run today's code.
        env = os.environ | ({} if self.python == Path(sys.executable) else {"PYTHONPATH": ""})
        started = time.perf_counter()
        ended = subprocess.run(command, cwd=self.folder, env=env, capture_output=True, text=True)
        if ended.returncode:
            raise RuntimeError(f"{' '.join(command)} failed:\n{ended.stderr[-2000:]}")
        return time.perf_counter() - started


def install(commit: str) -> Path:
    """The Python of an environment that holds this commit. It is kept in `.releases/`."""
    home = ROOT / ".releases" / commit
    python, ready = home / ".venv" / "bin" / "python", home / ".ready"
    if not ready.exists():
        archive = subprocess.check_output(["git", "archive", commit], cwd=ROOT)
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(home, filter="data")
        uv = [str(Path(sys.executable).with_name("uv")), "--quiet"]
        subprocess.run([*uv, "venv", "--clear", "--python", sys.executable], cwd=home, check=True)
        packages = ["--compile-bytecode", "-r", "requirements.lock", "."]
        subprocess.run([*uv, "pip", "install", "--python", python, *packages], cwd=home, check=True)
        ready.touch()
    return python
