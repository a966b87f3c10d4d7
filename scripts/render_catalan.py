"""Render the embedded Catalan corpus, which is synthetic speech.

    apt-get install festival festvox-ca-ona-hts htsengine
    python scripts/render_catalan.py

Festival's front end gives phones, words and durations. `hts_engine` then speaks them with a
seeded change of rate and pitch, and reports the phone boundaries that it really used.
"""

import subprocess
import tempfile
from itertools import groupby
from pathlib import Path

import numpy as np
import soundfile
from praatio import textgrid

SENTENCES = Path(__file__).with_name("catalan_sentences.txt")
CORPUS = Path(__file__).parents[1] / "ustune" / "data" / "catalan"
VOICE = "/usr/share/festival/voices/catalan/upc_ca_ona_hts/hts/upc_ca_ona.htsvoice"
SEED = 2003
HTK_TICKS = 10_000_000
# Given UTF-8, the front end silently spells out the accents.
FESTIVAL_ENCODING = "iso-8859-15"

FRONT_END = """
(voice_upc_ca_ona_hts)
(set! utt (utt.synth (Utterance Text "{text}")))
(mapcar
  (lambda (phone)
    (format t "%s\\t%s\\t%s\\t%s"
      (item.name phone)
      (item.feat phone "R:SylStructure.parent.parent.R:Token.parent.id")
      (item.feat phone "R:SylStructure.parent.parent.R:Token.parent.name")
      (hts_feats_output_string phone)))
  (utt.relation.items utt 'Segment))
"""


def front_end(text: str, scratch: Path) -> list[list[str]]:
    """One row per phone: its name, its word's id and spelling, and its timed HTS label."""
    script = scratch / "front_end.scm"
    script.write_text(FRONT_END.format(text=text), encoding=FESTIVAL_ENCODING)
    output = subprocess.check_output(["festival", "-b", script], encoding=FESTIVAL_ENCODING)
    return [line.split("\t") for line in output.splitlines()]


def speak(labels: list[str], rng: np.random.Generator, scratch: Path, audio: Path) -> list[float]:
    """Write the audio and return the end of each phone, in seconds."""
    starts, ends, contexts = zip(*(label.split() for label in labels), strict=True)
    durations = np.array(ends, dtype=float) - np.array(starts, dtype=float)
    durations *= rng.lognormal(0, 0.08) * rng.lognormal(0, 0.08, len(durations))
    edges = np.concatenate([[0], np.cumsum(durations)]).astype(int)
    asked, used, wave = scratch / "asked.lab", scratch / "used.lab", scratch / "speech.wav"
    asked.write_text("".join(f"{edges[i]} {edges[i + 1]} {c}\n" for i, c in enumerate(contexts)))
    semitones = f"{rng.normal(0, 1.0):.3f}"
    subprocess.check_call(
        ["hts_engine", "-m", VOICE, "-vp", "-fm", semitones, "-od", used, "-ow", wave, asked]
    )
    samples, rate = soundfile.read(wave)
    gain = min(10 ** (rng.normal(-1, 2.0) / 20), 0.95 / np.abs(samples).max())
    soundfile.write(audio, gain * samples, rate, "OPUS", format="OGG", compression_level=0.91)
    return [int(line.split()[1]) / HTK_TICKS for line in used.read_text().splitlines()]


def write_labels(text: str, rows: list[list[str]], ends: list[float], path: Path) -> None:
    phones = list(zip([0.0, *ends[:-1]], ends, rows, strict=True))
    words = []
    for _, members in groupby(phones, key=lambda phone: phone[2][1]):
        word = list(members)
        name, _, spelling, _ = word[0][2]
        if name != "pau":
            words.append((word[0][0], word[-1][1], spelling))
    grid = textgrid.Textgrid()
    for tier, entries in {
        "sentence": [(0.0, ends[-1], text)],
        "words": words,
        "phones": [(start, end, row[0]) for start, end, row in phones],
    }.items():
        grid.addTier(textgrid.IntervalTier(tier, entries, 0.0, ends[-1]))
    grid.save(str(path), format="short_textgrid", includeBlankSpaces=True)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        for number, text in enumerate(SENTENCES.read_text("utf-8").splitlines(), start=1):
            stem = CORPUS / f"ca_{number:04}"
            rows = front_end(text, Path(folder))
            rng = np.random.default_rng([SEED, number])
            ends = speak([row[3] for row in rows], rng, Path(folder), stem.with_suffix(".opus"))
            write_labels(text, rows, ends, stem.with_suffix(".TextGrid"))


if __name__ == "__main__":
    main()
