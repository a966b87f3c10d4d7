"""The report that compares finished tuning runs, for sweeps, `task=compare` and the studies.

Runs that differ only in their seed form a set-up (see `setups`). The report opens with the verdict
of each ranking (see `rankings`), and says what differs between the runs. Then it has a section for
each group of set-ups that share a corpus and held-out sentences, as only those can be paired. It
shows their rankings with the paired differences, learning curves, weights, audio and raw errors.
"""

import re
from collections import defaultdict
from collections.abc import Sequence
from itertools import chain
from pathlib import Path

import numpy as np

from ustune.base.arrays import Floats, Row
from ustune.base.terminal import say, show_table, warn
from ustune.corpus.audio import read_audio
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.evaluation.measures import TITLES
from ustune.reporting.comparability import incomparable, settings_rows, what_differs
from ustune.reporting.findings import read_unit_weights
from ustune.reporting.page import Report
from ustune.reporting.plots.clusters import pair_plot, weight_boxes
from ustune.reporting.plots.comparison import curves_plot, interval_plot, qq_plot, weight_bars
from ustune.reporting.rankings import BASELINE, UNTUNED, Ranking, rank, ranking_rows, share_untuned
from ustune.reporting.setups import Measured, Setup, comparable_setups, pairwise_rows
from ustune.reporting.verdicts import remarks_on_by_ear, verdict
from ustune.runs.run import Run
from ustune.runs.tracking.notes import COMPARISON_TAG
from ustune.statistics.intervals import mean_interval

_STORED_BASELINE = "equal weights (baseline)"
"""The common baseline's label in `measures.csv` and `tests.csv`, which users' programs know."""
_DETAILED_SETUPS, _PAIR_PLOTS, _AUDIO_SENTENCES = 8, 3, 2
"""The most that a section shows of each."""
_PRINTED_ROWS, _PLOTTED_ROWS, _PAIRS = 10, 20, 15
"""The most that a ranking shows of each."""
_VECTORS_FOR_PAIR_PLOT = 12
_MEASURES_ACROSS = 4
"""How many columns of errors fit the page."""


def compare(
    run: Run, measured: Sequence[Measured], report: Report, cautions: Sequence[str] = ()
) -> None:
    """Add the comparison of finished runs to a report, print its summary, and write its tables.

    The tables are `ranking`, and for each section `differences`, `measures`, `tests` and
    `opinions`. With several sections, the names of these four end in `_1`, `_2` and so on.

    Args:
        cautions: What else the reader must know, such as which runs were left out.
    """
    sections = comparable_setups(measured)
    rankings = [rank(setups, _place(setups) if len(sections) > 1 else "") for setups in sections]
    _add_summary(
        run, report, sections, list(chain(*rankings)), [*cautions, *incomparable(sections)]
    )
    run.table("ranking", ranking_rows(list(chain(*rankings)), list(chain(*sections))))
    for number, (setups, own) in enumerate(zip(sections, rankings, strict=True), start=1):
        suffix = f"_{number}" if len(sections) > 1 else ""
        if suffix:
            report.heading(f"Part {number}: {_place(setups)}")
        for ranking in own:
            _add_ranking(report, ranking)
        if own:
            pairs = [{"Ranking": each.title, **row} for each in own for row in each.differences]
            run.table(f"differences{suffix}", pairs)
        best = _best(setups, own)
        if len(best) < len(setups):
            report.text(f"The curves, weights and audio are those of the best {len(best)} set-ups.")
        _add_curves(report, best)
        _add_weights(report, best)
        _add_audio(report, best)
        if opinions := _add_opinions(report, setups):
            run.table(f"opinions{suffix}", opinions)
        if setups[0].measures.tuned.size:  # without recordings there are no errors to measure
            baseline = _baseline(setups)
            run.table(f"measures{suffix}", _add_measures(report, setups, baseline))
            objectives = {setup.label: setup.objectives for setup in setups}
            objectives[_STORED_BASELINE] = baseline.objective[None]
            run.table(f"tests{suffix}", pairwise_rows(objectives, [_STORED_BASELINE]))
            _add_qq_plots(report, [each for each in best if not each.is_by_ear], baseline)
        _add_importance(report, setups)


def _place(setups: Sequence[Setup]) -> str:
    """Name what a section was measured on, such as `60 held-out sentences of catalan (...)`."""
    first, count = setups[0].results[0], len(setups[0].measures.sentences)
    corpus, speech = first.config["corpus"]["name"], first.tags["corpus/speech"]
    return f"{count} held-out sentences of {corpus} ({speech} speech)"


def _add_summary(
    run: Run,
    report: Report,
    sections: Sequence[Sequence[Setup]],
    rankings: Sequence[Ranking],
    cautions: Sequence[str],
) -> None:
    """Give the cautions, the verdicts and what differs, in the report, MLflow and the terminal."""
    setups = list(chain(*sections))
    verdicts, remarks = list(map(verdict, rankings)), remarks_on_by_ear(setups)
    headlines = [each.headline for each in verdicts]
    run.tag({COMPARISON_TAG: "\n".join([*headlines, *(f"Warning: {each}" for each in cautions)])})
    for caution in cautions:
        warn(caution)
        report.text(f"Warning: {caution}")
    for headline, evidence in verdicts:
        report.lead(headline)
        report.text(evidence)
    for remark in remarks:
        report.text(remark)
    differing = what_differs(setups)
    report.text(f"{differing} Measured on {' and on '.join(map(_place, sections))}.")
    report.table(settings_rows(setups))

    say(f"\n{differing}\n")
    for ranking in rankings:
        rows = ranking.rows()
        hidden = f" ({len(rows) - _PRINTED_ROWS} more in the report)" * (len(rows) > _PRINTED_ROWS)
        show_table(rows[:_PRINTED_ROWS], ranking.title + hidden)
    say("\n".join([*headlines, *remarks]) + "\n")


def _add_ranking(report: Report, ranking: Ranking) -> None:
    """Show the set-ups in their order, with intervals, and the paired differences between them."""
    scale = ranking.scale
    report.heading(ranking.title)
    intervals = {entry.setup.label: entry.score for entry in ranking.entries[:_PLOTTED_ROWS]}
    better = "lower" if scale.sign > 0 else "higher"
    axis = f"{scale.measure}: {better} is better\n(95% intervals; dashed: {scale.reference})"
    report.figure(interval_plot(scale.column, intervals, axis, ranking.reference_score))
    report.text(f"{scale.definition} Means over the seeds, with 95% intervals.")
    report.table(ranking.rows())
    pairs, which = ranking.differences, "Paired differences"
    if len(pairs) > _PAIRS:
        pairs = [row for row in pairs if row["A"] == ranking.entries[0].setup.label]
        which = "The leader's paired differences (differences.csv has the others)"
    report.text(
        f"{which}, {scale.pairing}. The p-values, but not the intervals, are corrected by Holm's "
        "method for the number of pairs. A pair that is not marked may still differ."
    )
    report.table(pairs)


def _best(setups: Sequence[Setup], rankings: Sequence[Ranking]) -> list[Setup]:
    """Return the best few of those that were tuned automatically, then of those tuned by ear."""
    ranked = [entry.setup for ranking in rankings for entry in ranking.entries]
    ordered = dict.fromkeys([*ranked, *setups])
    kinds = ([each for each in ordered if each.is_by_ear == by_ear] for by_ear in (False, True))
    return [setup for kind in kinds for setup in kind[:_DETAILED_SETUPS]]


def _baseline(setups: Sequence[Setup]) -> HeldoutMeasures:
    """Return the baseline as if it were a run, from the set-up that has the most measures."""
    fullest = max((setup.measures for setup in setups), key=lambda each: each.baseline.shape[1])
    return HeldoutMeasures(fullest.sentences, fullest.baseline, fullest.baseline)


def _errors(parts: Floats) -> Row:
    """Return the mean and interval of each of the (sentences, parts) measures, by its title."""
    return dict(zip(TITLES.values(), map(mean_interval, parts.T), strict=False))


def _add_measures(report: Report, setups: Sequence[Setup], baseline: HeldoutMeasures) -> list[Row]:
    """Show each set-up's errors, and return the table, which also has its objective."""
    rows: list[Row] = []
    shown: dict[str, Row] = {}
    if (untuned := setups[0].measures.untuned) is not None and share_untuned(setups):
        shown[UNTUNED] = _errors(untuned)
    for setup in setups:
        errors = _errors(setup.measures.tuned)
        head = {"Set-up": setup.label, "Runs": len(setup.results), "Objective": setup.objective}
        rows.append({**head, **errors, "Vs untuned": setup.vs_untuned})
        shown[setup.label + " (by ear)" * setup.is_by_ear] = errors
    shown[BASELINE] = _errors(baseline.tuned)
    head = {"Set-up": _STORED_BASELINE, "Runs": None, "Objective": baseline.objective_interval}
    rows.append({**head, **shown[BASELINE]})

    report.heading("Errors against the recordings")
    report.text("Means over the seeds and sentences, with 95% intervals. Lower is better.")
    if any(setup.is_by_ear for setup in setups):
        report.text("Tuning by ear does not try to lower these, so they are no verdict on it.")
    titles = list(shown[BASELINE])
    for start in range(0, len(titles), _MEASURES_ACROSS):
        columns = titles[start : start + _MEASURES_ACROSS]
        report.table([{"Set-up": k, **{c: x.get(c) for c in columns}} for k, x in shown.items()])
    return rows


def _add_qq_plots(report: Report, setups: Sequence[Setup], baseline: HeldoutMeasures) -> None:
    if changes := {each.label: each.measures.objective - baseline.objective for each in setups}:
        report.figure(qq_plot("Q-Q plots of each sentence's change on the common scale", changes))


def _add_opinions(report: Report, setups: Sequence[Setup]) -> list[Row]:
    """Show the set-ups that a judge has scored, the best first, and return the table."""
    judged = {each: each.measures.predicted for each in setups if each.measures.predicted}
    rows: list[Row] = []
    for setup, predicted in sorted(judged.items(), key=lambda each: -each[1].gain.mean):
        tuned, baseline, recording = predicted.scores.mean(axis=0).tolist()
        row = {"Set-up": setup.label, "Judge": predicted.judge, "Predicted MOS": tuned}
        row |= {"Baseline": baseline, "Recording": recording}
        row["Gain"] = setup.gain_over(predicted.scores[:, 1])
        if predicted.untuned is not None:
            row["Untuned"] = float(predicted.untuned.mean())
            row["Gain over untuned"] = setup.gain_over(predicted.untuned)
        rows.append(row)
    if rows:
        report.heading("Predicted opinion scores")
        report.text(
            "A model's prediction, not listeners' answers. Higher is better. Gain is over the "
            "common baseline, so it also holds what the cost, the targets and the joins bring."
        )
        report.table(rows)
    return rows


def _add_weights(report: Report, setups: Sequence[Setup]) -> None:
    report.heading("Weights")
    report.text(
        "At corpus level, a bar is the mean over the seeds and a dot is one seed. At unit level, "
        "boxes span the unit types. At cluster level they span the unit types that grew each "
        "cluster, in the first seed's tree."
    )
    # Set-ups with the same sub-costs share a figure.
    bars: dict[tuple[str, ...], dict[str, Floats]] = defaultdict(dict)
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
            (bars if len(first.weights) == 1 else boxes)[names][label] = vectors
        if len(vectors) >= _VECTORS_FOR_PAIR_PLOT:
            pair_plots.append((label, names, vectors))
    for names, groups in bars.items():
        report.figure(weight_bars(names, groups))
    for names, groups in boxes.items():
        report.figure(weight_boxes("Weights of the unit types", names, groups))
    for label, names, vectors in pair_plots[:_PAIR_PLOTS]:
        report.figure(pair_plot(label, names, vectors))


def _add_curves(report: Report, setups: Sequence[Setup]) -> None:
    if curves := _curves(setups, "fitness/best"):
        report.heading("Fitness curves")
        report.text(
            "Each set-up's own objective on its tuning sentences, so scales may differ. Bands are "
            "two standard errors over the seeds. A tuner without generations has no curve."
        )
        report.figure(curves_plot("Best fitness", curves, ("generation", "fitness")))
    if curves := _curves(setups, r"(cluster_\d+/)?kappa"):
        report.heading("Consistency of the answers")
        report.text("κ is 1 while no answers contradict each other. Bands are two standard errors.")
        report.figure(curves_plot("κ, over the tests", curves, ("comparison", "κ"), 1, (0, 1)))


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
    """Add players for a few sentences: as recorded, untuned, and from each set-up's first run."""
    folders = {setup.label: setup.results[0].folder / "audio" for setup in setups}
    examples = max(folders.values(), key=lambda folder: len(list(folder.rglob("*.wav"))))
    sentences = [file.parent.relative_to(examples) for file in sorted(examples.rglob("tuned.wav"))]
    versions: list[tuple[str, Path, str]] = [("recording", examples, "recording.wav")]
    if is_shared := share_untuned(setups):
        versions.append((UNTUNED, examples, "untuned.wav"))
    for label, folder in folders.items():
        if not is_shared:
            versions.append((f"{label}, {UNTUNED}", folder, "untuned.wav"))
        versions.append((label, folder, "tuned.wav"))
    rows: list[Row] = []
    for label, folder, name in (*versions, (BASELINE, examples, "equal.wav")):
        files = {str(each): folder / each / name for each in sentences[:_AUDIO_SENTENCES]}
        if sounds := {column: read_audio(file) for column, file in files.items() if file.exists()}:
            rows.append({"Version": label, **sounds})
    if rows:
        report.heading("Listen")
        report.table(rows)
