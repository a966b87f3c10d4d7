"""One run's page, from the files that it has written."""

from pathlib import Path

from ustune.base.arrays import Row
from ustune.corpus.audio import read_audio
from ustune.reporting.page import Report

_VERSIONS = {"Recording": "recording", "Baseline": "equal", "Tuned": "tuned"}
_SHOWN_SOUNDS = 10


def run_report(name: str, folder: Path, speech: str) -> Report:
    report, audio = Report(name), folder / "audio"
    rows: list[Row] = []
    for tuned in sorted(audio.rglob("tuned.wav"))[:_SHOWN_SOUNDS]:
        files = {title: tuned.with_name(f"{name}.wav") for title, name in _VERSIONS.items()}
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
