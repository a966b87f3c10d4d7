"""Store a few small runs of a release in `tests/data/`, for every later one to open.

The cases show what the latest release stores that the one before it did not.

Usage: python -m scripts.releases.record COMMIT
"""

import json
import shutil
import signal
import sqlite3
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import closing, suppress
from functools import partial
from pathlib import Path

import httpx

from scripts.releases.installed import ROOT, Installed, install

NEUTRAL_FOLDER = "/home/user/voices"
SMALL = "evaluation.tuning_sentences=8 evaluation.heldout_sentences=6 evaluation.audio_sentences=0"
SPOKEN_TEXT = "Visca la festa."
# With every word in a lexicon, the speech does not depend on espeak-ng's version.
_LEXICON = "visca b i1 s k ax\nla l ax\nfesta f e1 s t ax\n"
_VOICE_SENTENCES = 12
_FINISHED = {
    "ga": f"tuner=ga tuner.population=20 tuner.generations=30 {SMALL}",
    "tiny": "tuner=mlr cost=naturalness corpus=folder corpus.path=corpus corpus.language=ca "
    "corpus.lexicon=words.txt evaluation.audio_sentences=0",
    "exported": "task=export task.run=tiny task.output=tiny.ustune",
    "swept": f"-m tuner=equal,mlr hydra.sweep.dir=swept {SMALL}",
}
_HALTED = "-m tuner.population=20 tuner.generations=3,300 threads=1024 hydra.sweep.dir=halted"
_CROWD = "tuner=aiga tuner.comparisons=4 user=crowd user.count=2 user.consent=Agreed?"
_CROWD += " user.completion_code=C0DE user.stays_open=0"
_ANSWERS = {"first-id": (1, -1, 1, 0), "second-id": (-1, 1)}
_NOT_KEPT = ("cache", "plots", ".hydra", "*.lock", "mlflow.db", "corpus", "*.html", "*.log")
_NAMING_THE_MACHINE = "multirun.yaml"


def _interrupt(release: Installed, name: str, overrides: str, is_time: Callable[[], bool]) -> None:
    command = release.command(name, f"{overrides} {SMALL}".split())
    with subprocess.Popen(command, cwd=release.folder, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None and not is_time():
            time.sleep(0.001)
        process.send_signal(signal.SIGINT)


def _has_answered(folder: Path) -> bool:
    """Once the room is open, let one scripted participant finish, and another get halfway."""
    with suppress(OSError, httpx.TransportError):
        port = json.loads((folder / ".links.json").read_text())["port"]
        secret = json.loads((folder / ".participants.json").read_text())["secret"]
        for person, answers in _ANSWERS.items():
            invitation = f"http://127.0.0.1:{port}/join/{secret}?PROLIFIC_PID={person}"
            link = httpx.get(invitation, follow_redirects=True, timeout=60).url
            httpx.post(f"{link}/formalities", json={"consent": "yes"}, timeout=60)
            for turn, answer in enumerate(answers):
                httpx.post(f"{link}/answer", json={"turn": turn, "answer": answer}, timeout=60)
        return True
    return False


def _lay_out_corpus(folder: Path) -> None:
    """Copy the shortest Catalan sentences, so that the exported voice is small."""
    (folder / "corpus").mkdir()
    recordings = (ROOT / "ustune" / "data" / "catalan").glob("*.opus")
    for audio in sorted(recordings, key=lambda each: each.stat().st_size)[:_VOICE_SENTENCES]:
        shutil.copy(audio, folder / "corpus")
        shutil.copy(audio.with_suffix(".TextGrid"), folder / "corpus")
    (folder / "words.txt").write_text(_LEXICON)


def _keep(folder: Path, kept: Path) -> None:
    with closing(sqlite3.connect(folder / "runs" / "mlflow.db")) as database:
        (folder / "runs" / "mlflow.sql").write_text("\n".join(database.iterdump()) + "\n")
    shutil.copytree(folder, kept, ignore=shutil.ignore_patterns(*_NOT_KEPT, _NAMING_THE_MACHINE))
    for file in filter(Path.is_file, kept.rglob("*")):
        file.write_bytes(file.read_bytes().replace(bytes(folder), NEUTRAL_FOLDER.encode()))


def main(commit: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        release = Installed(install(commit), Path(folder).resolve())
        _lay_out_corpus(release.folder)
        for name, overrides in _FINISHED.items():
            release.run(name, [*overrides.split(), f"run_name={name}"])
        say = [str(release.python.with_name("ustune-say")), "tiny.ustune", "-o", "tiny.wav"]
        subprocess.run([*say, SPOKEN_TEXT], cwd=release.folder, check=True)
        _interrupt(release, "crowd", _CROWD, partial(_has_answered, release.folder / "crowd"))
        _interrupt(release, "halted", _HALTED, (release.folder / "halted/1/.checkpoint").exists)
        _keep(release.folder, ROOT / "tests" / "data" / commit)


if __name__ == "__main__":
    main(*sys.argv[1:])
