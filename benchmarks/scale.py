"""The whole GA job on `russian`, and on ten perturbed copies of it (16 hours; 2 GB of disk)."""

import tempfile
from pathlib import Path

import soundfile
import soxr

from benchmarks.common import run_command
from ustune.base.parallel import parallel_map, threads
from ustune.base.terminal import show_table
from ustune.corpus.sources import Russian
from ustune.corpus.utterance import Utterance

COPIES = 10


def perturb(utterance: Utterance, folder: Path) -> None:
    """Each copy is played at another speed, which moves its pitch and formants too."""
    samples, rate = soundfile.read(utterance.audio, dtype="float32")
    for copy in range(COPIES):
        stretch, stem = 0.955 + 0.01 * copy, folder / f"{utterance.name}_{copy}"
        changed = soxr.resample(samples, rate, rate * stretch, "LQ") * (0.9 - 0.03 * copy)
        soundfile.write(stem.with_suffix(".wav"), changed, rate)
        rows = [f"{each.end * stretch:.5f} 125 {each.label}\n" for each in utterance.labels.phones]
        stem.with_suffix(".lab").write_text("#\n" + "".join(rows))


def main() -> None:
    Russian().check_present()
    with tempfile.TemporaryDirectory() as scratch:
        (large := Path(scratch, "voice")).mkdir()
        with threads(None):
            list(parallel_map(lambda each: perturb(each, large), Russian().read(large)[0]))
        corpora = ["corpus=russian"], ["corpus=folder", f"corpus.path={large}"]
        rows = []
        for state in ("first run", "cached"):
            (once, _), (tenfold, memory) = (
                run_command(*c, f"runs_dir={scratch}/runs") for c in corpora
            )
            rows.append(
                {
                    "": state,
                    "x1, s": once,
                    "x10, s": tenfold,
                    "ratio": tenfold / once,
                    "x10, GB": memory,
                }
            )
    show_table(rows)
