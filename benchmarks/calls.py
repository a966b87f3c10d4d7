"""One call to Festival, in the last release and in the working tree."""

import subprocess
import sys
import tempfile
from itertools import product

from scripts.releases.installed import install
from ustune.base.terminal import show_table

_RELEASE = "ced8e4b"
# A new value of join_weights makes Festival load its database again.
_CALLS = """
import sys, tempfile, time
from pathlib import Path
try:
    from ustune.engines.festival import Festival
except ImportError:
    from ustune.external.festival import Festival
engine, output = Festival(), Path(tempfile.mkdtemp(), "speech.wav")
started = time.perf_counter()
for number in range(24):
    step = number // int(sys.argv[1])
    values = {"continuity_weight": 5.0 + step, "f0_join_weight": 0.5}
    values["join_weights"] = 1 + step / 9 * (sys.argv[2] == "varies")
    engine.write_audio(values, "Мы долго ждали поезда на маленькой станции.", output)
print((time.perf_counter() - started) / 24)
"""


def main() -> None:
    pythons, rows = (install(_RELEASE), sys.executable), []
    for sentences, join_weights in product((1, 4), ("stays", "varies")):
        arguments = "-c", _CALLS, str(sentences), join_weights
        with tempfile.TemporaryDirectory() as folder:
            old, new = (
                float(subprocess.check_output([each, *arguments], cwd=folder)) for each in pythons
            )
        rows.append(
            {
                "Sentences a setting": sentences,
                "join_weights": join_weights,
                _RELEASE: old,
                "Now": new,
                "Times as fast": old / new,
            }
        )
    show_table(rows, "Seconds a call")
