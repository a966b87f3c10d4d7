"""Text to wave against Festival's clunits, both on festvox-ru, on one core and on two."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from benchmarks.common import best_seconds, default_config, run_command
from ustune.base.arrays import Row
from ustune.base.scheme import scheme_string
from ustune.base.terminal import say, show_table
from ustune.engines.festival import Festival

_TEXT = Path(__file__).parents[1] / "scripts" / "russian_new_sentences.txt"
_VOICE = f"(voice_{Festival().voice})"


def seconds(*command: object) -> float:
    return best_seconds(lambda: subprocess.run(list(map(str, command)), check=True))


def megabytes(*command: object) -> float:
    """The peak of the program together with its front end, counting the mapped voice file."""
    peaks = {}
    with subprocess.Popen(list(map(str, command))) as process:
        while process.poll() is None:
            children = subprocess.run(["pgrep", "-P", str(process.pid)], capture_output=True).stdout
            for pid in (process.pid, *map(int, children.split())):
                with suppress(OSError, IndexError):  # it has just ended
                    status = Path(f"/proc/{pid}/status").read_text()
                    peaks[pid] = int(re.findall(r"VmHWM:\s+(\d+)", status)[0]) / 2**10
            time.sleep(0.02)
    return sum(peaks.values())


def main() -> None:
    if default_config().corpus.name != "russian" or not shutil.which("festival"):
        say("The comparison with Festival needs Debian's festival and festvox-ru.")
        return
    with tempfile.TemporaryDirectory() as name:
        folder, cores = Path(name), os.sched_getaffinity(0)
        run_command("experiment=natural", "corpus=russian", f"hydra.run.dir={folder}/run")
        run_command("task=export", f"task.run={folder}/run", f"task.output={folder}/voice")
        try:
            for count in range(1, min(len(cores), 2) + 1):
                os.sched_setaffinity(0, sorted(cores)[:count])  # our programs keep to them too
                rows = _compared(folder, _TEXT.read_text("utf-8").splitlines(), count == 1)
                show_table(rows, f"Cores: {count}")
        finally:
            os.sched_setaffinity(0, cores)


def _compared(folder: Path, lines: list[str], with_memory: bool) -> list[Row]:
    text, wav, script = folder / "text", folder / "out.wav", folder / "speak.scm"

    def ours(texts: list[str], measure: Callable[..., float] = seconds) -> float:
        text.write_text("\n".join(texts), "utf-8")
        return measure(
            Path(sys.executable).with_name("ustune-say"), folder / "voice", "-f", text, "-o", wav
        )

    def festivals(texts: list[str]) -> float:
        speech = (f"(utt.synth (Utterance Text {scheme_string(each)}))" for each in texts)
        script.write_text("\n".join([_VOICE, *speech]), "utf-8")
        return seconds("festival", "--batch", script)

    cold, text2wave = ours(lines[:1]), seconds("text2wave", "-eval", _VOICE, text, "-o", wav)
    once, tenfold = ours(lines), ours(10 * lines)
    sentence = (tenfold - once) / (9 * len(lines))
    their_tenfold = festivals(10 * lines)
    theirs = (their_tenfold - festivals(lines)) / (9 * len(lines))
    figures = [
        ("Sentences a second once loaded, against Festival", 1 / sentence, 1 / theirs),
        ("Seconds for ten times the text, against Festival", tenfold, their_tenfold),
        ("Seconds from cold for one, against text2wave", cold, text2wave),
        ("Seconds for ten times the text, against once", tenfold, once),
    ]
    if with_memory:  # workers share most of their pages, which would count several times
        memory = ours(10 * lines, megabytes), ours(lines, megabytes)
        figures.append(("MB for ten times the text, against once", *memory))
    return [{"": name, "ustune": a, "Against": b, "Ratio": a / b} for name, a, b in figures]
