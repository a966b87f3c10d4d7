"""Text to wave against Festival's clunits, both on festvox-ru, on one core and the same text."""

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
        os.sched_setaffinity(0, {min(cores)})  # the programs that we start keep to it too
        try:
            show_table(_compared(folder, _TEXT.read_text("utf-8").splitlines()))
        finally:
            os.sched_setaffinity(0, cores)


def _compared(folder: Path, lines: list[str]) -> list[Row]:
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
    memory, more_memory = ours(lines, megabytes), ours(10 * lines, megabytes)
    sentence = (tenfold - once) / (9 * len(lines))
    theirs = (festivals(5 * lines) - festivals(lines)) / (4 * len(lines))
    return [
        {"": name, "ustune": own, "Against": other, "Ratio": own / other}
        for name, own, other in (
            ("Sentences a second once loaded, against Festival", 1 / sentence, 1 / theirs),
            ("Seconds from cold for one, against text2wave", cold, text2wave),
            ("Seconds for ten times the text, against once", tenfold, once),
            ("MB for ten times the text, against once", more_memory, memory),
        )
    ]
