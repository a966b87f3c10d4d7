"""The report on one run, built from the audio, tables and plots in its folder.

`task=tune` saves it as `report.html`, and a `Result` shows it in a notebook.
"""

from pathlib import Path

from ustune.base.arrays import Row
from ustune.corpus.audio import read_audio
from ustune.reporting.page import Report

_VERSIONS = {"Recording": "recording", "Baseline": "equal", "Tuned": "tuned"}
"""The column for each WAV file of a held-out sentence."""
_SHOWN_SOUNDS = 10


def run_report(name: str, folder: Path, speech: str) -> Report:
    """Return the report, without whatever the folder lacks.

    `speech` says what kind of speech the corpus holds, such as "synthetic".
    """
    report, audio = Report(name), folder / "audio"
    rows: list[Row] = []
    for tuned in sorted(audio.rglob("tuned.wav"))[:_SHOWN_SOUNDS]:
        files = {title: tuned.with_name(f"{stem}.wav") for title, stem in _VERSIONS.items()}
        sounds = {title: read_audio(file) for title, file in files.items() if file.exists()}
        rows.append({"Sentence": str(tuned.parent.relative_to(audio)), **sounds})
    if rows:
        report.heading(f"Listen to held-out sentences of {speech} speech")
        report.table(rows)
    spoken = sorted(audio.glob("*.wav"))[:_SHOWN_SOUNDS]
    report.table([{"Sentence": file.stem, "Synthetic speech": read_audio(file)} for file in spoken])
    report.stored_table("Held-out measures", folder, "heldout")
    report.stored_figure(folder, "heldout")
    report.stored_table("Weights", folder, "weights")
    for figure in ("weights", "course", "traces"):
        report.stored_figure(folder, figure)
    return report
