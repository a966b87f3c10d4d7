"""The report that compares finished tuning runs, for `task=compare` and the studies.

Runs that differ only in their seed form a set-up (see `setups`). The report has a section for each
group of set-ups that share a corpus and held-out sentences, as only those can be paired. It shows
their errors against the recordings, significance tests, a judge's predicted opinion scores,
weights, learning curves and audio. The objective is the error relative to that of the baseline,
which is the default cost with equal weights, so lower is better and the baseline has 1.
"""

import re
from collections import defaultdict
from collections.abc import Sequence
from itertools import chain

import numpy as np

from ustune.base.arrays import Floats, Row
from ustune.base.statistics.intervals import mean_interval
from ustune.base.terminal import show_table, warn
from ustune.corpus.audio import read_audio
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.evaluation.measures import TITLES
from ustune.reporting.findings import read_unit_weights
from ustune.reporting.page import Report
from ustune.reporting.plots.clusters import pair_plot, weight_boxes
from ustune.reporting.plots.comparison import curves_plot, interval_plot, qq_plot
from ustune.reporting.result import Result
from ustune.reporting.run import Run
from ustune.reporting.setups import Setup, comparable_setups, pairwise_rows

_BASELINE = "equal weights (baseline)"
_DETAILED_SETUPS, _PAIR_PLOTS, _AUDIO_SENTENCES = 8, 3, 2
"""The most that a section shows of each."""
_VECTORS_FOR_PAIR_PLOT = 12


def compare(run: Run, measured: Sequence[tuple[Result, HeldoutMeasures]], report: Report) -> None:
    """Add the comparison of finished runs to a report, and write its tables to `run`.

    The tables are `measures`, `tests` and `opinions`. With several sections, their names end in
    `_1`, `_2` and so on.
    """
    sections = comparable_setups(measured)
    if len(sections) > 1:
        note = "The runs have different held-out sentences, and are paired only where they agree."
        warn(note)
        report.text(note)
    for number, setups in enumerate(sections, start=1):
        suffix = f"_{number}" if len(sections) > 1 else ""
        first, best = setups[0].results[0], setups[:_DETAILED_SETUPS]
        corpus, speech = first.config["corpus"]["name"], first.tags["corpus/speech"]
        count = len(setups[0].measures.sentences)
        report.heading(f"{corpus}: {count} held-out sentences of {speech} speech")
        if setups[0].measures.tuned.size:  # without recordings there are no errors to measure
            baseline = _baseline(setups)
            run.table(f"measures{suffix}", _add_measures(report, setups, baseline))
            run.table(f"tests{suffix}", _add_tests(report, setups, baseline))
        if opinions := _add_opinions(report, setups):
            run.table(f"opinions{suffix}", opinions, "Predicted opinion scores; higher is better")
        if len(best) < len(setups):
            report.text(f"Plots and audio from here on show the best {len(best)} set-ups.")
        _add_weights(report, best)
        _add_curves(report, best)
        _add_importance(report, setups)
        _add_audio(report, best)


def _baseline(setups: Sequence[Setup]) -> HeldoutMeasures:
    """Return the baseline as if it were a run, from the set-up that has the most measures."""
    fullest = max((setup.measures for setup in setups), key=lambda each: each.baseline.shape[1])
    return HeldoutMeasures(fullest.sentences, fullest.baseline, fullest.baseline)


def _add_measures(report: Report, setups: Sequence[Setup], baseline: HeldoutMeasures) -> list[Row]:
    """Show each set-up's objective and errors, and return the table."""
    entries = [(each.label, len(each.results), each.objective, each.measures) for each in setups]
    rows: list[Row] = []
    last = _BASELINE, None, baseline.objective_interval, baseline
    for label, runs, objective, measures in (*entries, last):
        errors = zip(TITLES.values(), map(mean_interval, measures.tuned.T), strict=False)
        rows.append({"Set-up": label, "Runs": runs, "Objective": objective, **dict(errors)})
    show_table([{key: row[key] for key in ("Set-up", "Runs", "Objective")} for row in rows])
    report.text(
        "Means over the sentences, with 95% intervals. The objective is relative to one baseline, "
        "the default cost and normalization with equal weights, and its interval is paired with "
        "that baseline. Runs that differ only in their seed are averaged. Lower is better."
    )
    for columns in (list(rows[0])[1:6], list(dict.fromkeys(chain(*rows)))[6:]):  # to fit the page
        if columns:
            report.table([{key: row.get(key) for key in ("Set-up", *columns)} for row in rows])
    intervals = {setup.label: setup.objective for setup in setups}
    axis = "objective, with 95% intervals"
    report.figure(interval_plot("Held-out objective", intervals, axis, reference=1))
    return rows


def _add_tests(report: Report, setups: Sequence[Setup], baseline: HeldoutMeasures) -> list[Row]:
    """Show the significance test of each pair, and return the table."""
    objectives = {setup.label: setup.objectives for setup in setups}
    rows = pairwise_rows(objectives | {_BASELINE: baseline.objective[None]}, [_BASELINE])
    report.heading("Are the differences real?")
    report.text(
        "Paired by sentence, with the spread over seeds counted too, and corrected by Holm's "
        "method for the number of pairs. A set-up with one seed may have been lucky. A pair that "
        "is not marked may still differ: more seeds or sentences would tell."
    )
    report.table(rows)
    best = setups[:_DETAILED_SETUPS]
    changes = {setup.label: setup.measures.objective - baseline.objective for setup in best}
    report.figure(qq_plot("Q-Q plots of each sentence's change from the baseline", changes))
    return rows


def _add_opinions(report: Report, setups: Sequence[Setup]) -> list[Row]:
    """Show the set-ups that a judge has scored, the best first, and return the table."""
    judged = {each: each.measures.predicted for each in setups if each.measures.predicted}
    rows: list[Row] = []
    for setup, predicted in sorted(judged.items(), key=lambda each: -each[1].gain.mean):
        tuned, baseline, recording = predicted.scores.mean(axis=0).tolist()
        means = {"Predicted MOS": tuned, "Baseline": baseline, "Recording": recording}
        rows.append({"Set-up": setup.label, "Judge": predicted.judge, **means, "Gain": setup.gain})
    if rows:
        report.heading("Predicted opinion scores")
        report.text("A model's prediction, not listeners' answers. Higher is better.")
        report.table(rows)
        gains = {setup.label: setup.gain for setup in judged}
        axis = "gain over the baseline, with paired 95% intervals"
        report.figure(interval_plot("Predicted MOS", gains, axis, reference=0))
    return rows


def _add_weights(report: Report, setups: Sequence[Setup]) -> None:
    report.heading("Weights")
    report.text(
        "Boxes span the seeds at corpus level, and the unit types at unit level. At cluster level "
        "they span the unit types that grew each cluster, in the first seed's tree."
    )
    # Set-ups with the same sub-costs share a figure.
    boxes: dict[tuple[str, ...], dict[str, Floats]] = defaultdict(dict)
    pair_plots = []
    for setup in setups:
        label, first = setup.label, setup.results[0]
        names = tuple(next(iter(first.weights.values())))
        if clusters := read_unit_weights(first.folder):
            report.table([{"Set-up": label, "group": g, **w} for g, w in first.weights.items()])
            report.figure(weight_boxes(label, names, clusters))
            vectors = np.concatenate(list(clusters.values()))
        else:
            vectors = np.array([[*w.values()] for r in setup.results for w in r.weights.values()])
            boxes[names][label] = vectors
        if len(vectors) >= _VECTORS_FOR_PAIR_PLOT:
            pair_plots.append((label, names, vectors))
    for names, groups in boxes.items():
        report.figure(weight_boxes("Weights", names, groups))
    for label, names, vectors in pair_plots[:_PAIR_PLOTS]:
        report.figure(pair_plot(label, names, vectors))


def _add_curves(report: Report, setups: Sequence[Setup]) -> None:
    if curves := _curves(setups, "fitness/best"):
        report.heading("Fitness curves")
        report.text("Each set-up's own objective on its tuning sentences, so scales may differ.")
        report.figure(curves_plot("Best fitness", curves, ("generation", "fitness")))
    if curves := _curves(setups, r"(cluster_\d+/)?kappa"):
        report.heading("Consistency of the answers")
        report.figure(curves_plot("κ, over the tests", curves, ("comparison", "κ"), first=1))


def _curves(setups: Sequence[Setup], pattern: str) -> dict[str, list[Floats]]:
    """Return, for each set-up, the values of its runs' metrics whose keys match the pattern."""
    curves = defaultdict(list)
    for setup in setups:
        for key, curve in chain(*(result.curves.items() for result in setup.results)):
            if re.fullmatch(pattern, key):
                curves[setup.label].append(np.array(curve)[:, 1])
    return curves


def _add_importance(report: Report, setups: Sequence[Setup]) -> None:
    rows: list[Row] = []
    for setup in setups:
        metrics = [result.metrics for result in setup.results]
        keys = [key for key in metrics[0] if key.startswith("importance/")]
        means = {k.removeprefix("importance/"): np.mean([m[k] for m in metrics]) for k in keys}
        if means:
            rows.append({"Set-up": setup.label, **means})
    if rows:
        report.heading("How much each weight matters")
        report.text("The rise of the objective on the tuning sentences when that weight is 0.")
        report.table(rows)


def _add_audio(report: Report, setups: Sequence[Setup]) -> None:
    examples = setups[0].results[0].folder / "audio"
    sentences = [file.parent.relative_to(examples) for file in sorted(examples.rglob("tuned.wav"))]
    versions = [("recording", examples, "recording.wav"), (_BASELINE, examples, "equal.wav")]
    versions += [(s.label, s.results[0].folder / "audio", "tuned.wav") for s in setups]
    if sentences:
        report.heading("Listen")
        rows: list[Row] = []
        for label, folder, name in versions:
            files = {str(each): folder / each / name for each in sentences[:_AUDIO_SENTENCES]}
            sounds = {column: read_audio(file) for column, file in files.items() if file.exists()}
            rows.append({"Version": label, **sounds})
        report.table(rows)
