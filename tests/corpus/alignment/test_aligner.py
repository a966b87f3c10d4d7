"""Forced alignment, on simulated features and on recorded speech."""

import numpy as np
import pytest

import ustune
from tests.support import load, table
from ustune.corpus.alignment.hmm import Chain, train_and_align
from ustune.corpus.io.labels import read_labels


@pytest.mark.slow
def test_training_from_a_flat_start_finds_planted_boundaries():
    rng = np.random.default_rng(0)
    means = np.array([[-50, 0, 0], [-5, 8, 0], [-5, -8, 0], [-5, 0, 8]])
    chains, planted = [], []
    for _ in range(12):
        phones = np.array([0, *rng.permutation([1, 2, 3]), 0])
        planted.append(np.arange(len(phones)).repeat(rng.integers(8, 16, len(phones))))
        clean = means[phones[planted[-1]]]
        chains.append(Chain(rng.normal(clean).astype(np.float32), phones))
    found = train_and_align(chains, np.arange(len(means)))
    assert np.mean(np.concatenate([path for path, _ in found]) == np.concatenate(planted)) > 0.95


def word_edges(inventory, sentence):
    """The start and the end of each word of the given labels."""
    own = slice(*inventory.first_phone[sentence : sentence + 2])
    features, phones = inventory.linguistics.features, inventory.utterances[sentence].labels.phones
    spoken = ~inventory.phone_is_silent[own]
    starts, ends = (
        np.flatnonzero(spoken & (features[f"boundary_{side}"][own] > 0))
        for side in ("before", "after")
    )
    return np.array([(phones[a].start, phones[b].end) for a, b in zip(starts, ends, strict=True)])


@pytest.mark.slow
def test_arctic_is_aligned_from_its_text_alone(espeak, test_data, tmp_path, runs_dir):
    (tmp_path / "wav").symlink_to(test_data / "arctic_slt" / "wav")
    prompts = (test_data / "arctic_slt" / "txt.done.data").read_text()
    wrong = prompts.replace(
        "For the twentieth time that evening the two men shook hands.",
        "A ship was lost in a storm off the coast.",
    )
    (tmp_path / "txt.done.data").write_text(wrong)
    folder = ["corpus=folder", f"corpus.path={tmp_path}", f"runs_dir={runs_dir}"]
    result = ustune.run("task=align", "task.language=en-us", *folder)
    least_certain = table(result.folder / "confidence.csv")[0]
    assert (least_certain["utterance"], least_certain["folder"]) == ("arctic_a0003", "doubtful")
    assert result.metrics["align/doubtful"] <= 15

    given, close = load(test_data / "arctic_slt", runs_dir), []
    for sentence, utterance in enumerate(given.utterances):
        (path,) = result.folder.glob(f"*/{utterance.name}.TextGrid")
        found = np.array([word[:2] for word in read_labels(path)[path.stem].words])
        wanted = word_edges(given, sentence)
        # Where the two split the text into different words, every boundary counts as missed.
        if found.shape == wanted.shape:
            close += list((abs(found - wanted) <= 0.05).flat)
        else:
            close += [False] * wanted.size
    print(f"{np.mean(close):.1%} of {len(close)} word boundaries lie within 50 ms")
    assert np.mean(close) >= 0.8
    inspected = ustune.run("task=inspect", *folder, f"corpus.labels={result.folder}/labels")
    assert inspected.metrics["corpus/utterances"] == 300 - result.metrics["align/doubtful"]
