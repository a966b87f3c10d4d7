"""The report that compares tuning runs."""

import re
from collections import defaultdict
from collections.abc import Sequence
from itertools import chain

import numpy as np

from ustune.base.arrays import Floats, Row
from ustune.base.terminal import show_table, warn
from ustune.corpus.audio import read_audio
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.reporting.findings import read_unit_weights
from ustune.reporting.page import Report
from ustune.reporting.plots.clusters import pair_plot, weight_boxes
from ustune.reporting.plots.comparison import curves_plot, interval_plot, qq_plot
from ustune.reporting.result import Result
from ustune.reporting.run import Run
from ustune.reporting.setups import (
    BASELINE,
    Setup,
    difference_rows,
    measure_rows,
    opinion_rows,
    panels,
    with_baseline,
)

_DETAILED_SETUPS, _PAIR_PLOTS, _AUDIO_SENTENCES = 8, 3, 2
_MANY_GROUPS = 12


def compare(run: Run, measured: Sequence[tuple[Result, HeldoutMeasures]], report: Report) -> None:
    sorted_runs = panels(measured)
    if len(sorted_runs) > 1:
        note = "The runs have different held-out sentences, and are paired only where they agree."
        warn(note)
        report.text(note)
    for number, setups in enumerate(sorted_runs, start=1):
        _add_panel(report, setups)
        suffix = f"_{number}" if len(sorted_runs) > 1 else ""
        if setups[0].measures.tuned.size:
            run.table(f"measures{suffix}", rows := measure_rows(setups))
            run.table(f"tests{suffix}", difference_rows(setups))
            show_table([{key: row[key] for key in ("Set-up", "Runs", "Objective")} for row in rows])
        if opinions := opinion_rows(setups):
            run.table(f"opinions{suffix}", opinions, "Predicted opinion scores; higher is better")


def _add_panel(report: Report, setups: Sequence[Setup]) -> None:
    """Everything about set-ups that share their held-out sentences."""
    first, best = setups[0].results[0], setups[:_DETAILED_SETUPS]
    corpus, count = first.config["corpus"]["name"], len(setups[0].measures.sentences)
    report.heading(f"{corpus}: {count} held-out sentences of {first.tags['corpus/speech']} speech")
    if setups[0].measures.tuned.size:
        _add_measures(report, setups, best)
    _add_opinions(report, setups)
    if len(best) < len(setups):
        report.text(f"Plots and audio from here on show the best {len(best)} set-ups.")
    _add_weights(report, best)
    _add_curves(report, best)
    if importance := [row for row in map(_importance, setups) if len(row) > 1]:
        report.heading("How much each weight matters")
        report.text("The rise of the objective on the tuning sentences when that weight is 0.")
        report.table(importance)
    _add_audio(report, best)


def _add_measures(report: Report, setups: Sequence[Setup], best: Sequence[Setup]) -> None:
    report.text(
        "Means over the sentences, with 95% intervals. The objective is relative to one baseline, "
        "the default cost and normalization with equal weights, and its interval is paired with "
        "that baseline. Runs that differ only in their seed are averaged. Lower is better."
    )
    rows = measure_rows(setups)
    for columns in (list(rows[0])[1:6], list(dict.fromkeys(chain(*rows)))[6:]):  # to fit the page
        if columns:
            report.table([{key: row.get(key) for key in ("Set-up", *columns)} for row in rows])
    intervals = {setup.label: setup.objective for setup in setups}
    report.figure(
        interval_plot("Held-out objective", intervals, "objective, with 95% intervals", reference=1)
    )

    objectives = {label: measures.objective for label, measures in with_baseline(setups).items()}
    report.heading("Are the differences real?")
    report.text(
        "Paired by sentence, with the spread over seeds counted too, and corrected by Holm's "
        "method for the number of pairs. A set-up with one seed may have been lucky. A pair that "
        "is not marked may still differ: more seeds or sentences would tell."
    )
    report.table(difference_rows(setups))
    changes = {setup.label: objectives[setup.label] - objectives[BASELINE] for setup in best}
    report.figure(qq_plot("Q-Q plots of each sentence's change from the baseline", changes))


def _add_opinions(report: Report, setups: Sequence[Setup]) -> None:
    if gains := {each.label: each.gain for each in setups if each.measures.predicted}:
        report.heading("Predicted opinion scores")
        report.text("A model's prediction, not listeners' answers. Higher is better.")
        report.table(opinion_rows(setups))
        axis = "gain over the baseline, with paired 95% intervals"
        report.figure(interval_plot("Predicted MOS", gains, axis, reference=0))


def _vectors(result: Result) -> Floats:
    return np.array([list(weights.values()) for weights in result.weights.values()])


def _add_weights(report: Report, setups: Sequence[Setup]) -> None:
    report.heading("Weights")
    report.text(
        "Boxes span the seeds at corpus level, and the unit types at unit level. At cluster level "
        "they span the unit types that grew each cluster, in the first seed's tree."
    )
    boxes: dict[tuple[str, ...], dict[str, Floats]] = defaultdict(dict)
    many = []
    for setup in setups:
        first = setup.results[0]
        names = tuple(next(iter(first.weights.values())))
        if clusters := read_unit_weights(first.folder):
            report.table(
                [{"Set-up": setup.label, "group": g, **w} for g, w in first.weights.items()]
            )
            report.figure(weight_boxes(setup.label, names, clusters))
            vectors = np.concatenate(list(clusters.values()))
        else:
            vectors = boxes[names][setup.label] = np.concatenate(
                [_vectors(r) for r in setup.results]
            )
        if len(vectors) >= _MANY_GROUPS:
            many.append((setup.label, names, vectors))
    for names, groups in boxes.items():
        report.figure(weight_boxes("Weights", names, groups))
    for label, names, vectors in many[:_PAIR_PLOTS]:
        report.figure(pair_plot(label, names, vectors))


def _add_curves(report: Report, setups: Sequence[Setup]) -> None:
    if curves := _curves(setups, "fitness/best"):
        report.heading("Fitness curves")
        report.text("Each set-up's own objective on its tuning sentences, so scales may differ.")
        report.figure(curves_plot("Best fitness", curves, ("generation", "fitness")))
    if curves := _curves(setups, r"(cluster_\d+/)?kappa"):
        report.heading("Consistency of the answers")
        report.figure(curves_plot("κ, over the tests", curves, ("comparison", "κ"), first=1))


def _curves(setups: Sequence[Setup], keys: str) -> dict[str, list[Floats]]:
    curves = defaultdict(list)
    for setup in setups:
        for key, curve in chain(*(result.curves.items() for result in setup.results)):
            if re.fullmatch(keys, key):
                curves[setup.label].append(np.array(curve)[:, 1])
    return curves


def _importance(setup: Setup) -> Row:
    keys = [key for key in setup.results[0].metrics if key.startswith("importance/")]
    means = {key: np.mean([result.metrics[key] for result in setup.results]) for key in keys}
    return {"Set-up": setup.label, **{k.removeprefix("importance/"): x for k, x in means.items()}}


def _add_audio(report: Report, setups: Sequence[Setup]) -> None:
    examples = setups[0].results[0].folder / "audio"
    sentences = [file.parent.relative_to(examples) for file in sorted(examples.rglob("tuned.wav"))]
    versions = [("recording", examples, "recording.wav"), (BASELINE, examples, "equal.wav")]
    versions += [(s.label, s.results[0].folder / "audio", "tuned.wav") for s in setups]
    if sentences:
        report.heading("Listen")
        rows: list[Row] = []
        for label, folder, name in versions:
            files = {str(each): folder / each / name for each in sentences[:_AUDIO_SENTENCES]}
            rows.append(
                {"Version": label, **{k: read_audio(f) for k, f in files.items() if f.exists()}}
            )
        report.table(rows)
