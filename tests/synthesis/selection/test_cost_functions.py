"""The sub-costs of Toda et al. (2004) and of ARTIC, and the linguistic features behind them."""

import shutil
from dataclasses import replace

import numpy as np
import pytest

from tests.support import configure, load
from ustune.corpus.units import Units
from ustune.engines.base import ResourceCache
from ustune.synthesis.selection.artic import VoicedPitchJump
from ustune.synthesis.selection.cost import fit_cost
from ustune.synthesis.selection.normalization import ZScore
from ustune.synthesis.selection.toda import Environment, PitchContour


def test_features_of_a_known_sentence(inventory):
    # "Si tens gana, hi ha sopa de peix a la nevera."
    own = slice(*inventory.first_phone[7:9])
    features = {name: column[own] for name, column in inventory.linguistics.features.items()}
    labels = [phone.label for phone in inventory.utterances[7].labels.phones]
    pause = labels.index("pau", 1)
    assert features["word_position"][1:3].tolist() == [0.25, 0.75]
    assert features["boundary_after"][[0, 1, 2, pause - 1, -2]].tolist() == [3, 0, 1, 2, 3]
    assert features["phrase_length"][1] == pause - 1
    assert features["prosodeme"][[1, pause + 1]].tolist() == [0, 1]
    assert features["stress"][labels.index("a1")] == 1
    question = inventory.first_phone[3] + 1
    assert inventory.linguistics.features["prosodeme"][question] == 2


def test_words_and_stress_come_from_hts_labels(test_data, tmp_path):
    for path in test_data.glob("arctic_slt/*/arctic_a0001.*"):
        shutil.copy(path, tmp_path)
    linguistics = load(tmp_path, tmp_path / "runs").linguistics
    # sil | ao th er | ah v | dh ax
    assert linguistics.features["boundary_before"][1:7].tolist() == [3, 0, 0, 1, 0, 1]
    assert linguistics.features["stress"][[1, 3]].tolist() == [1, 0]
    assert linguistics.lacking == []


def test_a_lacking_feature_is_named(small, corpus_units, inventory, monkeypatch, capsys):
    utterances = [
        replace(each, labels=replace(each.labels, words=())) for each in inventory.utterances
    ]
    without_words = corpus_units.within(replace(inventory, utterances=tuple(utterances)))
    monkeypatch.setattr(ResourceCache, "units", lambda *_: without_words)
    config = configure(*small, "cost=artic")
    assert "Wrd.T" in config.engine.open(config.voice_config, ResourceCache()).selector.names
    assert "The labels hold no word position, so Wrd.T has no effect" in capsys.readouterr().err


def test_the_voicing_rule(corpus_units):
    left, right = corpus_units[:100, None], corpus_units[None, 400:500]
    cost = VoicedPitchJump().fitted(corpus_units)(left, right)
    voiced_ends = left.end.voiced.astype(int) + right.start.voiced
    assert set(cost[voiced_ends == 0]) == {0}
    assert set(cost[voiced_ends == 1]) == {1}
    deviation = corpus_units.start.pitch[corpus_units.start.voiced].std()
    assert cost[voiced_ends == 2] == pytest.approx(
        abs(left.end.pitch - right.start.pitch)[voiced_ends == 2] / deviation
    )


def test_zscore_measures_in_deviations_of_the_feature():
    a, b = np.random.default_rng(0).normal(5, 3, (2, 50_000))
    assert ZScore().fit(None, abs(a - b))(np.array([3.0])) == pytest.approx([1], abs=0.02)


def test_the_contour_distance_by_hand(corpus_units):
    voiced = corpus_units[
        (corpus_units.voicing == 1) & (np.subtract(*corpus_units.measured_rows) % 4 == 0)
    ]
    means = [
        corpus_units.inventory.frames[slice(*voiced[n].measured_rows), 0]
        .reshape(4, -1)
        .mean(axis=1)
        for n in (0, 1)
    ]
    assert PitchContour().distance(voiced[:1], voiced[1:2]) == pytest.approx(
        [abs(means[0] - means[1]).mean()], abs=0.01
    )


def test_a_users_table_of_environments(corpus_units, tmp_path):
    inventory = corpus_units.inventory
    (tmp_path / "t.csv").write_text("Recorded;Used;Cost\nm;p;2,5\nk;l;0,25\nb;d;1\n")
    distance = Environment(measure="table", table=tmp_path / "t.csv").fitted(corpus_units)
    symbols = " ".join(f"{inventory.symbols[n]:>3}" for n in inventory.phone_symbol)
    left, right = (symbols.index(phones) // 4 for phones in ("  l  ax   m", "  k  ax   p"))
    units = Units(
        inventory, np.array([2 * left + 1, 2 * right + 3]), np.array([2 * left + 3, 2 * right + 5])
    )
    assert distance(units[:1], units[1:]) == pytest.approx([2.5 + 0.25])


def test_the_full_cost_reads_no_spectrum_of_the_target(selector, split):
    cost = fit_cost(configure("cost=full").cost, ZScore(), selector.pool)
    candidates, inventory = selector.lattices([split.heldout[0]])[0].candidates, selector.inventory
    frames, sums = inventory.frames.copy(), inventory.halves.sums.copy()
    frames[:, 3:] = sums[:, 3:] = 0
    no_spectrum = replace(inventory, frames=frames, halves=replace(inventory.halves, sums=sums))
    targets = candidates.target.units[:, None]
    assert np.array_equal(
        cost.target_costs(targets, candidates.units),
        cost.target_costs(Units(no_spectrum, targets.first, targets.stop), candidates.units),
    )


@pytest.mark.parametrize(
    "options",
    [
        "cost=toda2004 cost.norm=2 tuner=cma tuner.generations=3",
        "cost=artic normalization=zscore objective=outliers tuner=cma level=unit",
        "cost=jiang2012 tuner=bayes tuner.comparisons=5",
        "cost=full normalization=power tuner=lda level=cluster level.min_instances=12",
    ],
)
def test_the_options_combine(options, tiny_run):
    assert 0.5 < tiny_run(*options.split()).metrics["heldout/objective"] < 2
