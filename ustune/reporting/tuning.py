"""What a tuning run records: its corpus, its weights, their sound and their held-out measures.

Tasks call these functions as each result becomes known. Each writes files and metrics to the run.
Held-out sentences are those that the tuner never saw. `ustune.evaluation.heldout` defines the two
references that they are compared with: the untuned voice, and the baseline.
"""

from collections.abc import Mapping, Sequence

from ustune.base.arrays import Row
from ustune.base.parallel import parallel_map
from ustune.base.terminal import say, show_table
from ustune.corpus.loading import CorpusSummary
from ustune.corpus.sources import Corpus
from ustune.engines.base import Voice
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.reporting.setups import HELDOUT_FILE
from ustune.runs.run import Run
from ustune.synthesis.selection.weights import WeightTable

WEIGHTS_FILE = "weights.json"
_MOST_COLUMNS = 12
"""With more sub-costs than this, the terminal's table has a row for each."""
_SHOWN_GROUPS = 8


def log_corpus(run: Run, corpus: Corpus, summary: CorpusSummary) -> None:
    """Record the corpus's size, fingerprint and credit, and the utterances that were skipped."""
    run.log({f"corpus/{name}": count for name, count in summary.counts.items()})
    credit = {"corpus/credit": corpus.credit} if corpus.credit else {}
    run.tag({"corpus/fingerprint": summary.fingerprint, "corpus/speech": corpus.speech, **credit})
    if summary.skipped:
        run.table("skipped", [{"name": s.name, "reason": s.reason} for s in summary.skipped])


def log_weights(run: Run, weights: WeightTable, hidden: Mapping[str, float] | None = None) -> None:
    """Make these the run's weights, and print and save them.

    Args:
        hidden: The weights by which simulated listeners judged, to be shown beside them.
    """
    # To the terminal first, so that not even a full disk loses them.
    unshown = len(weights.vectors) - _SHOWN_GROUPS
    title = f"Weights (weights.csv has {unshown} more groups)" if unshown > 0 else "Weights"
    hidden_rows: list[Row] = [{"group": "hidden (simulated)", **hidden}] if hidden else []
    shown = hidden_rows + weights.rows()[:_SHOWN_GROUPS]
    if len(weights.names) > _MOST_COLUMNS:
        shown = [{"sub-cost": n, **{str(x["group"]): x[n] for x in shown}} for n in weights.names]
    show_table(shown, title)
    run.weights = weights.as_dict()
    weights.save(run.file(WEIGHTS_FILE))
    run.table("weights", weights.rows())
    if hidden_rows:
        run.table("hidden_weights", hidden_rows)


def log_examples(run: Run, voice: Voice, weights: WeightTable, sentences: Sequence[int]) -> None:
    """Save each sentence's text, and its sound as recorded, untuned, tuned and as the baseline."""
    if examples := [voice.sentences[sentence] for sentence in sentences]:
        run.table("examples", [{"name": each.name, "text": each.text} for each in examples])
    baseline = voice.baseline

    def save(sentence: int) -> None:
        name = voice.sentences[sentence].name
        if recording := voice.recording(sentence):
            run.audio(f"{name}/recording", recording)
        run.audio(f"{name}/equal", baseline.speak(baseline.untuned, sentence))
        run.audio(f"{name}/untuned", voice.speak(voice.untuned, sentence))
        run.audio(f"{name}/tuned", voice.speak(weights, sentence))

    list(parallel_map(save, sentences))


def log_measures(run: Run, measures: HeldoutMeasures) -> None:
    """Record the errors on the held-out sentences, beside the untuned and the baseline ones."""
    run.log(measures.metrics())
    measures.save(run.file(HELDOUT_FILE))
    speech = run.result.tags["corpus/speech"]
    title = f"{len(measures.sentences)} held-out sentences of {speech} speech"
    run.table("vs_untuned", measures.untuned_rows(), title)
    run.table("heldout", measures.rows())
    common = [f"heldout/objective is {measures.objective_interval}"] if measures.tuned.size else []
    if measures.predicted:
        common.append(f"heldout/mos_gain is {measures.predicted.gain}")
    say(f"On the scale common to all runs (heldout.csv), {' and '.join(common)}.")
