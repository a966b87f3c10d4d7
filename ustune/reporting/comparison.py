"""The report that compares finished tuning runs, for sweeps, `task=compare` and the studies.

Runs that differ only in their seed form a set-up (see `setups`). The report opens with what each
swept key does (see `factors`). Then it has a section for each group of set-ups that share a corpus
and held-out sentences, as only those can be paired. It shows their rankings with the paired
differences, how soon they get there, their weights, audio and raw errors.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np

from ustune.base.arrays import Floats, Row
from ustune.base.terminal import say, show_table, warn
from ustune.corpus.audio import read_audio
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.evaluation.measures import TITLES
from ustune.reporting.comparability import incomparable, settings_rows, what_differs
from ustune.reporting.effects_report import (
    add_effects,
    add_factor_plots,
    figures_of,
    further_effects,
)
from ustune.reporting.efficiency import add_curves
from ustune.reporting.factors import Claim, Figures, claims_of
from ustune.reporting.findings import read_unit_weights
from ustune.reporting.page import Report
from ustune.reporting.plots.clusters import pair_plot, weight_boxes
from ustune.reporting.plots.comparison import interval_plot, qq_plot, weight_bars
from ustune.reporting.rankings import (
    Ranking,
    are_same,
    rank,
    ranking_rows,
    share_untuned,
)
from ustune.reporting.scales import BASELINE, REGRET, UNTUNED
from ustune.reporting.setups import Measured, Setup, comparable_setups, levels_of, pairwise_rows
from ustune.reporting.verdicts import factor_verdicts, gist, remarks_on_by_ear, verdict
from ustune.runs.run import Run
from ustune.runs.tracking.notes import COMPARISON_TAG
from ustune.statistics.intervals import mean_interval
from ustune.statistics.significance import PValue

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
) -> list[Claim]:
    """Add the comparison of finished runs to a report, print its summary, and write its tables.

    With several sections, the names of each one's tables and plots end in `_1`, `_2` and so on.

    Args:
        cautions: What else the reader must know, such as which runs were left out.

    Returns:
        The effects of the keys in which the runs differ.
    """
    run.is_for_paper, sections = True, comparable_setups(measured)
    suffixes = [f"_{n}" * (len(sections) > 1) for n in range(1, len(sections) + 1)]
    figures = list(map(figures_of, sections))
    rankings = [rank(setups, _place(setups) if len(sections) > 1 else "") for setups in sections]
    all_setups, all_figures = [*chain(*sections)], [*chain(*figures)]
    all_rankings, claims = [*chain(*rankings)], claims_of(all_figures)
    for ranking in all_rankings:
        _take_verdicts(ranking.differences, _of_single_pairs(all_figures, claims, ranking))
    _add_summary(run, report, sections, all_rankings, claims, [*cautions, *incomparable(sections)])
    for own, suffix in zip(figures, suffixes, strict=True):
        for each in own:
            add_factor_plots(run, report, each, suffix)
    add_effects(run, report, claims, list(chain(*map(further_effects, sections, figures))))
    run.table("runs", _run_rows(all_setups))
    run.table("ranking", ranking_rows(all_rankings, all_setups))
    for setups, ranked, suffix in zip(sections, rankings, suffixes, strict=True):
        if suffix:
            report.heading(f"Part {suffix[1:]}: {_place(setups)}")
        _add_section(run, report, setups, ranked, suffix)
    return claims


def _add_section(
    run: Run, report: Report, setups: Sequence[Setup], rankings: Sequence[Ranking], suffix: str
) -> None:
    for number, ranking in enumerate(rankings, start=1):
        _add_ranking(run, report, ranking, f"ranking{suffix}_{number}")
    pairs = [{"Ranking": each.title, **row} for each in rankings for row in each.differences]
    if pairs:
        run.table(f"differences{suffix}", pairs)
    best = _best(setups, rankings)
    if len(best) < len(setups):
        report.text(f"The curves, weights and audio are those of the best {len(best)} set-ups.")
    add_curves(run, report, best, suffix)
    _add_weights(run, report, best, suffix)
    _add_audio(report, best)
    _add_word_errors(report, setups)
    if opinions := _add_opinions(report, setups):
        run.table(f"opinions{suffix}", opinions)
    setups = sorted(setups, key=lambda each: each.measures.objective.mean())
    if setups[0].measures.tuned.size:  # without recordings there are no errors to measure
        baseline = _baseline(setups)
        run.table(f"measures{suffix}", _add_measures(report, setups, baseline))
        run.table(f"tests{suffix}", _tests_on_common_scale(setups, baseline, pairs))
        if automatic := [each for each in best if not each.is_by_ear]:
            changes = {x.label: x.measures.objective - baseline.objective for x in automatic}
            report.plot(run, f"qq{suffix}", qq_plot, "Q-Q plots of each sentence's change", changes)
    _add_importance(report, setups)


def _tests_on_common_scale(
    setups: Sequence[Setup], baseline: HeldoutMeasures, ranked_pairs: Sequence[Row]
) -> list[Row]:
    """Return `tests.csv`. A pair that a ranking holds keeps the verdict that it has there."""
    automatic = [each for each in setups if not each.is_by_ear]
    objectives = {each.label: each.cell(each.objectives) for each in automatic}
    exact = {label: {None: baseline.objective} for label in objectives}
    tests = pairwise_rows(objectives, _STORED_BASELINE, exact)
    names: dict[object, str] = {BASELINE: _STORED_BASELINE}
    if all(are_same([each.measures.untuned, baseline.tuned]) for each in automatic):
        names[UNTUNED] = _STORED_BASELINE
    known = {frozenset(names.get(x[k], x[k]) for k in "AB"): x for x in reversed(ranked_pairs)}
    _take_verdicts(tests, known)
    return tests


def _of_single_pairs(
    figures: Sequence[Figures], claims: Sequence[Claim], ranking: Ranking
) -> dict[object, Row]:
    """Return the verdicts of those effects that are nothing but a pair of a ranking's set-ups."""
    verdicts: dict[object, Row] = {}
    of_one_factor = (each for each in figures if len(each.factors) == 1)
    for each in (x for x in of_one_factor if x.scale.metric == ranking.scale.metric):
        labels = {key[0]: setup.label for key, setup in each.setups.items()}
        for claim in (x for x in claims if x.scale is each.scale and x.kind in ("effect", "gain")):
            differ = "yes" if claim.effect.seeds > 1 else "for these seeds"
            pair = frozenset(labels.get(x, x) for x in (claim.level, claim.reference))
            p_value = PValue(claim.corrected_p) if claim.effect.sources else None
            verdicts[pair] = {"p, t-test": p_value, "Differ": differ * claim.is_clear}
    return verdicts


def _take_verdicts(rows: Sequence[Any], verdicts: Mapping[Any, Row]) -> None:
    """Give each pair that has been tested already the verdict that it got there."""
    for row in rows:
        known = verdicts.get(frozenset((row["A"], row["B"])), {})
        row |= {key: x for key, x in known.items() if key.startswith(("p, ", "Differ"))}


def _run_rows(setups: Sequence[Setup]) -> list[Row]:
    """Return `runs.csv`: a row for each run, with its levels, its seed and its metrics."""
    return [
        {
            **levels,
            "seed": each.config.get("seed"),
            **{k: x for k, x in each.metrics.items() if "tests/" not in k},
        }
        for setup, levels in zip(setups, levels_of(setups), strict=True)
        for each in sorted(setup.results, key=lambda each: each.config.get("seed", 0))
    ]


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
    claims: Sequence[Claim],
    cautions: Sequence[str],
) -> None:
    """Give the cautions, the verdicts and what differs, in the report, MLflow and the terminal."""
    setups = list(chain(*sections))
    # A ranking speaks first only for a figure on which no key's effect can be told apart.
    covered = {each.scale.metric for each in claims}
    alone = [verdict(x).headline for x in rankings if x.scale.metric not in covered]
    headlines, remarks = [*factor_verdicts(claims), *alone], remarks_on_by_ear(setups)
    warnings = (f"Warning: {each}" for each in cautions)
    run.tag({COMPARISON_TAG: "\n".join([*gist(claims), *headlines, *warnings])})
    for caution in cautions:
        warn(caution)
        report.text(f"Warning: {caution}")
    for headline in headlines:
        report.lead(headline)
    differing = what_differs(setups)
    simulated = " The listeners are simulated." * any(x.scale is REGRET for x in rankings)
    report.text(f"{differing} Measured on {' and on '.join(map(_place, sections))}.{simulated}")
    for remark in remarks:
        report.text(remark)
    report.table(settings_rows(setups))

    say(f"\n{differing}{simulated}\n")
    for ranking in rankings:
        rows = ranking.rows()
        hidden = f" ({len(rows) - _PRINTED_ROWS} more in the report)" * (len(rows) > _PRINTED_ROWS)
        show_table(rows[:_PRINTED_ROWS], ranking.title + hidden)
    say("\n".join([*headlines, *remarks]) + "\n")


def _add_ranking(run: Run, report: Report, ranking: Ranking, name: str) -> None:
    """Show the set-ups in their order, with intervals, and the paired differences between them."""
    scale = ranking.scale
    report.heading(f"Ranking: {ranking.title}", " ".join(verdict(ranking)))
    intervals = {entry.setup.label: entry.score for entry in ranking.entries[:_PLOTTED_ROWS]}
    better = "lower" if scale.sign > 0 else "higher"
    axis = f"{scale.measure}: {better} is better\n(dashed: {scale.reference})"
    dashed = ranking.entries[0].reference_score
    report.plot(run, name, interval_plot, scale.column, intervals, axis, dashed)
    report.text(f"{scale.definition} Means over the seeds, with 95% intervals.")
    report.table(ranking.rows())
    pairs, which = ranking.differences, "Paired differences"
    if len(pairs) > _PAIRS:
        pairs = [row for row in pairs if row["A"] == ranking.entries[0].setup.label]
        which = "The first one's paired differences (differences.csv has the others)"
    report.text(
        f"{which}, {scale.pairing}. The p-values, but not the intervals, are corrected by Holm's "
        "method. A pair that is not marked may still differ."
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

    report.heading(
        "Errors against the recordings",
        "Means over the seeds and sentences, with 95% intervals. Lower is better.",
    )
    if any(setup.is_by_ear for setup in setups):
        report.text("Tuning by ear does not try to lower these, so they are no verdict on it.")
    titles = list(shown[BASELINE])
    for start in range(0, len(titles), _MEASURES_ACROSS):
        columns = titles[start : start + _MEASURES_ACROSS]
        report.table([{"Set-up": k, **{c: x.get(c) for c in columns}} for k, x in shown.items()])
    return rows


def _add_word_errors(report: Report, setups: Sequence[Setup]) -> None:
    rows: list[Row] = []
    for setup in (each for each in setups if each.measures.words):
        means = np.mean([each.words.scores for each in setup.by_run if each.words], axis=(0, 1))
        figures = zip(("Word errors", "Baseline", "Recording"), means, strict=True)
        rows.append({"Set-up": setup.label, **dict(figures)})
    if rows:
        report.heading("A recogniser's share of wrong words")
        report.table(rows)


def _add_opinions(report: Report, setups: Sequence[Setup]) -> list[Row]:
    """Show the set-ups that a judge has scored, the best first, and return the table."""
    judged = {each: each.measures.predicted for each in setups if each.measures.predicted}
    rows: list[Row] = []
    for setup, predicted in sorted(judged.items(), key=lambda each: -each[1].gain.mean):
        tuned, baseline, recording = predicted.scores.mean(axis=0).tolist()
        row = {"Set-up": setup.label, "Judge": predicted.judge, "Predicted MOS": tuned}
        row |= {"Baseline": baseline, "Recording": recording}
        row["Gain"] = setup.gain_over(predicted.scores[:, 1])
        row["Share of the way"] = (tuned - baseline) / (recording - baseline or np.nan)
        if predicted.untuned is not None:
            row["Untuned"] = float(predicted.untuned.mean())
            row["Gain over untuned"] = setup.gain_over(predicted.untuned)
        rows.append(row)
    if rows:
        report.heading(
            "Predicted opinion scores",
            "A model's prediction, not listeners' answers. Higher is better. Gain is over the "
            "common baseline, so it also holds what the cost, the targets and the joins bring.",
        )
        report.table(rows)
    return rows


def _add_weights(run: Run, report: Report, setups: Sequence[Setup], suffix: str) -> None:
    report.heading(
        "Weights",
        "At corpus level, a bar is the mean over the seeds and a dot is one seed. At unit level, "
        "boxes span the unit types. At cluster level they span the unit types that grew each "
        "cluster, in the first seed's tree.",
    )
    # Set-ups with the same sub-costs share a figure.
    bars: dict[tuple[str, ...], dict[str, Floats]] = defaultdict(dict)
    boxes: dict[tuple[str, ...], dict[str, Floats]] = defaultdict(dict)
    plots: list[tuple[Any, ...]] = []
    pair_plots = []
    for setup in setups:
        label, first = setup.label, setup.results[0]
        names = tuple(next(iter(first.weights.values())))
        if clusters := read_unit_weights(first.folder):
            report.table([{"Set-up": label, "group": g, **w} for g, w in first.weights.items()])
            plots.append((weight_boxes, label, names, clusters))
            vectors = np.concatenate(list(clusters.values()))
        else:
            vectors = np.array([[*w.values()] for r in setup.results for w in r.weights.values()])
            (bars if len(first.weights) == 1 else boxes)[names][label] = vectors
        if len(first.weights) > 1 and len(vectors) >= _VECTORS_FOR_PAIR_PLOT:
            pair_plots.append((pair_plot, label, names, vectors))
    plots += [(weight_bars, names, groups) for names, groups in bars.items()]
    plots += [(weight_boxes, "Weights of the unit types", *each) for each in boxes.items()]
    for number, plot in enumerate([*plots, *pair_plots[:_PAIR_PLOTS]], start=1):
        report.plot(run, f"weights{suffix}_{number}", *plot)


def _add_importance(report: Report, setups: Sequence[Setup]) -> None:
    rows: list[Row] = []
    for setup in setups:
        metrics = [result.metrics for result in setup.results]
        keys = [key for key in metrics[0] if key.startswith("importance/")]
        means = {k.removeprefix("importance/"): np.mean([m[k] for m in metrics]) for k in keys}
        if means:
            rows.append({"Set-up": setup.label, **means})
    if rows:
        report.heading(
            "How much each weight matters",
            "The rise of the objective on the tuning sentences when that weight is 0.",
        )
        report.table(rows)


def _add_audio(report: Report, setups: Sequence[Setup]) -> None:
    """Add players for a few sentences: as recorded, untuned, and from each set-up's first run."""
    folders = {
        x.label: max((r.folder / "audio" for r in x.results), key=Path.exists) for x in setups
    }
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
