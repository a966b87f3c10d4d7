"""The figures on `experiment=natural` in docs/results.md. It needs `ustune[judge]`.

Usage: python -m scripts.judge_natural [--english] OVERRIDE ...
"""

import argparse
import re

import numpy as np

import ustune
from ustune.base.statistics.intervals import mean_interval
from ustune.base.terminal import say, show_table
from ustune.corpus.audio import Waveform, read_audio
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.tasks.config import validate

SEEDS = (0, 1, 2)


def words_of(text: str) -> list[str]:
    return re.findall(r"[a-z']+", text.lower())


def word_errors(wanted: list[str], heard: list[str]) -> int:
    """The edit distance."""
    row = list(range(len(heard) + 1))
    for word in wanted:
        previous, row = row, [row[0] + 1]
        for n, other in enumerate(heard):
            row.append(min(previous[n] + (word != other), previous[n + 1] + 1, row[n] + 1))
    return row[-1]


def recognised(sound: Waveform) -> list[str]:
    from pocketsphinx import Decoder

    decoder = Decoder(loglevel="FATAL")  # a new one, as it adapts to what it has heard
    samples = sound.resampled(16_000).samples
    decoder.start_utt()
    decoder.process_raw((32767 * samples).astype("<i2").tobytes(), full_utt=True)
    decoder.end_utt()
    return words_of(decoder.hyp().hypstr if decoder.hyp() else "")


def show_word_errors(results: list[ustune.Result]) -> None:
    texts = {each.name: each.text for each in validate(results[0].config).corpus.transcribed()[0]}
    folders = [folder for result in results for folder in (result.folder / "audio").iterdir()]
    wanted = [words_of(texts[folder.name]) for folder in folders]
    for version in ("equal", "tuned"):
        heard = [recognised(read_audio(folder / f"{version}.wav")) for folder in folders]
        errors = sum(map(word_errors, wanted, heard))
        say(f"{version}.wav: {errors} errors in {sum(map(len, wanted))} words")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("overrides", nargs="*")
    parser.add_argument("--english", action="store_true", help="count pocketsphinx's word errors")
    options = parser.parse_args()
    natural = ["experiment=natural", "judge=distillmos", *options.overrides]
    natural += ["evaluation.audio_sentences=1000"] * options.english
    results, scores, rows = {}, {}, []
    for joins in ("smooth", "plain"):
        results[joins] = [
            ustune.run(*natural, f"engine.joins={joins}", f"evaluation.seed={n}") for n in SEEDS
        ]
        measures = [HeldoutMeasures.load(each.folder / "heldout.json") for each in results[joins]]
        scores[joins] = np.vstack([each.predicted.scores for each in measures if each.predicted])
    # A sentence that two seeds hold out counts once in the intervals.
    names = np.array([name for each in measures for name in each.sentences])
    (tuned, baseline, recording), plain = scores["smooth"].T, scores["plain"][:, 0]
    for name, change in {
        "the recording": recording - baseline,
        "natural": tuned - baseline,
        "from its weights": plain - baseline,
        "from its joins": tuned - plain,
    }.items():
        by_sentence = np.array([change[names == each].mean() for each in np.unique(names)])
        by_seed = " ".join(f"{part.mean():.3f}" for part in np.split(change, len(SEEDS)))
        rows.append({"": name, "Predicted gain": mean_interval(by_sentence), "By seed": by_seed})
    show_table(rows, f"The baseline scores {baseline.mean():.3f}")
    for part in ("f0_rmse_cents", "duration_rmse_ms"):
        ratios = [
            each.metrics[f"heldout/{part}"] / each.metrics[f"baseline/{part}"]
            for each in results["smooth"]
        ]
        say(f"{part} over the baseline's: {np.round(ratios, 3)}")
    if options.english:
        show_word_errors(results["smooth"])


if __name__ == "__main__":
    main()
