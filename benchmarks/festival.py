"""Text to wave against Festival's clunits, both on festvox-ru, on one core and the same text."""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from benchmarks.common import default_config, run_command
from ustune.base.arrays import Row
from ustune.base.scheme import scheme_string
from ustune.base.terminal import say, show_table
from ustune.engines.festival import Festival

_TEXT = Path(__file__).parents[1] / "scripts" / "russian_new_sentences.txt"
_VOICE = f"(voice_{Festival().voice})"


def measured(*command: object) -> tuple[float, float]:
    """The best of three times in seconds, and the peak memory in MB."""
    times = []
    for _ in range(3):
        started = time.perf_counter()
        process = subprocess.Popen(list(map(str, command)))
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            sys.exit(f"{command[0]} failed.")
        times.append(time.perf_counter() - started)
    return min(times), usage.ru_maxrss / 2**10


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

    def ours(texts: list[str]) -> tuple[float, float]:
        text.write_text("\n".join(texts), "utf-8")
        return measured(
            Path(sys.executable).with_name("ustune-say"), folder / "voice", "-f", text, "-o", wav
        )

    def festivals(texts: list[str]) -> float:
        speech = (f"(utt.synth (Utterance Text {scheme_string(each)}))" for each in texts)
        script.write_text("\n".join([_VOICE, *speech]), "utf-8")
        return measured("festival", "--batch", script)[0]

    cold, text2wave = ours(lines[:1])[0], measured("text2wave", "-eval", _VOICE, text, "-o", wav)[0]
    (once, memory), (tenfold, more_memory) = ours(lines), ours(10 * lines)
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
