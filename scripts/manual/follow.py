"""Follow the tutorials as a reader would, in an empty folder, and run the notebook.

The steps come from the pages themselves. Each line of an `sh` block is a command, and a block that
follows a line ending in "`PATH`:" is a file to write. `make test-docs` runs this.
"""

import argparse
import os
import re
import shlex
import shutil
import socket
import subprocess
import sys
import tempfile
import time
import urllib.request
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import ustune

DOCS = Path(__file__).parents[2] / "docs"

VOICE = "tutorial.md"
_FEW_SENTENCES = ("evaluation.heldout_sentences=12", "evaluation.tuning_sentences=8")
SMALL = {
    "tutorial-sweep.md": (*_FEW_SENTENCES, "tuner.sentences=1"),
    "ablation.md": ("task.seeds=2",),
    "experiment.md": _FEW_SENTENCES,
    VOICE: ("tuner.generations=8",),
}
"""For each tutorial, the overrides that shrink the runs that name no `task=`."""
RECORDINGS = 120

_BLOCK = re.compile(r"(?:`([\w/.]+)`:\n\n)?^```(\w*)\n(.*?)^```", re.DOTALL | re.MULTILINE)


class NewFile(NamedTuple):
    path: str
    content: str


def steps(page: str) -> Iterator[NewFile | list[str]]:
    """Yield the files and the commands of a page, in its order."""
    for path, language, content in _BLOCK.findall(page):
        if language == "sh":
            yield from filter(None, map(shlex.split, content.replace("\\\n", " ").splitlines()))
        elif path and language != "text":
            yield NewFile(path, content)


def shrunk(command: Sequence[str], small: Sequence[str]) -> list[str]:
    """Return the command with the overrides before its first own one, if it tunes."""
    is_other_task = any(word.startswith("task=") or word == "--ui" for word in command)
    if "ustune" not in command or is_other_task:
        return list(command)
    first = next((n for n, word in enumerate(command) if "=" in word), len(command))
    return [*command[:first], *small, *command[first:]]


def follow(page: Path, small: Sequence[str], home: Path) -> None:
    """Take each step of a page in the folder `home`, and stop at the first that fails."""
    found = list(steps(page.read_text("utf-8")))
    if not found:
        sys.exit(f"{page.name} has no `sh` block.")
    for step in found:
        if isinstance(step, NewFile):
            (home / step.path).parent.mkdir(parents=True, exist_ok=True)
            (home / step.path).write_text(step.content, "utf-8")
            continue
        command = shrunk(step, small)
        print(f"\n{page.name}$ {shlex.join(command)}", flush=True)
        if "--ui" in command:
            _open_ui(command, home)
        elif subprocess.run(command, cwd=home).returncode:
            sys.exit(f"{page.name}: this command failed: {shlex.join(command)}")


def _open_ui(command: Sequence[str], home: Path) -> None:
    """Start MLflow's UI on a free port, load its front page, and stop it."""
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with subprocess.Popen([*command, "--port", str(port)], cwd=home) as server:
        try:
            deadline = time.monotonic() + 120
            while server.poll() is None and time.monotonic() < deadline:
                try:
                    with direct.open(f"http://127.0.0.1:{port}/", timeout=60):
                        return
                except OSError:
                    time.sleep(0.5)
        finally:
            server.terminate()
    sys.exit("The UI served no page.")


def copy_recordings(folder: Path) -> None:
    """Make the tutorial's folder: CMU ARCTIC's first recordings and their text, with no labels."""
    arctic = Path(os.environ.get("USTUNE_TEST_DATA", "")) / "arctic_slt"
    if not arctic.is_dir():
        sys.exit("Set USTUNE_TEST_DATA to a folder that holds arctic_slt/. See CONTRIBUTING.md.")
    (folder / "wav").mkdir(parents=True)
    for file in sorted((arctic / "wav").iterdir())[:RECORDINGS]:
        shutil.copyfile(file, folder / "wav" / file.name)
    prompts = (arctic / "txt.done.data").read_text("utf-8").splitlines(keepends=True)
    (folder / "txt.done.data").write_text("".join(prompts[:RECORDINGS]), "utf-8")


def check_voice(home: Path) -> None:
    """Hold the voice tutorial to its promise: tuning helps, and a blocked unit is not heard."""
    loss = ustune.load_result("first", home / "runs").metrics["heldout/tuned_for"]
    if not loss < 1:
        sys.exit(f"{VOICE}: heldout/tuned_for is {loss:.3f}, so tuning did not help.")
    line = (home / "blocked.csv").read_text().splitlines()[1]
    if line in (home / "after" / "audio" / "text.TextGrid").read_text():
        sys.exit(f"{VOICE}: the unit {line} was blocked, but is still heard.")


def run_notebook(file: Path, home: Path) -> None:
    import nbclient
    import nbformat

    print(f"\n{file.name}", flush=True)
    nbclient.NotebookClient(nbformat.read(file, as_version=4), timeout=600).execute(cwd=str(home))


def main() -> None:
    everything = [*SMALL, "notebook.ipynb"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pages", nargs="*", default=everything, help=f"any of {everything}")
    parser.add_argument("--full", action="store_true", help="run the commands as they are written")
    arguments = parser.parse_args()
    # As after `source .venv/bin/activate`.
    os.environ["PATH"] = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    os.environ.pop("MLFLOW_TRACKING_URI", None)
    with tempfile.TemporaryDirectory() as folder:
        home = Path(folder)
        if VOICE in arguments.pages:
            copy_recordings(home / "my_voice")
        for name in arguments.pages:
            if name.endswith(".ipynb"):
                run_notebook(DOCS / name, home)
            else:
                follow(DOCS / name, () if arguments.full else SMALL[name], home)
        if VOICE in arguments.pages:
            check_voice(home)


if __name__ == "__main__":
    main()
