"""The report on one run, built from its tags and from the audio, tables and plots in its folder.

`task=tune` saves it as `report.html`, and a `Result` shows it in a notebook. It leads with the
*untuned* voice, which differs from the tuned one in the weights alone. The *baseline*, which all
runs on a corpus share, comes last.
"""

from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ustune.base.arrays import Row
from ustune.base.grouping import grouped
from ustune.corpus.audio import read_audio
from ustune.evaluation.heldout import EQUAL_WEIGHTS, HeldoutMeasures
from ustune.reporting.figures import Figure
from ustune.reporting.page import Report
from ustune.reporting.plots.tuning import course_plot, heldout_plot, weights_plot
from ustune.reporting.setups import HELDOUT_FILE
from ustune.reporting.tuning import WEIGHTS_FILE
from ustune.reporting.verdicts import VERDICT_TAG
from ustune.runs.run import Run
from ustune.runs.tables import read_table
from ustune.synthesis.selection.weights import WeightTable

_SHOWN_SOUNDS = 10


def illustrate(run: Run) -> None:
    """Write a tuning run's plots and its report, from what its folder and its history hold."""
    for name, plot in _plots(run.folder, run.history).items():
        run.figure(name, plot)
    run.page(run_report(run.name, run.folder, run.record.tags))


def _plots(
    folder: Path, curves: Mapping[str, Mapping[int, float]]
) -> dict[str, Callable[[], Figure]]:
    plots: dict[str, Callable[[], Figure]] = {}
    if (folder / WEIGHTS_FILE).exists():
        weights = WeightTable.load(folder / WEIGHTS_FILE)
        hidden: Any = read_table(folder, "hidden_weights")
        plots["weights"] = partial(weights_plot, weights, hidden and hidden[0])
        if len(curves.get(f"weight/{weights.names[0]}", ())) > 1:
            plots["course"] = partial(course_plot, curves)
    if (folder / HELDOUT_FILE).exists():
        measures = HeldoutMeasures.load(folder / HELDOUT_FILE)
        if measures.tuned.size and measures.untuned is not None:
            plots["heldout"] = partial(heldout_plot, measures.tuned, measures.untuned)
    return plots


def run_report(
    name: str, folder: Path, tags: Mapping[str, str], curves: Mapping[str, Any] | None = None
) -> Report:
    """Return the report, without whatever the run lacks. With `curves`, it draws missing plots."""
    plots = {} if curves is None else _plots(folder, {k: dict(x) for k, x in curves.items()})
    report = Report(name)
    report.lead(tags.get(VERDICT_TAG, ""))
    if command := tags.get("command"):
        report.text("To repeat the run:")
        report.code(command)
    _add_sounds(report, folder, tags.get("corpus/speech", ""))
    if untuned := read_table(folder, "vs_untuned"):
        report.heading(
            "What tuning changed, on held-out sentences",
            "Untuned is this run's own set-up with equal weights, or an external engine's "
            "defaults. Lower is better, except for a predicted MOS. The objective here is the "
            "overall error (heldout/vs_untuned): the mean of the first five measures, or two for "
            "an external engine, each over its untuned value, whatever was tuned for.",
        )
        report.table(untuned)
        report.stored_figure(folder, "heldout", plots.get("heldout"))
    _add_weights(report, folder)
    for figure in ("weights", "course", "traces"):
        report.stored_figure(folder, figure, plots.get(figure))
    _add_listeners(report, folder)
    _add_common_scale(report, folder, untuned or [])
    return report


def _add_sounds(report: Report, folder: Path, speech: str) -> None:
    """Add players for held-out sentences, and for what `task=synthesize` has said."""
    versions = {"Recording": "recording", "Untuned": "untuned", "Tuned": "tuned"}
    if not any(folder.glob("audio/**/untuned.wav")):  # a run of an earlier release
        versions = {"Recording": "recording", "Baseline": "equal", "Tuned": "tuned"}
    if rows := _example_rows(folder, versions):
        report.heading(f"Listen to held-out sentences of {speech} speech")
        report.table(rows)
    spoken = sorted(folder.glob("audio/*.wav"))[:_SHOWN_SOUNDS]
    report.table([{"Sentence": file.stem, "Synthetic speech": read_audio(file)} for file in spoken])


def _example_rows(folder: Path, versions: Mapping[str, str]) -> list[Row]:
    """Return each example's name, text and sounds. `versions` has each column's WAV file."""
    audio = folder / "audio"
    texts = {row["name"]: row["text"] for row in read_table(folder, "examples") or []}
    rows: list[Row] = []
    for tuned in sorted(audio.rglob("tuned.wav"))[:_SHOWN_SOUNDS]:
        name = tuned.parent.relative_to(audio).as_posix()
        files = {title: tuned.with_name(f"{stem}.wav") for title, stem in versions.items()}
        sounds = {title: read_audio(file) for title, file in files.items() if file.exists()}
        text = {"Text": texts[name]} if name in texts else {}
        rows.append({"Sentence": name, **text, **sounds})
    return rows


def _add_weights(report: Report, folder: Path) -> None:
    """Add the weights, and any that simulated listeners hid."""
    if found := read_table(folder, "weights"):
        report.heading("Weights")
        if hidden := read_table(folder, "hidden_weights"):
            report.text(
                "The simulated listeners judged by hidden weights, whose mean is in the first row. "
                "Different weights can select the same units, so the regret says more than the "
                "distance between the rows."
            )
        report.table([*(hidden or []), *found])


def _add_listeners(report: Report, folder: Path) -> None:
    """Add each listener's consistency and reliability, for the corpus or for each cluster."""
    rows: list[Row] = []
    for file in sorted(folder.glob("tables/**/reliability.json")):
        part = file.parent.relative_to(folder / "tables")
        tests: list[Any] = read_table(folder, str(part / "tests")) or []
        kappas = grouped((test["listener"], test["kappa"]) for test in tests)
        for row in read_table(folder, str(part / "reliability")) or []:
            kappa = {"κ": np.mean(kappas[row["listener"]])} if row["listener"] in kappas else {}
            rows.append(({"part": str(part)} if part.parts else {}) | dict(row) | kappa)
    if rows:
        report.heading("Listeners")
        if flagged := sorted({str(row["listener"]) for row in rows if row["flagged"]}):
            report.lead(f"These listeners' choices look like guesses: {', '.join(flagged)}.")
        report.text(
            "Reliability is the probability that a listener was not guessing. κ is 1 if they never "
            "contradicted themselves."
        )
        report.table(rows)


def _add_common_scale(report: Report, folder: Path, untuned: list[Row]) -> None:
    """Add the comparison with the baseline, unless it repeats that with the untuned voice."""
    rows = read_table(folder, "heldout")
    if not rows or _cells(rows) == _cells(untuned):
        return
    report.heading(
        "On the scale common to all runs",
        "The baseline is one fixed set-up: equal weights with the default cost and normalization, "
        "recorded targets and plain joins, or an external engine's defaults. So this table "
        "(heldout/objective) counts all that the run does differently, and not its weights alone.",
    )
    titles = {EQUAL_WEIGHTS: "Baseline"}
    report.table([{titles.get(key, key): cell for key, cell in row.items()} for row in rows])
    if untuned:
        report.table(_example_rows(folder, {"Baseline": "equal"}))
    else:  # a run of an earlier release, whose plot is of this table
        report.stored_figure(folder, "heldout")


def _cells(rows: list[Row]) -> list[str]:
    """Return a table's cells as text, in which NaN equals NaN."""
    return [str(cell) for row in rows for cell in row.values()]
